//! The nearest surface of a figure in space, by splitting its pieces from front to back.
//!
//! Play would find it too, but slowly: nearly all its points land out of sight, and the more so the deeper the zoom.
//! Here a piece that is hidden is split no further, and a small one is drawn as a cloud of points.

use std::sync::OnceLock;

use super::cloud::{Cloud, clouds};
use super::{Traced, facets};
use crate::engine::compile::system::System;
use crate::engine::depth::{self, HUE_BITS};
use crate::engine::tint::Tint;
use crate::game::geometry::Point;
use crate::game::map::Map;
use crate::game::space::{Affine3, Cuboid, Point3};

/// In samples, between the points of a cloud: any wider, and the surface would have pinholes.
const SPACING: f64 = 0.6;
/// The pieces that may be looked at for each sample, before the rest are drawn as they are.
const WORK_PER_SAMPLE: usize = 40;

/// The depth of the nearest point in each of a grid of samples.
pub struct Samples {
    pub width: usize,
    pub height: usize,
    /// As a key of [`depth`], but with room for any zoom. One more cell takes the misses.
    pub keys: Vec<i64>,
    /// Steps of depth to a sample.
    pub scale: f64,
}

pub const EMPTY: i64 = i64::MIN;

#[derive(Clone, Copy)]
struct Piece {
    /// To samples.
    map: Affine3,
    cuboid: Cuboid,
    state: u16,
    hue: Point,
    hue_left: f64,
}

/// What tracing needs of a system, at any view.
pub struct Sculptor {
    clouds: Vec<OnceLock<Vec<Cloud>>>,
    state_hues: Vec<Point>,
    /// Whether its copies overlap so much that many lie in any one surface.
    is_crowded: bool,
}

/// How many times over the copies could fill the figure, if it had this dimension.
fn crowding(system: &System<Affine3>, dimension: f64) -> f64 {
    let sizes: Vec<f64> = system.chain.maps.iter().map(|map| libm::pow(map.stretch(), dimension)).collect();
    let filling = |(into, share): (&Vec<_>, &f64)| {
        share
            * into
                .iter()
                .map(|arrival: &crate::engine::compile::chain::Arrival| sizes[usize::from(arrival.map)])
                .sum::<f64>()
    };
    system.chain.arrivals.iter().zip(&system.chain.shares).map(filling).sum()
}

impl Sculptor {
    /// `None` for a figure that has no bounds, or whose copies overlap too much to search.
    pub fn new(system: &System<Affine3>) -> Option<Self> {
        (system.bounds.is_some() && crowding(system, 12.0) < 1.0).then(|| Self {
            clouds: (0..system.chain.states()).map(|_| OnceLock::new()).collect(),
            state_hues: system.chain.state_hues(),
            is_crowded: crowding(system, 3.0) > 1.0 + 1e-6,
        })
    }

    /// A strip of a picture, with `fineness` samples to a pixel each way.
    pub fn trace(
        &self,
        system: &System<Affine3>,
        to_pixels: Affine3,
        width: u32,
        height: usize,
        fineness: usize,
    ) -> Traced {
        let margin = facets::MARGIN as f64;
        let corner = Point3::new(margin, margin, 0.0);
        let to_samples = Affine3::scaling(fineness as f64, corner).after(&to_pixels);
        let [width, height] = [width as usize, height].map(|pixels| pixels * fineness + 2 * facets::MARGIN);
        facets::of(&self.sample(system, to_samples, width, height), fineness)
    }

    pub fn sample(&self, system: &System<Affine3>, to_samples: Affine3, width: usize, height: usize) -> Samples {
        let reach = to_samples.apply_cuboid(system.extent);
        let scale = depth::FINEST.min(2e15 / (reach.center.z.abs() + reach.half.z));
        let samples = Samples { width, height, keys: vec![EMPTY; width * height + 1], scale };
        let mut tracer = Tracer { sculptor: self, system, samples, stack: Vec::new() };
        for state in 0..system.chain.states() as u16 {
            tracer.push(0, to_samples, state, Point::ZERO, 1.0);
        }
        tracer.run(WORK_PER_SAMPLE * width * height + 100_000);
        tracer.samples
    }
}

struct Tracer<'a> {
    sculptor: &'a Sculptor,
    system: &'a System<Affine3>,
    samples: Samples,
    /// Among the parts of one piece, the nearest is on top.
    stack: Vec<Piece>,
}

impl Tracer<'_> {
    fn run(&mut self, mut work_left: usize) {
        let chain = &self.system.chain;
        while let Some(piece) = self.stack.pop() {
            if self.samples.hide(piece.cuboid) {
                continue;
            }
            let clouds =
                self.sculptor.clouds[usize::from(piece.state)].get_or_init(|| clouds(self.system, piece.state));
            let [x, y, z] = piece.map.rows;
            let magnified = x.dot(x).max(y.dot(y)).max(z.dot(z)).sqrt();
            if self.sculptor.is_crowded
                && !self.samples.would_change(&piece.map, &clouds[clouds.len().saturating_sub(9)], magnified)
            {
                continue;
            }
            let fine_enough = clouds.partition_point(|cloud| cloud.spacing * magnified <= SPACING);
            // The last jumps decide the hue, so the first pieces are always split.
            if (fine_enough > 0 && piece.hue_left < 0.2) || work_left == 0 {
                let hue = piece.hue + self.sculptor.state_hues[usize::from(piece.state)] * piece.hue_left;
                self.samples.draw(&piece.map, &clouds[fine_enough.max(1) - 1].points, Tint::new(hue));
                continue;
            }
            let (arrivals, first) = (&chain.arrivals[usize::from(piece.state)], self.stack.len());
            work_left = work_left.saturating_sub(arrivals.len());
            for arrival in arrivals {
                let hue = piece.hue + chain.hues[usize::from(arrival.map)] * (piece.hue_left * (1.0 - chain.fade));
                let hue_left = if piece.hue_left > 1e-6 { piece.hue_left * chain.fade } else { 0.0 };
                self.push(first, piece.map.after(chain.map(arrival)), arrival.from, hue, hue_left);
            }
        }
    }

    /// Puts a piece in its place among those from `first` on, unless it misses the grid or lies just behind a twin.
    #[inline(always)]
    fn push(&mut self, first: usize, map: Affine3, state: u16, hue: Point, hue_left: f64) {
        let cuboid @ Cuboid { center, half } = map.apply_cuboid(self.system.bounds_of(state));
        let (width, height) = (self.samples.width as f64, self.samples.height as f64);
        if !((center.x - width / 2.0).abs() < half.x + width / 2.0
            && (center.y - height / 2.0).abs() < half.y + height / 2.0)
        {
            return;
        }
        let piece = Piece { map, cuboid, state, hue, hue_left };
        let is_twin = |other: &Piece| {
            let apart = other.map.shift - map.shift;
            apart.x.abs() + apart.y.abs() < 0.01 && other.state == state && other.map.rows == map.rows
        };
        if let Some(at) = self.stack[first..].iter().position(is_twin) {
            if self.stack[first + at].map.shift.z >= map.shift.z {
                return;
            }
            self.stack.remove(first + at);
        }
        let at = self.stack[first..]
            .partition_point(|other| other.cuboid.center.z + other.cuboid.half.z < center.z + half.z);
        self.stack.insert(first + at, piece);
    }
}

impl Samples {
    /// The depth of the nearest, in samples.
    #[cfg(any(site, test))]
    pub fn nearest(&self) -> Option<f64> {
        let key = self.keys[..self.keys.len() - 1].iter().max().filter(|&&key| key != EMPTY)?;
        Some((key >> HUE_BITS) as f64 / self.scale)
    }

    #[inline(always)]
    fn key_at(&self, depth: f64) -> i64 {
        ((depth * self.scale) as i64) << HUE_BITS
    }

    /// Whether all of a box lies behind what has been drawn.
    #[inline(never)]
    fn hide(&self, Cuboid { center, half }: Cuboid) -> bool {
        let (front, min, max) = (self.key_at(center.z + half.z), center - half, center + half);
        let (left, right) = (min.x as usize, (max.x as usize).min(self.width - 1));
        (min.y as usize..=(max.y as usize).min(self.height - 1))
            .all(|row| self.keys[row * self.width..][left..=right].iter().all(|&key| key >= front))
    }

    #[inline(always)]
    fn place(&self, map: &Affine3, [x, y, z]: [f32; 3]) -> (usize, i64) {
        let Point3 { x, y, z } = map.apply(Point3::new(x.into(), y.into(), z.into()));
        // Truncation rounds toward 0, so the grid is moved off it.
        let (column, row) = (((x + 1.0) as i32 as usize).wrapping_sub(1), ((y + 1.0) as i32 as usize).wrapping_sub(1));
        let is_hit = (column < self.width) & (row < self.height);
        (if is_hit { row * self.width + column } else { self.keys.len() - 1 }, self.key_at(z))
    }

    fn would_change(&self, map: &Affine3, cloud: &Cloud, magnified: f64) -> bool {
        let mut any_inside = false;
        let _ = magnified;
        cloud.points.iter().any(|&point| {
            let (at, key) = self.place(map, point);
            any_inside |= at != self.keys.len() - 1;
            at != self.keys.len() - 1 && key - self.key_at(0.3) > self.keys[at]
        }) || !any_inside
    }

    #[inline(never)]
    fn draw(&mut self, map: &Affine3, points: &[[f32; 3]], tint: Tint) {
        let hue = tint.place_on_wheel(1) as i64;
        for &point in points {
            let (at, key) = self.place(map, point);
            self.keys[at] = self.keys[at].max(key | hue);
        }
    }
}

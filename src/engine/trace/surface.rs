//! The nearest surface of a figure in space, by splitting its pieces from front to back.
//!
//! Play would find it too, but slowly: nearly all its points land out of sight, and the more so the deeper the zoom.
//! Here a piece that is hidden is split no further, and a small one is drawn as a cloud of points.

use std::sync::Arc;

use super::cloud::Clouds;
use super::envelope::Envelope;
use super::samples::Samples;
use super::sprites::{self, Sprites};
use super::{SurfaceQuality, facets};
use crate::engine::compile::chain::InEdge;
use crate::engine::compile::system::System;
use crate::engine::tint::Tint;
use crate::engine::traced::Traced;
use crate::math::AffineMap;
use crate::math::Point;
use crate::math::{Affine3, Cuboid, Point3};

/// In samples, between the points of a cloud: any wider, and the surface would have pinholes.
const SPACING: f64 = 0.6;
/// The pieces that may be looked at for each sample: in a strip, and in the trial that decides whether to trace at all.
const WORK_PER_SAMPLE: usize = 400;
const WORK_IN_TRIAL: usize = 40;
/// Drawing this many points is as much work as looking at a piece.
const POINTS_PER_WORK: usize = 32;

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
pub struct SurfaceTracer {
    system: Arc<System<Affine3>>,
    clouds: Clouds,
    state_hues: Vec<Point>,
    /// Whether its copies are so large that they may overlap.
    is_crowded: bool,
    envelope: Option<Envelope>,
    finish: SurfaceQuality,
    sprites: Option<Sprites>,
}

impl SurfaceTracer {
    /// `None` for a figure that has no bounds.
    pub fn new(system: &Arc<System<Affine3>>, finish: SurfaceQuality) -> Option<Self> {
        let chain = &system.bounds.as_ref().map(|_| &system.chain)?;
        let volumes: Vec<f64> = chain
            .maps
            .iter()
            .map(|map| libm::pow(map.operator_norm(), 3.0))
            .collect();
        let filling = |into: &Vec<InEdge>| {
            into.iter()
                .map(|arrival| volumes[usize::from(arrival.map)])
                .sum::<f64>()
        };
        let is_crowded = chain.incoming.iter().any(|into| filling(into) > 1.0 - 1e-6);
        let only_scales = chain.maps.iter().all(Affine3::is_uniform_scaling);
        Some(Self {
            system: system.clone(),
            clouds: Clouds::new(chain.state_count(), finish, is_crowded && only_scales),
            state_hues: chain.state_hues(),
            is_crowded,
            envelope: is_crowded.then(|| Envelope::new(system)).flatten(),
            finish,
            sprites: (finish == SurfaceQuality::Draft && only_scales).then(Sprites::default),
        })
    }

    /// Whether the search would end in good time, going by a strip through the figure. That has one size for every size of
    /// picture, so that an export is of the same kind as the screen.
    pub fn can_trace(&self, to_pixels: Affine3, size: Point) -> bool {
        let (side, rows) = if self.finish == SurfaceQuality::Draft {
            (96.0, 8)
        } else {
            (640.0, 24)
        };
        let scale = side / size.max_norm();
        let mut to_samples = Affine3::uniform_scaling(scale, Point3::ZERO).after(&to_pixels);
        let middle = to_samples
            .apply(self.system.extent.center)
            .y
            .max(0.25 * scale * size.y)
            .min(0.75 * scale * size.y);
        to_samples.shift.y -= middle - rows as f64 / 2.0;
        !self.is_crowded
            || self
                .sample(
                    to_samples,
                    (size.x * scale).ceil() as usize,
                    rows,
                    WORK_IN_TRIAL,
                )
                .is_some()
    }

    /// A strip of a picture. If the search runs out of work after all, it is left to the points that are played.
    pub fn trace(&self, to_pixels: Affine3, width: u32, height: usize) -> Traced {
        let (fineness, margin) = (
            if self.finish == SurfaceQuality::Smooth {
                2
            } else {
                1
            },
            facets::MARGIN as f64,
        );
        let to_samples =
            Affine3::uniform_scaling(fineness as f64, Point3::new(margin, margin, 0.0))
                .after(&to_pixels);
        let [width, height] =
            [width as usize, height].map(|pixels| pixels * fineness + 2 * facets::MARGIN);
        self.sample(to_samples, width, height, WORK_PER_SAMPLE)
            .map(|samples| facets::of(&samples, fineness))
            .unwrap_or_default()
    }

    /// The depth of the nearest part within a square picture of this many pixels a side.
    pub fn nearest(&self, to_pixels: Affine3, side: usize) -> Option<f64> {
        self.sample(to_pixels, side, side, WORK_IN_TRIAL)?.nearest()
    }

    fn sample(
        &self,
        to_samples: Affine3,
        width: usize,
        height: usize,
        work_per_sample: usize,
    ) -> Option<Samples> {
        let samples = Samples::new(width, height, to_samples.apply_cuboid(self.system.extent));
        let mut tracer = Tracer {
            sculptor: self,
            sprites: self.sprites.as_ref(),
            samples,
            stack: Vec::new(),
        };
        for state in 0..self.system.chain.state_count() as u16 {
            tracer.push(
                tracer.stack.len().saturating_sub(64),
                to_samples,
                state,
                Point::ZERO,
                1.0,
            );
        }
        tracer.run(work_per_sample * (width * height).max(2000))?;
        Some(tracer.samples)
    }

    /// A piece on its own, with the corner of its box at the second sample, and its middle at depth 0.
    fn sprite(&self, piece: &Piece, scale: f64) -> Option<Samples> {
        let Cuboid {
            center,
            half_size: half,
        } = piece.cuboid;
        let [width, height] = [half.x, half.y].map(|half| (2.0 * half) as usize + 3);
        let samples = Samples {
            scale,
            ..Samples::new(
                width,
                height,
                Cuboid {
                    center,
                    half_size: half,
                },
            )
        };
        let mut map = Affine3 {
            shift: Point3::ZERO,
            ..piece.map
        };
        map.shift = Point3::new(half.x + 1.0, half.y + 1.0, 0.0)
            - map.apply(self.system.bounds_of(piece.state).center);
        let mut tracer = Tracer {
            sculptor: self,
            sprites: None,
            samples,
            stack: Vec::new(),
        };
        tracer.push(0, map, piece.state, Point::ZERO, 0.0);
        tracer.run(WORK_PER_SAMPLE * width * height)?;
        Some(tracer.samples)
    }
}

struct Tracer<'a> {
    sculptor: &'a SurfaceTracer,
    sprites: Option<&'a Sprites>,
    samples: Samples,
    /// Among the parts of one piece, the nearest is on top.
    stack: Vec<Piece>,
}

impl Tracer<'_> {
    fn run(&mut self, mut work_left: usize) -> Option<()> {
        while let Some(piece) = self.stack.pop() {
            let is_hidden = self.samples.hide(piece.cuboid)
                || self.sculptor.envelope.as_ref().is_some_and(|envelope| {
                    piece.cuboid.half_size.x > 2.0
                        && !envelope.may_show(&piece.map, piece.state, piece.cuboid, &self.samples)
                });
            if !is_hidden {
                let work = self.draw(&piece).unwrap_or_else(|| self.split(&piece));
                work_left = work_left.checked_sub(work)?;
            }
        }
        Some(())
    }

    /// Draws a piece if it is small enough, and returns the work that it took.
    fn draw(&mut self, piece: &Piece) -> Option<usize> {
        let SurfaceTracer {
            system,
            clouds: all_clouds,
            state_hues,
            envelope,
            ..
        } = self.sculptor;
        // The last jumps decide the hue, so the first pieces are always split.
        if piece.hue_left > 0.2 {
            return None;
        }
        let tint = || Tint::new(piece.hue + state_hues[usize::from(piece.state)] * piece.hue_left);
        if let Some(envelope) = envelope
            .as_ref()
            .filter(|envelope| envelope.stands_for(&piece.map))
        {
            envelope.draw(&piece.map, piece.cuboid, tint(), &mut self.samples);
            return Some(0);
        }
        if let Some(sprite) = self.sprite_of(piece) {
            let Cuboid {
                center,
                half_size: half,
            } = piece.cuboid;
            self.samples.copy(
                &sprite,
                center - Point3::new(half.x + 1.0, half.y + 1.0, 0.0),
                tint(),
            );
            return Some(0);
        }
        let (clouds, [x, y, z]) = (all_clouds.of(system, piece.state), piece.map.rows);
        let magnified = x.dot(x).max(y.dot(y)).max(z.dot(z)).sqrt();
        let coarsest = clouds
            [..clouds.partition_point(|cloud| cloud.spacing * magnified <= SPACING)]
            .last()?;
        self.samples.draw(&piece.map, coarsest, tint());
        Some(4 * coarsest.points.len() / POINTS_PER_WORK)
    }

    fn sprite_of(&self, piece: &Piece) -> Option<Arc<Samples>> {
        let sprites = self
            .sprites
            .filter(|_| 2.0 * piece.cuboid.half_size.max_norm() <= sprites::WIDEST)?;
        sprites.get((piece.state, piece.map.rows[0].x as f32), || {
            self.sculptor.sprite(piece, self.samples.scale)
        })
    }

    /// Returns into how many parts.
    fn split(&mut self, piece: &Piece) -> usize {
        let (chain, first) = (&self.sculptor.system.chain, self.stack.len());
        let hue_left = if piece.hue_left > 1e-6 {
            piece.hue_left * chain.fade
        } else {
            0.0
        };
        let arrivals = &chain.incoming[usize::from(piece.state)];
        for arrival in arrivals {
            let hue =
                piece.hue + chain.hues[usize::from(arrival.map)] * (piece.hue_left - hue_left);
            self.push(
                first,
                piece.map.after(chain.map(arrival)),
                arrival.from,
                hue,
                hue_left,
            );
        }
        arrivals.len()
    }

    /// Puts a piece in its place among those from `first` on, unless it misses the grid or lies just behind a twin.
    #[inline(always)]
    fn push(&mut self, first: usize, map: Affine3, state: u16, hue: Point, hue_left: f64) {
        let cuboid = map.apply_cuboid(self.sculptor.system.bounds_of(state));
        if !self.samples.meets(cuboid) {
            return;
        }
        let is_twin = |other: &Piece| {
            let apart = other.map.shift - map.shift;
            apart.x.abs() + apart.y.abs() < 0.01
                && other.state == state
                && other.map.rows == map.rows
        };
        if let Some(at) = self.stack[first..].iter().position(is_twin) {
            if self.stack[first + at].map.shift.z >= map.shift.z {
                return;
            }
            self.stack.remove(first + at);
        }
        let front = |cuboid: Cuboid| cuboid.center.z + cuboid.half_size.z;
        let at = self.stack[first..].partition_point(|other| front(other.cuboid) < front(cuboid));
        self.stack.insert(
            first + at,
            Piece {
                map,
                cuboid,
                state,
                hue,
                hue_left,
            },
        );
    }
}

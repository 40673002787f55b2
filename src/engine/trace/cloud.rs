//! Points spread evenly over a figure in space, to stand for a small piece of it.

use std::sync::OnceLock;

use wide::f32x4;

use super::SurfaceQuality;
use super::skins::Skins;
use crate::engine::compile::system::System;
use crate::math::AffineMap;
use crate::math::{Affine3, Cuboid, Point3};

/// For one state, and for all together.
const MOST_POINTS: usize = 9000;
const MOST_IN_ALL: usize = 150_000;
const MOST_IN_DRAFT: usize = 10_000;
const FEWEST_IN_SKIN: usize = 100;
/// From one cloud's spacing to the next.
const COARSENING: f64 = 1.26;
/// A point stands for a copy this many spacings across, since copies' boxes overlap.
const COPY_SIZE: f64 = 1.5;

pub struct Cloud {
    /// About the most that the figure strays from its points.
    pub spacing: f64,
    /// Four at a time, by coordinate.
    pub points: Vec<[f32x4; 3]>,
}

impl Cloud {
    fn new(spacing: f64, points: &[[f32; 3]]) -> Self {
        let coordinate = |four: &[[f32; 3]], axis: usize| {
            f32x4::from_array([0, 1, 2, 3].map(|at| four[at % four.len()][axis]))
        };
        Self {
            spacing,
            points: points
                .chunks(4)
                .map(|four| [0, 1, 2].map(|axis| coordinate(four, axis)))
                .collect(),
        }
    }
}

/// Each state's clouds, made when they are first needed.
pub struct Clouds {
    /// For each state.
    most_points: usize,
    /// Where the figure is crowded and its jumps only scale it.
    skins: Option<OnceLock<Skins>>,
    of_states: Vec<OnceLock<Vec<Cloud>>>,
}

impl Clouds {
    pub fn new(states: usize, finish: SurfaceQuality, has_skins: bool) -> Self {
        let most_in_all = if finish == SurfaceQuality::Draft {
            MOST_IN_DRAFT
        } else {
            MOST_IN_ALL
        };
        let most_points = (most_in_all / states).clamp(1, MOST_POINTS);
        Self {
            most_points,
            skins: (has_skins && most_points >= FEWEST_IN_SKIN).then(OnceLock::new),
            of_states: (0..states).map(|_| OnceLock::new()).collect(),
        }
    }

    /// From the finest.
    #[inline(always)]
    pub fn of(&self, system: &System<Affine3>, state: u16) -> &[Cloud] {
        self.of_states[usize::from(state)].get_or_init(|| match &self.skins {
            Some(skins) => {
                let Skins { cell, points } =
                    skins.get_or_init(|| Skins::new(system, self.most_points));
                thinnings(system, state, 2.0 * cell, &points[usize::from(state)])
            }
            None => {
                let (size, points) = finest(system, state, self.most_points);
                thinnings(system, state, size / COPY_SIZE, &points)
            }
        })
    }
}

fn thinnings(
    system: &System<Affine3>,
    state: u16,
    spacing: f64,
    points: &[[f32; 3]],
) -> Vec<Cloud> {
    let bounds = system.bounds_of(state);
    // Where no copy is turned, each shows the same side, and the points behind it are never seen.
    let is_one_sided = system
        .chain
        .used_maps()
        .iter()
        .all(|map| map.is_uniform_scaling() && map.rows[0].x >= 0.0);
    let mut spacing = spacing.max(bounds.half_size.max_norm() / 500.0);
    let mut thinnings = vec![(
        spacing,
        thinned(points, bounds, spacing / 2.0, is_one_sided),
    )];
    while spacing < 2.0 * bounds.half_size.max_norm() {
        spacing *= COARSENING;
        // Thinning what is already thin would leave gaps.
        let (_, source) = &thinnings[thinnings.len().saturating_sub(4)];
        thinnings.push((spacing, thinned(source, bounds, spacing, is_one_sided)));
    }
    thinnings
        .iter()
        .map(|(spacing, points)| Cloud::new(*spacing, points))
        .collect()
}

/// The middles of at most this many copies of like size, and the size of the largest.
fn finest(system: &System<Affine3>, state: u16, most: usize) -> (f64, Vec<[f32; 3]>) {
    let cuboid = |(map, state): &(Affine3, u16)| map.apply_cuboid(system.bounds_of(*state));
    let size = |copy: &(Affine3, u16)| 2.0 * cuboid(copy).half_size.max_norm();
    let arrivals = |state: u16| &system.chain.incoming[usize::from(state)];
    let mut copies = vec![(Affine3::IDENTITY, state)];
    let mut rounds = 0;
    loop {
        rounds += 1;
        let sizes: Vec<f64> = copies.iter().map(size).collect();
        let largest = sizes.iter().copied().fold(0.0, f64::max);
        let is_split = |at: usize| sizes[at] > largest / COARSENING;
        let count: usize = (0..copies.len())
            .map(|at| {
                if is_split(at) {
                    arrivals(copies[at].1).len()
                } else {
                    1
                }
            })
            .sum();
        if count > most || rounds > 60 {
            let middle = |copy| cuboid(copy).center.to_array().map(|value| value as f32);
            return (largest, copies.iter().map(middle).collect());
        }
        let mut smaller = Vec::with_capacity(count);
        for (at, &(map, state)) in copies.iter().enumerate() {
            if is_split(at) {
                smaller.extend(
                    arrivals(state)
                        .iter()
                        .map(|arrival| (map.after(system.chain.map(arrival)), arrival.from)),
                );
            } else {
                smaller.push((map, state));
            }
        }
        copies = smaller;
    }
}

/// The nearest point in each cell of a grid, whose cells go right through if only one side is seen.
fn thinned(points: &[[f32; 3]], bounds: Cuboid, cell: f64, is_one_sided: bool) -> Vec<[f32; 3]> {
    let (corner, side) = (
        bounds.center - bounds.half_size,
        (2.0 * bounds.half_size.max_norm() / cell) as usize + 1,
    );
    let layers = if is_one_sided { 1 } else { side };
    if side * side * layers > 1 << 18 {
        return points.to_vec();
    }
    let (mut places, mut kept) = (vec![0u16; side * side * layers], Vec::<[f32; 3]>::new());
    for &point in points {
        let Point3 { x, y, z } = (Point3::new(point[0].into(), point[1].into(), point[2].into())
            - corner)
            * (1.0 / cell);
        let place = &mut places[((z as usize).min(layers - 1) * side + (y as usize).min(side - 1))
            * side
            + (x as usize).min(side - 1)];
        match kept.get_mut(usize::from(*place).wrapping_sub(1)) {
            Some(other) if other[2] < point[2] => *other = point,
            Some(_) => {}
            None => {
                kept.push(point);
                *place = kept.len() as u16;
            }
        }
    }
    kept
}

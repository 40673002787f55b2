//! Points on the outside of a crowded figure whose jumps only scale it.
//!
//! Its copies are far too many to list, but most lie behind others. So the jumps are made for all states at once, and after
//! each only the outermost points on each line of sight are kept.

use crate::engine::compile::system::System;
use crate::math::{Affine3, Cuboid};

const MOST_JUMPS: usize = 80;

pub struct Skins {
    /// The side of a cell of the grid.
    pub cell: f64,
    /// For each state, a point in each cell. A jump that overshoots turns a copy's back to the viewer, and then there are two.
    pub points: Vec<Vec<[f32; 3]>>,
}

impl Skins {
    /// `most` is the points for each state.
    pub fn new(system: &System<Affine3>, most: usize) -> Self {
        let (chain, maps) = (&system.chain, system.chain.used_maps());
        let has_backs = maps.iter().any(|map| map.rows[0].x < 0.0);
        let shrink = maps
            .iter()
            .map(|map| map.rows[0].x.abs())
            .fold(0.0, f64::max);
        let bounds = |state: usize| system.bounds_of(state as u16);
        let width = (0..chain.state_count())
            .map(|state| 2.0 * bounds(state).half_size.max_norm())
            .fold(0.0, f64::max);
        let finest = width / ((most >> usize::from(has_backs)) as f64).sqrt();

        let middle = |state: usize| vec![bounds(state).center.to_array().map(|value| value as f32)];
        let (mut skins, mut stray): (Vec<_>, _) =
            ((0..chain.state_count()).map(middle).collect(), width / 2.0);
        for _ in 0..MOST_JUMPS {
            stray *= shrink;
            let next = |state: usize| {
                let mut grid = Grid::new(bounds(state), (stray / 2.0).max(finest));
                for arrival in &chain.incoming[state] {
                    grid.add(&skins[usize::from(arrival.from)], chain.map(arrival));
                }
                grid.points(has_backs)
            };
            skins = (0..chain.state_count()).map(next).collect();
            if stray < finest / 2.0 {
                break;
            }
        }
        Self {
            cell: finest.max(stray),
            points: skins,
        }
    }
}

struct Grid {
    corner: [f32; 2],
    per_cell: f32,
    side: usize,
    /// The nearest point in each cell, and the farthest.
    cells: Vec<[[f32; 3]; 2]>,
}

impl Grid {
    fn new(
        Cuboid {
            center,
            half_size: half,
        }: Cuboid,
        cell: f64,
    ) -> Self {
        let side = (2.0 * half.max_norm() / cell) as usize + 1;
        let corner = [center.x - half.x, center.y - half.y].map(|value| value as f32);
        let empty = [[0.0, 0.0, f32::MIN], [0.0, 0.0, f32::MAX]];
        Self {
            corner,
            per_cell: (1.0 / cell) as f32,
            side,
            cells: vec![empty; side * side],
        }
    }

    fn add(&mut self, points: &[[f32; 3]], map: &Affine3) {
        let (scale, shift) = (
            map.rows[0].x as f32,
            map.shift.to_array().map(|value| value as f32),
        );
        for &[x, y, z] in points {
            let point = [
                x * scale + shift[0],
                y * scale + shift[1],
                z * scale + shift[2],
            ];
            let column =
                (((point[0] - self.corner[0]) * self.per_cell) as usize).min(self.side - 1);
            let row = (((point[1] - self.corner[1]) * self.per_cell) as usize).min(self.side - 1);
            let [near, far] = &mut self.cells[row * self.side + column];
            if point[2] > near[2] {
                *near = point;
            }
            if point[2] < far[2] {
                *far = point;
            }
        }
    }

    fn points(&self, has_backs: bool) -> Vec<[f32; 3]> {
        let filled = self.cells.iter().filter(|[near, far]| near[2] >= far[2]);
        filled
            .flat_map(|ends| &ends[..1 + usize::from(has_backs)])
            .copied()
            .collect()
    }
}

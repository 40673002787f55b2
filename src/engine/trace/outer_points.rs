//! Finds points on the outside of a dense 3D attractor whose maps are all uniform scalings.
//!
//! Such an attractor has far too many pieces to list, but most of them are behind others. A uniform
//! scaling takes lines of sight to lines of sight, so a point that is hidden stays hidden in every
//! image. The maps are therefore applied to the points of all states at once (the Hutchinson
//! operator), and after each round only the outermost points on each line of sight are kept.

use crate::engine::compile::system::System;
use crate::math::{Affine3, Cuboid};

const MAX_ROUNDS: usize = 80;

pub struct OuterPoints {
    /// The side of a cell of the grid of lines of sight.
    pub cell_size: f64,
    /// For each state, the front point in each cell. A negative scaling turns a piece's back to the
    /// viewer, so if there is one, the back points are included too.
    pub points_by_state: Vec<Vec<[f32; 3]>>,
}

impl OuterPoints {
    /// Each state gets at most about `max_points`.
    pub fn new(system: &System<Affine3>, max_points: usize) -> Self {
        let chain = &system.chain;
        let scales: Vec<f64> = chain.used_maps().iter().map(|m| m.rows[0].x).collect();
        let max_scale = scales.iter().map(|scale| scale.abs()).fold(0.0, f64::max);
        let sides = if scales.iter().any(|&scale| scale < 0.0) {
            Sides::FrontAndBack
        } else {
            Sides::Front
        };

        let bounds: Vec<Cuboid> = (0..chain.state_count() as u16)
            .map(|state| system.bounds_of(state))
            .collect();
        let max_size = bounds
            .iter()
            .map(|cuboid| 2.0 * cuboid.half_size.max_norm())
            .fold(0.0, f64::max);
        let max_cells = match sides {
            Sides::Front => max_points,
            Sides::FrontAndBack => max_points / 2,
        };
        let min_cell_size = max_size / (max_cells as f64).sqrt();

        // Each state starts as the center of its box. `error` bounds the distance from the points
        // to the attractor. It shrinks with each round, and the cells shrink with it.
        let mut points_by_state: Vec<Vec<[f32; 3]>> = bounds
            .iter()
            .map(|cuboid| vec![cuboid.center.to_array().map(|c| c as f32)])
            .collect();
        let mut error = max_size / 2.0;
        for _ in 0..MAX_ROUNDS {
            error *= max_scale;
            let cell_size = (error / 2.0).max(min_cell_size);
            let next_points = |state: usize| {
                let mut grid = Grid::new(bounds[state], cell_size);
                for edge in &chain.incoming[state] {
                    grid.add_images(&points_by_state[usize::from(edge.from)], chain.map(edge));
                }
                grid.points(sides)
            };
            points_by_state = (0..chain.state_count()).map(next_points).collect();
            if error < min_cell_size / 2.0 {
                break;
            }
        }
        Self {
            cell_size: min_cell_size.max(error),
            points_by_state,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Sides {
    Front,
    FrontAndBack,
}

/// The points with the largest and the smallest z on one line of sight.
#[derive(Clone, Copy)]
struct Cell {
    front: [f32; 3],
    back: [f32; 3],
}

impl Cell {
    const EMPTY: Self = Self {
        front: [0.0, 0.0, f32::MIN],
        back: [0.0, 0.0, f32::MAX],
    };

    fn is_empty(&self) -> bool {
        self.front[2] < self.back[2]
    }
}

/// A square grid over x and y.
struct Grid {
    min_x: f32,
    min_y: f32,
    cells_per_unit: f32,
    /// In cells.
    side: usize,
    cells: Vec<Cell>,
}

impl Grid {
    fn new(Cuboid { center, half_size }: Cuboid, cell_size: f64) -> Self {
        let side = (2.0 * half_size.max_norm() / cell_size) as usize + 1;
        Self {
            min_x: (center.x - half_size.x) as f32,
            min_y: (center.y - half_size.y) as f32,
            cells_per_unit: (1.0 / cell_size) as f32,
            side,
            cells: vec![Cell::EMPTY; side * side],
        }
    }

    /// Adds the images of points under a uniform scaling.
    fn add_images(&mut self, points: &[[f32; 3]], map: &Affine3) {
        let scale = map.rows[0].x as f32;
        let translation = map.translation.to_array().map(|c| c as f32);
        for point in points {
            let x = point[0] * scale + translation[0];
            let y = point[1] * scale + translation[1];
            let z = point[2] * scale + translation[2];

            let column = self.index_at(x - self.min_x);
            let row = self.index_at(y - self.min_y);
            let cell = &mut self.cells[row * self.side + column];
            if z > cell.front[2] {
                cell.front = [x, y, z];
            }
            if z < cell.back[2] {
                cell.back = [x, y, z];
            }
        }
    }

    /// The column or row at this distance from the grid's corner, clamped to the grid.
    fn index_at(&self, distance: f32) -> usize {
        ((distance * self.cells_per_unit) as usize).min(self.side - 1)
    }

    fn points(&self, sides: Sides) -> Vec<[f32; 3]> {
        let mut points = Vec::new();
        for cell in self.cells.iter().filter(|cell| !cell.is_empty()) {
            points.push(cell.front);
            if sides == Sides::FrontAndBack {
                points.push(cell.back);
            }
        }
        points
    }
}

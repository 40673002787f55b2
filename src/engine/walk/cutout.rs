//! A fast point-in-polygon test for the `cutout` obstacle.
//!
//! A uniform grid records which cells are wholly inside the polygon or wholly outside it. The exact
//! test, which visits every edge, is needed only in cells that an edge crosses.

use std::ops::Range;

use crate::math::{Point, Rect};

/// The number of cells along each side of the grid.
const GRID_SIDE: usize = 256;

/// The grid is this many times as large as the region that it must cover.
const GRID_MARGIN_FACTOR: f64 = 1.05;

/// A lower limit on the region's half side, which is 0 for a single point.
const MIN_HALF_SIDE: f64 = 1e-9;

/// An edge is taken to cross any cell that it comes this near to, in cells. This allows for
/// rounding.
const EDGE_MARGIN: f64 = 1e-6;

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Outside,
    Inside,
    /// An edge may cross it, so each point needs the exact test.
    Boundary,
}

/// A polygon, with its grid.
pub struct Cutout {
    outline: Vec<Point>,
    /// The grid's corner with the smallest coordinates.
    origin: Point,
    cells_per_unit: f64,
    /// In row-major order.
    cells: Vec<Cell>,
}

impl Cutout {
    /// The grid covers `region`. Points beyond it are tested correctly, but slowly.
    pub fn new(outline: Vec<Point>, region: Rect) -> Self {
        let half_side = GRID_MARGIN_FACTOR * region.half_size().max_norm().max(MIN_HALF_SIDE);
        let mut cutout = Self {
            outline,
            origin: region.center() - Point::new(half_side, half_side),
            cells_per_unit: GRID_SIDE as f64 / (2.0 * half_side),
            cells: vec![Cell::Outside; GRID_SIDE * GRID_SIDE],
        };

        let vertex_count = cutout.outline.len();
        for index in 0..vertex_count {
            let from = cutout.to_grid(cutout.outline[index]);
            let to = cutout.to_grid(cutout.outline[(index + 1) % vertex_count]);
            cutout.mark_boundary(from, to);
        }
        for row in 0..GRID_SIDE {
            cutout.mark_interior(row);
        }
        cutout
    }

    /// Whether a point is inside the polygon. It runs for every jump, so it is always inlined.
    #[inline(always)]
    pub fn contains(&self, point: Point) -> bool {
        let position = self.to_grid(point);
        let column = cell_index(position.x);
        let row = cell_index(position.y);
        let cell = if column < GRID_SIDE && row < GRID_SIDE {
            self.cells[row * GRID_SIDE + column]
        } else {
            Cell::Boundary
        };

        // Inside or outside is a matter of chance, so a branch between those two would often be
        // mispredicted.
        if cell == Cell::Boundary {
            point.is_inside_polygon(&self.outline)
        } else {
            cell == Cell::Inside
        }
    }

    fn to_grid(&self, point: Point) -> Point {
        (point - self.origin) * self.cells_per_unit
    }

    /// Marks every cell that an edge may cross (conservative rasterization). Its ends are in grid
    /// coordinates.
    fn mark_boundary(&mut self, from: Point, to: Point) {
        let bounds = Rect::bounding([from, to]).padded(EDGE_MARGIN);
        let x_at = |y: f64| {
            let fraction = ((y - from.y) / (to.y - from.y)).clamp(0.0, 1.0);
            from.x + (to.x - from.x) * fraction
        };

        for row in cells_between(bounds.min.y, bounds.max.y) {
            let [x0, x1] = if from.y == to.y {
                [bounds.min.x, bounds.max.x]
            } else {
                [-EDGE_MARGIN, 1.0 + EDGE_MARGIN].map(|offset| x_at(row as f64 + offset))
            };
            for column in cells_between(x0.min(x1) - EDGE_MARGIN, x0.max(x1) + EDGE_MARGIN) {
                self.cells[row * GRID_SIDE + column] = Cell::Boundary;
            }
        }
    }

    /// Marks the cells of a row that are inside. A run between boundary cells is all alike, so it
    /// needs only one test.
    fn mark_interior(&mut self, row: usize) {
        let cells = &mut self.cells[row * GRID_SIDE..][..GRID_SIDE];
        let mut column = 0;
        for run in cells.chunk_by_mut(|left, right| left == right) {
            let cell_center = Point::new(column as f64 + 0.5, row as f64 + 0.5);
            let point = self.origin + cell_center * (1.0 / self.cells_per_unit);
            if run[0] != Cell::Boundary && point.is_inside_polygon(&self.outline) {
                run.fill(Cell::Inside);
            }
            column += run.len();
        }
    }
}

/// The row or column at a grid coordinate. A negative coordinate gives an index that is far beyond
/// the grid.
fn cell_index(coordinate: f64) -> usize {
    // The cast truncates toward zero. Without the offset, coordinates between −1 and 0 would fall
    // in cell 0.
    ((coordinate + 1.0) as i32).wrapping_sub(1) as usize
}

/// The rows or columns that overlap an interval of grid coordinates.
fn cells_between(low: f64, high: f64) -> Range<usize> {
    low as usize..((high + 1.0) as usize).min(GRID_SIDE)
}

//! A fast point-in-polygon test for the `cutout` obstacle.
//!
//! A uniform grid records which cells are wholly inside the polygon or wholly outside it. The exact
//! test is needed only in cells that an edge crosses, and it visits only the edges in their row.

use std::cell::Cell;
use std::ops::Range;

use bytemuck::cast;
use wide::{f32x4, i32x4};

use super::lanes::{LANE_COUNT, Lanes};
use crate::engine::rounding::{ROUNDING_BIAS_F32, ROUNDING_BIAS_F32_BITS};
use crate::math::{Point, Rect};

/// The number of cells along each side of the grid.
const GRID_SIDE: usize = 1 << GRID_SIDE_BITS;
const GRID_SIDE_BITS: u32 = 8;
const CELL_COUNT: usize = GRID_SIDE * GRID_SIDE;

/// The grid is this many times as large as the region that it must cover.
const GRID_MARGIN_FACTOR: f64 = 1.05;

/// A lower limit on the region's half side, which is 0 for a single point.
const MIN_HALF_SIDE: f64 = 1e-9;

/// An edge is taken to cross any cell that it comes this near to, in cells. This allows for finding
/// a point's cell in `f32`.
const EDGE_MARGIN: f64 = 1e-3;

// What a cell can be. Extended to a lane, the first two are the mask that the test gives.
const OUTSIDE: i8 = 0;
const INSIDE: i8 = -1;
/// An edge may cross the cell, so each point needs the exact test.
const BOUNDARY: i8 = 1;

/// A polygon, with its grid.
#[derive(PartialEq)]
pub struct PolygonGrid {
    /// The grid's corner with the smallest coordinates.
    origin: Point,
    cells_per_unit: f64,
    /// In row-major order. The outermost stand for all points beyond the grid too.
    cells: Box<[i8; CELL_COUNT]>,
    /// For each row, the edges that may reach into it.
    edges_by_row: Vec<Vec<[Point; 2]>>,
}

impl PolygonGrid {
    /// The grid covers `region`. Points beyond it are tested correctly, but slowly.
    pub fn new(outline: &[Point], region: Rect) -> Self {
        let half_side = GRID_MARGIN_FACTOR * region.half_size().max_norm().max(MIN_HALF_SIDE);
        let mut grid = Self {
            origin: region.center() - Point::new(half_side, half_side),
            cells_per_unit: GRID_SIDE as f64 / (2.0 * half_side),
            cells: Box::new([OUTSIDE; CELL_COUNT]),
            edges_by_row: vec![Vec::new(); GRID_SIDE],
        };

        for (index, &from) in outline.iter().enumerate() {
            grid.add_edge([from, outline[(index + 1) % outline.len()]]);
        }
        grid.mark_outermost_cells();
        for row in 0..GRID_SIDE {
            grid.mark_interior(row);
        }
        grid
    }

    /// Sets `results` where `masks` are set or the points are inside the polygon.
    ///
    /// Each step is a short loop, and only the last has branches that depend on the points.
    #[inline(never)]
    pub(super) fn or_inside<L: Lanes, const VECTORS: usize>(
        &self,
        masks: &[Cell<L>; VECTORS],
        [xs, ys]: [&[Cell<L>; VECTORS]; 2],
        results: &[Cell<L>; VECTORS],
    ) {
        let mut indices = [[0; LANE_COUNT]; VECTORS];
        self.locate([xs, ys], &mut indices);

        let mut verdicts = [[0; LANE_COUNT]; VECTORS];
        self.read_cells(&indices, &mut verdicts);

        for vector in 0..VECTORS {
            if i32x4::from_array(verdicts[vector])
                .simd_gt(i32x4::ZERO)
                .any()
            {
                let points = [&xs[vector], &ys[vector]];
                self.test_boundary_lanes(points, &indices[vector], &mut verdicts[vector]);
            }
            let is_inside = L::from_int_mask(i32x4::from_array(verdicts[vector]));
            results[vector].set(masks[vector].get() | is_inside);
        }
    }

    /// Finds the index of each point's cell.
    #[inline(never)]
    fn locate<L: Lanes, const VECTORS: usize>(
        &self,
        [xs, ys]: [&[Cell<L>; VECTORS]; 2],
        indices: &mut [[u32; LANE_COUNT]; VECTORS],
    ) {
        let first_center = self.origin + Point::new(0.5, 0.5) * (1.0 / self.cells_per_unit);
        let first_x = L::splat(first_center.x);
        let first_y = L::splat(first_center.y);
        let scale = L::splat(self.cells_per_unit);
        for vector in 0..VECTORS {
            let columns = nearest_cells(((xs[vector].get() - first_x) * scale).to_f32());
            let rows = nearest_cells(((ys[vector].get() - first_y) * scale).to_f32());
            indices[vector] = cast((rows << GRID_SIDE_BITS) + columns);
        }
    }

    #[inline(never)]
    fn read_cells(&self, indices: &[[u32; LANE_COUNT]], verdicts: &mut [[i32; LANE_COUNT]]) {
        let cells = &*self.cells;
        for (indices, verdicts) in indices.iter().zip(verdicts) {
            for lane in 0..LANE_COUNT {
                verdicts[lane] = cells[indices[lane] as usize % CELL_COUNT].into();
            }
        }
    }

    /// Replaces each verdict of [`BOUNDARY`] with the result of the exact test.
    #[inline(never)]
    fn test_boundary_lanes<L: Lanes>(
        &self,
        [xs, ys]: [&Cell<L>; 2],
        indices: &[u32; LANE_COUNT],
        verdicts: &mut [i32; LANE_COUNT],
    ) {
        let xs = xs.get().to_array();
        let ys = ys.get().to_array();
        while let Some(lane) = first_boundary_lane(*verdicts) {
            let point = Point::new(xs[lane].into(), ys[lane].into());
            let row = (indices[lane] >> GRID_SIDE_BITS) as usize;
            verdicts[lane] = -i32::from(self.contains(point, row));
        }
    }

    /// The exact test, by the even-odd rule, of a point in this row of the grid.
    #[inline(never)]
    fn contains(&self, point: Point, row: usize) -> bool {
        let mut is_inside = false;
        for &[from, to] in &self.edges_by_row[row] {
            is_inside ^= point.has_edge_to_right(from, to);
        }
        is_inside
    }

    fn to_grid(&self, point: Point) -> Point {
        (point - self.origin) * self.cells_per_unit
    }

    /// Marks every cell that an edge may cross (conservative rasterization), and lists the edge in
    /// their rows.
    fn add_edge(&mut self, edge: [Point; 2]) {
        let [from, to] = edge.map(|end| self.to_grid(end));
        let bounds = Rect::bounding([from, to]).padded(EDGE_MARGIN);
        let x_at = |y: f64| {
            let fraction = ((y - from.y) / (to.y - from.y)).clamp(0.0, 1.0);
            from.x + (to.x - from.x) * fraction
        };

        for row in cells_between(bounds.min.y, bounds.max.y) {
            self.edges_by_row[row].push(edge);
            let [x0, x1] = if from.y == to.y {
                [bounds.min.x, bounds.max.x]
            } else {
                [-EDGE_MARGIN, 1.0 + EDGE_MARGIN].map(|offset| x_at(row as f64 + offset))
            };
            for column in cells_between(x0.min(x1) - EDGE_MARGIN, x0.max(x1) + EDGE_MARGIN) {
                self.cells[row * GRID_SIDE + column] = BOUNDARY;
            }
        }
    }

    fn mark_outermost_cells(&mut self) {
        let last = GRID_SIDE - 1;
        for index in 0..GRID_SIDE {
            for [row, column] in [[0, index], [last, index], [index, 0], [index, last]] {
                self.cells[row * GRID_SIDE + column] = BOUNDARY;
            }
        }
    }

    /// Marks the cells of a row that are inside. A run between boundary cells is all alike, so it
    /// needs only one test.
    fn mark_interior(&mut self, row: usize) {
        let mut is_inside = false;
        for column in 1..GRID_SIDE {
            let index = row * GRID_SIDE + column;
            if self.cells[index] == BOUNDARY {
                continue;
            }
            if self.cells[index - 1] == BOUNDARY {
                let cell_center = Point::new(column as f64 + 0.5, row as f64 + 0.5);
                let point = self.origin + cell_center * (1.0 / self.cells_per_unit);
                is_inside = self.contains(point, row);
            }
            self.cells[index] = if is_inside { INSIDE } else { OUTSIDE };
        }
    }
}

/// The rows or columns at four offsets from the center of the first. Beyond the grid, they are the
/// outermost.
#[inline(always)]
fn nearest_cells(offsets: f32x4) -> i32x4 {
    // The bits of floats with the same sign are ordered as integers, and negative ones are less.
    let first = i32x4::splat(ROUNDING_BIAS_F32_BITS);
    let last = i32x4::splat(ROUNDING_BIAS_F32_BITS + GRID_SIDE as i32 - 1);
    let biased: i32x4 = cast(offsets + ROUNDING_BIAS_F32);
    biased.max(first).min(last) - first
}

#[inline]
fn first_boundary_lane(lanes: [i32; LANE_COUNT]) -> Option<usize> {
    let bits = i32x4::from_array(lanes).simd_gt(i32x4::ZERO).to_bitmask();
    (bits != 0).then_some(bits.trailing_zeros() as usize % LANE_COUNT)
}

/// The rows or columns that overlap an interval of grid coordinates. The outermost extend without
/// end.
fn cells_between(low: f64, high: f64) -> Range<usize> {
    let cell = |coordinate: f64| (coordinate as usize).min(GRID_SIDE - 1);
    cell(low)..cell(high) + 1
}

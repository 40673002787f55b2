//! Whether a point is in an outline, by a grid. Only where an edge crosses a cell are the edges asked.

use crate::math::{Point, Rect};

const SIDE: usize = 256;

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Outside,
    Inside,
    OnEdge,
}

pub struct Cutout {
    outline: Vec<Point>,
    corner: Point,
    /// Cells to a unit.
    scale: f64,
    cells: Vec<Cell>,
}

impl Cutout {
    /// Only the part within `region` need be quick.
    pub fn new(outline: Vec<Point>, region: Rect) -> Self {
        let reach = 1.05 * region.half_size().max_norm().max(1e-9);
        let corner = region.center() - Point::new(reach, reach);
        let mut this = Self {
            outline,
            corner,
            scale: SIDE as f64 / (2.0 * reach),
            cells: vec![Cell::Outside; SIDE * SIDE],
        };
        for at in 0..this.outline.len() {
            let [from, to] = [at, (at + 1) % this.outline.len()]
                .map(|at| (this.outline[at] - corner) * this.scale);
            this.mark_edge(from, to);
        }
        // Between two edges, a run of cells is all alike.
        let mut run = None;
        for at in 0..SIDE * SIDE {
            let middle = corner
                + Point::new((at % SIDE) as f64 + 0.5, (at / SIDE) as f64 + 0.5)
                    * (1.0 / this.scale);
            run = run.filter(|_| at % SIDE > 0 && this.cells[at] != Cell::OnEdge);
            if this.cells[at] != Cell::OnEdge
                && *run.get_or_insert_with(|| middle.is_inside_polygon(&this.outline))
            {
                this.cells[at] = Cell::Inside;
            }
        }
        this
    }

    /// Row by row, in cells, with a margin for rounding.
    fn mark_edge(&mut self, from: Point, to: Point) {
        let Rect { min, max } = Rect::bounding([from, to]).padded(1e-6);
        let cells = |low: f64, high: f64| low as usize..((high + 1.0) as usize).min(SIDE);
        for row in cells(min.y, max.y) {
            let x_at = |y: f64| {
                from.x + (to.x - from.x) * ((y - from.y) / (to.y - from.y)).clamp(0.0, 1.0)
            };
            let (a, b) = if from.y == to.y {
                (min.x, max.x)
            } else {
                (x_at(row as f64 - 1e-6), x_at(row as f64 + 1.000_001))
            };
            cells(a.min(b) - 1e-6, a.max(b) + 1e-6)
                .for_each(|column| self.cells[row * SIDE + column] = Cell::OnEdge);
        }
    }

    #[inline(always)]
    pub fn holds(&self, point: Point) -> bool {
        // One more, so that what is just short of the grid does not round into it.
        let place = |at: f64, corner: f64| {
            (((at - corner) * self.scale + 1.0) as i32).wrapping_sub(1) as usize
        };
        let (column, row) = (place(point.x, self.corner.x), place(point.y, self.corner.y));
        let cell = if column < SIDE && row < SIDE {
            self.cells[row * SIDE + column]
        } else {
            Cell::OnEdge
        };
        if cell == Cell::OnEdge {
            point.is_inside_polygon(&self.outline)
        } else {
            cell == Cell::Inside
        }
    }
}

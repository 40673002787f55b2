//! The layout of a table: the order of the numbers in a map, and how the maps lie in the grid.

use crate::import::affine::Dimensions;
use crate::import::table::cell::Cell;
use crate::import::table::column::{Column, ORDER_2D, ORDER_3D};
use crate::import::table::grid::Grid;
use crate::model::Named;

#[derive(Clone, Copy, PartialEq)]
pub enum Orientation {
    MapPerRow,
    /// The table is transposed, so the layout's `columns` describe its rows.
    MapPerColumn,
}

#[derive(Clone)]
pub struct Layout {
    /// The meaning of each number of a map, in order.
    pub columns: Vec<Column>,
    pub orientation: Orientation,
}

impl Layout {
    pub fn is_transposed(&self) -> bool {
        self.orientation == Orientation::MapPerColumn
    }

    pub fn dimensions(&self) -> Dimensions {
        if self.columns.iter().any(|column| column.is_only_3d()) {
            Dimensions::Three
        } else {
            Dimensions::Two
        }
    }

    /// Whether it gives scales and angles in place of matrix entries.
    pub fn is_polar(&self) -> bool {
        let matrix = [Column::A, Column::B, Column::C, Column::D];
        self.dimensions() == Dimensions::Two && !self.has_any(&matrix)
    }

    /// The position of the first column that gives this quantity, in any unit.
    pub fn position(&self, quantity: Column) -> Option<usize> {
        let mut columns = self.columns.iter();
        columns.position(|column| column.quantity() == quantity)
    }

    pub fn has(&self, quantity: Column) -> bool {
        self.position(quantity).is_some()
    }

    pub fn has_probabilities(&self) -> bool {
        self.has_any(&[Column::Probability, Column::CumulativeProbability])
    }

    fn has_any(&self, quantities: &[Column]) -> bool {
        quantities.iter().any(|&quantity| self.has(quantity))
    }

    /// The columns that it cannot do without. Unless it is polar, these are a map's coefficients in
    /// the standard order.
    pub fn required_columns(&self) -> &'static [Column] {
        match self.dimensions() {
            Dimensions::Two if self.is_polar() => &[Column::R, Column::Theta, Column::E, Column::F],
            Dimensions::Two => ORDER_2D,
            Dimensions::Three => ORDER_3D,
        }
    }

    /// Checks that no quantity is repeated or missing. The error is a clause for a message.
    pub fn validate(&self) -> Result<(), String> {
        for (position, column) in self.columns.iter().enumerate() {
            let may_repeat = matches!(column, Column::Skip | Column::Zero);
            if !may_repeat && self.position(column.quantity()) != Some(position) {
                return Err(format!("{} is named twice", column.name()));
            }
        }
        for &column in self.required_columns() {
            if !self.has(column) {
                return Err(format!("nothing is named {}", column.name()));
            }
        }
        Ok(())
    }

    pub fn map_columns(&self, replace: impl Fn(Column) -> Column) -> Self {
        Self {
            columns: self.columns.iter().copied().map(replace).collect(),
            orientation: self.orientation,
        }
    }

    /// The cells of each map, in the order of `columns`. `None` if the grid has the wrong shape.
    pub fn cells_by_map<'a>(&self, grid: &'a Grid) -> Option<Vec<Vec<&'a Cell>>> {
        if !self.fits(grid) {
            return None;
        }

        let maps = match self.orientation {
            Orientation::MapPerRow => {
                let cells: Vec<&Cell> = grid.rows.iter().flatten().collect();
                let maps = cells.chunks(self.columns.len());
                maps.map(<[_]>::to_vec).collect()
            }
            Orientation::MapPerColumn => {
                let column = |index: usize| grid.rows.iter().map(|row| &row[index]).collect();
                (0..grid.width()).map(column).collect()
            }
        };
        Some(maps)
    }

    /// Each map's cell at this position. Empty if the grid has the wrong shape.
    pub fn cells_at<'a>(&self, grid: &'a Grid, position: usize) -> Vec<&'a Cell> {
        let maps = self.cells_by_map(grid).unwrap_or_default();
        maps.iter().map(|map| map[position]).collect()
    }

    /// Each map's value of this quantity. Empty if the layout lacks it or does not fit the grid.
    pub fn values_of(&self, grid: &Grid, quantity: Column) -> Vec<f64> {
        let Some(position) = self.position(quantity) else {
            return Vec::new();
        };
        let cells = self.cells_at(grid, position);
        cells.into_iter().filter_map(Cell::value).collect()
    }

    /// Besides one map to a row, a single row may hold all the maps, each row may hold two 2D maps,
    /// and a 3D or homogeneous map may be a block of rows of 3 or 4 numbers.
    fn fits(&self, grid: &Grid) -> bool {
        let map_length = self.columns.len();
        if self.is_transposed() {
            return grid.height() == map_length;
        }

        let width = grid.width();
        let has_other_valid_width = match self.dimensions() {
            Dimensions::Two => width == 2 * map_length || (width == 3 && map_length == 9),
            Dimensions::Three => (3..=4).contains(&width) && map_length.is_multiple_of(width),
        };
        let has_valid_shape = width == map_length || grid.height() == 1 || has_other_valid_width;
        has_valid_shape && (width * grid.height()).is_multiple_of(map_length)
    }
}

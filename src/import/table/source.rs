//! The text of a table, and its readings in the plane and in space.

use super::axes::Axes;
use super::cell::{Rows, count_numbers};
use super::column::Column::Odds;
use super::grid::Grid;
use super::layout::{DOWN, Layout};
use super::likelihood::{count_maps, merit};
use super::orders::FLAT;
use super::{Fault, Reading, code, comments, guess, keyed, split, with_rivals};

/// Any twelve short rows can be taken for maps in space, so the maps themselves must speak for that.
const LEAST_MERIT: f64 = 0.5;

pub struct Source {
    /// Without comments.
    text: String,
    first_line: usize,
}

impl Source {
    pub fn new(text: &str, first_line: usize) -> Result<Self, Fault> {
        if text.contains('\0') {
            return Err(Fault::new(
                "it is not text. From a spreadsheet, copy the cells or save them as CSV",
            ));
        }
        Ok(Self {
            text: comments::strip(text),
            first_line,
        })
    }

    fn rows(&self, axes: Axes) -> Result<Rows, Fault> {
        let Self { text, first_line } = self;
        Ok(code::rows(text, *first_line, axes)?.unwrap_or_else(|| split::rows(text, *first_line)))
    }

    pub fn grid(&self, axes: Axes) -> Result<Grid, Fault> {
        Grid::new(keyed::under_header(self.rows(axes)?)?, axes)
    }

    /// There may be none.
    pub fn readings_in(&self, axes: Axes) -> Result<Vec<Reading>, Fault> {
        let grid = self.grid(axes)?;
        let mut readings = guess::readings(&grid)?;
        if axes == Axes::Three && grid.header.is_none() && grid.row_labels.is_none() {
            let is_in_rows = |reading: &Reading| {
                grid.width() >= axes.width() && !reading.columns.starts_with(DOWN)
            };
            readings.retain(|reading| is_in_rows(reading) || merit(reading) > LEAST_MERIT);
        }
        // Two flat maps that lack a number are not one map in space.
        let is_lone_guess =
            |first: &Reading| axes == Axes::Three && first.is_guess && count_maps(first) == 1;
        if readings.first().is_some_and(is_lone_guess) {
            self.grid(Axes::Two)?;
        }
        Ok(readings)
    }

    /// There is at least one.
    pub fn readings(&self) -> Result<Vec<Reading>, Fault> {
        let found = |axes| {
            self.readings_in(axes)
                .map_err(Some)
                .and_then(|all| if all.is_empty() { Err(None) } else { Ok(all) })
        };
        match (found(Axes::Two), found(Axes::Three)) {
            (Ok(flat), in_space) => Ok(with_rivals(flat, in_space.unwrap_or_default())),
            (_, Ok(in_space)) if in_space[0].is_guess => {
                Ok(with_rivals(in_space, self.two_flat_maps_in_a_row()))
            }
            (_, Ok(in_space)) => Ok(in_space),
            (Err(Some(_)), Err(Some(fault))) if self.has_long_rows() => Err(fault),
            (Err(Some(fault)), _) | (_, Err(Some(fault))) => Err(fault),
            (Err(None), Err(None)) => Err(wrong_width(&self.grid(Axes::Two)?)),
        }
    }

    fn two_flat_maps_in_a_row(&self) -> Vec<Reading> {
        let Ok(grid) = self.grid(Axes::Two) else {
            return Vec::new();
        };
        let layouts = [FLAT.to_vec(), [FLAT, &[Odds]].concat()].map(|columns| Layout {
            columns,
            is_down: false,
        });
        layouts
            .iter()
            .filter_map(|layout| layout.read(&grid).ok())
            .collect()
    }

    /// Whether its author seems to have meant maps in space, and so which fault to tell.
    fn has_long_rows(&self) -> bool {
        self.rows(Axes::Three)
            .is_ok_and(|all| all.rows.iter().filter(|row| count_numbers(row) > 9).count() > 1)
    }
}

fn wrong_width(grid: &Grid) -> Fault {
    let why = match grid.width() {
        width @ ..=9 => {
            format!("a map takes 7 numbers, or 6 without odds, and this row has {width}")
        }
        16 | 17 => {
            "as a 4 × 4 matrix, each map must have 0 0 0 1 for its last row or column".into()
        }
        width => format!(
            "a map takes 7 numbers, or 13 in 3D, or one fewer without odds, and this row has {width}"
        ),
    };
    Fault::at(
        grid.rows[0][0].line,
        format!("{why}. A header can name the columns"),
    )
}

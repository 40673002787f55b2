//! Runs the later stages of the table reader on one table, for 2D and for 3D, and decides which of the
//! results or errors to return.

use super::cell::count_numbers;
use super::column::{Column, ORDER_2D};
use super::grid::Grid;
use super::infer::infer_readings;
use super::layout::{Layout, Orientation, apply_layout};
use super::rows::RawTable;
use crate::import::affine::score::shape_score;
use crate::import::affine::{Dimensions, Reading, merge_alternatives};
use crate::import::error::ParseError;

/// Any twelve short rows can be taken for 3D maps, so such a reading needs a shape score above
/// this.
const MIN_SCORE_FOR_UNUSUAL_3D: f64 = 0.5;
/// A homogeneous 3 × 3 matrix and its odds. A longer row suggests that its author meant 3D maps.
const LONGEST_2D_ROW: usize = 10;

pub struct Pipeline<'a>(pub &'a RawTable);

impl Pipeline<'_> {
    pub fn grid(&self, dimensions: Dimensions) -> Result<Grid, ParseError> {
        Grid::new(self.0.clone(), dimensions)
    }

    /// The 2D and 3D readings, likeliest first. There is at least one.
    pub fn readings(&self) -> Result<Vec<Reading>, ParseError> {
        let in_2d = self.readings_in(Dimensions::Two);
        let in_3d = self.readings_in(Dimensions::Three);
        match (in_2d, in_3d) {
            (Ok(in_2d), in_3d) if !in_2d.is_empty() => {
                Ok(merge_alternatives(in_2d, in_3d.unwrap_or_default()))
            }
            (_, Ok(in_3d)) if !in_3d.is_empty() => {
                if in_3d[0].is_guess {
                    Ok(merge_alternatives(in_3d, self.as_two_2d_maps_per_row()))
                } else {
                    Ok(in_3d)
                }
            }
            (Err(_), Err(error_in_3d)) if self.has_long_rows() => Err(error_in_3d),
            (Err(error), _) | (_, Err(error)) => Err(error),
            (Ok(_), Ok(_)) => Err(wrong_width_error(&self.grid(Dimensions::Two)?)),
        }
    }

    /// The readings in the given dimensions, likeliest first. The result may be empty.
    pub fn readings_in(&self, dimensions: Dimensions) -> Result<Vec<Reading>, ParseError> {
        let grid = self.grid(dimensions)?;
        let mut readings = infer_readings(&grid)?;
        if dimensions == Dimensions::Two {
            return Ok(readings);
        }

        if grid.header.is_none() && grid.row_labels.is_none() {
            let can_row_hold_map = grid.width() >= dimensions.coefficient_count();
            readings.retain(|reading| {
                let has_map_per_row = can_row_hold_map && !reading.is_transposed();
                has_map_per_row || shape_score(reading) > MIN_SCORE_FOR_UNUSUAL_3D
            });
        }

        // Two 2D maps that lack a number can pass for one 3D map. The 2D error is the useful
        // answer.
        let is_single_guessed_map = |best: &Reading| best.is_guess && best.map_count() == 1;
        if readings.first().is_some_and(is_single_guessed_map) {
            self.grid(Dimensions::Two)?;
        }
        Ok(readings)
    }

    /// A row of 12 numbers may hold two 2D maps instead of one 3D map.
    fn as_two_2d_maps_per_row(&self) -> Vec<Reading> {
        let Ok(grid) = self.grid(Dimensions::Two) else {
            return Vec::new();
        };
        let read = |columns| {
            let layout = Layout {
                columns,
                orientation: Orientation::MapPerRow,
            };
            apply_layout(&layout, &grid).ok()
        };

        let with_probability = [ORDER_2D, &[Column::Probability]].concat();
        let orders = [ORDER_2D.to_vec(), with_probability];
        orders.into_iter().filter_map(read).collect()
    }

    /// Whether several rows are too long for a 2D map.
    fn has_long_rows(&self) -> bool {
        let lengths = self.0.rows.iter().map(|row| count_numbers(row));
        lengths.filter(|&length| length > LONGEST_2D_ROW).count() > 1
    }
}

/// The error for a grid that fits no known layout.
fn wrong_width_error(grid: &Grid) -> ParseError {
    let width = grid.width();
    let problem = match width {
        9 | 10 => "as a 3 × 3 matrix, each map must have 0 0 1 for its last row or column".into(),
        ..9 => {
            format!("a map takes 7 numbers, or 6 without odds, and this row has {width}")
        }
        16 | 17 => {
            "as a 4 × 4 matrix, each map must have 0 0 0 1 for its last row or column".into()
        }
        _ => format!(
            "a map takes 7 numbers, or 13 in 3D, or one fewer without odds, and this row has {width}"
        ),
    };
    let reason = format!("{problem}. A header can name the columns");
    ParseError::at_line(grid.rows[0][0].line, reason)
}

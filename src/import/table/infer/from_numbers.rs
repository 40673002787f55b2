//! Reads a grid that has no labels, by trying the layouts in which tables are commonly published.

use std::f64::consts::TAU;

use super::rank::rank;
use super::units::with_unit_variants;
use crate::import::affine::score::is_total_probability;
use crate::import::affine::{Dimensions, Reading};
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, is_numbering};
use crate::import::table::column::Column::{self, *};
use crate::import::table::column::{
    ORDER_2D, ORDER_2D_BY_EQUATION, ORDER_3D, ORDER_3D_BY_EQUATION, ORDER_3D_HOMOGENEOUS,
};
use crate::import::table::grid::Grid;
use crate::import::table::layout::{Layout, Orientation, apply_layout, check_constants};

/// The columns around a map's coefficients. `Skip` stands for a column that numbers the maps.
struct ExtraColumns {
    before: &'static [Column],
    after: &'static [Column],
}

/// The most common first.
#[rustfmt::skip]
const EXTRA_COLUMNS: [ExtraColumns; 7] = [
    ExtraColumns { before: &[], after: &[Probability] },
    ExtraColumns { before: &[], after: &[] },
    ExtraColumns { before: &[Skip], after: &[Probability] },
    ExtraColumns { before: &[Skip], after: &[] },
    ExtraColumns { before: &[Probability], after: &[] },
    ExtraColumns { before: &[Skip, Probability], after: &[] },
    ExtraColumns { before: &[], after: &[Probability, Skip] },
];

/// The most common first.
fn coefficient_orders(dimensions: Dimensions) -> &'static [&'static [Column]] {
    match dimensions {
        Dimensions::Two => &[
            ORDER_2D,
            ORDER_2D_BY_EQUATION,
            &[A, C, B, D, E, F], // Column-major.
            &[R, S, Theta, Phi, E, F],
            &[A, B, E, C, D, F, Zero, Zero, One],
            &[A, C, Zero, B, D, Zero, E, F, One], // Column-major.
        ],
        Dimensions::Three => &[
            ORDER_3D,
            ORDER_3D_BY_EQUATION,
            &[A, D, G, B, E, H, C, F, I, J, K, L], // Column-major.
            ORDER_3D_HOMOGENEOUS,
            &[A, D, G, Zero, B, E, H, Zero, C, F, I, Zero, J, K, L, One], // Column-major.
        ],
    }
}

/// The likeliest comes first, and there are none if no layout suits the grid. If all that suit it
/// fail, returns the error of the most common one.
pub fn readings(grid: &Grid) -> Result<Vec<Reading>, ParseError> {
    let layouts = common_layouts(grid)
        .into_iter()
        .filter(|layout| suits(layout, grid))
        .flat_map(|layout| with_unit_variants(layout, grid));

    let mut readings = Vec::new();
    let mut first_error = None;
    for layout in layouts {
        match apply_layout(&layout, grid) {
            Ok(reading) => readings.push(reading),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }

    match first_error {
        Some(error) if readings.is_empty() => Err(error),
        _ => Ok(rank(readings)),
    }
}

/// Every combination of orientation, extra columns and order, the most common first.
fn common_layouts(grid: &Grid) -> Vec<Layout> {
    let mut orientations = vec![Orientation::MapPerRow];
    if grid.width() > 1 {
        orientations.push(Orientation::MapPerColumn);
    }

    let mut layouts = Vec::new();
    for orientation in orientations {
        for ExtraColumns { before, after } in EXTRA_COLUMNS {
            for order in coefficient_orders(grid.dimensions) {
                layouts.push(Layout {
                    columns: [before, order, after].concat(),
                    orientation,
                });
            }
        }
    }
    layouts
}

/// Whether the layout fits the grid, and the numbers support whatever is unusual about it.
fn suits(layout: &Layout, grid: &Grid) -> bool {
    let Some(maps) = layout.cells_by_map(grid) else {
        return false;
    };
    if check_constants(layout, &maps).is_err()
        || contradicts_rows(layout, grid)
        || contradicts_labels(layout, grid)
    {
        return false;
    }

    if let Some(position) = layout.position(Skip)
        && !is_numbering(&layout.cells_at(grid, position))
    {
        return false;
    }
    if layout.is_polar() && !has_angles_in_degrees(layout, grid) {
        return false;
    }
    let has_probability_first = matches!(layout.position(Probability), Some(0 | 1));
    !has_probability_first || is_distribution(&layout.values_of(grid, Probability))
}

/// Whether the layout groups the numbers otherwise than the table's rows do.
fn contradicts_rows(layout: &Layout, grid: &Grid) -> bool {
    if layout.is_transposed() {
        return false;
    }

    let has_two_maps_per_row = grid.height() > 1 && grid.width() > layout.columns.len();
    // A 3 × 3 matrix followed by a translation does not divide into rows of four.
    let has_three_column_matrix =
        layout.has(J) && layout.position(J) > layout.position(D) && !layout.has(One);
    has_two_maps_per_row || (has_three_column_matrix && grid.width() == 4)
}

/// Whether the layout disagrees with a header that names only some columns.
fn contradicts_labels(layout: &Layout, grid: &Grid) -> bool {
    let Some(labels) = &grid.partial_header else {
        return false;
    };
    let agrees = |(label, &column): (&Cell, &Column)| {
        let is_odds =
            column == Probability && label.column(grid.dimensions) == Some(CumulativeProbability);
        !label.is_filled() || label.column(grid.dimensions) == Some(column) || is_odds
    };
    let has_map_per_row = !layout.is_transposed() && layout.columns.len() == labels.len();
    !has_map_per_row || !labels.iter().zip(&layout.columns).all(agrees)
}

/// Whether all angles are within a full turn in degrees, and some are too large for radians.
fn has_angles_in_degrees(layout: &Layout, grid: &Grid) -> bool {
    let angles = [layout.values_of(grid, Theta), layout.values_of(grid, Phi)].concat();
    angles.iter().any(|angle| angle.abs() > TAU) && angles.iter().all(|angle| angle.abs() <= 360.0)
}

fn is_distribution(values: &[f64]) -> bool {
    values.iter().all(|&value| value >= 0.0) && is_total_probability(values.iter().sum())
}

//! Detects what tables seldom state: that their probabilities are cumulative, or that their angles
//! are in radians.

use std::f64::consts::TAU;

use crate::import::affine::score::is_total_probability;
use crate::import::table::cell::Cell;
use crate::import::table::column::Column;
use crate::import::table::grid::Grid;
use crate::import::table::layout::Layout;

/// A full turn, with room for rounding.
const MAX_RADIANS: f64 = TAU + 0.01;

/// The variants of the layout that the grid's numbers suggest, and then the layout itself.
pub fn with_unit_variants(layout: Layout, grid: &Grid) -> Vec<Layout> {
    let may_be_radians = looks_like_radians(&layout, grid);

    let mut probability_variants = Vec::new();
    if looks_cumulative(&layout, grid) {
        probability_variants.push(layout.map_columns(|column| match column {
            Column::Probability => Column::CumulativeProbability,
            other => other,
        }));
    }
    probability_variants.push(layout);

    let mut variants = Vec::new();
    for variant in probability_variants {
        if may_be_radians {
            variants.push(variant.map_columns(Column::in_radians));
        }
        variants.push(variant);
    }
    variants
}

/// Whether the probabilities rise to 1 or 100%, instead of summing to it.
fn looks_cumulative(layout: &Layout, grid: &Grid) -> bool {
    let values = layout.values_of(grid, Column::Probability);
    let [first, .., last] = values[..] else {
        return false;
    };

    let is_rising = 0.0 <= first && first < last && values.is_sorted();
    is_rising
        && is_total_probability(last)
        && !is_total_probability(values.iter().sum())
        && !layout.has(Column::CumulativeProbability)
}

/// Whether all angles are small enough for radians, and the unit matters for at least one.
fn looks_like_radians(layout: &Layout, grid: &Grid) -> bool {
    if !layout.is_polar() {
        return false;
    }
    let angles: Vec<&Cell> = (0..layout.columns.len())
        .filter(|&position| matches!(layout.columns[position], Column::Theta | Column::Phi))
        .flat_map(|position| layout.cells_at(grid, position))
        .collect();

    let may_be_radians = |cell: &&Cell| {
        let is_small = cell.value().is_some_and(|angle| angle.abs() <= MAX_RADIANS);
        is_small && !cell.text.contains('°')
    };
    // An angle with a π is read as radians in any case.
    let depends_on_unit = |cell: &&Cell| cell.value() != Some(0.0) && !cell.has_pi();
    angles.iter().all(may_be_radians) && angles.iter().any(depends_on_unit)
}

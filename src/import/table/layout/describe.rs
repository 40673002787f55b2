//! Describes a layout to the user, in one sentence.

use super::schema::Layout;
use crate::import::affine::Dimensions;
use crate::import::table::column::Column;
use crate::import::table::grid::Grid;

/// For example, “Each row is a map: the matrix row by row, then the shift, with the odds first.”
pub fn describe_layout(layout: &Layout, grid: &Grid) -> String {
    format!(
        "{} a {}: {}{}.",
        subject(layout, grid),
        layout.dimensions().map_name(),
        coefficient_order(layout),
        remarks(layout)
    )
}

/// The part of the grid that holds one map, with its verb.
fn subject(layout: &Layout, grid: &Grid) -> String {
    let map_length = layout.columns.len();
    if layout.is_transposed() {
        "Each column is".into()
    } else if map_length > grid.width() {
        format!("Every {} rows are", map_length / grid.width())
    } else if map_length < grid.width() && grid.height() > 1 {
        "Each half of a row is".into()
    } else {
        "Each row is".into()
    }
}

fn coefficient_order(layout: &Layout) -> &'static str {
    if layout.is_polar() {
        return "scales and angles, then the shift";
    }

    let is_3d = layout.dimensions() == Dimensions::Three;
    let second_row_start = layout.position(if is_3d { Column::D } else { Column::C });
    let is_column_major = second_row_start < layout.position(Column::B);
    let is_by_equation = translation_start(layout) < second_row_start;
    let is_homogeneous = is_3d && layout.has(Column::One);

    if !is_3d && layout.has(Column::One) && is_column_major {
        "a 3 × 3 matrix, column by column"
    } else if !is_3d && layout.has(Column::One) {
        "a 3 × 3 matrix, row by row"
    } else if is_homogeneous && is_column_major {
        "a 4 × 4 matrix, column by column"
    } else if is_homogeneous {
        "a 4 × 4 matrix, row by row"
    } else if is_by_equation && is_3d {
        "the x, y and z equations in turn"
    } else if is_by_equation {
        "the x equation, then the y equation"
    } else if is_column_major {
        "the matrix column by column, then the shift"
    } else {
        "the matrix row by row, then the shift"
    }
}

fn remarks(layout: &Layout) -> String {
    let mut remarks = String::new();
    if layout.has(Column::Probability)
        && layout.position(Column::Probability) < translation_start(layout)
    {
        remarks += ", with the odds first";
    }
    if layout.has(Column::CumulativeProbability) {
        remarks += ", with the odds as a running sum";
    }
    if !layout.has_probabilities() {
        remarks += ", with odds by ";
        remarks += layout.dimensions().measure_name();
    }
    if layout.columns.contains(&Column::ThetaRadians) {
        remarks += ", in radians";
    }
    if layout.has(Column::Skip) {
        remarks += ", and some numbers left out";
    }
    remarks
}

/// The position of the translation along x.
fn translation_start(layout: &Layout) -> Option<usize> {
    match layout.dimensions() {
        Dimensions::Two => layout.position(Column::E),
        Dimensions::Three => layout.position(Column::J),
    }
}

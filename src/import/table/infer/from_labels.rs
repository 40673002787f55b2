//! Reads a grid as its labels say, and adds the other readings that those labels leave open.

use super::rank::MAX_READINGS;
use super::units::with_unit_variants;
use crate::import::affine::Reading;
use crate::import::affine::score::{is_contractive, plausibility};
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, is_numbering, texts};
use crate::import::table::column::{Column, ORDER_3D, ORDER_3D_BY_EQUATION};
use crate::import::table::grid::Grid;
use crate::import::table::labels::columns_for_labels;
use crate::import::table::layout::{Layout, Orientation, apply_layout};
use crate::model::excerpt;

/// There is at least one reading. If there are several, all are marked as guesses.
pub fn readings(
    grid: &Grid,
    labels: &[Cell],
    orientation: Orientation,
) -> Result<Vec<Reading>, ParseError> {
    let labeled = labeled_layout(grid, labels, orientation)?;
    let unknown_positions = unknown_positions(&labeled, grid);
    let layouts = candidate_layouts(labeled, grid, &unknown_positions);

    let read = |layout: &Layout| -> Result<Reading, ParseError> {
        let mut reading = apply_layout(layout, grid)?;
        for &position in &unknown_positions {
            if layout.columns[position] == Column::Skip {
                reading.link.warn(skipped_column_warning(&labels[position]));
            }
        }
        Ok(reading)
    };
    let mut readings = Vec::new();
    for layout in layouts.iter().take(MAX_READINGS) {
        readings.push(read(layout)?);
    }

    if let Some(layout) = lettered_by_equation(&layouts[0], labels)
        && let Ok(by_equation) = read(&layout)
        && is_contractive(&by_equation)
        && plausibility(&by_equation) > plausibility(&readings[0])
    {
        // The usual meaning of the letters stays first if it can be drawn.
        let index = if is_contractive(&readings[0]) { 1 } else { 0 };
        readings.insert(index, by_equation);
    }

    if readings.len() > 1 {
        readings = readings.into_iter().map(Reading::into_guess).collect();
    }
    Ok(readings)
}

/// The layout that the labels state. Columns with unknown labels are skipped.
fn labeled_layout(
    grid: &Grid,
    labels: &[Cell],
    orientation: Orientation,
) -> Result<Layout, ParseError> {
    let columns = columns_for_labels(&texts(labels), grid.dimensions)
        .into_iter()
        .map(|column| column.unwrap_or(Column::Skip))
        .collect();
    let mut layout = Layout {
        columns,
        orientation,
    };

    if starts_with_index_column(&layout, grid) {
        layout.columns[0] = Column::Skip;
    }
    if layout.has(Column::Psi) && !layout.has(Column::Theta) {
        layout = phi_psi_to_theta_phi(&layout);
    }

    layout.validate().map_err(|problem| {
        let reason = format!("among the labels that start here, {problem}");
        ParseError::at_line(labels[0].line, reason)
    })?;
    Ok(layout)
}

/// Whether the first column numbers the maps under the label i, j or k, which in 3D also names a
/// coefficient.
fn starts_with_index_column(layout: &Layout, grid: &Grid) -> bool {
    let first = layout.columns[0];
    matches!(first, Column::I | Column::J | Column::K)
        && layout.columns[1..].contains(&first)
        && is_numbering(&layout.cells_at(grid, 0))
}

/// Renames the angles φ and ψ to θ and φ. Both take the unit of the first.
fn phi_psi_to_theta_phi(layout: &Layout) -> Layout {
    let is_in_radians = layout.columns.contains(&Column::PhiRadians);
    layout.map_columns(|column| match column {
        Column::Phi => Column::Theta,
        Column::PhiRadians => Column::ThetaRadians,
        Column::Psi if is_in_radians => Column::PhiRadians,
        Column::Psi => Column::Phi,
        other => other,
    })
}

/// The first few skipped columns, apart from those that only number the maps.
fn unknown_positions(layout: &Layout, grid: &Grid) -> Vec<usize> {
    let maps = layout.cells_by_map(grid).unwrap_or_default();
    let numbers_the_maps = |position: usize| {
        let cells: Vec<&Cell> = maps.iter().map(|map| map[position]).collect();
        is_numbering(&cells)
    };
    (0..layout.columns.len())
        .filter(|&position| layout.columns[position] == Column::Skip)
        .filter(|&position| !numbers_the_maps(position))
        .take(MAX_READINGS)
        .collect()
}

/// The labeled layout comes last. If it has no probabilities, any unknown column may hold them,
/// under a label in another language.
fn candidate_layouts(labeled: Layout, grid: &Grid, unknown_positions: &[usize]) -> Vec<Layout> {
    let mut layouts = Vec::new();
    if !labeled.has_probabilities() {
        for &position in unknown_positions {
            let mut layout = labeled.clone();
            layout.columns[position] = Column::Probability;
            let probabilities = layout.values_of(grid, Column::Probability);
            if probabilities.iter().all(|&probability| probability >= 0.0) {
                layouts.extend(with_unit_variants(layout, grid));
            }
        }
    }
    layouts.extend(with_unit_variants(labeled, grid));
    layouts
}

/// The layout that the letters a to l would give if they ran through each equation in turn, as in
/// x′ = ax + by + cz + d. Returns `None` if the labels are not those letters.
fn lettered_by_equation(layout: &Layout, labels: &[Cell]) -> Option<Layout> {
    let last_label = &labels[layout.position(Column::L)?];
    if !last_label.text.contains(['l', 'L']) {
        return None;
    }

    Some(layout.map_columns(
        |column| match ORDER_3D.iter().position(|&letter| letter == column) {
            Some(index) => ORDER_3D_BY_EQUATION[index],
            None => column,
        },
    ))
}

fn skipped_column_warning(label: &Cell) -> String {
    format!(
        "Line {}: the numbers labeled “{}” were passed over.",
        label.line,
        excerpt(&label.text)
    )
}

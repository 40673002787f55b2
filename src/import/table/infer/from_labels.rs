//! Reads a grid as its labels say, and adds the other readings that those labels leave open.

use super::rank::MAX_READINGS;
use super::units::with_unit_variants;
use crate::import::affine::score::{TIE_TOLERANCE, is_contractive, shape_score};
use crate::import::affine::{Dimensions, Reading};
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, is_numbering, texts};
use crate::import::table::column::{Column, ORDER_2D_BY_EQUATION, ORDER_3D_BY_EQUATION};
use crate::import::table::grid::Grid;
use crate::import::table::labels::columns_for_labels;
use crate::import::table::layout::{Layout, Orientation, apply_layout};
use crate::model::{Named, excerpt};

/// A shape score this much higher outweighs the usual meaning of the letters.
const CLEAR_ADVANTAGE: f64 = 0.5;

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
        // Beside a matrix, scales and angles have no use.
        for (label, column) in labels.iter().zip(&layout.columns) {
            if column.is_polar() && !layout.is_polar() {
                reading.link.warn(skipped_column_warning(label));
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
    {
        // The usual meaning of the letters stays first unless the other is plainly likelier.
        let advantage = shape_score(&by_equation) - shape_score(&readings[0]);
        if advantage > CLEAR_ADVANTAGE || (advantage > 0.0 && !is_contractive(&readings[0])) {
            readings.insert(0, by_equation);
        } else if advantage > TIE_TOLERANCE {
            readings.insert(1, by_equation);
        }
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

    if let Some(lettering) = grid.lettering
        && let Some(positions) = letter_positions(&layout, labels)
        && positions.len() == lettering.len()
    {
        layout = relettered(&layout, &positions, lettering);
    }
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

/// The layout that the letters would give if they ran through each equation in turn, as in
/// x′ = ax + by + c. Returns `None` unless the labels are those letters.
fn lettered_by_equation(layout: &Layout, labels: &[Cell]) -> Option<Layout> {
    let positions = letter_positions(layout, labels)?;
    let by_equation = match layout.dimensions() {
        Dimensions::Two => ORDER_2D_BY_EQUATION,
        Dimensions::Three => ORDER_3D_BY_EQUATION,
    };
    // A header such as a b e c d f shows that the letters have their usual meaning.
    let is_usual = by_equation
        .iter()
        .map(|&column| layout.position(column))
        .is_sorted();
    (!is_usual).then(|| relettered(layout, &positions, by_equation))
}

/// The position of each coefficient, if their labels are the letters from a on.
fn letter_positions(layout: &Layout, labels: &[Cell]) -> Option<Vec<usize>> {
    if layout.is_polar() {
        return None;
    }
    let position = |&letter: &Column| {
        let position = layout.position(letter)?;
        let label = labels[position].text.to_ascii_lowercase();
        let name = label.trim_start_matches(|c: char| !c.is_alphabetic());
        name.starts_with(letter.name()).then_some(position)
    };
    layout.required_columns().iter().map(position).collect()
}

fn relettered(layout: &Layout, positions: &[usize], lettering: &[Column]) -> Layout {
    let mut layout = layout.clone();
    for (&position, &column) in positions.iter().zip(lettering) {
        layout.columns[position] = column;
    }
    layout
}

fn skipped_column_warning(label: &Cell) -> String {
    format!(
        "Line {}: the numbers labeled “{}” were passed over.",
        label.line,
        excerpt(&label.text)
    )
}

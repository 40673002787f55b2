//! Turns equations into matrices. `x' = 0.4 x - 0.2 y + 1` is the row `[0.4, -0.2, 1]`, and the
//! equations of all coordinates together are one map.

use super::tree::{Node, Value};
use super::variables::{axis_of, has_coordinate, substitute};
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row};
use crate::model::excerpt;

/// 2²⁰⁰. At this coordinate a constant term is lost to rounding, and dividing by it is exact. So a
/// coefficient comes out to its last digit.
const HUGE: f64 = 1.606_938_044_258_990_3e60;
/// An affine formula must agree with its coefficients at these arbitrary points.
const TEST_POINTS: [[f64; 3]; 2] = [[0.37, -1.9, 2.3], [-3.1, 0.83, -0.59]];
const RELATIVE_TOLERANCE: f64 = 1e-9;
/// A pair of equations with a larger coefficient converts to pixels, and is not a map.
const MAX_COEFFICIENT: f64 = 4.0;

/// Replaces each group of equations, at any depth, by its matrix. Returns how many there were.
pub fn replace_equations(nodes: &mut Vec<Node>) -> Result<usize, ParseError> {
    let mut matrix_count = 0;
    for node in nodes.iter_mut() {
        if let Value::List(list) = &mut node.value {
            let length = list.items.len();
            matrix_count += replace_equations(&mut list.items)?;
            // It is a map, whichever function or keyword comes before it.
            if list.items.len() < length {
                list.callee.clear();
            }
        }
    }

    let mut replaced = Vec::new();
    let mut rest = &nodes[..];
    while let Some(first) = rest.first() {
        let group = &rest[..group_length(rest)];
        if let Some(matrix) = matrix_of(group)? {
            replaced.push(matrix);
            matrix_count += 1;
        } else if group.len() == 1 && is_unpaired(first) {
            let reason = "each map needs an equation for x and then one for y, as in \
                          x' = 0.5 x + 1 and y' = 0.5 y";
            return Err(ParseError::at_line(first.line, reason));
        } else {
            replaced.extend_from_slice(group);
        }
        rest = &rest[group.len()..];
    }
    // Equations hold the whole map, so an `x = p[0]` beside them is not its shift.
    if matrix_count > 0 {
        replaced.retain(|node| !is_coordinate_variable(node));
    }
    *nodes = replaced;
    Ok(matrix_count)
}

/// Whether it gives a coordinate a value that is not a number.
fn is_coordinate_variable(node: &Node) -> bool {
    axis_of(&node.name.text).is_some() && node.as_cell().is_some_and(Cell::is_word)
}

/// How many of the first nodes give the coordinates of one point. They are named x, y and z, or
/// stand side by side as in `x, y = 0.5*x, 0.5*y`.
fn group_length(nodes: &[Node]) -> usize {
    let is_named = |(axis, node): &(usize, &Node)| {
        node.as_cell().is_some() && axis_of(&node.name.text) == Some(*axis)
    };
    let named = nodes.iter().enumerate().take_while(is_named).count();
    if named > 1 {
        return named;
    }

    let is_value = |node: &Node| node.is_number() || is_formula(node);
    // The `x` of `x, y = …` comes before a named node, so it starts no group.
    let continues =
        |node: &&Node| node.name.is_empty() && node.line == nodes[0].line && is_value(node);
    if !is_value(&nodes[0]) {
        return 1;
    }
    1 + nodes[1..].iter().take(2).take_while(continues).count()
}

fn is_formula(node: &Node) -> bool {
    node.as_cell()
        .is_some_and(|cell| has_coordinate(&cell.text))
}

/// Whether it is an equation with a coefficient, which would be lost if it were ignored.
fn is_unpaired(node: &Node) -> bool {
    let has_fraction = |cell: &Cell| {
        let row = coefficients(cell, 3).unwrap_or_default();
        row.iter()
            .take(3)
            .any(|value| *value != 0.0 && value.abs() < 1.0)
    };
    axis_of(&node.name.text).is_some() && node.as_cell().is_some_and(has_fraction)
}

/// Returns `None` if the nodes are not a map.
fn matrix_of(group: &[Node]) -> Result<Option<Node>, ParseError> {
    // Without a prime, `x = 0` and `y = 0` are where the game starts.
    let has_prime = group[0].name.text.ends_with(['\'', '′']);
    if group.len() < 2 || !(has_prime || group.iter().any(is_formula)) {
        return Ok(None);
    }
    let formulas: Vec<&Cell> = group.iter().filter_map(Node::as_cell).collect();
    let has_z = |cell: &&Cell| {
        substitute(&cell.text, &|name| (axis_of(name)? == 2).then_some(0.0)) != cell.text
    };
    let is_3d = formulas.iter().any(has_z) || axis_of(&group[group.len() - 1].name.text) == Some(2);
    let size = if is_3d { 3 } else { 2 };

    let mut cells = Row::new();
    let mut is_identity = true;
    for (axis, &formula) in formulas.iter().take(size).enumerate() {
        if formulas.len() < size {
            return not_affine(group, formula);
        }
        let Some(row) = coefficients(formula, size) else {
            return not_affine(group, formula);
        };
        if row[..size]
            .iter()
            .any(|value| value.abs() > MAX_COEFFICIENT)
        {
            return Ok(None);
        }
        is_identity &= (0..=size).all(|index| row[index] == f64::from(index == axis));
        cells.extend(
            row.iter()
                .map(|&value| Cell::from_value(value, formula.line)),
        );
    }
    if is_identity {
        return Ok(None);
    }

    let matrix = Node::from_cells(&cells, size + 1, group[0].line);
    let with_odds = [matrix].into_iter().chain(group[size..].iter().cloned());
    Ok(Some(Node::from_items(with_odds.collect(), group[0].line)))
}

/// Formulas with no fraction in them are more likely the general form, or other code.
fn not_affine(group: &[Node], formula: &Cell) -> Result<Option<Node>, ParseError> {
    let has_fraction = |cell: &Cell| cell.has_decimal_point() || cell.text.contains(['/', ',']);
    if !group.iter().filter_map(Node::as_cell).any(has_fraction) {
        return Ok(None);
    }
    let reason = format!(
        "“{}” is not of the form 0.4 x - 0.2 y + 1, with numbers for its coefficients",
        excerpt(&formula.text)
    );
    Err(ParseError::at_line(formula.line, reason))
}

/// The coefficient of each of `size` coordinates, and then the constant. Returns `None` if the
/// formula is not affine.
fn coefficients(formula: &Cell, size: usize) -> Option<Vec<f64>> {
    if let Some(constant) = formula.value() {
        return Some([vec![0.0; size], vec![constant]].concat());
    }
    let text_with_points = formula.text.trim_end_matches('.').replace(',', ".");
    let evaluate = |point: [f64; 3]| {
        let text = substitute(&text_with_points, &|name| Some(point[axis_of(name)?]));
        Cell::new(&text, formula.line).value()
    };

    let constant = evaluate([0.0; 3])?;
    let mut row = Vec::new();
    for axis in 0..size {
        let mut point = [0.0; 3];
        point[axis] = HUGE;
        row.push((evaluate(point)? - constant) / HUGE);
    }

    for point in TEST_POINTS {
        let terms = row.iter().zip(point).map(|(factor, x)| factor * x);
        let expected = terms.sum::<f64>() + constant;
        if (evaluate(point)? - expected).abs() > RELATIVE_TOLERANCE * (1.0 + expected.abs()) {
            return None;
        }
    }
    row.push(constant);
    Some(row)
}

//! Applies the operators that stand next to a list, as in `0.5 * [[1, 0], [0, 1]]` or `[1, 2] / 3`.

use super::constants::Constants;
use super::tree::{Node, Shape, Value};
use super::variables::{axis_of, has_coordinate};
use crate::import::table::cell::Cell;

/// Longer symbols come before their parts.
const PRODUCT_SIGNS: [&str; 8] = ["%*%", ".*", "*", "@", "×", "·", "\\cdot", "\\times"];
/// Each term of a sum copies the formula, so its length is bounded.
const MAX_FORMULA_BYTES: usize = 200;
const TRANSPOSE_SIGNS: [&str; 5] = [".T", ".'", "'", "^T", "^{T}"];

/// The factor in text such as `0.5 *` or `-`, which comes before a list.
pub fn explicit_factor(text: &str) -> Option<&str> {
    match text.trim() {
        "-" | "−" => Some("-1"),
        text => PRODUCT_SIGNS
            .iter()
            .find_map(|sign| text.strip_suffix(sign)),
    }
}

pub fn multiply(list: &mut Node, factor: &str, constants: &Constants) {
    combine(list, factor, constants, |value, factor| value * factor);
}

fn combine(list: &mut Node, operand: &str, constants: &Constants, operate: fn(f64, f64) -> f64) {
    let formula = Cell::new(&format!("1*({})", operand.trim()), list.line);
    let Some(operand_value) = constants.evaluate(formula).value() else {
        return list.invalidate(operand);
    };
    list.map_cells(&|cell| match cell.value() {
        Some(value) => Cell::from_value(operate(value, operand_value), cell.line),
        None if has_coordinate(&cell.text) => {
            let factor = operate(1.0, operand_value);
            Cell::word(&format!("{factor:e}*({})", cell.text), cell.line)
        }
        None => cell.clone(),
    });
}

/// The sum of two points, if the first is a formula as in `(x/2, y/2) + (1, 0)`.
pub fn sum_of_points(first: &Node, second: &Node) -> Option<Value> {
    let Shape::Vector(length @ (2 | 3)) = first.shape() else {
        return None;
    };
    let formulas = first.cells();
    if formulas
        .iter()
        .any(|cell| cell.text.len() > MAX_FORMULA_BYTES)
    {
        return None;
    }
    if second.shape() != first.shape() || !formulas.iter().any(|cell| has_coordinate(&cell.text)) {
        return None;
    }
    let add = |(left, right): (&Cell, Cell)| {
        Cell::word(&format!("{} + 1*({})", left.text, right.text), left.line)
    };
    let sums: Vec<Cell> = formulas.iter().zip(second.cells()).map(add).collect();
    Some(Node::from_cells(&sums, length, first.line).value)
}

/// What follows a list, once its operators are applied.
pub struct Suffix<'a> {
    pub rest: &'a str,
    /// Whether the list is multiplied by the point, as in `[[a, b], [c, d]] * x`.
    pub has_point: bool,
}

/// Applies the operator at the start of `text`, if there is one, to the list before it.
pub fn apply_suffix<'a>(list: &mut Node, text: &'a str, constants: &Constants) -> Suffix<'a> {
    let mut rest = text;
    if let Some(after) = TRANSPOSE_SIGNS
        .iter()
        .find_map(|sign| text.strip_prefix(sign))
    {
        list.transpose();
        rest = after;
    }
    rest = rest.trim_start();

    let factor = PRODUCT_SIGNS
        .iter()
        .find_map(|sign| rest.strip_prefix(sign));
    let divisor = rest.strip_prefix("./").or(rest.strip_prefix('/'));
    let Some(operands) = factor.or(divisor) else {
        return apply_without_sign(list, rest);
    };

    let (operand, rest) = split_term(operands);
    let has_point = is_point(operand.trim());
    if divisor.is_some() {
        combine(list, operand, constants, |value, divisor| value / divisor);
    } else if !has_point && !operand.trim().is_empty() && !operand.ends_with("array") {
        multiply(list, operand, constants);
    }
    Suffix { rest, has_point }
}

/// Handles a point that follows a matrix with no sign, as in mathematics, and a number that is added
/// to a whole list.
fn apply_without_sign<'a>(list: &mut Node, text: &'a str) -> Suffix<'a> {
    let (term, after_term) = split_term(text);
    let has_point = list.is_square_matrix() && is_point(term.trim());
    let addend = text.strip_prefix("+ ").or(text.strip_prefix("- "));
    if addend.is_some_and(|addend| Cell::new(addend, list.line).is_number()) {
        list.invalidate(text);
    }
    let rest = if has_point { after_term } else { text };
    Suffix { rest, has_point }
}

/// Splits before the sign that starts the next term of a sum.
fn split_term(text: &str) -> (&str, &str) {
    let spaced_sign = text.find(" +").or(text.find(" - "));
    let final_sign = text.trim_end().strip_suffix(['+', '-']).map(str::len);
    text.split_at(spaced_sign.or(final_sign).unwrap_or(text.len()))
}

fn is_point(name: &str) -> bool {
    let name = name.trim_matches(['{', '}']);
    axis_of(name).is_some() || ["p", "v", "pt", "pos", "point"].contains(&name)
}

//! Takes one map apart into its numbers, vectors and matrices, and finds which is which.

use super::list::MIN_LABEL_LETTERS;
use super::name::Name;
use super::tree::{Node, Shape};
use super::variables::has_coordinate;
use crate::import::affine::COEFFICIENTS_2D;
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row};
use crate::import::table::column::Column;
use crate::import::table::quantity::Quantity;

/// For messages.
pub const EXAMPLE: &str = "{matrix: [[a, b], [c, d]], shift: [e, f], p: 0.5}";

pub struct Part {
    pub name: Name,
    pub shape: Shape,
    /// There is at least one.
    pub cells: Row,
}

impl Part {
    fn new(node: &Node) -> Self {
        Self {
            name: node.name.clone(),
            shape: node.shape(),
            cells: node.cells(),
        }
    }

    /// An error at its line, followed by a form that works.
    pub fn error(&self, problem: &str) -> ParseError {
        let reason = format!("{problem}. A map can be written {EXAMPLE}");
        ParseError::at_line(self.cells[0].line, reason)
    }

    /// Whether its name says that it is not the matrix, nor a piece of it.
    pub fn is_named_otherwise(&self) -> bool {
        use Quantity::{Odds, Shift, Unrelated};
        matches!(self.name.quantity, Some(Shift | Odds | Unrelated))
    }

    /// Whether it holds the whole matrix, and perhaps more.
    pub fn is_matrix(&self) -> bool {
        match self.shape {
            _ if self.is_named_otherwise() => false,
            Shape::Vector(4) => !self.name.is_empty(),
            Shape::Vector(length) => length >= COEFFICIENTS_2D,
            Shape::Matrix(..) => true,
            Shape::Scalar | Shape::Other => false,
        }
    }

    /// Whether its name says which piece of the matrix it is, or that it is a scale or an angle.
    pub fn is_named_piece(&self) -> bool {
        match self.shape {
            Shape::Scalar | Shape::Vector(2) => self.name.is_linear_coefficient(),
            Shape::Vector(3) => self.name.is(Quantity::XRow),
            _ => false,
        }
    }

    /// Whether it is one coordinate of the shift, such as `tx`.
    pub fn is_shift_coordinate(&self) -> bool {
        use Column::{E, F, J, K, L};
        self.shape == Shape::Scalar && matches!(self.name.column, Some(E | F | J | K | L))
    }
}

pub fn collect_parts(node: &Node, parts: &mut Vec<Part>) {
    let is_long_enough_for_map = node.items().len() >= COEFFICIENTS_2D;
    if !node.is_numeric() && !is_missing_number(node) && !is_long_enough_for_map {
        return;
    }
    if node.shape() != Shape::Other || (node.name.is(Quantity::Unrelated) && node.is_numeric()) {
        return parts.push(Part::new(node));
    }

    // As in `Map(0.5, 0, 0, 0.5, 1, 0, weight=0.3)`, the unnamed arguments may be one row.
    let (unnamed, named): (Vec<&Node>, Vec<&Node>) =
        node.items().iter().partition(|item| item.name.is_empty());
    let row = Node::from_items(unnamed.into_iter().cloned().collect(), node.line);
    if matches!(row.shape(), Shape::Vector(COEFFICIENTS_2D..)) {
        collect_parts(&row, parts);
        named
            .into_iter()
            .for_each(|item| collect_parts(item, parts));
    } else {
        node.items()
            .iter()
            .for_each(|item| collect_parts(item, parts));
    }
}

/// Whether it is a word where a number was meant: under a known name, or too short for a label.
fn is_missing_number(node: &Node) -> bool {
    let is_variable = |cell: &Cell| {
        let is_short = cell.text.len() < MIN_LABEL_LETTERS;
        is_short && cell.text.chars().all(char::is_alphabetic) && !has_coordinate(&cell.text)
    };
    node.as_cell()
        .is_some_and(|cell| node.name.is_known() || is_variable(cell))
}

/// The position of the vector that is named as a shift. Failing that, of the one that fits the
/// matrix and has the shortest name.
pub fn find_shift(parts: &[Part]) -> Result<Option<usize>, ParseError> {
    let is_named =
        |part: &Part| part.name.is(Quantity::Shift) && matches!(part.shape, Shape::Vector(2 | 3));
    if let Some(position) = parts.iter().position(is_named) {
        return Ok(Some(position));
    }

    let shape = match parts
        .iter()
        .find(|part| part.is_matrix())
        .map(|part| part.shape)
    {
        _ if parts.iter().any(Part::is_shift_coordinate) => return Ok(None),
        Some(Shape::Matrix(3, 3) | Shape::Vector(9)) => Shape::Vector(3),
        Some(Shape::Matrix(2, 2) | Shape::Vector(4)) | None => Shape::Vector(2),
        Some(_) => return Ok(None),
    };
    let fits = |(_, part): &(usize, &Part)| part.name.quantity.is_none() && part.shape == shape;
    let mut candidates: Vec<(usize, &Part)> = parts.iter().enumerate().filter(fits).collect();
    candidates.sort_by_key(|(_, part)| part.name.text.len());

    if let [(_, first), (_, second), ..] = candidates[..]
        && first.name.text.len() == second.name.text.len()
    {
        return Err(second.error("this is a second shift for one matrix"));
    }
    Ok(candidates.first().map(|&(position, _)| position))
}

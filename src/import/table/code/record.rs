//! Labels the numbers of one map, by the names and shapes of its parts.

use super::parts::{Part, collect_parts, find_shift};
use super::tree::{Node, Shape};
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row};
use crate::import::table::column::Column;
use crate::import::table::quantity::{Quantity, component_labels};
use crate::model::{Named, excerpt};

/// The label of a number that has no name.
pub const UNNAMED: &str = "no name";
/// No map needs more, and matching them takes quadratic time.
const MAX_LABELED_NUMBERS: usize = 32;
/// A name this short, such as `b` or `t`, says no more than the shape does.
const MAX_SYMBOL_LENGTH: usize = 2;

#[derive(Default)]
pub struct Record {
    pub line: usize,
    /// Coefficients whose order neither a name nor a shape gives.
    pub unlabeled: Row,
    /// Whether `unlabeled` was written as a matrix, and so is certainly one map.
    pub is_matrix: bool,
    pub labeled: Vec<(String, Cell)>,
    pub warnings: Vec<String>,
}

impl Record {
    pub fn new(nodes: &[Node]) -> Result<Self, ParseError> {
        let mut parts = Vec::new();
        for node in nodes {
            collect_parts(node, &mut parts);
        }
        let mut record = Self {
            line: nodes[0].line,
            ..Self::default()
        };

        // If nothing shows which numbers are the matrix, their order is guessed later.
        if !parts
            .iter()
            .any(|part| part.is_matrix() || part.is_named_piece())
        {
            let unknown = parts.extract_if(.., |part| !part.is_named_otherwise());
            record.unlabeled = unknown.flat_map(|part| part.cells).collect();
        }

        let matrix = parts.iter().position(Part::is_matrix);
        let shift = find_shift(&parts)?;
        let has_shift = shift.is_some() || parts.iter().any(Part::is_shift_coordinate);
        for (position, part) in parts.iter().enumerate() {
            if Some(position) == matrix && has_shift {
                record.add_matrix(part);
            } else if Some(position) == matrix {
                record.add_matrix_with_shift(part)?;
            } else if Some(position) == shift {
                record.add_shift(part);
            } else if part.shape == Shape::Scalar && !part.name.is(Quantity::Unrelated) {
                record.add_number(part);
            } else {
                record.add_other_list(part)?;
            }
            if record.labeled.len() > MAX_LABELED_NUMBERS {
                let reason = format!("a map may have up to {MAX_LABELED_NUMBERS} labeled numbers");
                return Err(ParseError::at_line(record.line, reason));
            }
        }

        if !parts.iter().any(|part| part.name.column == Some(Column::E)) && shift.is_none() {
            record.name_coordinates_as_shift();
        }
        Ok(record)
    }

    /// Adds a matrix whose shift is another part.
    fn add_matrix(&mut self, part: &Part) {
        match part.shape {
            Shape::Matrix(2, width @ 2) | Shape::Matrix(3, width @ 3) => {
                self.add_entries(part, width)
            }
            _ => self.add_unlabeled(part),
        }
    }

    /// Adds a matrix that must include the shift, since no other part is one.
    fn add_matrix_with_shift(&mut self, part: &Part) -> Result<(), ParseError> {
        match part.shape {
            Shape::Matrix(2, 2) | Shape::Vector(4) => {
                return Err(match part.cells.iter().find(|cell| !cell.is_number()) {
                    Some(cell) => cell.not_a_number_error(),
                    None => part.error("this matrix has no shift"),
                });
            }
            Shape::Matrix(2, width @ 3) | Shape::Matrix(3, width @ 4) => {
                self.add_entries(part, width)
            }
            // The last row is the shift, but the others may be rows or columns of the matrix.
            Shape::Matrix(3, width @ 2) | Shape::Matrix(4, width @ 3) => {
                let (matrix, shift) = part.cells.split_at(width * width);
                self.unlabeled = matrix.to_vec();
                self.add_all(component_labels(Quantity::Shift, width), shift);
            }
            _ => self.add_unlabeled(part),
        }
        Ok(())
    }

    fn add_unlabeled(&mut self, part: &Part) {
        self.unlabeled = part.cells.clone();
        self.is_matrix = matches!(part.shape, Shape::Matrix(..));
    }

    fn add_entries(&mut self, matrix: &Part, width: usize) {
        for (index, cell) in matrix.cells.iter().enumerate() {
            let label = format!("a{}{}", index / width + 1, index % width + 1);
            self.labeled.push((label, cell.clone()));
        }
    }

    fn add_shift(&mut self, Part { name, cells, .. }: &Part) {
        self.add_all(component_labels(Quantity::Shift, cells.len()), cells);
        if !name.is(Quantity::Shift) && name.text.len() > MAX_SYMBOL_LENGTH {
            let warning = format!("“{}” was read as the shift.", excerpt(&name.text));
            self.warnings.push(warning);
        }
    }

    fn add_number(&mut self, Part { name, cells, .. }: &Part) {
        let label = match name.column {
            Some(Column::CumulativeProbability) => Column::CumulativeProbability.name(),
            _ if name.is(Quantity::Odds) => Column::Probability.name(),
            _ if name.is_empty() => UNNAMED,
            _ => &name.text,
        };
        // A program may list its odds a second time, as in `odds = [p1, p2]`.
        let is_same =
            |(other, cell): &(String, Cell)| other == label && cell.value() == cells[0].value();
        if !name.is(Quantity::Odds) || !self.labeled.iter().any(is_same) {
            self.add_all(&[label], cells);
        }
    }

    fn add_other_list(&mut self, part: &Part) -> Result<(), ParseError> {
        use Quantity::{Matrix, Odds, Shift};
        let Part { name, cells, .. } = part;
        let labels = name.quantity.map(|it| component_labels(it, cells.len()));
        let bad_cell = cells.iter().find(|cell| cell.is_malformed());

        if let Some(labels @ [_, ..]) = labels {
            self.add_all(labels, cells);
        } else if matches!(name.quantity, Some(Matrix | Shift | Odds)) {
            let name = excerpt(&name.text);
            return Err(part.error(&format!("“{name}” has {} numbers", cells.len())));
        } else if name.is_empty()
            && let Some(cell) = bad_cell
        {
            return Err(cell.not_a_number_error());
        } else {
            self.warnings.push(passed_over_warning(&name.text));
        }
        Ok(())
    }

    fn add_all(&mut self, labels: &[&str], cells: &[Cell]) {
        for (&label, cell) in labels.iter().zip(cells) {
            self.labeled.push((label.into(), cell.clone()));
        }
    }

    /// As in `{scale: 0.5, angle: 30, x: 1, y: 0}`.
    fn name_coordinates_as_shift(&mut self) {
        for (label, _) in &mut self.labeled {
            if ["x", "y"].contains(&label.as_str()) {
                label.insert(0, 't');
            }
        }
    }
}

pub fn passed_over_warning(label: &str) -> String {
    match label {
        "" | UNNAMED => "Some values with no name were passed over.".into(),
        _ => format!("The numbers labeled “{}” were passed over.", excerpt(label)),
    }
}

//! Turns the nested lists of source code into rows: JSON, Python, C, MATLAB, Mathematica and
//! similar languages.

use std::mem;

use super::brackets::{self, List, Node};
use super::raw_table::RawTable;
use crate::import::affine::{COEFFICIENTS_2D, Dimensions};
use crate::import::error::ParseError;
use crate::import::table::cell::Row;

/// Returns `None` unless lists hold at least half of the text's numbers, and enough for a map.
pub fn split_table(
    text: &str,
    first_line: usize,
    dimensions: Dimensions,
) -> Result<Option<RawTable>, ParseError> {
    let is_latex = text.contains('&') && text.contains('\\');
    if is_latex || !text.contains(['[', '{', '(']) {
        return Ok(None);
    }

    let nodes = brackets::parse(text, first_line)?;
    let all_numbers: usize = nodes.iter().map(Node::number_count).sum();
    let numbers_in_lists: usize = lists(&nodes).map(|list| list.number_count).sum();
    let other_numbers = all_numbers - numbers_in_lists;
    if numbers_in_lists < other_numbers.max(COEFFICIENTS_2D) {
        return Ok(None);
    }

    let has_four_column_matrix = contains_four_column_matrix(&nodes);
    Ok(Some(RawTable {
        rows: RowBuilder::build(nodes, Level::Top, dimensions),
        is_aligned: false,
        has_four_column_matrix,
    }))
}

fn lists(nodes: &[Node]) -> impl Iterator<Item = &List> {
    nodes.iter().filter_map(Node::as_list)
}

/// Whether there is a 3 × 4 or 4 × 4 matrix at any depth.
fn contains_four_column_matrix(nodes: &[Node]) -> bool {
    let row_count = lists(nodes).count();
    let is_matrix = (3..=4).contains(&row_count) && lists(nodes).all(|row| row.number_count == 4);
    is_matrix || lists(nodes).any(|list| contains_four_column_matrix(&list.children))
}

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Top,
    InsideList,
}

/// Groups the nodes at one level of the tree into rows.
struct RowBuilder {
    level: Level,
    dimensions: Dimensions,
    rows: Vec<Row>,
    /// Cells that are in no row yet. They label the next list on their line, if there is one.
    pending: Row,
    line: usize,
    /// Whether the last row is a list that closed on this line, so that pending cells join it.
    is_last_row_open: bool,
}

impl RowBuilder {
    fn build(nodes: Vec<Node>, level: Level, dimensions: Dimensions) -> Vec<Row> {
        let mut builder = Self {
            level,
            dimensions,
            rows: Vec::new(),
            pending: Row::new(),
            line: 0,
            is_last_row_open: false,
        };

        for node in nodes {
            match node {
                Node::Cell(cell) => {
                    builder.advance_to_line(cell.line);
                    builder.pending.push(cell);
                }
                Node::Semicolon => builder.end_row(),
                Node::List(list) => builder.add_list(list),
            }
        }
        builder.end_row();
        builder.rows
    }

    fn advance_to_line(&mut self, line: usize) {
        if line != self.line {
            self.line = line;
            self.end_row();
        }
    }

    /// Moves the pending cells to the last row if that is open, and otherwise to a new row.
    fn end_row(&mut self) {
        let cells = mem::take(&mut self.pending);
        match self.rows.last_mut() {
            Some(last_row) if self.is_last_row_open => last_row.extend(cells),
            _ if cells.is_empty() => {}
            _ => self.rows.push(cells),
        }
        self.is_last_row_open = false;
    }

    fn add_list(&mut self, list: List) {
        self.advance_to_line(list.first_line);
        if !self.may_continue_row(&list) {
            self.is_last_row_open = false;
        }

        let last_line = list.last_line;
        let mut list_rows = self.rows_of_list(list);
        if let [only_row] = &mut list_rows[..] {
            self.pending.append(only_row);
            self.end_row();
            self.is_last_row_open = true;
        } else {
            self.end_row();
            self.rows.append(&mut list_rows);
        }
        self.line = last_line;
    }

    /// Whether the list may be the rest of a map, as the second is in `[[a, b], [c, d]] [e, f]`.
    fn may_continue_row(&self, list: &List) -> bool {
        let mut labels = self.pending.iter();
        self.level == Level::Top
            && list.number_count < COEFFICIENTS_2D
            && !labels.any(|label| label.is_column_name(self.dimensions))
    }

    /// A list with too few numbers for two maps is one row, however many lines it spans.
    fn rows_of_list(&self, list: List) -> Vec<Row> {
        if list.number_count < 2 * self.dimensions.coefficient_count() {
            vec![flatten(list)]
        } else {
            Self::build(list.children, Level::InsideList, self.dimensions)
        }
    }
}

fn flatten(list: List) -> Row {
    let mut cells = Row::new();
    for node in list.children {
        match node {
            Node::Cell(cell) => cells.push(cell),
            Node::Semicolon => {}
            Node::List(inner) => cells.extend(flatten(inner)),
        }
    }
    cells
}

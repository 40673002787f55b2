//! Tidies the items between two brackets into a node, so that lists from different languages have
//! the same shape.

use super::name::{Name, split_indices};
use super::tree::{List, Node, Shape, Value};
use super::variables::{AXES, has_coordinate};
use crate::import::affine::COEFFICIENTS_2D;
use crate::import::table::cell::{Cell, Row};
use crate::import::table::rows::is_header;

const TITLE_KEYS: [&str; 3] = ["name", "title", "label"];
/// A shorter word at the end of a row of numbers is more likely a variable than a label.
pub const MIN_LABEL_LETTERS: usize = 3;
/// Among this many numbers, a call such as `Fraction(1, 3)` stands for a number.
const MIN_NUMBERS_AROUND_CALL: usize = 3;

/// `row_starts` holds the index of each item that follows a `;`, or a line break with no comma.
pub fn build(mut items: Vec<Node>, row_starts: &[usize], line: usize) -> Node {
    report_strings_among_numbers(&mut items);
    if items.iter().all(Node::is_unnamed_cell) {
        return build_from_cells(items, row_starts, line);
    }

    let title = items.iter().enumerate().find_map(title_of);
    items.retain(is_data);
    let mut items = group_labeled_rows(&items);
    split_indices(items.iter_mut().map(|item| &mut item.name).collect());
    order_coordinates(&mut items);
    replace_calls_among_numbers(&mut items);

    let mut node = Node::from_items(items, line);
    if let (Value::List(List { title: slot, .. }), Some(title)) = (&mut node.value, title) {
        *slot = title;
    }
    node
}

/// In a list that is too short to have a label, as in `[0.5, "n/a"]`, a string is a bad number.
fn report_strings_among_numbers(items: &mut [Node]) {
    let is_scalar = |item: &Node| item.name.is_empty() && item.as_list().is_none();
    if items.len() > 3 || !items.iter().all(is_scalar) || !items.iter().any(Node::is_number) {
        return;
    }
    for item in items {
        if let Value::Text(text) = &item.value
            && !Name::new(text).is_known()
        {
            item.value = Value::Cell(Cell::word(text, item.line));
        }
    }
}

fn build_from_cells(mut items: Vec<Node>, row_starts: &[usize], line: usize) -> Node {
    let mut starts = row_starts.to_vec();
    if starts
        .iter()
        .all(|&start| start == 0 || start >= items.len())
    {
        starts = starts_of_map_lines(&items);
    }

    let mut rows = Vec::new();
    for &start in starts.iter().rev().chain(&[0]) {
        let row = without_labels(items.split_off(start.min(items.len())));
        let cells: Row = row.iter().flat_map(Node::cells).collect();
        if !row.is_empty() && !is_header(&cells) {
            rows.push(Node::from_items(row, line));
        }
    }
    rows.reverse();
    Node::from_items(rows, line)
}

/// Where the lines of a flat list start, if each is long enough to be a map of its own.
fn starts_of_map_lines(items: &[Node]) -> Vec<usize> {
    let lines = || items.chunk_by(|left, right| left.line == right.line);
    if lines().any(|line| line.len() < COEFFICIENTS_2D) {
        return Vec::new();
    }
    let starts_line = |&index: &usize| items[index].line != items[index - 1].line;
    (1..items.len()).filter(starts_line).collect()
}

/// Drops the words at either end of a row that holds a whole map, as in `[stem, 0, 0, …]`.
fn without_labels(mut row: Vec<Node>) -> Vec<Node> {
    let is_label = |item: &Node| {
        item.as_cell().is_some_and(|cell| {
            let is_identifier = !cell.text.contains(['(', '*', '/', '+', '-']);
            cell.is_word() && is_identifier && cell.text.len() >= MIN_LABEL_LETTERS
        })
    };
    if row.iter().filter(|item| item.is_number()).count() >= COEFFICIENTS_2D {
        while row.pop_if(|last| is_label(last)).is_some() {}
        let label_count = row.iter().take_while(|item| is_label(item)).count();
        row.drain(..label_count);
    }
    row
}

fn title_of((position, item): (usize, &Node)) -> Option<String> {
    let is_title_key = TITLE_KEYS.contains(&item.name.text.to_ascii_lowercase().as_str());
    match &item.value {
        Value::Text(text) if is_title_key || (position == 0 && item.name.is_empty()) => {
            Some(text.clone())
        }
        Value::Cell(cell) if is_title_key => Some(cell.text.clone()),
        _ => None,
    }
}

/// A word under a known name stays, so that it is reported.
fn is_data(item: &Node) -> bool {
    match &item.value {
        Value::Text(_) => false,
        Value::Cell(cell) if cell.is_word() && !item.name.is_empty() => {
            item.name.is_known() || has_coordinate(&cell.text)
        }
        Value::Cell(_) => true,
        Value::List(list) => !list.items.is_empty(),
    }
}

/// In `w1: 0.5 0 0 0.5 0 0`, the name is that of the whole row, and not of its first number.
fn group_labeled_rows(items: &[Node]) -> Vec<Node> {
    let continues_row = |left: &Node, right: &Node| {
        left.is_number() && right.is_unnamed_number() && left.line == right.line
    };
    let mut grouped = Vec::new();
    for run in items.chunk_by(continues_row) {
        if run[0].name.is_empty() || run.len() < COEFFICIENTS_2D {
            grouped.extend_from_slice(run);
        } else {
            let cells: Row = run.iter().flat_map(Node::cells).collect();
            let mut row = Node::from_cells(&cells, cells.len(), run[0].line);
            row.name = run[0].name.clone();
            grouped.push(row);
        }
    }
    grouped
}

/// Turns `{y: 2, x: 1}` into the vector `[1, 2]`.
fn order_coordinates(items: &mut [Node]) {
    let axis = |item: &Node| {
        if !item.is_number() {
            return None;
        }
        let is_named = |&axis: &char| item.name.text.to_ascii_lowercase().chars().eq([axis]);
        AXES.iter().position(is_named)
    };
    let has_axis = |index| items.iter().any(|item| axis(item) == Some(index));
    if items.len() >= 2 && (0..items.len()).all(has_axis) {
        items.sort_by_key(axis);
        for item in items {
            item.name = Name::default();
        }
    }
}

fn replace_calls_among_numbers(items: &mut [Node]) {
    let numbers = items.iter().filter(|item| item.is_unnamed_number());
    if numbers.count() < MIN_NUMBERS_AROUND_CALL {
        return;
    }
    for item in items {
        let callee = item.callee().to_string();

        let is_short = matches!(item.shape(), Shape::Vector(..=3));
        if !callee.is_empty() && is_short && item.name.is_empty() {
            item.invalidate(&format!("{callee}(…)"));
        }
    }
}

//! Gives each number of a cell such as `(0, 0.5)` or `[[1, 0], [0, 1]]` a column of its own, and
//! each of those columns a label.

use crate::import::table::cell::{Cell, Row, count_numbers};
use crate::import::table::quantity::{Quantity, component_labels, quantity_for_label};

const OPENING_BRACKETS: [char; 3] = ['(', '[', '⟨'];
const CLOSING_BRACKETS: [char; 3] = [')', ']', '⟩'];

pub fn expand_tuples(mut rows: Vec<Row>) -> Vec<Row> {
    let has_tuple = |row: &Row| row.iter().any(|cell| numbers_in(cell).is_some());
    let Some(first_map) = rows.iter().position(has_tuple) else {
        return rows;
    };
    // Among decimal commas, `(0,5)` is a negative number in accounting.
    let has_decimal_comma = |cell: &Cell| cell.is_number() && cell.text.contains(',');
    let is_accounting = |cell: &Cell| numbers_in(cell).is_some() && !cell.text.contains([' ', ';']);
    if rows.iter().flatten().any(has_decimal_comma) && rows.iter().flatten().any(is_accounting) {
        return rows;
    }
    let tuples = rows[first_map].iter().filter_map(numbers_in);
    let lengths: Vec<usize> = tuples.map(|numbers| numbers.len()).collect();

    for (index, row) in rows.iter_mut().enumerate() {
        if index < first_map && count_numbers(row) == 0 {
            *row = expand_labels(row, &lengths);
        } else {
            let expand = |cell: Cell| numbers_in(&cell).unwrap_or_else(|| vec![cell]);
            *row = row.drain(..).flat_map(expand).collect();
        }
    }
    rows
}

/// `lengths` are those of the tuples in a row, in order.
fn expand_labels(header: &[Cell], lengths: &[usize]) -> Row {
    // A scale or an angle is usually one number, so it is a tuple only if there are enough.
    let is_always_tuple = |it| matches!(it, Quantity::Shift | Quantity::Matrix);
    let is_tuple_label = |cell: &&Cell| {
        items_in(cell).is_some() || quantity_for_label(&cell.text).is_some_and(is_always_tuple)
    };
    let mut spare = lengths
        .len()
        .saturating_sub(header.iter().filter(is_tuple_label).count());

    let mut lengths = lengths.iter().peekable();
    let mut labels = Row::new();
    for cell in header {
        if let Some(names) = items_in(cell) {
            lengths.next();
            labels.extend(names);
            continue;
        }
        let quantity =
            quantity_for_label(&cell.text).filter(|&it| is_always_tuple(it) || spare > 0);
        let components = quantity
            .zip(lengths.peek())
            .map(|(it, &&length)| component_labels(it, length));
        match components.unwrap_or_default() {
            [] => labels.push(cell.clone()),
            components => {
                lengths.next();
                spare -= usize::from(!is_tuple_label(&cell));
                labels.extend(components.iter().map(|label| Cell::word(label, cell.line)));
            }
        }
    }
    labels
}

fn numbers_in(cell: &Cell) -> Option<Row> {
    let items = items_in(cell)?;
    items.iter().all(Cell::is_number).then_some(items)
}

/// The items between a cell's brackets, at any depth, if there are several.
fn items_in(cell: &Cell) -> Option<Row> {
    let text = cell.text.trim_matches('$');
    let text = text.replace("\\left", "").replace("\\right", "");
    let inside = text
        .strip_prefix(OPENING_BRACKETS)?
        .strip_suffix(CLOSING_BRACKETS)?;

    // In `(0,5; 1)` the comma is a decimal comma.
    let separators: &[char] = if inside.contains(';') && !inside.contains('.') {
        &[';']
    } else {
        &[',', ';']
    };
    let item = |text: &str| Cell::new(text.trim().trim_matches(['[', ']']), cell.line);
    let items: Row = inside.split(separators).map(item).collect();
    (items.len() > 1).then_some(items)
}

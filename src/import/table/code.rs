//! Rows of a table in source code: nested lists in JSON, Python, C, MATLAB, Mathematica and their kin.

use super::Fault;
use super::axes::Axes;
use super::brackets::{Item, List, parse};
use super::cell::{Cell, Row, Rows};

/// None, if most of the text's numbers are in no list.
pub fn rows(text: &str, first_line: usize, axes: Axes) -> Result<Option<Rows>, Fault> {
    let is_latex = text.contains('&') && text.contains('\\');
    if is_latex || !text.contains(['[', '{', '(']) {
        return Ok(None);
    }
    let items = parse(text, first_line)?;
    let listed: usize = items
        .iter()
        .map(|item| {
            if let Item::List(list) = item {
                list.numbers
            } else {
                0
            }
        })
        .sum();
    let loose = items
        .iter()
        .filter(|item| matches!(item, Item::Cell(cell) if cell.is_number()))
        .count();
    let are_in_fours = has_matrix_in_fours(&items);
    Ok((listed >= loose.max(6)).then(|| Rows {
        rows: rows_of(items, true, axes),
        are_aligned: false,
        are_in_fours,
    }))
}

fn has_matrix_in_fours(items: &[Item]) -> bool {
    let lists = || {
        items.iter().filter_map(|item| {
            if let Item::List(list) = item {
                Some(list)
            } else {
                None
            }
        })
    };
    let is_matrix = (3..=4).contains(&lists().count()) && lists().all(|list| list.numbers == 4);
    is_matrix || lists().any(|list| has_matrix_in_fours(&list.items))
}

fn rows_of(items: Vec<Item>, is_outermost: bool, axes: Axes) -> Vec<Row> {
    let mut found = Found {
        axes,
        ..Found::default()
    };
    for item in items {
        match item {
            Item::Cell(cell) => {
                found.move_to(cell.line);
                found.loose.push(cell);
            }
            Item::RowEnd => found.end_row(),
            Item::List(list) => found.add_list(list, is_outermost),
        }
    }
    found.end_row();
    found.rows
}

#[derive(Default)]
struct Found {
    axes: Axes,
    rows: Vec<Row>,
    /// Cells in no list. They label the next list on their line, or else go on from the last.
    loose: Row,
    line: usize,
    /// Whether the last row ended on this line, and may go on.
    is_open: bool,
}

impl Found {
    fn move_to(&mut self, line: usize) {
        if std::mem::replace(&mut self.line, line) != line {
            self.end_row();
        }
    }

    fn end_row(&mut self) {
        let mut loose = std::mem::take(&mut self.loose);
        match self.rows.last_mut().filter(|_| self.is_open) {
            Some(last) => last.append(&mut loose),
            None => self.rows.extend(Some(loose).filter(|row| !row.is_empty())),
        }
        self.is_open = false;
    }

    fn add_list(
        &mut self,
        List {
            items,
            numbers,
            lines,
        }: List,
        is_outermost: bool,
    ) {
        self.move_to(lines.0);
        // As in `[[a, b], [c, d]] [e, f]`.
        let goes_on = is_outermost
            && self.is_open
            && numbers < 6
            && !self.loose.iter().any(|c| c.name(self.axes).is_some());
        // A list with too few numbers for two maps is one map or part of one, however it is broken into lines.
        let mut rows = if numbers < 2 * self.axes.width() {
            vec![flattened(items)]
        } else {
            rows_of(items, false, self.axes)
        };
        let is_one_row = rows.len() == 1;
        if is_one_row {
            self.loose.append(&mut rows[0]);
        }
        self.is_open = goes_on;
        self.end_row();
        if !is_one_row {
            self.rows.append(&mut rows);
        }
        (self.line, self.is_open) = (lines.1, is_one_row);
    }
}

fn flattened(items: Vec<Item>) -> Vec<Cell> {
    let cells = |item| match item {
        Item::Cell(cell) => vec![cell],
        Item::RowEnd => Vec::new(),
        Item::List(list) => flattened(list.items),
    };
    items.into_iter().flat_map(cells).collect()
}

//! Which row is a header, and which of its labels stands over which column.

use super::Fault;
use super::axes::Axes;
use super::cell::{Cell, Content, Row};

/// Fewer may be chance, as in “a map of f”.
pub const LEAST_NAMES: usize = 4;

pub fn is_header(row: &[Cell]) -> bool {
    let filled = || row.iter().filter(|cell| cell.is_filled());
    let has_number =
        filled().any(|cell| cell.is_number() && cell.text.contains(|c: char| c.is_ascii_digit()));
    // A header in space has enough of the names of the plane, too.
    let names = || filled().filter(|cell| cell.name(Axes::Two).is_some());
    // In “x' = a x + b y + e”, the order of the letters is not that of the columns.
    let is_equation = || filled().any(|cell| cell.text == "+");
    !has_number
        && names().count() >= LEAST_NAMES
        && names().any(|cell| !cell.is_number())
        && !is_equation()
}

/// In a header, `pi` is p with a subscript.
pub fn labels(row: &[Cell]) -> Row {
    let text = |cell: &Cell| {
        if cell.text.eq_ignore_ascii_case("pi") {
            "p".into()
        } else {
            cell.text.clone()
        }
    };
    let content = |cell: &Cell| {
        if cell.is_filled() {
            Content::Word
        } else {
            Content::Empty
        }
    };
    row.iter()
        .map(|cell| Cell {
            text: text(cell),
            content: content(cell),
            line: cell.line,
        })
        .collect()
}

/// A label for each column of numbers, where places do not tell: a header may lack its corner, or have labels of
/// several words.
pub fn in_sequence(header: &[Cell], numbers: &[Row], axes: Axes) -> Result<Row, Fault> {
    let (width, line) = (numbers[0].len(), header[0].line);
    let filled: Row = header
        .iter()
        .filter(|cell| cell.is_filled())
        .cloned()
        .collect();
    let names: Row = filled
        .iter()
        .filter(|cell| cell.name(axes).is_some())
        .cloned()
        .collect();
    let from_first_name: Row = filled
        .iter()
        .skip_while(|cell| cell.name(axes).is_none())
        .cloned()
        .collect();
    let is_numbered = counts_up(numbers.iter().map(|row| &row[0]));
    let fits = |labels: &Row| match width.checked_sub(labels.len()) {
        Some(0) => Some(labels.clone()),
        Some(1) if is_numbered => Some([&[Cell::new("", line)], &labels[..]].concat()),
        _ => None,
    };
    [&names, &from_first_name, &filled]
        .into_iter()
        .find_map(fits)
        .ok_or_else(|| {
            let why = format!(
                "the header on line {line} names {} columns, and this row has {width} numbers",
                names.len()
            );
            Fault::at(numbers[0][0].line, why)
        })
}

/// Whether these are the numbers of the maps, from 0 or from 1.
pub fn counts_up<'a>(cells: impl Iterator<Item = &'a Cell>) -> bool {
    let values: Vec<Option<f64>> = cells.map(Cell::value).collect();
    [0, 1].into_iter().any(|first| {
        values
            .iter()
            .zip(first..)
            .all(|(&value, count)| value == Some(f64::from(count)))
    })
}

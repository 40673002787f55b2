//! Splits text that has a delimiter between its cells: CSV, TSV, Markdown or a LaTeX `tabular`.

use std::mem;

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::tuples::expand_tuples;
use super::whitespace::split_cells;
use crate::import::affine::COEFFICIENTS_2D;
use crate::import::table::cell::{Cell, Row, count_numbers, count_numbers_in_rows};

/// Tried in this order, because the later ones also occur within cells.
const DELIMITERS: [u8; 5] = *b"\t|&;,";

/// Splits at the first delimiter that yields at least `min_numbers` numbers, one to a cell.
pub fn split_rows(text: &str, first_line: usize, min_numbers: usize) -> Option<Vec<Row>> {
    for delimiter in DELIMITERS {
        if !text.as_bytes().contains(&delimiter) {
            continue;
        }
        if delimiter == b',' && has_decimal_and_list_commas(text) {
            continue;
        }

        let rows = expand_tuples(parse_csv(text, delimiter, first_line));
        let has_enough_numbers = count_numbers_in_rows(&rows) >= min_numbers;
        if has_enough_numbers && !rows.iter().any(|row| has_unsplit_numbers(row)) {
            return Some(rows.into_iter().map(split_lone_text_cell).collect());
        }
    }
    None
}

/// As in `0,5, 0, 0, 0,5`, where it is the spaces that separate the cells.
fn has_decimal_and_list_commas(text: &str) -> bool {
    let has_digit_comma_then = |is_next: fn(&u8) -> bool| {
        let mut triples = text.as_bytes().windows(3);
        triples.any(|bytes| bytes[0].is_ascii_digit() && bytes[1] == b',' && is_next(&bytes[2]))
    };
    !text.contains('.')
        && has_digit_comma_then(u8::is_ascii_digit)
        && has_digit_comma_then(|&next| next == b' ')
}

/// Whether a row of numbers has several of them in one cell, which shows that the delimiter is
/// wrong.
fn has_unsplit_numbers(row: &[Cell]) -> bool {
    // In a row that is otherwise whole, `1.25,5` is one bad cell.
    let is_nearly_whole = count_numbers(row) + 1 >= COEFFICIENTS_2D;
    let holds_several_numbers = |cell: &Cell| {
        let has_separator = cell.text.contains([' ', '\t', ';']);
        if (cell.is_number() || is_nearly_whole) && !has_separator {
            return false;
        }
        let parts = split_cells(&cell.text.replace(';', " "), cell.line);
        parts.len() > 1 && parts.iter().all(Cell::is_number)
    };
    count_numbers(row) > 0 && row.iter().any(holds_several_numbers)
}

/// Splits a row of one text cell at white space. It may be a header from a comment, which need not
/// use the table's delimiter.
fn split_lone_text_cell(row: Row) -> Row {
    if let [cell] = &row[..]
        && !cell.is_number()
    {
        let words = split_cells(&cell.text, cell.line);
        if !words.is_empty() {
            return words;
        }
    }
    row
}

/// Parses with CSV's rules for quotes, and drops blank rows.
fn parse_csv(text: &str, delimiter: u8, first_line: usize) -> Vec<Row> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let mut input = text.as_bytes();
    let mut line = first_line;
    // Larger than any field, so that it never fills.
    let mut field = vec![0; text.len() + 1];
    let mut field_length = 0;
    let mut row = Row::new();
    let mut rows = Vec::new();

    loop {
        let (result, bytes_read, bytes_written) =
            reader.read_field(input, &mut field[field_length..]);
        let (consumed, rest) = input.split_at(bytes_read);
        input = rest;
        field_length += bytes_written;
        line += consumed.iter().filter(|&&byte| byte == b'\n').count();

        let is_row_end = match result {
            ReadFieldResult::Field { record_end } => record_end,
            ReadFieldResult::InputEmpty => continue,
            ReadFieldResult::OutputFull | ReadFieldResult::End => break,
        };

        // The line break that ends a field has already been counted.
        let field_line = line - usize::from(consumed.ends_with(b"\n"));
        let field_text = String::from_utf8_lossy(&field[..field_length]);
        row.push(Cell::new(&field_text, field_line));
        field_length = 0;
        if is_row_end {
            rows.push(mem::take(&mut row));
        }
    }

    rows.retain(|row| row.iter().any(Cell::is_filled));
    rows
}

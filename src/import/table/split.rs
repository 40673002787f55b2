//! Rows and cells of plain text: CSV and its kin, Markdown, LaTeX, or numbers with spaces between.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::cell::{Cell, Row, Rows, count_numbers};
use super::words;

/// The later ones are also found within cells.
const DELIMITERS: [u8; 5] = *b"\t|&;,";

pub fn rows(text: &str, first_line: usize) -> Rows {
    let parts = text
        .lines()
        .zip(first_line..)
        .flat_map(|(text, line)| text.split(';').map(move |part| (part, line)));
    let spaced: Vec<Row> = parts
        .map(|(part, line)| words::cells(part, line))
        .filter(|row| !row.is_empty())
        .collect();
    let least = (count_in_rows(&spaced) / 3).max(6);
    let mut delimited = DELIMITERS
        .into_iter()
        .filter(|delimiter| {
            text.as_bytes().contains(delimiter)
                && !(*delimiter == b',' && has_two_kinds_of_comma(text))
        })
        .map(|delimiter| records(text, delimiter, first_line));
    match delimited
        .find(|rows| count_in_rows(rows) >= least && !rows.iter().any(|row| has_run_in_a_cell(row)))
    {
        Some(rows) => Rows {
            rows: rows.into_iter().map(header_in_one_cell).collect(),
            are_aligned: true,
            are_in_fours: false,
        },
        None => Rows {
            rows: spaced,
            are_aligned: false,
            are_in_fours: false,
        },
    }
}

/// As in `0,5, 0, 0, 0,5`, where it is the spaces that part the cells.
fn has_two_kinds_of_comma(text: &str) -> bool {
    let follows_digit = |is_next: fn(&u8) -> bool| {
        text.as_bytes()
            .windows(3)
            .any(|three| three[0].is_ascii_digit() && three[1] == b',' && is_next(&three[2]))
    };
    !text.contains('.') && follows_digit(u8::is_ascii_digit) && follows_digit(|&next| next == b' ')
}

fn count_in_rows(rows: &[Row]) -> usize {
    rows.iter().map(|row| count_numbers(row)).sum()
}

/// A sign that the delimiter is not the one that parts the numbers.
fn has_run_in_a_cell(row: &[Cell]) -> bool {
    let is_run = |cell: &Cell| {
        let words = words::cells(&cell.text.replace(';', " "), cell.line);
        words.len() > 1 && words.iter().all(Cell::is_number)
    };
    count_numbers(row) > 0
        && row
            .iter()
            .filter(|cell| !cell.is_number() || cell.text.contains(char::is_whitespace))
            .any(is_run)
}

/// A header from a comment need not have the table's delimiter.
fn header_in_one_cell(row: Row) -> Row {
    match &row[..] {
        [only] if !only.is_number() => Some(words::cells(&only.text, only.line))
            .filter(|it| !it.is_empty())
            .unwrap_or(row),
        _ => row,
    }
}

fn records(text: &str, delimiter: u8, first_line: usize) -> Vec<Row> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut input, mut field) = (text.as_bytes(), vec![0; text.len() + 1]);
    let (mut rows, mut row, mut length, mut line) = (Vec::new(), Row::new(), 0, first_line);
    loop {
        let (result, read, written) = reader.read_field(input, &mut field[length..]);
        let (passed, rest) = input.split_at(read);
        line += passed.iter().filter(|&&byte| byte == b'\n').count();
        (input, length) = (rest, length + written);
        match result {
            ReadFieldResult::InputEmpty => {}
            ReadFieldResult::OutputFull | ReadFieldResult::End => return rows,
            ReadFieldResult::Field { record_end } => {
                let text = String::from_utf8_lossy(&field[..std::mem::take(&mut length)]);
                row.push(Cell::new(
                    &text,
                    line - usize::from(passed.ends_with(b"\n")),
                ));
                if record_end {
                    rows.extend(
                        Some(std::mem::take(&mut row))
                            .filter(|row| row.iter().any(Cell::is_filled)),
                    );
                }
            }
        }
    }
}

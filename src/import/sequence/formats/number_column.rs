//! Parses a single column of numbers, which may have a title and a header above it.

use super::format::Format;
use super::numeral::Notation;
use crate::import::sequence::symbols::Symbols;
use crate::model::excerpt;

const MAX_LINE_LENGTH: usize = 1000;
const MAX_TITLE_LINES: usize = 3;
const MISSING_VALUES: [&str; 9] = ["na", "n/a", "#n/a", "nan", "null", "none", "-", "?", "."];

pub struct NumberColumn {
    /// `None` if the start of the file does not show what a comma means.
    notation: Option<Notation>,
    /// How many title and header lines are still to be skipped.
    title_lines: usize,
    /// The current line so far.
    line: String,
}

impl NumberColumn {
    /// Returns a parser if these complete lines are the start of a column of numbers.
    pub fn detect(lines: &[&str]) -> Option<Self> {
        let cells: Vec<String> = lines.iter().filter_map(|line| cell_of(line)).collect();
        let title_lines = cells.iter().position(|cell| is_value(cell))?;
        let (titles, data) = cells.split_at(title_lines);
        if title_lines > MAX_TITLE_LINES || has_several_columns(titles, data) {
            return None;
        }

        // With a few bad cells it is still a column, so that they are reported.
        let number_count = data.iter().filter(|cell| is_number(cell)).count();
        let value_count = data.iter().filter(|cell| is_value(cell)).count();
        if number_count < 2 || 2 * value_count <= data.len() {
            return None;
        }

        Some(Self {
            notation: detect_notation(data),
            title_lines,
            line: String::new(),
        })
    }

    /// Returns NaN for a missing value. The error is a clause about the cell.
    fn parse_value(&self, cell: &str) -> Result<f64, &'static str> {
        if MISSING_VALUES.contains(&cell) {
            return Ok(f64::NAN);
        }
        if self.notation.is_none() && cell.contains(',') && !cell.contains('.') {
            return Err("has a comma that may mark decimals or thousands. Write 1234 or 1.234.");
        }

        let notation = self.notation.unwrap_or(Notation::DECIMAL_POINT);
        let number = notation.parse(cell);
        number.ok_or("is not one number, written as those above it are.")
    }
}

impl Format for NumberColumn {
    fn push_text(&mut self, text: &[u8], _: &mut Symbols) -> Result<(), String> {
        if self.line.len() + text.len() > MAX_LINE_LENGTH {
            return Err(format!(
                "a line in a column of numbers may have up to {MAX_LINE_LENGTH} characters."
            ));
        }
        self.line.extend(text.iter().copied().map(char::from));
        Ok(())
    }

    fn end_line(&mut self, output: &mut Symbols) -> Result<(), String> {
        match cell_of(&self.line) {
            None => {}
            Some(_) if self.title_lines > 0 => self.title_lines -= 1,
            Some(cell) => {
                let describe = |problem| format!("“{}” {problem}", excerpt(self.line.trim()));
                let value = self.parse_value(&cell).map_err(describe)?;
                output.numbers.push(value);
            }
        }
        self.line.clear();
        Ok(())
    }
}

/// The line in lowercase, without quotes or the delimiters of empty cells. Returns `None` for a
/// blank line or a comment.
fn cell_of(line: &str) -> Option<String> {
    let cell = line
        .trim_start_matches([' ', '"', '\'', ';'])
        .trim_end_matches([' ', '"', '\'', ';', ','])
        .to_ascii_lowercase();
    let is_comment = cell.starts_with('#') && cell != "#n/a";
    if cell.is_empty() || is_comment {
        return None;
    }
    Some(cell)
}

fn is_number(cell: &str) -> bool {
    Notation::DECIMAL_COMMA.accepts(cell) || Notation::DECIMAL_POINT.accepts(cell)
}

fn is_value(cell: &str) -> bool {
    is_number(cell) || MISSING_VALUES.contains(&cell)
}

/// Under the header `x,y`, the line `1,5` is two numbers.
fn has_several_columns(titles: &[String], data: &[String]) -> bool {
    let is_csv_header = |header: &String| header.contains(',') && !header.contains(", ");
    titles.last().is_some_and(is_csv_header) && data.iter().all(|cell| cell.contains(','))
}

/// The notation that some cell requires. If cells conflict, the decimal point wins.
fn detect_notation(cells: &[String]) -> Option<Notation> {
    let is_required = |notation: Notation, other: Notation| {
        let fits_only_this = |cell: &String| notation.accepts(cell) && !other.accepts(cell);
        cells.iter().any(fits_only_this)
    };

    if is_required(Notation::DECIMAL_POINT, Notation::DECIMAL_COMMA) {
        Some(Notation::DECIMAL_POINT)
    } else if is_required(Notation::DECIMAL_COMMA, Notation::DECIMAL_POINT) {
        Some(Notation::DECIMAL_COMMA)
    } else {
        None
    }
}

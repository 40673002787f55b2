//! One column of numbers, perhaps under a title and a header.

use super::format::{Checked, Format, Output};
use crate::math::number;
use crate::model::excerpt;

const LONGEST_LINE: usize = 1000;
/// More digits than this are a line of some constant's, and no measurement.
const MOST_DIGITS: usize = 30;
const MOST_TITLE_LINES: usize = 3;
const MISSING: [&str; 9] = ["na", "n/a", "#n/a", "nan", "null", "none", "-", "?", "."];

#[derive(Clone, Copy, PartialEq)]
enum Comma {
    Decimal,
    Thousands,
    /// Nothing at the file's start says which.
    Unclear,
}

pub struct Numbers {
    comma: Comma,
    title_lines: usize,
    line: String,
}

/// A line less its quotes and empty cells, in lower case. A comment is nothing.
fn cell(line: &str) -> String {
    let cell = line
        .trim_start_matches([' ', '"', '\'', ';'])
        .trim_end_matches([' ', '"', '\'', ';', ',']);
    let cell = cell.to_ascii_lowercase();
    if cell.starts_with('#') && cell != "#n/a" {
        String::new()
    } else {
        cell
    }
}

/// Whether the signs in it could be there to group thousands.
fn is_grouped(cell: &str, between: char, point: char) -> bool {
    let mut groups = cell
        .trim_start_matches(['-', '+'])
        .split([point, '%'])
        .next()
        .unwrap_or("")
        .split(between);
    let first = groups.next().unwrap_or("");
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3)
}

fn read(cell: &str, comma: Comma) -> Option<f64> {
    let (between, point) = if comma == Comma::Decimal {
        ('.', ',')
    } else {
        (',', '.')
    };
    let is_numeral = cell.bytes().all(|sign| b"0123456789+-.,e%".contains(&sign))
        && (1..=MOST_DIGITS).contains(&cell.bytes().filter(u8::is_ascii_digit).count())
        && !cell
            .trim_start_matches(['-', '+'])
            .replace("e-", "")
            .replace("e+", "")
            .contains(['-', '+']);
    let may_be_read = is_numeral && (!cell.contains(between) || is_grouped(cell, between, point));
    may_be_read
        .then(|| number::parse(&cell.replace(between, "").replace(point, ".")))
        .flatten()
}

impl Numbers {
    /// If these whole lines are the start of such a column.
    pub fn starting_with(lines: &[&str]) -> Option<Self> {
        let cells: Vec<String> = lines
            .iter()
            .map(|line| cell(line))
            .filter(|cell| !cell.is_empty())
            .collect();
        let is_number = |cell: &&String| {
            read(cell, Comma::Decimal)
                .or(read(cell, Comma::Thousands))
                .is_some()
        };
        let is_value = |cell: &String| is_number(&cell) || MISSING.contains(&cell.as_str());
        let title_lines = cells
            .iter()
            .position(is_value)
            .filter(|&lines| lines <= MOST_TITLE_LINES)?;
        let values = &cells[title_lines..];
        let needs = |comma, other| {
            values
                .iter()
                .any(|cell| read(cell, comma).is_some() && read(cell, other).is_none())
        };
        let comma = match (
            needs(Comma::Thousands, Comma::Decimal),
            needs(Comma::Decimal, Comma::Thousands),
        ) {
            (true, _) => Comma::Thousands,
            (false, true) => Comma::Decimal,
            (false, false) => Comma::Unclear,
        };
        // Under `x,y`, `1,5` is two numbers.
        let header = cells[..title_lines].last();
        let has_columns = header
            .is_some_and(|header| header.contains(',') && !header.contains(", "))
            && values.iter().all(|cell| cell.contains(','));
        // A few bad cells make it a column with faults to name, and not a text.
        let is_column = values.iter().filter(is_number).count() >= 2
            && 2 * values.iter().filter(|cell| is_value(cell)).count() > values.len();
        (is_column && !has_columns).then_some(Self {
            comma,
            title_lines,
            line: String::new(),
        })
    }
}

impl Format for Numbers {
    fn text(&mut self, text: &[u8], _: &mut Output) -> Checked {
        if self.line.len() + text.len() > LONGEST_LINE {
            return Err(format!(
                "a line in a column of numbers may have up to {LONGEST_LINE} characters."
            ));
        }
        self.line.extend(text.iter().map(|&sign| char::from(sign)));
        Ok(())
    }

    fn end_line(&mut self, out: &mut Output) -> Checked {
        let cell = cell(&self.line);
        let fault = |why: &str| format!("“{}” {why}", excerpt(self.line.trim()));
        if cell.is_empty() {
        } else if self.title_lines > 0 {
            self.title_lines -= 1;
        } else if MISSING.contains(&cell.as_str()) {
            out.numbers.push(f64::NAN);
        } else if self.comma == Comma::Unclear && cell.contains(',') && !cell.contains('.') {
            return Err(fault(
                "has a comma that may mark decimals or thousands. Write 1234 or 1.234.",
            ));
        } else {
            let number = read(&cell, self.comma);
            out.numbers.push(
                number.ok_or_else(|| fault("is not one number, written as those above it are."))?,
            );
        }
        self.line.clear();
        Ok(())
    }
}

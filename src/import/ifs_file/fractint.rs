//! Reads an entry's body as Fractint does: as one run of numbers, in which line breaks do not end a
//! map.

use crate::import::affine::{Dimensions, LocatedNumber, MAX_MAGNITUDE, Reading, build_game};
use crate::import::error::ParseError;
use crate::math::number;
use crate::model::Link;

pub struct FractintReading {
    pub reading: Reading,
    pub line_fit: LineFit,
}

/// How well the maps line up with the lines. A poor fit suggests that the reading is wrong.
#[derive(Clone, Copy, PartialEq)]
pub enum LineFit {
    /// No map spans a line break.
    Unbroken,
    /// Some maps span a line break, and each of those starts a line.
    Wrapped,
    /// Some map starts in the middle of one line and ends on another.
    Misaligned,
}

pub fn read(
    text: &str,
    first_line: usize,
    dimensions: Dimensions,
) -> Result<FractintReading, ParseError> {
    let numbers = parse_numbers(text, first_line)?;
    let map_length = numbers_per_map(&numbers, dimensions)?;
    let coefficient_count = dimensions.coefficient_count();

    let mut maps: Vec<Vec<f64>> = Vec::new();
    let mut probabilities = Vec::new();
    for map in numbers.chunks(map_length) {
        let (coefficients, probability) = map.split_at(coefficient_count);
        maps.push(coefficients.iter().map(|number| number.value).collect());
        probabilities.extend_from_slice(probability);
    }

    let has_probabilities = map_length > coefficient_count;
    let probabilities = has_probabilities.then_some(&probabilities[..]);
    let mut warnings = Vec::new();
    let game = build_game(dimensions, &maps, probabilities, &mut warnings)?;

    let mut columns = String::from(match dimensions {
        Dimensions::Two => "a,b,c,d,e,f",
        Dimensions::Three => "a,b,c,d,e,f,g,h,i,j,k,l",
    });
    if has_probabilities {
        columns += ",p";
    }
    let reading = Reading {
        link: Link {
            warnings,
            ..Link::from_game(game)
        },
        columns,
        about: format!(
            "As in Fractint: every {map_length} numbers are a {}, whatever the lines.",
            dimensions.map_name()
        ),
        is_guess: false,
    };
    Ok(FractintReading {
        reading,
        line_fit: line_fit(&numbers, map_length),
    })
}

/// Splits at white space and commas.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c == ',' || c.is_whitespace())
        .filter(|word| !word.is_empty())
}

/// Accepts no formulas. Taking `.5-.3` for one number would shift all the numbers after it.
pub fn parse_number(word: &str) -> Option<f64> {
    const MINUS_SIGN: char = '\u{2212}';
    let word = word.to_ascii_lowercase().replace(MINUS_SIGN, "-");
    number::parse_plain(&word).filter(|value| value.abs() <= MAX_MAGNITUDE)
}

fn parse_numbers(text: &str, first_line: usize) -> Result<Vec<LocatedNumber>, ParseError> {
    let mut numbers = Vec::new();
    for (line_text, line) in text.lines().zip(first_line..) {
        for word in words(line_text) {
            let value = parse_number(word).ok_or_else(|| ParseError::not_a_number(line, word))?;
            numbers.push(LocatedNumber { value, line });
        }
    }
    Ok(numbers)
}

/// Decides whether the maps have probabilities. Where the total allows both, as 42 numbers do in
/// 2D, the line breaks decide. The error names the first line that looks wrong.
fn numbers_per_map(numbers: &[LocatedNumber], dimensions: Dimensions) -> Result<usize, ParseError> {
    let short_length = dimensions.coefficient_count();
    let full_length = short_length + 1;
    let divides_total = |length: usize| !numbers.is_empty() && numbers.len().is_multiple_of(length);
    let matches_lines = |length: usize| {
        let mut map_starts = (0..numbers.len()).step_by(length);
        divides_total(length) && map_starts.all(|index| starts_line(numbers, index))
    };
    let lines = || numbers.chunk_by(|a, b| a.line == b.line);
    let has_full_line = lines().any(|line| line.len() == full_length);

    if matches_lines(short_length) && !matches_lines(full_length) {
        return Ok(short_length);
    }
    if divides_total(full_length) {
        return Ok(full_length);
    }
    if divides_total(short_length) && !has_full_line {
        return Ok(short_length);
    }

    let expected_length = if has_full_line {
        full_length
    } else {
        short_length
    };
    let odd_line = lines().find(|line| line.len() != expected_length);
    Err(ParseError {
        line: odd_line.map(|line| line[0].line),
        reason: format!(
            "a {} takes {full_length} numbers, or {short_length} without odds, \
             and this entry has {} in all",
            dimensions.map_name(),
            numbers.len()
        ),
    })
}

fn line_fit(numbers: &[LocatedNumber], map_length: usize) -> LineFit {
    let mut fit = LineFit::Unbroken;
    for start in (0..numbers.len()).step_by(map_length) {
        let spans_lines = numbers[start].line != numbers[start + map_length - 1].line;
        if spans_lines {
            if !starts_line(numbers, start) {
                return LineFit::Misaligned;
            }
            fit = LineFit::Wrapped;
        }
    }
    fit
}

fn starts_line(numbers: &[LocatedNumber], index: usize) -> bool {
    index == 0 || numbers[index - 1].line != numbers[index].line
}

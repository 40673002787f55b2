//! Chooses how to read the text between an entry's braces: as Fractint does or as a pasted table,
//! and in 2D or 3D.

use super::fractint::{self, FractintReading, LineFit};
use crate::import::affine::score::{TIE_TOLERANCE, is_contractive, plausibility};
use crate::import::affine::{COEFFICIENTS_2D, Dimensions, Reading, merge_alternatives};
use crate::import::error::ParseError;
use crate::import::table::{self, Table};

#[derive(Clone, Debug)]
pub struct Body {
    /// The text between the braces, without comments.
    pub text: String,
    pub first_line: usize,
    /// What the marker `(3D)`, or the lack of it, says.
    pub marked_dimensions: Dimensions,
    /// The first line on which a `;` turned a whole map into a comment.
    pub commented_map_line: Option<usize>,
    /// If so, table readings are not tried as alternatives. They are slow, and a file that is too
    /// large for a table was not pasted together by hand.
    pub is_in_large_file: bool,
}

impl Body {
    /// There is at least one reading, and the likeliest comes first.
    pub fn readings(&self) -> Result<Vec<Reading>, ParseError> {
        let mut readings = if has_decimal_commas(&self.text) {
            self.read_as_table(None)?
        } else {
            self.readings_in_either_dimensions()?
        };

        for reading in &mut readings {
            if reading.dimensions() != self.marked_dimensions {
                reading.link.warn(self.wrong_marker_warning().into());
            }
            if let Some(line) = self.commented_map_line {
                reading.link.warn(format!(
                    "Line {line}: the numbers after the “;” are a comment, and were passed over."
                ));
            }
        }
        Ok(readings)
    }

    pub fn read_as_table(&self, columns: Option<&str>) -> Result<Vec<Reading>, ParseError> {
        table::check_size(self.text.len())?;
        Table::only(&self.text, self.first_line)?.readings(columns)
    }

    /// Whether it is only numbers, and enough of them for two maps.
    pub fn is_plain(&self) -> bool {
        let mut words = fractint::words(&self.text);
        words.all(|word| fractint::parse_number(word).is_some())
            && fractint::words(&self.text).count() >= 2 * COEFFICIENTS_2D
    }

    fn wrong_marker_warning(&self) -> &'static str {
        match self.marked_dimensions {
            Dimensions::Two => {
                "This entry is not marked (3D), but was read as maps in three dimensions."
            }
            Dimensions::Three => "This entry is marked (3D), but was read as flat maps.",
        }
    }

    /// The marker is trusted if the line lengths agree with it. Otherwise it may be missing or
    /// wrong.
    fn readings_in_either_dimensions(&self) -> Result<Vec<Reading>, ParseError> {
        let as_marked = self.readings_in(self.marked_dimensions);
        if self.has_one_map_per_line(self.marked_dimensions) {
            return as_marked;
        }

        let other = self.marked_dimensions.other();
        let alternatives = if self.has_one_map_per_line(other) || self.wraps_only_in(other) {
            self.readings_in(other).unwrap_or_default()
        } else {
            self.table_readings_in(other)
        };

        match as_marked {
            Ok(readings) => Ok(merge_alternatives(readings, alternatives)),
            Err(_) if !alternatives.is_empty() => Ok(alternatives),
            Err(error) => Err(self.error_in_3d().unwrap_or(error)),
        }
    }

    /// If some line is a full 3D map, the 3D error is the useful one, even without the marker.
    fn error_in_3d(&self) -> Option<ParseError> {
        let full_length = Dimensions::Three.coefficient_count() + 1;
        if !self.line_lengths().any(|length| length == full_length) {
            return None;
        }
        self.read_as_fractint(Dimensions::Three).err()
    }

    /// Fractint's reading, together with the table readings if those are plausible. Fractint's
    /// comes first if it can have been meant, since it is what the format says, and otherwise last.
    fn readings_in(&self, dimensions: Dimensions) -> Result<Vec<Reading>, ParseError> {
        let mut readings = self.table_readings_in(dimensions);
        let fractint = match self.read_as_fractint(dimensions) {
            Ok(fractint) => fractint,
            Err(error) if readings.is_empty() => return Err(error),
            Err(_) => return Ok(readings),
        };
        readings.retain(|reading| reading.link.game != fractint.reading.link.game);

        match readings.first() {
            Some(best) if is_worth_offering(best, &fractint) => {
                if is_fractint_preferred(&fractint, best) {
                    readings.insert(0, fractint.reading.into_guess());
                } else {
                    readings.push(fractint.reading.into_guess());
                }
                Ok(readings)
            }
            _ if fractint.line_fit == LineFit::Misaligned => {
                Ok(vec![fractint.reading.into_guess()])
            }
            _ => Ok(vec![fractint.reading]),
        }
    }

    fn read_as_fractint(&self, dimensions: Dimensions) -> Result<FractintReading, ParseError> {
        fractint::read(&self.text, self.first_line, dimensions)
    }

    /// Empty if the text is no table of maps in these dimensions.
    fn table_readings_in(&self, dimensions: Dimensions) -> Vec<Reading> {
        // One digit for each coefficient, and a space between each two.
        let shortest_map = 2 * dimensions.coefficient_count() - 1;
        if self.text.len() < shortest_map || self.is_in_large_file {
            return Vec::new();
        }
        let table = Table::only(&self.text, self.first_line);
        table
            .and_then(|table| table.readings_in(dimensions))
            .unwrap_or_default()
    }

    /// The number of words on each line that has any.
    fn line_lengths(&self) -> impl Iterator<Item = usize> {
        let lengths = self.text.lines().map(|line| fractint::words(line).count());
        lengths.filter(|&length| length > 0)
    }

    fn has_one_map_per_line(&self, dimensions: Dimensions) -> bool {
        let mut lengths = self.line_lengths();
        let Some(first) = lengths.next() else {
            return false;
        };
        dimensions.is_map_length(first) && lengths.all(|length| length == first)
    }

    /// Whether maps in these dimensions wrap neatly over the lines, and maps in the other do not.
    fn wraps_only_in(&self, dimensions: Dimensions) -> bool {
        let Ok(FractintReading { reading, line_fit }) = self.read_as_fractint(dimensions) else {
            return false;
        };
        // A single 3D map is more likely to be two 2D maps that lack a number.
        if line_fit != LineFit::Wrapped || reading.map_count() <= 1 || !is_contractive(&reading) {
            return false;
        }

        match self.read_as_fractint(dimensions.other()) {
            Ok(other) => other.line_fit == LineFit::Misaligned,
            Err(_) => true,
        }
    }
}

/// If Fractint's maps fit the lines, a table reading must score higher to be offered at all.
fn is_worth_offering(as_table: &Reading, fractint: &FractintReading) -> bool {
    let scores_higher = plausibility(as_table) > plausibility(&fractint.reading) + TIE_TOLERANCE;
    is_contractive(as_table) && (fractint.line_fit != LineFit::Unbroken || scores_higher)
}

fn is_fractint_preferred(fractint: &FractintReading, as_table: &Reading) -> bool {
    let reading = &fractint.reading;
    match fractint.line_fit {
        // Six coefficients after a row number are as many numbers as Fractint expects.
        LineFit::Unbroken => is_contractive(reading) || !as_table.has_column("skip"),
        LineFit::Wrapped | LineFit::Misaligned => {
            is_contractive(reading) && plausibility(reading) > plausibility(as_table)
        }
    }
}

/// Whether every comma within a number is a decimal comma, as in `0,5 0 0 0,5` or `0,5;0;0;0,5`.
/// Fractint would take those commas for separators.
fn has_decimal_commas(text: &str) -> bool {
    if text.contains(['.', '/']) {
        return false;
    }
    let mut numbers_with_commas = text
        .split(|c: char| c.is_whitespace() || c == ';')
        .map(|word| word.trim_end_matches(','))
        .filter(|word| word.contains(',') && !word.contains(char::is_alphabetic))
        .peekable();
    numbers_with_commas.peek().is_some() && numbers_with_commas.all(is_comma_decimal)
}

fn is_comma_decimal(word: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
    let unsigned = word.trim_start_matches(['-', '−', '+']);
    unsigned
        .split_once(',')
        .is_some_and(|(integer, fraction)| is_digits(integer) && is_digits(fraction))
}

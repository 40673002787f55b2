//! What stands between an entry's braces: Fractint's run of numbers, or a table that someone pasted there.

use crate::import::table;
use crate::import::table::{
    Axes, Fault, Reading, count_maps, likelihood, mended_maps, shrinks, with_rivals,
};
use crate::math::number;
use crate::model::{Link, excerpt};

/// The text between the braces, less the lines' comments.
#[derive(Clone, Debug, Default)]
pub struct Body {
    pub text: String,
    pub first_line: usize,
    /// What the mark `(3D)`, or the lack of it, says.
    pub axes: Axes,
    /// The first line on which a `;` made a comment of a whole map.
    pub lost_map: Option<usize>,
    /// Weighing other readings is slow, and a file too large for a table was not pasted together by hand.
    pub is_in_large_file: bool,
}

/// Some number, and its line.
type Placed = (f64, usize);

impl Body {
    pub fn as_table(&self, columns: Option<&str>) -> Result<Vec<Reading>, Fault> {
        table::check_size(self.text.len())?;
        table::read_text(&self.text, self.first_line, columns)
    }

    pub fn readings(&self) -> Result<Vec<Reading>, Fault> {
        let mut readings = self.in_either_axes()?;
        for reading in readings
            .iter_mut()
            .filter(|reading| Axes::of(reading) != self.axes)
        {
            reading.link.warn(match self.axes {
                Axes::Two => {
                    "This entry is not marked (3D), but was read as maps in three dimensions."
                        .into()
                }
                Axes::Three => "This entry is marked (3D), but was read as flat maps.".into(),
            });
        }
        if let Some(line) = self.lost_map {
            let warning = format!(
                "Line {line}: the numbers after the “;” are a comment, and were passed over."
            );
            readings
                .iter_mut()
                .for_each(|reading| reading.link.warn(warning.clone()));
        }
        Ok(readings)
    }

    /// The mark is believed where the lines bear it out. Otherwise it may be missing or wrong.
    fn in_either_axes(&self) -> Result<Vec<Reading>, Fault> {
        if self.has_decimal_commas() {
            return self.as_table(None);
        }
        let (marked, other) = (self.ranked(self.axes), self.axes.other());
        let rivals = match () {
            () if self.has_a_map_on_each_line(self.axes) => return marked,
            () if self.has_a_map_on_each_line(other) || self.is_wrapped_only_in(other) => {
                self.ranked(other).unwrap_or_default()
            }
            () => self.table_in(other),
        };
        match marked {
            Ok(marked) => Ok(with_rivals(marked, rivals)),
            Err(_) if !rivals.is_empty() => Ok(rivals),
            // An unmarked entry with lines of 13 is best told what a 3D map lacks.
            Err(fault)
                if self
                    .line_lengths()
                    .any(|count| count == Axes::Three.width() + 1) =>
            {
                Err(self.as_fractint(Axes::Three).err().unwrap_or(fault))
            }
            Err(fault) => Err(fault),
        }
    }

    fn line_lengths(&self) -> impl Iterator<Item = usize> {
        self.text
            .lines()
            .map(|line| words(line).count())
            .filter(|&count| count > 0)
    }

    fn has_a_map_on_each_line(&self, axes: Axes) -> bool {
        let mut counts = self.line_lengths();
        let is_map = |count: usize| count == axes.width() || count == axes.width() + 1;
        counts
            .next()
            .is_some_and(|first| is_map(first) && counts.all(|count| count == first))
    }

    /// Whether each map starts a line with these axes, and not with the others.
    fn is_wrapped_only_in(&self, axes: Axes) -> bool {
        // Two flat maps that lack a number are not one map in space.
        let is_wrapped = |(reading, lines)| {
            lines == Lines::Wrapped && count_maps(&reading) > 1 && shrinks(&reading)
        };
        self.as_fractint(axes).is_ok_and(is_wrapped)
            && self
                .as_fractint(axes.other())
                .ok()
                .is_none_or(|(_, lines)| lines == Lines::Straddled)
    }

    /// None, if it is no such table.
    fn table_in(&self, axes: Axes) -> Vec<Reading> {
        // A digit for each number, and the spaces between them.
        let is_worth_trying = self.text.len() >= 2 * axes.width() - 1 && !self.is_in_large_file;
        is_worth_trying
            .then(|| table::read_text_in(axes, &self.text, self.first_line).ok())
            .flatten()
            .unwrap_or_default()
    }

    /// Fractint's reading comes first wherever it can be meant, since that is what the format says.
    fn ranked(&self, axes: Axes) -> Result<Vec<Reading>, Fault> {
        let mut others = self.table_in(axes);
        let (own, lines) = match self.as_fractint(axes) {
            Ok(read) => read,
            Err(fault) => {
                return if others.is_empty() {
                    Err(fault)
                } else {
                    Ok(others)
                };
            }
        };
        others.retain(|other| other.link.game != own.link.game);
        let is_rival =
            |other: &Reading| lines != Lines::Whole || likelihood(other) > likelihood(&own) + 1e-6;
        if !others
            .first()
            .is_some_and(|best| shrinks(best) && is_rival(best))
        {
            return Ok(vec![Reading {
                is_guess: lines == Lines::Straddled,
                ..own
            }]);
        }
        let is_meant = match lines {
            Lines::Whole => shrinks(&own) || !others[0].columns.contains("skip"),
            _ => shrinks(&own) && likelihood(&own) > likelihood(&others[0]),
        };
        others.insert(
            if is_meant { 0 } else { others.len() },
            Reading {
                is_guess: true,
                ..own
            },
        );
        Ok(others)
    }

    /// As in `0,5 0 0 0,5` or `0,5;0;0;0,5`, where no comma stands between two numbers.
    fn has_decimal_commas(&self) -> bool {
        let words = self
            .text
            .split(|c: char| c.is_whitespace() || c == ';')
            .map(|word| word.trim_end_matches(','));
        let mut with_commas = words
            .filter(|word| word.contains(',') && !word.contains(char::is_alphabetic))
            .peekable();
        let is_digits =
            |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        let is_decimal = |word: &str| {
            let parts = word.trim_start_matches(['-', '−', '+']).split_once(',');
            parts.is_some_and(|(whole, fraction)| is_digits(whole) && is_digits(fraction))
        };
        !self.text.contains(['.', '/'])
            && with_commas.peek().is_some()
            && with_commas.all(is_decimal)
    }

    fn as_fractint(&self, axes: Axes) -> Result<(Reading, Lines), Fault> {
        let mut numbers: Vec<Placed> = Vec::new();
        for (text, line) in self.text.lines().zip(self.first_line..) {
            for word in words(text) {
                let bad = || Fault::at(line, format!("“{}” is not a number", excerpt(word)));
                numbers.push((value(word).ok_or_else(bad)?, line));
            }
        }
        let (bare, full) = (axes.width(), axes.width() + 1);
        let (kind, letters) = if axes == Axes::Two {
            ("map", "a,b,c,d,e,f")
        } else {
            ("3D map", "a,b,c,d,e,f,g,h,i,j,k,l")
        };
        let width = numbers_per_map(&numbers, bare).map_err(|line| Fault {
            line,
            why: format!(
                "a {kind} takes {full} numbers, or {bare} without odds, and this entry has {} in all",
                numbers.len()
            ),
        })?;
        let rows: Vec<Vec<f64>> = numbers
            .chunks(width)
            .map(|map| map[..bare].iter().map(|it| it.0).collect())
            .collect();
        let odds = (width == full).then(|| numbers.chunks(width).map(|map| map[bare]).collect());
        let mut warnings = Vec::new();
        let game = mended_maps(axes, &rows, odds, &mut warnings)?;
        let reading = Reading {
            link: Link::from_game(game, warnings),
            columns: format!("{letters}{}", if width == full { ",p" } else { "" }),
            about: format!(
                "As in Fractint: every {width} numbers are a {kind}, whatever the lines."
            ),
            is_guess: false,
        };
        Ok((reading, Lines::of(&numbers, width)))
    }
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c == ',' || c.is_whitespace())
        .filter(|word| !word.is_empty())
}

/// Formulas are left to the table reader, since in a run of numbers `.5-.3` would shift all that follows.
pub fn value(word: &str) -> Option<f64> {
    number::parse_plain(&word.to_ascii_lowercase().replace('\u{2212}', "-"))
        .filter(|value| value.abs() <= 1e300)
}

/// How the maps lie on the lines.
#[derive(Clone, Copy, PartialEq)]
enum Lines {
    Whole,
    /// Each map starts a line, and some go on to the next.
    Wrapped,
    /// Some map starts in the middle of one line and ends on another.
    Straddled,
}

impl Lines {
    fn of(numbers: &[Placed], width: usize) -> Self {
        let mut broken = (0..numbers.len())
            .step_by(width)
            .filter(|&at| numbers[at].1 != numbers[at + width - 1].1);
        match broken.clone().next() {
            None => Self::Whole,
            Some(_) if broken.any(|at| at > 0 && numbers[at - 1].1 == numbers[at].1) => {
                Self::Straddled
            }
            Some(_) => Self::Wrapped,
        }
    }
}

/// `bare` is the count without odds. Line breaks do not matter, except that they tell seven maps of 6 from six maps of
/// 7, and so in space. The error is the first line that looks wrong.
fn numbers_per_map(numbers: &[Placed], bare: usize) -> Result<usize, Option<usize>> {
    let full = bare + 1;
    let lines = || numbers.chunk_by(|a, b| a.1 == b.1);
    let divides = |width: usize| !numbers.is_empty() && numbers.len().is_multiple_of(width);
    let ends_lines = |width: usize| {
        divides(width)
            && (width..numbers.len())
                .step_by(width)
                .all(|at| numbers[at - 1].1 != numbers[at].1)
    };
    let has_full_line = lines().any(|line| line.len() == full);
    match () {
        () if ends_lines(bare) && !ends_lines(full) => Ok(bare),
        () if divides(full) => Ok(full),
        () if divides(bare) && !has_full_line => Ok(bare),
        () => Err(lines()
            .find(|line| line.len() != if has_full_line { full } else { bare })
            .map(|line| line[0].1)),
    }
}

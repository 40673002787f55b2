//! Fractint's `.ifs` files: `name { a b c d e f p … }`, many to a file. docs/ifs-files.md has the details.

use super::ifs::{Ifs, MAX_MAPS};
use super::link::{Link, excerpt, number};
use super::text::decode;
use super::{Error, Game};

const MAX_BYTES: usize = 4 << 20;
const MAX_WARNINGS: usize = 10;

/// One entry of an `.ifs` file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IfsEntry {
    /// As the file has it, and so any text at all, though without control characters.
    pub name: String,
    /// The line on which it starts, from 1.
    pub line: usize,
    /// Its game, with a warning for whatever was mended; or why it cannot be drawn.
    pub link: Result<Box<Link>, Error>,
}

/// Reads every entry of an `.ifs` file. A broken entry does not keep the others from loading.
///
/// ```
/// let entries = chaos_game::read_ifs(b"line { .5 0 0 .5 0 0 1  .5 0 0 .5 1 0 1 } ; two halves")?;
/// assert_eq!(entries[0].link.clone()?.to_string(), "ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,0,1");
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn read_ifs(bytes: &[u8]) -> Result<Vec<IfsEntry>, Error> {
    if bytes.len() > MAX_BYTES {
        return Err(Error::new("This file is too large: an .ifs file may have up to 4 MB."));
    }
    let text = decode(bytes);
    let mut reader = Reader::default();
    for (index, line) in text.lines().enumerate() {
        let code = line.split(';').next().unwrap_or("");
        // Ctrl-Z ended a file in DOS, and what follows it is padding.
        let before_end = code.split('\u{1a}').next().unwrap_or("");
        reader.read_line(before_end, index + 1);
        if before_end.len() < code.len() {
            break;
        }
    }
    reader.close(false);
    if reader.entries.is_empty() {
        return Err(Error::new("This is not an .ifs file: it has no entry of the form name { a b c d e f p … }."));
    }
    Ok(reader.entries)
}

/// Some text of an entry, and its line.
type Words<'a> = (&'a str, usize);

#[derive(Default)]
struct Reader<'a> {
    entries: Vec<IfsEntry>,
    /// The entry whose `{` has been read.
    open: Option<Words<'a>>,
    /// What has been read since the last brace.
    pending: Vec<Words<'a>>,
}

impl<'a> Reader<'a> {
    fn read_line(&mut self, mut rest: &'a str, line: usize) {
        loop {
            let end = rest.find(['{', '}']).unwrap_or(rest.len());
            if !rest[..end].trim().is_empty() {
                self.pending.push((rest[..end].trim(), line));
            }
            match rest.as_bytes().get(end) {
                None => return,
                Some(b'{') => {
                    let name = self.pending.pop().unwrap_or(("", line));
                    self.close(false);
                    self.open = Some(name);
                }
                Some(_) => self.close(true),
            }
            rest = &rest[end + 1..];
        }
    }

    fn close(&mut self, has_brace: bool) {
        let body = std::mem::take(&mut self.pending);
        let ((title, line), read) = match (self.open.take(), body.first()) {
            (Some(name), _) if has_brace => (name, read_maps(&body, name.1)),
            (Some(name), _) => (name, Err((name.1, "it has no closing }".into()))),
            (None, Some(&first)) if has_brace => (first, Err((first.1, "it has no opening {".into()))),
            (None, _) => return,
        };
        // Fractint's own files keep longer comments in entries of these names.
        if read.is_err() && has_brace && (title.is_empty() || title.eq_ignore_ascii_case("comment")) {
            return;
        }
        let flat = title.strip_suffix("(3D)").or_else(|| title.strip_suffix("(3d)"));
        let name: String = flat.unwrap_or(title).trim().chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
        let read = if flat.is_some() { Err((line, "3D entries are not supported".into())) } else { read };
        let link = read.map_err(|(line, why)| Error::new(format!("“{}”, line {line}: {why}.", excerpt(&name))));
        self.entries.push(IfsEntry { name, line, link });
    }
}

/// The error is a line, and what is wrong there.
fn read_maps(body: &[Words], first_line: usize) -> Result<Box<Link>, (usize, String)> {
    let mut numbers: Vec<(f64, usize)> = Vec::new();
    for &(text, line) in body {
        for word in text.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty()) {
            let value =
                number::read(&word.to_ascii_lowercase().replace('\u{2212}', "-")).filter(|value| value.abs() <= 1e300);
            numbers.push((value.ok_or_else(|| (line, format!("“{}” is not a number", excerpt(word))))?, line));
        }
    }
    let width = numbers_per_map(&numbers).map_err(|line| {
        let why = format!("a map takes 7 numbers, or 6 without odds, and this entry has {} in all", numbers.len());
        (line.unwrap_or(first_line), why)
    })?;
    if numbers.len() > width * MAX_MAPS {
        return Err((first_line, format!("it has {} maps, and the limit is {MAX_MAPS}", numbers.len() / width)));
    }

    let mut warnings = Vec::new();
    let mut odds = Vec::new();
    for &(given, line) in numbers.chunks(width).filter_map(|map| map.get(6)) {
        if given < 0.0 && warnings.len() < MAX_WARNINGS {
            warnings.push(format!("Line {line}: the negative probability {} counts as 0.", number::write(given)));
        }
        odds.push(given.max(0.0));
    }
    let has_odds = odds.iter().any(|&odds| odds > 0.0);
    if width == 7 && !has_odds {
        warnings.push("No map has odds above 0, so each is weighed by its area.".into());
    }
    let rows: Vec<[f64; 6]> = numbers.chunks(width).map(|map| std::array::from_fn(|at| map[at].0)).collect();
    let ifs =
        Ifs::new(&rows, has_odds.then_some(odds)).ok_or((first_line, "a, b, c and d must be within ±1e9".into()))?;
    Ok(Box::new(Link::of_game(Game::Ifs(ifs), warnings)))
}

/// Line breaks do not matter, except that they tell seven maps of 6 from six maps of 7. The error is the first line
/// that looks wrong.
fn numbers_per_map(numbers: &[(f64, usize)]) -> Result<usize, Option<usize>> {
    let lines = || numbers.chunk_by(|a, b| a.1 == b.1);
    let divides = |width: usize| !numbers.is_empty() && numbers.len().is_multiple_of(width);
    let ends_lines = |width: usize| {
        divides(width) && (width..numbers.len()).step_by(width).all(|at| numbers[at - 1].1 != numbers[at].1)
    };
    let has_line_of_seven = lines().any(|line| line.len() == 7);
    match () {
        () if ends_lines(6) && !ends_lines(7) => Ok(6),
        () if divides(7) => Ok(7),
        () if divides(6) && !has_line_of_seven => Ok(6),
        () => Err(lines().find(|line| line.len() != if has_line_of_seven { 7 } else { 6 }).map(|line| line[0].1)),
    }
}

//! Fractint's `.ifs` files: `name { a b c d e f p … }`, many to a file. docs/ifs-files.md has the details.

mod entry;
mod mark;

use crate::import::decode;
use crate::import::table;
use crate::import::table::{Axes, Fault, Reading};
use crate::model::Error;
use crate::model::{Link, excerpt};
use entry::Body;
use mark::MARK;

const MAX_BYTES: usize = 4 << 20;

/// One entry of an `.ifs` file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IfsEntry {
    /// As the file has it, and so any text at all, though without control characters or the mark `(3D)`.
    pub name: String,
    /// Whether it is marked `(3D)`, or was read as maps in space without that.
    pub is_3d: bool,
    /// The line on which it starts, from 1.
    pub line: usize,
    /// Its game, with a warning for whatever was mended or guessed; or why it cannot be drawn.
    pub link: Result<Box<Link>, Error>,
    /// None, if it is broken whatever its numbers are.
    body: Option<Body>,
}

impl IfsEntry {
    /// Its name, with `(3D)` after that of a 3D entry, which often shares its name with a flat one.
    pub fn title(&self) -> String {
        if self.is_3d {
            format!("{} {MARK}", self.name)
        } else {
            self.name.clone()
        }
    }

    /// The ways to read its numbers, as [`read_table`](crate::read_table) gives them. Without `columns`, the first is
    /// that of [`link`](Self::link).
    pub fn readings(&self, columns: Option<&str>) -> Result<Vec<Reading>, Error> {
        let Some(body) = &self.body else {
            return self.link.clone().map(|_| Vec::new());
        };
        let read = if columns.is_some() {
            body.as_table(columns)
        } else {
            body.readings()
        };
        read.map_err(|fault| fault_in(&self.name, self.line, fault))
    }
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
        return Err(Error::new(
            "This file is too large: an .ifs file may have up to 4 MB.",
        ));
    }
    let text = decode(bytes);
    let mut reader = Reader {
        is_large: table::check_size(bytes.len()).is_err(),
        ..Reader::default()
    };
    for (index, line) in text.lines().enumerate() {
        let (code, comment) = line.split_once(';').unwrap_or((line, ""));
        let (code, comment) = if reader.open.is_some() || code.contains('{') {
            split_comment(line)
        } else {
            (code, comment)
        };
        if starts_with_map(comment) && starts_with_map(code.rsplit('{').next().unwrap_or("")) {
            reader.lost_map.get_or_insert(index + 1);
        }
        // Ctrl-Z ended a file in DOS, and what follows it is padding.
        let before_end = code.split('\u{1a}').next().unwrap_or("");
        reader.read_line(before_end, index + 1);
        if before_end.len() < code.len() {
            break;
        }
    }
    reader.close(false);
    if reader.entries.is_empty() {
        return Err(Error::new(
            "This is not an .ifs file: it has no entry of the form name { a b c d e f p … }.",
        ));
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
    /// See [`Body::lost_map`].
    lost_map: Option<usize>,
    is_large: bool,
}

impl<'a> Reader<'a> {
    fn read_line(&mut self, mut rest: &'a str, line: usize) {
        loop {
            let end = rest.find(['{', '}']).unwrap_or(rest.len());
            if !rest[..end].trim().is_empty() {
                self.pending.push((&rest[..end], line));
            }
            match rest.as_bytes().get(end) {
                None => return,
                Some(b'{') => {
                    let lone_mark = self
                        .pending
                        .pop_if(|(words, _)| mark::after(words.trim_end()) == Some(""));
                    let name = self.pending.pop().unwrap_or(("", line));
                    self.close(false);
                    self.open = Some(name);
                    // A mark on a line of its own belongs to the name above it.
                    self.pending
                        .extend(lone_mark.map(|(mark, _)| (mark, name.1)));
                }
                Some(_) => self.close(true),
            }
            rest = &rest[end + 1..];
        }
    }

    fn close(&mut self, has_brace: bool) {
        let mut pending = std::mem::take(&mut self.pending);
        let ((title, line), flaw) = match (self.open.take(), pending.first()) {
            (Some(name), _) => (name, (!has_brace).then_some("it has no closing }")),
            (None, Some(&first)) if has_brace => (first, Some("it has no opening {")),
            (None, _) => return,
        };
        let title = title.trim();
        let mut unmarked =
            mark::around(title).map(|(before, after)| format!("{}{after}", before.trim_end()));
        // The mark may follow the brace.
        if let Some((words, _)) = pending.first_mut().filter(|first| first.1 == line)
            && let Some(after) = mark::after(words)
        {
            *words = after;
            unmarked.get_or_insert(title.into());
        }
        let axes = if unmarked.is_some() {
            Axes::Three
        } else {
            Axes::Two
        };
        let body = flaw.map_or_else(|| Ok(self.body(&pending, axes)), Err);
        let read = body
            .as_ref()
            .map_err(|&why| Fault::at(line, why))
            .and_then(Body::readings);
        // Fractint's own files keep longer comments in entries of these names.
        if read.is_err() && has_brace && (title.is_empty() || title.eq_ignore_ascii_case("comment"))
        {
            return;
        }
        let name: String = unmarked
            .as_deref()
            .unwrap_or(title)
            .trim()
            .chars()
            .map(|c| if c.is_control() { ' ' } else { c })
            .collect();
        let link = read
            .map(first_link)
            .map_err(|fault| fault_in(&name, line, fault));
        let is_3d = axes == Axes::Three || link.as_ref().is_ok_and(|link| link.game.is_3d());
        self.entries.push(IfsEntry {
            name,
            is_3d,
            line,
            link,
            body: body.ok(),
        });
    }

    fn body(&mut self, pending: &[Words], axes: Axes) -> Body {
        let first_line = pending.first().map_or(0, |words| words.1);
        let (mut text, mut reached) = (String::new(), first_line);
        for &(words, line) in pending {
            text += &"\n".repeat(line - std::mem::replace(&mut reached, line));
            text += words;
        }
        Body {
            text,
            first_line,
            axes,
            lost_map: self.lost_map.take().filter(|&line| line >= first_line),
            is_in_large_file: self.is_large,
        }
    }
}

fn fault_in(name: &str, first_line: usize, Fault { line, why }: Fault) -> Error {
    Error::new(format!(
        "“{}”, line {}: {why}.",
        excerpt(name),
        line.unwrap_or(first_line)
    ))
}

fn first_link(readings: Vec<Reading>) -> Box<Link> {
    let Reading {
        mut link,
        columns,
        about,
        is_guess,
    } = readings[0].clone();
    if is_guess {
        link.warn(format!(
            "The numbers leave a doubt, and were read as {columns}. {about}"
        ));
    }
    Box::new(link)
}

/// A `;` starts a comment, except where it parts the cells of a row, as in `0,5;0;0;0,5;1;0`.
fn split_comment(line: &str) -> (&str, &str) {
    let (code, comment) = line.split_once(';').unwrap_or((line, ""));
    let is_cell = |cell: &&str| cell.split_whitespace().count() == 1;
    let first = code.rsplit('{').next().unwrap_or("");
    let is_row =
        !first.contains('}') && is_cell(&first) && comment.split(';').filter(is_cell).count() >= 2;
    if is_row && entry::words(first).count() <= 2 {
        (line, "")
    } else {
        (code, comment)
    }
}

fn starts_with_map(text: &str) -> bool {
    entry::words(text).map_while(entry::value).take(6).count() == 6
}

/// Whether a text has an entry of the form `name { … }`, and so is for [`read_ifs`] and not for
/// [`read_table`](crate::read_table). The braces of source code and of LaTeX make no entry.
pub fn looks_like_ifs(bytes: &[u8]) -> bool {
    let text = decode(&bytes[..bytes.len().min(MAX_BYTES)]);
    let code: String = text
        .lines()
        .flat_map(|line| [split_comment(line).0, "\n"])
        .collect();
    let mut pieces = code.split('{');
    let before = pieces.next().unwrap_or("");
    // An entry with no name is a comment, and often the first.
    let (before, after) = match (before.trim(), pieces.next(), pieces.next()) {
        ("", Some(comment), Some(second)) => {
            (comment.split_once('}').map_or("", |(_, name)| name), second)
        }
        (_, first, _) => (before, first.unwrap_or("")),
    };
    let name = before.trim_end().lines().next_back().unwrap_or("");
    let is_name =
        name.contains(char::is_alphanumeric) && !name.contains(['=', '[', '\\', '"', '$']);
    let body = after.split('}').next().unwrap_or("").trim();
    let is_code = name.ends_with(['(', ':', ','])
        || name.ends_with("()")
        || body.starts_with('"')
        || body.ends_with('=');
    is_name && !is_code && !after.trim().is_empty()
}

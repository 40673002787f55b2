//! Splits an `.ifs` file into entries at its braces.

use std::mem;

use super::body::Body;
use super::comments::SplitLine;
use super::entry::{Heading, IfsEntry};
use super::marker;
use crate::import::affine::Dimensions;
use crate::import::encoding::{before_dos_end_of_file, decode};
use crate::import::table;
use crate::model::Error;

pub const MAX_BYTES: usize = 4 << 20;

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
    let parser = Parser {
        is_large_file: bytes.len() > table::MAX_BYTES,
        ..Parser::default()
    };
    let entries = parser.parse(&text);
    if entries.is_empty() {
        return Err(Error::new(
            "This is not an .ifs file: it has no entry of the form name { a b c d e f p … }.",
        ));
    }
    Ok(entries)
}

/// Part of one line, with no brace or comment in it.
#[derive(Clone, Copy)]
struct Span<'a> {
    text: &'a str,
    line: usize,
}

#[derive(Default)]
struct Parser<'a> {
    entries: Vec<IfsEntry>,
    /// The title of the entry whose `{` has been read, until its `}`.
    open_title: Option<Span<'a>>,
    /// The text since the last brace.
    spans: Vec<Span<'a>>,
    /// That of the open entry. See [`Body::commented_map_line`].
    commented_map_line: Option<usize>,
    is_large_file: bool,
}

impl<'a> Parser<'a> {
    fn parse(mut self, text: &'a str) -> Vec<IfsEntry> {
        for (line_text, line) in text.lines().zip(1..) {
            let split = self.split_comment(line_text);
            let code = before_dos_end_of_file(split.code);
            self.parse_line(code, line);
            // The comment belongs to the entry that is open at the end of the line.
            if self.open_title.is_some() && split.has_map_in_comment() {
                self.commented_map_line.get_or_insert(line);
            }

            let is_end_of_file = code.len() < split.code.len();
            if is_end_of_file {
                break;
            }
        }
        self.abandon_open_entry();
        self.entries
    }

    /// Only a line within an entry can be a row of a table.
    fn split_comment(&self, line: &'a str) -> SplitLine<'a> {
        let split = SplitLine::at_semicolon(line);
        if self.open_title.is_some() || split.code.contains('{') {
            SplitLine::unless_table_row(line)
        } else {
            split
        }
    }

    fn parse_line(&mut self, code: &'a str, line: usize) {
        for part in code.split_inclusive(['{', '}']) {
            let text = part.trim_end_matches(['{', '}']);
            if !text.trim().is_empty() {
                self.spans.push(Span { text, line });
            }

            if part.ends_with('{') {
                self.open_entry(line);
            } else if part.ends_with('}') {
                self.close_entry();
            }
        }
    }

    /// Handles a `{`. The span before it is the entry's title.
    fn open_entry(&mut self, line: usize) {
        let lone_marker = self.spans.pop_if(|span| marker::is_marker(span.text));
        let title = self.spans.pop().unwrap_or(Span { text: "", line });
        self.abandon_open_entry();
        self.open_title = Some(title);
        self.commented_map_line = None;

        // A marker on a line of its own belongs to the title above it. Treat it as if it followed
        // the brace on the title's line.
        if let Some(Span { text, .. }) = lone_marker {
            let line = title.line;
            self.spans.push(Span { text, line });
        }
    }

    /// Handles a `}`.
    fn close_entry(&mut self) {
        let mut spans = mem::take(&mut self.spans);
        let open_title = self.open_title.take();
        let Some(title) = open_title.or(spans.first().copied()) else {
            return;
        };

        let heading = parse_heading(title, &mut spans);
        let entry = if open_title.is_some() {
            let body = self.body(&spans, heading.dimensions);
            IfsEntry::new(heading, body)
        } else {
            IfsEntry::broken(heading, "it has no opening {")
        };

        let is_comment = entry.link.is_err() && is_comment_title(title.text);
        if !is_comment {
            self.entries.push(entry);
        }
    }

    /// Discards the text since the last brace. If an entry is open, lists it as broken.
    fn abandon_open_entry(&mut self) {
        let mut spans = mem::take(&mut self.spans);
        if let Some(title) = self.open_title.take() {
            let heading = parse_heading(title, &mut spans);
            let entry = IfsEntry::broken(heading, "it has no closing }");
            self.entries.push(entry);
        }
    }

    /// Joins the spans with enough line breaks that each keeps its line number.
    fn body(&self, spans: &[Span], marked_dimensions: Dimensions) -> Body {
        let first_line = spans.first().map_or(0, |span| span.line);
        let mut text = String::new();
        let mut line = first_line;
        for span in spans {
            text += &"\n".repeat(span.line - line);
            text += span.text;
            line = span.line;
        }

        Body {
            text,
            first_line,
            marked_dimensions,
            commented_map_line: self.commented_map_line,
            is_in_large_file: self.is_large_file,
        }
    }
}

/// The marker `(3D)` may be in the title, or follow the brace on the same line. In the second case
/// it is removed from `body`.
fn parse_heading(title: Span, body: &mut [Span]) -> Heading {
    let mut name = title.text.to_string();
    let mut dimensions = Dimensions::Two;

    if let Some((before, after)) = marker::split_once(title.text) {
        name = format!("{}{after}", before.trim_end());
        dimensions = Dimensions::Three;
    }
    if let Some(first) = body.first_mut()
        && first.line == title.line
        && let Some(after) = marker::strip_prefix(first.text)
    {
        first.text = after;
        dimensions = Dimensions::Three;
    }

    Heading {
        name: name.trim().replace(char::is_control, " "),
        line: title.line,
        dimensions,
    }
}

/// Fractint's own files keep long comments in entries with these titles.
fn is_comment_title(title: &str) -> bool {
    let title = title.trim();
    title.is_empty() || title.eq_ignore_ascii_case("comment")
}

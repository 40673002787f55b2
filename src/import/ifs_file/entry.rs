//! One entry of an `.ifs` file, or one system of a table, as the library's users see it.

use super::body::Body;
use super::marker::MARKER;
use crate::import::affine::score::is_contractive;
use crate::import::affine::{Dimensions, Reading};
use crate::import::error::ParseError;
use crate::import::table::{Table, table_error};
use crate::model::{Error, Link, excerpt};

/// One entry of an `.ifs` file, or one system of maps in a table or in source code.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IfsEntry {
    /// Its name in the file, without control characters or the marker `(3D)`. It can be any text.
    pub name: String,
    /// Whether it is marked `(3D)`, or was read as 3D maps without the marker.
    pub is_3d: bool,
    /// The line on which it starts, from 1.
    pub line: usize,
    /// Its game, with a warning for whatever was corrected or guessed; or why it cannot be drawn.
    pub link: Result<Box<Link>, Error>,
    source: Source,
}

#[derive(Clone, Debug)]
enum Source {
    Braces(Body),
    Table(Box<Table>),
    /// The entry lacks a brace.
    Missing,
}

/// What the start of an entry says about it.
pub struct Heading {
    pub name: String,
    pub line: usize,
    /// 3D if there is a marker, and otherwise 2D.
    pub dimensions: Dimensions,
}

impl IfsEntry {
    /// Its name, followed by `(3D)` if it is 3D, since a 2D entry often has the same name.
    pub fn title(&self) -> String {
        if self.is_3d {
            format!("{} {MARKER}", self.name)
        } else {
            self.name.clone()
        }
    }

    /// The ways to read its numbers, as [`read_table`](crate::read_table) gives them. Without
    /// `columns`, the first is that of [`link`](Self::link).
    pub fn readings(&self, columns: Option<&str>) -> Result<Vec<Reading>, Error> {
        let readings = match (&self.source, columns) {
            (Source::Missing, _) => return self.link.clone().map(|_| Vec::new()),
            (Source::Table(table), _) => table.readings(columns),
            (Source::Braces(body), Some(_)) => body.read_as_table(columns),
            (Source::Braces(body), None) => body.readings(),
        };
        readings.map_err(|error| self.source.error(&self.name, self.line, error))
    }

    /// Whether it is as Fractint writes one: a name, and then only numbers in braces.
    pub(crate) fn is_standard(&self) -> bool {
        let is_code = self.name.ends_with(['=', ',', ':', '(', '[']) || self.name.ends_with("[]");
        let is_name = self.name.contains(char::is_alphanumeric) && !is_code;
        let is_plain = matches!(&self.source, Source::Braces(body) if body.is_plain());
        is_name && is_plain && self.is_plausible()
    }

    /// Whether it has several maps, which shrink.
    pub(crate) fn is_plausible(&self) -> bool {
        let is_plausible = |best: &Reading| best.map_count() > 1 && is_contractive(best);
        self.readings(None)
            .unwrap_or_default()
            .first()
            .is_some_and(is_plausible)
    }

    pub(crate) fn from_table(table: Table) -> Self {
        let heading = Heading {
            name: table.name.trim().replace(char::is_control, " "),
            line: table.line,
            dimensions: Dimensions::Two,
        };
        let link = table.readings(None).map(|readings| best_link(&readings[0]));
        Self::from_parts(heading, link, Source::Table(Box::new(table)))
    }

    pub(super) fn new(heading: Heading, body: Body) -> Self {
        let link = body.readings().map(|readings| best_link(&readings[0]));
        Self::from_parts(heading, link, Source::Braces(body))
    }

    /// An entry that cannot be read, whatever its numbers are.
    pub(super) fn broken(heading: Heading, reason: &str) -> Self {
        Self::from_parts(heading, Err(ParseError::new(reason)), Source::Missing)
    }

    fn from_parts(heading: Heading, link: Result<Link, ParseError>, source: Source) -> Self {
        let has_3d_maps = link.as_ref().is_ok_and(|link| link.game.is_3d());
        let link = link
            .map(Box::new)
            .map_err(|error| source.error(&heading.name, heading.line, error));
        Self {
            name: heading.name,
            is_3d: has_3d_maps || heading.dimensions == Dimensions::Three,
            line: heading.line,
            link,
            source,
        }
    }
}

impl Source {
    /// Names the entry, unless it is a file's only table.
    fn error(&self, name: &str, entry_line: usize, error: ParseError) -> Error {
        if name.is_empty() && matches!(self, Self::Table(_)) {
            return table_error(error);
        }
        let name = excerpt(name);
        let line = error.line.unwrap_or(entry_line);
        Error::new(format!("“{name}”, line {line}: {}.", error.reason))
    }
}

/// The link of the likeliest reading, with a warning if that is a guess.
fn best_link(best: &Reading) -> Link {
    let mut link = best.link.clone();
    if best.is_guess {
        link.warn(format!(
            "The numbers leave a doubt, and were read as {}. {}",
            best.columns, best.about
        ));
    }
    link
}

//! One entry of an `.ifs` file, as the library's users see it.

use super::body::Body;
use super::marker::MARKER;
use crate::import::affine::{Dimensions, Reading};
use crate::import::error::ParseError;
use crate::model::{Error, Link, excerpt};

/// One entry of an `.ifs` file.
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
    /// `None` if the entry lacks a brace.
    body: Option<Body>,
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
        let Some(body) = &self.body else {
            return self.link.clone().map(|_| Vec::new());
        };
        let readings = match columns {
            Some(_) => body.read_as_table(columns),
            None => body.readings(),
        };
        readings.map_err(|error| entry_error(&self.name, self.line, error))
    }

    pub(super) fn new(heading: Heading, body: Body) -> Self {
        let link = body.readings().map(|readings| best_link(&readings[0]));
        Self::from_parts(heading, link, Some(body))
    }

    /// An entry that cannot be read, whatever its numbers are.
    pub(super) fn broken(heading: Heading, reason: &str) -> Self {
        Self::from_parts(heading, Err(ParseError::new(reason)), None)
    }

    fn from_parts(heading: Heading, link: Result<Link, ParseError>, body: Option<Body>) -> Self {
        let has_3d_maps = link.as_ref().is_ok_and(|link| link.game.is_3d());
        let link = link
            .map(Box::new)
            .map_err(|error| entry_error(&heading.name, heading.line, error));
        Self {
            name: heading.name,
            is_3d: has_3d_maps || heading.dimensions == Dimensions::Three,
            line: heading.line,
            link,
            body,
        }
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

fn entry_error(name: &str, entry_line: usize, error: ParseError) -> Error {
    let name = excerpt(name);
    let line = error.line.unwrap_or(entry_line);
    Error::new(format!("“{name}”, line {line}: {}.", error.reason))
}

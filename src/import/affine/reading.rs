//! The result of reading a table of maps in one particular way.

use super::dimensions::Dimensions;
use crate::model::{Game, Link};

/// Starts [`Reading::columns`] if each map runs down a column, so that the names are of rows.
pub const TRANSPOSED_PREFIX: &str = "rows:";

/// One way to read a table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// Its game, with a warning for whatever was corrected or ignored.
    pub link: Link,
    /// What each column of numbers was taken for, such as `a,b,e,c,d,f,p`.
    /// [`read_table`](crate::read_table) accepts the same text.
    pub columns: String,
    /// The same, in a sentence.
    pub about: String,
    /// Whether the table is ambiguous, so that the user should be told how it was read.
    pub is_guess: bool,
}

impl Reading {
    pub(crate) fn dimensions(&self) -> Dimensions {
        if self.link.game.is_3d() {
            Dimensions::Three
        } else {
            Dimensions::Two
        }
    }

    pub(crate) fn map_count(&self) -> usize {
        match &self.link.game {
            Game::Ifs(ifs) => ifs.maps.len(),
            Game::Ifs3(ifs) => ifs.maps.len(),
            _ => 0,
        }
    }

    pub(crate) fn is_transposed(&self) -> bool {
        self.columns.starts_with(TRANSPOSED_PREFIX)
    }

    /// Whether [`Self::columns`] includes this name.
    pub(crate) fn has_column(&self, name: &str) -> bool {
        let names = self.columns.trim_start_matches(TRANSPOSED_PREFIX);
        names.split(',').any(|column| column == name)
    }

    pub(crate) fn into_guess(self) -> Self {
        Self {
            is_guess: true,
            ..self
        }
    }
}

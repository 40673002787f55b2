//! The parser's entry points, as methods of [`Link`].

use std::str::FromStr;

use super::all_keys::read_link;
use super::fields::Fields;
use super::layers::{apply_changes, apply_pairs};
use crate::link::query::{Pair, check_length, split_pairs};
use crate::model::sequence::{Sequence, Source};
use crate::model::{Error, Link};

impl FromStr for Link {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse_with_changes(text, &[])
    }
}

impl Link {
    /// This link with some keys changed by another, such as `count=10M&palette=ink`.
    pub fn with(&self, changes: &str) -> Result<Self, Error> {
        let mut changed = Self::parse_with_changes(&self.to_string(), &split_pairs(changes)?)?;

        // A link's text holds neither its warnings nor its open file, so both are carried over.
        changed.warnings.splice(0..0, self.lasting_warnings());
        Ok(
            changed.with_file(&|wanted_name| match &self.sequence.as_ref()?.source {
                Source::File { name, file } if name == wanted_name => file.clone(),
                _ => None,
            }),
        )
    }

    /// All warnings except the one about skipped letters, which a change of alphabet makes stale.
    fn lasting_warnings(&self) -> Vec<String> {
        let mut warnings = self.warnings.clone();
        if let Some(stale) = self.sequence.as_ref().and_then(Sequence::skipped_warning) {
            warnings.retain(|warning| *warning != stale);
        }
        warnings
    }

    /// Parses a link with some keys changed. An empty value resets its key to the default.
    pub(in crate::link) fn parse_with_changes(text: &str, changes: &[Pair]) -> Result<Self, Error> {
        Self::from_pairs(&split_pairs(text)?, changes)
    }

    /// Like [`Self::parse_with_changes`], for text that is already split into pairs.
    pub(in crate::link) fn from_pairs(pairs: &[Pair], changes: &[Pair]) -> Result<Self, Error> {
        let mut fields = Fields::default();
        apply_pairs(&mut fields, pairs)?;

        check_length(changes.iter().map(|(_, value)| value.len()).sum())?;
        apply_changes(&mut fields, changes)?;

        read_link(fields)
    }
}

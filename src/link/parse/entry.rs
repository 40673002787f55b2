//! The ways into the parser.

use std::sync::LazyLock;

use super::fields::Fields;
use super::{keys, pairs};
use crate::model::presets::{PRESETS, Preset};
use crate::model::sequence::{Sequence, Source};
use crate::model::{Error, Link};

impl std::str::FromStr for Link {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::with_changes(text, &[])
    }
}

impl Link {
    /// Reads a link and changes some of its keys. An empty value puts a key back to its default.
    pub(crate) fn with_changes(text: &str, changes: &[(String, String)]) -> Result<Self, Error> {
        Self::from_pairs(&pairs::split(text)?, changes)
    }

    pub(crate) fn from_pairs(
        pairs: &[(String, String)],
        changes: &[(String, String)],
    ) -> Result<Self, Error> {
        let mut fields = Fields::default();
        fields.overlay(pairs)?;
        if !changes.is_empty() {
            pairs::check_length(changes.iter().map(|(_, value)| value.len()).sum())?;
            fields.change(changes)?;
        }
        keys::link(fields)
    }

    /// This link with some keys changed by another, such as `count=10M&palette=ink`.
    pub fn with(&self, changes: &str) -> Result<Self, Error> {
        Ok(Self::with_changes(&self.to_string(), &pairs::split(changes)?)?.following(self))
    }

    /// The preset that plays this same game.
    pub(crate) fn preset(&self) -> Option<&'static Preset> {
        static LINKS: LazyLock<Vec<Link>> = LazyLock::new(|| {
            PRESETS
                .iter()
                .flat_map(|preset| preset.link.parse())
                .collect()
        });
        LINKS
            .iter()
            .position(|link| {
                link.game == self.game
                    && link.obstacles == self.obstacles
                    && link.sequence == self.sequence
            })
            .map(|index| &PRESETS[index])
    }

    /// Takes over an earlier link's file, and those of its warnings that still hold.
    fn following(mut self, earlier: &Self) -> Self {
        let outdated = earlier
            .sequence
            .as_ref()
            .and_then(Sequence::skipped_warning);
        self.warnings.splice(
            0..0,
            earlier
                .warnings
                .iter()
                .filter(|&text| Some(text) != outdated.as_ref())
                .cloned(),
        );
        self.with_file(&|wanted| match &earlier.sequence.as_ref()?.source {
            Source::File(name, file) if name == wanted => file.clone(),
            _ => None,
        })
    }
}

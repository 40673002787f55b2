//! Reading for a form, where one bad value must not cost the user the rest.

use crate::link::parse::pairs;
use crate::link::parse::spelling::clean;
use crate::model::{Error, Named};
use crate::model::{Key, Link};

/// A value that was left out, as it was typed, and why.
pub struct Rejected {
    pub error: Error,
    pub text: String,
}

type Pairs = Vec<(String, String)>;

fn take(pairs: &mut Pairs, key: &str) -> Option<String> {
    pairs
        .extract_if(.., |(name, _)| clean(name) == key)
        .last()
        .map(|(_, value)| value)
}

impl Link {
    /// Whether an address has no key at all, as on a first visit.
    pub(crate) fn is_blank(text: &str) -> bool {
        pairs::split(text).is_ok_and(|pairs| pairs.is_empty())
    }

    /// As [`Link::with_changes`], but leaves out what is bad: a change if one is to blame, or else part of the link.
    pub(crate) fn parse_lenient(text: &str, mut changes: Pairs) -> (Self, Vec<Rejected>) {
        if let Some(Ok(link)) = (!changes.is_empty()).then(|| text.parse::<Self>()) {
            changes = link.with_consequences(changes);
            link.follow_sequence(text, &mut changes);
        }
        let mut rejected = Vec::new();
        let mut pairs = pairs::split(text).unwrap_or_else(|error| {
            rejected.push(Rejected {
                error,
                text: String::new(),
            });
            Vec::new()
        });
        loop {
            let error = match Self::from_pairs(&pairs, &changes) {
                Ok(link) => return (link, rejected),
                Err(error) => error,
            };
            let key = error.key().unwrap_or("");
            let text = take(&mut changes, key).or_else(|| take(&mut pairs, key));
            // What is left came with a preset, or has no key. Every pass removes something, so this ends.
            if text.is_none()
                && take(&mut pairs, Key::Preset.name()).is_none()
                && changes.pop().is_none()
            {
                pairs.clear();
            }
            rejected.push(Rejected {
                error,
                text: text.unwrap_or_default(),
            });
        }
    }
}

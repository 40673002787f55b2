//! A list of changes to a link: first those that the user made, and then the adjustments that
//! follow from them.

use crate::link::query::Pair;
use crate::link::spelling::normalize;
use crate::model::{Error, Key, Link, Named};

#[derive(Clone)]
pub struct Changes {
    pub pairs: Vec<Pair>,
}

impl Changes {
    pub fn contains(&self, key: Key) -> bool {
        self.keys().any(|changed| changed == key)
    }

    /// The new text of a key, if it is changed.
    pub fn value(&self, key: Key) -> Option<&str> {
        let (_, value) = self.pairs.iter().rfind(|pair| key_of(pair) == Some(key))?;
        Some(value)
    }

    /// The keys that are changed. Unknown names are skipped.
    pub fn keys(&self) -> impl Iterator<Item = Key> {
        self.pairs.iter().filter_map(key_of)
    }

    /// Only the changes to the keys that `is_wanted` accepts.
    pub fn filtered(&self, is_wanted: impl Fn(Key) -> bool) -> Self {
        let mut pairs = self.pairs.clone();
        pairs.retain(|pair| key_of(pair).is_some_and(&is_wanted));
        Self { pairs }
    }

    /// Adds a change, unless the key is changed already.
    pub fn set_if_absent(&mut self, key: Key, value: impl Into<String>) {
        if !self.contains(key) {
            self.pairs.push((key.name().into(), value.into()));
        }
    }

    /// Resets each of these keys to its default, unless it is changed already.
    pub fn reset_if_absent(&mut self, keys: &[Key]) {
        for &key in keys {
            // An empty `spin` or `dive` would mean "on".
            let is_switch = matches!(key, Key::Spin | Key::Dive);
            let value = if is_switch { "off" } else { "" };
            self.set_if_absent(key, value);
        }
    }

    /// A copy in which these keys are reset to their defaults, even if they are changed already.
    pub fn with_reset(&self, keys: &[Key]) -> Self {
        let mut changes = self.clone();
        changes
            .pairs
            .retain(|pair| key_of(pair).is_none_or(|key| !keys.contains(&key)));
        changes.reset_if_absent(keys);
        changes
    }

    /// Parses a link with these changes.
    pub fn apply_to(&self, link_text: &str) -> Result<Link, Error> {
        Link::parse_with_changes(link_text, &self.pairs)
    }
}

fn key_of((name, _): &Pair) -> Option<Key> {
    Key::from_name(&normalize(name))
}

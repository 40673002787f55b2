//! The text of some link keys, which crosses as an object with a property for each.

use std::fmt;

use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tsify::Tsify;

use super::names::Key;
use crate::model::{self, Named};

/// The text of some link keys.
#[derive(Serialize, Deserialize, Tsify)]
#[tsify(hashmap_as_object)]
pub struct KeyValues(Partial<Record<Key, String>>);

impl KeyValues {
    pub fn new(entries: impl IntoIterator<Item = (model::Key, String)>) -> Self {
        let entries = entries.into_iter().map(|(key, text)| (Key(key), text));
        Self(Record(entries.collect()))
    }

    /// The names and values in their order, as the link parser takes them.
    pub fn into_pairs(self) -> Vec<(String, String)> {
        let Self(Record(entries)) = self;
        entries
            .into_iter()
            .map(|(Key(key), text)| (key.name().into(), text))
            .collect()
    }
}

/// Tsify copies this name into the declaration, where it is TypeScript's own `Partial`.
type Partial<T> = T;

/// A map that keeps the order of its entries. In the declaration, it is TypeScript's own `Record`.
struct Record<K, V>(Vec<(K, V)>);

impl Serialize for Record<Key, String> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, text)| (key, text)))
    }
}

impl<'de> Deserialize<'de> for Record<Key, String> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(RecordVisitor)
    }
}

struct RecordVisitor;

impl<'de> Visitor<'de> for RecordVisitor {
    type Value = Record<Key, String>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object of link keys")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut entries = Vec::new();
        while let Some(entry) = map.next_entry()? {
            entries.push(entry);
        }
        Ok(Record(entries))
    }
}

//! Collects the keys of a canonical link, and leaves out those that are at their defaults.

use crate::math::number::{format, format_list};
use crate::model::{Key, Named};

#[derive(Default)]
pub struct Writer {
    /// Each key with its text, in the order of writing.
    pub fields: Vec<(Key, String)>,
}

impl Writer {
    pub fn add(&mut self, key: Key, text: impl Into<String>) {
        self.fields.push((key, text.into()));
    }

    /// Adds a value if there is one.
    pub fn add_optional(&mut self, key: Key, text: Option<String>) {
        if let Some(text) = text {
            self.add(key, text);
        }
    }

    /// Adds a list, unless it is empty.
    pub fn add_list(&mut self, key: Key, items: impl IntoIterator<Item = String>) {
        let items: Vec<String> = items.into_iter().collect();
        if !items.is_empty() {
            self.add(key, items.join(";"));
        }
    }

    /// Adds a list whose items are each a few numbers, unless it is empty.
    pub fn add_rows(&mut self, key: Key, rows: impl IntoIterator<Item = impl AsRef<[f64]>>) {
        self.add_list(
            key,
            rows.into_iter().map(|row| format_list(row.as_ref(), ",")),
        );
    }

    /// Adds a number, unless it is the default.
    pub fn add_number(&mut self, key: Key, value: f64, default: f64) {
        if value != default {
            self.add(key, format(value));
        }
    }

    /// Adds the name of an enum's variant, unless it is the default.
    pub fn add_named<T: Named>(&mut self, key: Key, value: T, default: T) {
        if value != default {
            self.add(key, value.name());
        }
    }
}

//! The parser's working state: the text of each key that is set, and the warnings so far.

use crate::link::spelling::{normalize, normalize_name};
use crate::model::{Error, Key, Named, excerpt};

#[derive(Default)]
pub struct Fields {
    /// Each key occurs at most once.
    values: Vec<(Key, String)>,
    pub warnings: Vec<String>,
}

impl Fields {
    /// A key's value, as it was typed.
    pub fn text(&self, key: Key) -> Option<&str> {
        let (_, text) = self.values.iter().find(|(other, _)| *other == key)?;
        Some(text)
    }

    pub fn has(&self, key: Key) -> bool {
        self.text(key).is_some()
    }

    /// Sets a key, unless it is already set.
    pub fn set_if_absent(&mut self, key: Key, text: impl Into<String>) {
        if !self.has(key) {
            self.values.push((key, text.into()));
        }
    }

    pub fn remove(&mut self, key: Key) {
        self.remove_if(|other| other == key);
    }

    pub fn remove_if(&mut self, should_remove: impl Fn(Key) -> bool) {
        self.values.retain(|&(key, _)| !should_remove(key));
    }

    /// Parses a key's normalized value. `Ok(None)` if the key is not set.
    ///
    /// If `parse` returns `None`, the error says that the key "must be" what `expected` describes.
    pub fn read<T>(
        &self,
        key: Key,
        expected: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        let Some(text) = self.text(key) else {
            return Ok(None);
        };
        match parse(&normalize(text)) {
            Some(value) => Ok(Some(value)),
            None => Err(self.invalid_value(key, expected)),
        }
    }

    /// Like [`Self::read`], but the value `default_name`, such as `max`, counts as not set.
    pub fn read_unless<T>(
        &self,
        key: Key,
        default_name: &str,
        expected: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        match self.text(key) {
            Some(text) if normalize(text) == default_name => Ok(None),
            _ => self.read(key, expected, parse),
        }
    }

    /// Like [`Self::read`], for a value that names a variant of an enum.
    pub fn read_named<T: Named>(&self, key: Key) -> Result<Option<T>, Error> {
        let expected = list_alternatives(T::names());
        self.read(key, &expected, |text| T::from_name(&normalize_name(text)))
    }

    /// An error that quotes the key's value, and says that it "must be" what `expected` describes.
    pub fn invalid_value(&self, key: Key, expected: &str) -> Error {
        Error::invalid_value(key, excerpt(self.text(key).unwrap_or("")), expected)
    }

    /// Adds a warning, unless it has been given already.
    pub fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// If `key` is set, warns that it is ignored because of `overriding_key`.
    pub fn warn_overridden(&mut self, key: Key, overriding_key: Key) {
        if self.has(key) {
            self.warn(format!(
                "{} has no effect together with {}, and was ignored.",
                key.name(),
                overriding_key.name()
            ));
        }
    }
}

/// Joins two or more names as in "a, b or c".
pub fn list_alternatives(names: impl Iterator<Item = &'static str>) -> String {
    let mut names: Vec<_> = names.collect();
    let last = names.pop().unwrap_or("");
    format!("{} or {last}", names.join(", "))
}

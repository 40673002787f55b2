use std::fmt;

use super::Named;
use super::link::Key;

/// Why a link cannot be drawn. Its text is written for the person who typed the link.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    key: Option<Key>,
    message: String,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { key: None, message: message.into() }
    }

    pub(crate) fn at(key: Key, message: impl Into<String>) -> Self {
        Self { key: Some(key), message: message.into() }
    }

    /// The same error, laid at another key's door.
    pub(crate) fn blaming(self, key: Option<Key>) -> Self {
        Self { key: key.or(self.key), ..self }
    }

    /// The link key to change, where one is to blame.
    pub fn key(&self) -> Option<&'static str> {
        self.key.map(Key::name)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

use std::fmt;

use super::Key;
use super::Named;

/// Why a link cannot be drawn. Its text is written for the person who typed the link.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    key: Option<Key>,
    /// The key's value, if that is what could not be read.
    value: Option<String>,
    message: String,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self {
            key: None,
            value: None,
            message: message.into(),
        }
    }

    /// The message names keys in backticks, so that controls can show their labels instead.
    pub(crate) fn for_key(key: Key, message: impl Into<String>) -> Self {
        Self {
            key: Some(key),
            ..Self::new(message)
        }
    }

    /// `allowed` completes "… must be".
    pub(crate) fn bad_value(key: Key, value: String, allowed: &str) -> Self {
        Self {
            value: Some(value),
            ..Self::for_key(key, format!("`{}` must be {allowed}.", key.name()))
        }
    }

    /// The same error, laid at another key's door.
    pub(crate) fn with_key(self, key: Option<Key>) -> Self {
        Self {
            key: key.or(self.key),
            ..self
        }
    }

    /// The link key to change, where one is to blame.
    pub fn key(&self) -> Option<&'static str> {
        self.key.map(Key::name)
    }

    /// The text for someone who uses the controls, and sees no keys.
    pub(crate) fn labeled(&self) -> String {
        self.text("", Key::label)
    }

    fn text(&self, before_value: &str, name: fn(Key) -> &'static str) -> String {
        if self.key.is_none() {
            return self.message.clone();
        }
        let lead = self
            .value
            .as_ref()
            .map(|value| format!("“{before_value}{value}” is not allowed: "));
        let parts = self
            .message
            .split('`')
            .map(|part| Key::from_name(part).map_or(part, |key| name(key)));
        lead.as_deref().into_iter().chain(parts).collect()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(&format!("{}=", self.key().unwrap_or("")), Key::name))
    }
}

impl std::error::Error for Error {}

/// The start of a long text, for quoting in a message.
pub fn excerpt(text: &str) -> String {
    let mut shown: String = text
        .chars()
        .take(60)
        .map(|c| if c.is_control() { '\u{fffd}' } else { c })
        .collect();
    if text.chars().nth(60).is_some() {
        shown.push('…');
    }
    shown
}

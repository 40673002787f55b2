//! The crate's error type, and its two wordings: with link keys, and with the labels of controls.

use std::fmt;
use std::ops::Range;

use super::{Key, Named};

const MAX_EXCERPT_CHARS: usize = 60;

/// Why a link cannot be drawn. Its text is written for the person who typed the link.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    key: Option<Key>,
    /// The key's value, if that is what is invalid.
    value: Option<String>,
    /// The part of the value that is wrong, in characters.
    span: Option<Range<usize>>,
    message: String,
}

impl Error {
    /// An error that no single key causes. Its message is shown verbatim.
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self {
            key: None,
            value: None,
            span: None,
            message: message.into(),
        }
    }

    /// An error that `key` causes. The message puts key names in backticks, so that labels can
    /// replace them.
    pub(crate) fn for_key(key: Key, message: impl Into<String>) -> Self {
        Self {
            key: Some(key),
            ..Self::new(message)
        }
    }

    /// An error for an invalid value. `expected` completes the sentence "The key must be …".
    pub(crate) fn invalid_value(key: Key, value: String, expected: &str) -> Self {
        Self {
            value: Some(value),
            ..Self::for_key(key, format!("`{}` must be {expected}.", key.name()))
        }
    }

    /// An error in some bytes of a value.
    pub(crate) fn in_value(key: Key, value: &str, bytes: Range<usize>, message: String) -> Self {
        let char_index = |byte: usize| value[..byte].chars().count();
        Self {
            value: Some(excerpt(value)),
            span: Some(char_index(bytes.start)..char_index(bytes.end)),
            ..Self::for_key(key, message)
        }
    }

    /// The characters of the key's value that are wrong, counted without its padding.
    pub(crate) fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }

    /// Returns this error with a different key, or unchanged if `key` is `None`.
    pub(crate) fn with_key(self, key: Option<Key>) -> Self {
        Self {
            key: key.or(self.key),
            ..self
        }
    }

    /// The link key to change, if a single key causes the error.
    pub fn key(&self) -> Option<&'static str> {
        self.key.map(Key::name)
    }

    /// The error's text with labels in place of key names, for someone who uses the controls.
    pub(crate) fn to_string_with_labels(&self) -> String {
        let message = self.message_with_keys_as(Key::label);
        match &self.value {
            // The controls mark the span in the value itself.
            Some(value) if self.span.is_none() => format!("“{value}” is not allowed: {message}"),
            _ => message,
        }
    }

    /// The message without backticks, and with each key that they enclosed replaced by `key_text`.
    fn message_with_keys_as(&self, key_text: fn(Key) -> &'static str) -> String {
        if self.key.is_none() {
            return self.message.clone();
        }
        let mut text = String::new();
        for part in self.message.split('`') {
            match Key::from_name(part) {
                Some(key) => text.push_str(key_text(key)),
                None => text.push_str(part),
            }
        }
        text
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(key) = self.key
            && let Some(value) = &self.value
        {
            write!(f, "“{}={value}” is not allowed", key.name())?;
            if let Some(span) = &self.span {
                write!(f, " at character {}", span.start + 1)?;
            }
            f.write_str(": ")?;
        }
        f.write_str(&self.message_with_keys_as(Key::name))
    }
}

impl std::error::Error for Error {}

/// Prepares user input for quoting in a message: truncates it, and replaces its control characters.
pub fn excerpt(text: &str) -> String {
    let mut excerpt = String::new();
    for (index, c) in text.chars().enumerate() {
        if index == MAX_EXCERPT_CHARS {
            excerpt.push('…');
            break;
        }
        if c.is_control() {
            excerpt.push(char::REPLACEMENT_CHARACTER);
        } else {
            excerpt.push(c);
        }
    }
    excerpt
}

//! Errors in a link, as data and as thrown JavaScript errors.

use js_sys::Object;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::to_js;
use super::names::Key;
use crate::math::is_padding;
use crate::model::{self, Error, Named};

/// Something wrong with a link, which the user can correct.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    /// The key to change, if a single key is the cause.
    key: Option<Key>,
    /// The key's value as it was typed, if it could not be parsed. Otherwise it is empty.
    text: String,
    /// The start and the end of the part of `text` that is wrong, as indices of a JavaScript string.
    span: Option<(usize, usize)>,
    /// Refers to keys by their names in links.
    message: String,
    /// Refers to keys by their labels in the controls.
    labeled_message: String,
}

impl Problem {
    pub fn new(error: &Error, text: String) -> Self {
        Self {
            key: error.key().and_then(model::Key::from_name).map(Key),
            span: utf16_span(error, &text),
            text,
            message: error.to_string(),
            labeled_message: error.to_string_with_labels(),
        }
    }
}

fn utf16_span(error: &Error, text: &str) -> Option<(usize, usize)> {
    let span = error.span()?;
    let padding = text.chars().take_while(|&c| is_padding(c)).count();
    let to_utf16 = |index: usize| {
        text.chars()
            .take(padding + index)
            .map(char::len_utf16)
            .sum()
    };
    Some((to_utf16(span.start), to_utf16(span.end)))
}

/// The extra properties of an `Error` that is thrown for a bad link.
#[derive(Serialize, Tsify)]
struct ErrorDetails {
    /// Part of the public API: the name of the problem's key, or empty if it has none.
    key: &'static str,
    problem: Problem,
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let details = to_js(ErrorDetails {
            key: error.key().unwrap_or(""),
            problem: Problem::new(&error, String::new()),
        });
        let thrown: Object = js_sys::Error::new(&error.to_string()).into();
        Object::assign(&thrown, details.js_value().unchecked_ref::<Object>()).into()
    }
}

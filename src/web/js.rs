//! Rust values as JavaScript ones, and back.

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::math::Point;
use crate::model::look::hex;
use crate::model::{Error, View};
use crate::paint::Theme;

pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let object = Object::new();
    entries
        .into_iter()
        .for_each(|(key, value)| set(&object, key, &value));
    object.into()
}

fn set(object: &JsValue, key: &str, value: &JsValue) {
    Reflect::set(object, &key.into(), value).unwrap_throw();
}

pub fn array<T: Into<JsValue>>(items: impl IntoIterator<Item = T>) -> JsValue {
    items.into_iter().map(Into::into).collect::<Array>().into()
}

pub fn maybe(value: Option<impl Into<JsValue>>) -> JsValue {
    value.map_or(JsValue::UNDEFINED, Into::into)
}

pub fn css([r, g, b, _]: [u8; 4]) -> JsValue {
    format!("#{}", hex([r, g, b])).into()
}

pub fn theme(is_dark: bool) -> Theme {
    if is_dark { Theme::Dark } else { Theme::Light }
}

/// From `[key, value, key, value, …]`.
pub fn pairs(flat: &[String]) -> Vec<(String, String)> {
    flat.chunks_exact(2)
        .map(|pair| (pair[0].clone(), pair[1].clone()))
        .collect()
}

impl From<Point> for JsValue {
    fn from(point: Point) -> Self {
        array([point.x, point.y])
    }
}

impl From<View> for JsValue {
    fn from(view: View) -> Self {
        array(view.to_array())
    }
}

/// A JavaScript `Error`, with the key to blame as its `key`, and its text for the controls as `labeled`.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string()).into();
        set(&thrown, "key", &error.key().unwrap_or("").into());
        set(&thrown, "labeled", &error.labeled().into());
        thrown
    }
}

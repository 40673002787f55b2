//! Converts between Rust values and the typed JavaScript values that exports take and return.
//!
//! The TypeScript compiler checks these types, so a failed conversion is a bug, and throws.

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::UnwrapThrowExt;

pub fn to_js<T: Tsify + Serialize>(value: T) -> Ts<T> {
    let converted = value.into_ts().ok();
    converted.expect_throw("a result has no JavaScript form")
}

pub fn from_js<T: Tsify<JsType: Clone> + DeserializeOwned>(value: Ts<T>) -> T {
    let converted = value.to_rust().ok();
    converted.expect_throw("an argument does not match its TypeScript type")
}

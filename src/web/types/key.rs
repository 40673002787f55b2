//! A link key, which crosses as its name. Its TypeScript type is the union of all the names.
//!
//! Deriving `Tsify` would need a second list of the keys, so the union is built from the model's
//! table at compile time.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::model::{self, Named};

#[derive(Clone, Copy)]
pub struct Key(pub model::Key);

impl Serialize for Key {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.0.name())
    }
}

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        let key = model::Key::from_name(&name).ok_or_else(|| D::Error::custom("not a link key"))?;
        Ok(Self(key))
    }
}

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    #[wasm_bindgen(typescript_type = "Key")]
    pub type JsKey;
}

impl Tsify for Key {
    type JsType = JsKey;
    const DECL: &'static str = declare_union("Key", model::Key::ALL).as_str();
}

#[wasm_bindgen(typescript_custom_section)]
const KEY_DECLARATION: &str = Key::DECL;

/// Declares a TypeScript type that is the union of the names of these variants.
const fn declare_union<T>(type_name: &str, mut variants: &[(&str, T)]) -> ConstString {
    let mut text = ConstString::EMPTY;
    text.push("export type ");
    text.push(type_name);
    text.push(" =");
    while let [(name, _), rest @ ..] = variants {
        text.push(" | \"");
        text.push(name);
        text.push("\"");
        variants = rest;
    }
    text.push(";");
    text
}

/// A string that can grow in a `const fn`. Going over the capacity is a compile error.
struct ConstString {
    bytes: [u8; Self::CAPACITY],
    length: usize,
}

impl ConstString {
    const CAPACITY: usize = 4096;
    const EMPTY: Self = Self {
        bytes: [0; Self::CAPACITY],
        length: 0,
    };

    const fn push(&mut self, text: &str) {
        let (_, unused) = self.bytes.split_at_mut(self.length);
        let (destination, _) = unused.split_at_mut(text.len());
        destination.copy_from_slice(text.as_bytes());
        self.length += text.len();
    }

    const fn as_str(&self) -> &str {
        let (used, _) = self.bytes.split_at(self.length);
        match str::from_utf8(used) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}

//! Enums that cross as the names of their variants. The TypeScript type of each is the union of
//! those names.
//!
//! Deriving `Tsify` would need a second list of the variants, so the union is built from the
//! model's table at compile time.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::model::{self, Named};

/// Declares a wrapper of the model's enum of the same name, and its type in JavaScript.
macro_rules! name_union {
    ($wrapper:ident, $js_type:ident, $type_name:tt) => {
        #[derive(Clone, Copy)]
        pub struct $wrapper(pub model::$wrapper);

        impl Serialize for $wrapper {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.0.name())
            }
        }

        impl<'de> Deserialize<'de> for $wrapper {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let name = String::deserialize(deserializer)?;
                let variant = Named::from_name(&name).map(Self);
                variant.ok_or_else(|| D::Error::custom(concat!("not a ", $type_name)))
            }
        }

        #[wasm_bindgen]
        extern "C" {
            #[derive(Clone)]
            #[wasm_bindgen(typescript_type = $type_name)]
            pub type $js_type;
        }

        impl Tsify for $wrapper {
            type JsType = $js_type;
            const DECL: &'static str = declare_union($type_name, model::$wrapper::ALL).as_str();
        }
    };
}

name_union!(Key, JsKey, "Key");
name_union!(Family, JsFamily, "Family");

#[wasm_bindgen(typescript_custom_section)]
const KEY_DECLARATION: &str = Key::DECL;
#[wasm_bindgen(typescript_custom_section)]
const FAMILY_DECLARATION: &str = Family::DECL;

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

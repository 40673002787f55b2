//! What there is to choose from.

use wasm_bindgen::prelude::*;

use super::js::{array, css, object};
use crate::model::Key;
use crate::model::Named;
use crate::model::Solid;
use crate::model::look::{Look, Palette};
use crate::model::presets::PRESETS;
use crate::model::rule::NAMED_RULES;
use crate::paint::{Colors, Theme};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface Catalog {
  keys: string[];
  presets: { name: string; title: string; about: string }[];
  rules: { name: string; label: string; suitsSolid: boolean }[];
  solids: string[];
  /** The colors run from the background to full strength. */
  palettes: { name: string; colors: string[] }[];
}
"#;

#[wasm_bindgen(unchecked_return_type = "Catalog")]
pub fn catalog() -> JsValue {
    let presets = PRESETS.iter().map(|p| {
        object([
            ("name", p.name.into()),
            ("title", p.title.into()),
            ("about", p.about.into()),
        ])
    });
    let rules = NAMED_RULES.iter().map(|rule| {
        object([
            ("name", rule.name.into()),
            ("label", rule.label.into()),
            ("suitsSolid", rule.rule().suits_a_solid().into()),
        ])
    });
    let palettes = Palette::ALL
        .iter()
        .filter(|(_, palette)| *palette != Palette::Auto)
        .map(|&(name, palette)| {
            let colors = Colors::new(
                &Look {
                    palette,
                    ..Look::default()
                },
                Theme::Light,
            );
            object([
                ("name", name.into()),
                (
                    "colors",
                    array((0..6).map(|step| css(colors.of_level(f64::from(step) / 5.0)))),
                ),
            ])
        });
    object([
        ("keys", array(Key::names())),
        ("presets", array(presets)),
        ("rules", array(rules)),
        ("solids", array(Solid::ALL.iter().map(|(name, _)| *name))),
        ("palettes", array(palettes)),
    ])
}

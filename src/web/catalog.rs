//! The lists that menus offer: keys, presets, rules, solids and palettes.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::colors::css_color;
use super::types::{Key, to_js};
use crate::model::look::Theme;
use crate::model::look::{Look, Palette};
use crate::model::presets::PRESETS;
use crate::model::rule::NAMED_RULES;
use crate::model::{self, Named, Solid};
use crate::paint::Colors;

const COLORS_PER_PALETTE: u32 = 6;

#[derive(Serialize, Tsify)]
pub struct Catalog {
    keys: Vec<Key>,
    presets: Vec<PresetEntry>,
    rules: Vec<RuleEntry>,
    solids: Vec<&'static str>,
    palettes: Vec<PaletteEntry>,
}

#[derive(Serialize, Tsify)]
struct PresetEntry {
    name: &'static str,
    title: &'static str,
    about: &'static str,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct RuleEntry {
    name: &'static str,
    label: &'static str,
    /// Whether the rule can be played on a Platonic solid.
    suits_solid: bool,
}

#[derive(Serialize, Tsify)]
struct PaletteEntry {
    name: &'static str,
    /// Evenly spaced, from the background to the densest color.
    colors: Vec<String>,
}

#[wasm_bindgen]
pub fn catalog() -> Ts<Catalog> {
    let presets = PRESETS.iter().map(|preset| PresetEntry {
        name: preset.name,
        title: preset.title,
        about: preset.about,
    });
    let rules = NAMED_RULES.iter().map(|rule| RuleEntry {
        name: rule.name,
        label: rule.label,
        suits_solid: rule.rule().is_valid_on_solid(),
    });
    let palettes = Palette::ALL
        .iter()
        .filter(|&&(_, palette)| palette != Palette::Auto)
        .map(|&(name, palette)| PaletteEntry {
            name,
            colors: sample_colors(palette),
        });

    to_js(Catalog {
        keys: model::Key::ALL.iter().map(|&(_, key)| Key(key)).collect(),
        presets: presets.collect(),
        rules: rules.collect(),
        solids: Solid::names().collect(),
        palettes: palettes.collect(),
    })
}

fn sample_colors(palette: Palette) -> Vec<String> {
    let look = Look {
        palette,
        ..Look::default()
    };
    let colors = Colors::new(&look, Theme::Light);
    (0..COLORS_PER_PALETTE)
        .map(|index| f64::from(index) / f64::from(COLORS_PER_PALETTE - 1))
        .map(|level| css_color(colors.density_color(level)))
        .collect()
}

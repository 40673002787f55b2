//! Answers the controls' questions about link keys.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::math::formula::Variable;
use crate::model::polygon::Polygon;
use crate::model::{Key, Link, Named};
use crate::web::types::{self, from_js};

/// The key's label in the controls.
#[wasm_bindgen(js_name = labelOf)]
pub fn label_of(key: Ts<types::Key>) -> String {
    from_js(key).0.label().into()
}

/// Whether setting `new` discards an earlier value of `old`. Every key displaces itself.
#[wasm_bindgen]
pub fn displaces(new: Ts<types::Key>, old: Ts<types::Key>) -> bool {
    from_js(new).0.displaces(from_js(old).0)
}

/// The keys whose controls are hidden for this link.
pub fn unused_keys(link: &Link) -> Vec<types::Key> {
    Key::ALL
        .iter()
        .filter(|&&(_, key)| !is_used(link, key))
        .map(|&(_, key)| types::Key(key))
        .collect()
}

fn is_used(link: &Link, key: Key) -> bool {
    let game = &link.game;
    if matches!(key, Key::Sequence | Key::Map) {
        // Not every 2D game takes these, but typing one replaces it with a game that does.
        return !game.is_3d();
    }
    if !game.kind().uses(key) {
        return false;
    }

    let has_moves = game
        .polygon()
        .is_some_and(|polygon| !polygon.moves.is_empty());
    if has_moves && Key::IGNORED_WITH_MOVES.contains(&key) {
        return false;
    }

    if !game.map().is_empty() && is_ignored_by_map(link, key) {
        return false;
    }

    let has_sequence = link.sequence.is_some();
    if has_sequence && Key::IGNORED_WITH_SEQUENCE.contains(&key) {
        return false;
    }

    match key {
        // A sequence makes no random choices, and is played only in 2D.
        Key::Seed | Key::Solid => !has_sequence,
        Key::Dive => link.unmet_dive_requirement().is_none(),
        // A regular polygon is 2D.
        Key::N => !game.is_3d(),
        // A ban counts steps around a ring of vertices, which a solid does not have.
        Key::Ban => game.solid().is_none(),
        _ => true,
    }
}

fn is_ignored_by_map(link: &Link, key: Key) -> bool {
    let depends_on_choice = link.game.polygon().is_some_and(Polygon::depends_on_choice);
    match key {
        Key::R | Key::Sweep | Key::Morph => !link.reads_ratio(),
        // With a condition, the targets may still matter.
        Key::N | Key::Rule if link.obstacles.allow.is_none() => {
            !depends_on_choice && !link.has_formula_with(Variable::N)
        }
        _ => Key::IGNORED_WITH_MAP.contains(&key),
    }
}

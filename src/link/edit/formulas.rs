//! Adjusts a link's other keys when its formulas change.

use super::changes::Changes;
use crate::link::parse::parse_map;
use crate::link::write::values::format_integer_rows;
use crate::math::number::{format_complex, format_list};
use crate::model::{Game, Key, Link};

/// The keys that have an effect only while a formula reads them.
const FORMULA_INPUTS: [Key; 5] = [Key::A, Key::B, Key::C, Key::Sweep, Key::Morph];

/// Makes the game one that a new `map` applies to: a polygon, with a target for each formula of a
/// list.
pub fn adjust_for_new_map(link: &Link, changes: &mut Changes) {
    let Some(Ok(formulas)) = changes.value(Key::Map).map(parse_map) else {
        return;
    };
    if changes.contains(Key::Preset) || changes.keys().any(Key::sets_shape) {
        return;
    }

    let has_one_for_each = formulas.len() == link.game.target_count();
    match &link.game {
        Game::Polygon(_) if has_one_for_each => return,
        Game::Ifs(ifs) if has_one_for_each && formulas.len() > 1 => {
            changes.set_if_absent(Key::Weights, format_list(&ifs.weights, ";"));
        }
        // The formula that the editor starts from names the constant so.
        &Game::Julia(constant) => changes.set_if_absent(Key::C, format_complex(constant)),
        _ => {}
    }
    // What the old kind of game always forbade must now be said.
    let full_rule = link.game.full_rule();
    if has_one_for_each && *full_rule != *link.game.rule() {
        changes.set_if_absent(Key::Forbid, format_integer_rows(&full_rule.forbid));
    }
    let defining_key = link.game.kind().capabilities().defining_key;
    changes.reset_if_absent(defining_key.as_slice());

    let extra = link.game.polygon().map(|polygon| polygon.extra);
    if let Some(vertex_count) = extra.unwrap_or_default().vertex_count_for(formulas.len()) {
        changes.set_if_absent(Key::N, vertex_count.to_string());
    }
}

/// Resets what the formulas no longer read, which would otherwise give a warning.
pub fn reset_unread_inputs(link_text: &str, changes: &mut Changes) {
    let may_change_formulas = |key: Key| key.defines_game() && !FORMULA_INPUTS.contains(&key);
    if !changes.keys().any(may_change_formulas) {
        return;
    }
    let Ok(new_link) = changes.apply_to(link_text) else {
        return;
    };

    let mut unread_keys = Vec::new();
    for knob in new_link.knobs {
        if !new_link.has_formula_with(knob.variable) {
            unread_keys.push(knob.key);
        }
    }
    if !new_link.reads_ratio() {
        unread_keys.extend([Key::Sweep, Key::Morph]);
    }
    *changes = changes.with_reset(&unread_keys);
}

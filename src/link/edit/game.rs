//! Adjusts a link's other keys when its game changes: resets those that no longer apply, and
//! resizes lists.

use super::changes::Changes;
use super::resize::TargetMapping;
use crate::model::{Game, Key, Link};

/// The keys whose values refer to individual targets, and so depend on how many there are.
const PER_TARGET_KEYS: [Key; 7] = [
    Key::Odds,
    Key::Forbid,
    Key::Avoid,
    Key::Weights,
    Key::Turn,
    Key::R,
    Key::Map,
];

/// Adds the adjustments that `link` needs after `changes`.
pub fn adjust_for_new_game(link: &Link, changes: &mut Changes) {
    let user_keys: Vec<Key> = changes.keys().collect();
    if !user_keys.iter().any(|key| key.defines_game()) {
        return;
    }
    // These describe a path through the old game.
    changes.reset_if_absent(&[Key::Picks, Key::Goal]);

    let Some(new_game) = game_with_new_targets(link, changes) else {
        return;
    };
    let remaining_keys: Vec<Key> = link
        .fields()
        .into_iter()
        .map(|(key, _)| key)
        .filter(|&key| !user_keys.iter().any(|user_key| user_key.displaces(key)))
        .collect();

    for &key in &remaining_keys {
        if !carries_over(key, link, &new_game) {
            changes.reset_if_absent(&[key]);
        }
    }

    if let Some(mapping) = TargetMapping::between(&link.game, &new_game) {
        for key in PER_TARGET_KEYS {
            if remaining_keys.contains(&key)
                && let Some(value) = mapping.resized_value(link, key)
            {
                changes.set_if_absent(key, value);
            }
        }
    }
}

/// A game with the kind and the targets that `link` will have after `changes`. `None` if those
/// changes are invalid.
fn game_with_new_targets(link: &Link, changes: &Changes) -> Option<Game> {
    // The game is written by itself, because a link with a sequence omits the `n` that it implies.
    let old_text = Link::from_game(link.game.clone()).to_string_with_keys(defines_targets);
    let new_link = changes.filtered(defines_targets).apply_to(&old_text).ok()?;
    Some(new_link.game)
}

fn defines_targets(key: Key) -> bool {
    key == Key::Extra || key.sets_shape()
}

/// Whether a key's value for the old game can stay when the game moves between 2D and 3D, or onto a
/// solid.
fn carries_over(key: Key, old_link: &Link, new_game: &Game) -> bool {
    let old_game = &old_link.game;
    let changes_dimension = old_game.is_3d() != new_game.is_3d();
    match key {
        // These are positions in the old game's coordinates, or on a path from there.
        Key::View | Key::Start | Key::Step => !changes_dimension,
        // Step mode ends with its start, and its slow speed would leave the picture nearly empty.
        Key::Speed if old_link.start.is_some() => !changes_dimension,
        Key::Rule | Key::Ban | Key::When => {
            new_game.solid().is_none() || old_game.rule().is_valid_on_solid()
        }
        _ => !changes_dimension || new_game.kind().uses(key),
    }
}

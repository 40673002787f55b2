//! Merges layers of keys into the fields: a preset, then the link's own keys, then any changes.
//!
//! A key removes the keys of earlier layers that it displaces (see [`Key::displaces`]). Keys of the
//! same layer never remove each other; their conflicts are reported when the fields are read.

use super::fields::Fields;
use super::suggestion::closest_match;
use crate::link::query::{Pair, split_pairs};
use crate::link::spelling::{normalize, normalize_name};
use crate::math::is_padding;
use crate::model::presets::{PRESETS, Preset};
use crate::model::rule::{NamedRule, When};
use crate::model::{Error, Key, Named, Role, excerpt};

/// Unknown keys are no longer reported once there are this many warnings.
const MAX_WARNINGS: usize = 20;

/// Keys that are given together, with their values. Each key occurs at most once.
type Layer = Vec<(Key, String)>;

/// Applies a link's pairs.
pub fn apply_pairs(fields: &mut Fields, pairs: &[Pair]) -> Result<(), Error> {
    let layer = recognize_keys(fields, pairs);
    apply_layer(fields, layer)
}

/// Like [`apply_pairs`], but an empty value removes its key, unless it has a meaning of its own.
pub fn apply_changes(fields: &mut Fields, changes: &[Pair]) -> Result<(), Error> {
    let mut layer = Layer::new();
    for (key, value) in recognize_keys(fields, changes) {
        if value.is_empty() && !key.may_be_empty() {
            fields.remove(key);
        } else {
            layer.push((key, value));
        }
    }
    apply_layer(fields, layer)
}

/// Looks up the key of each pair and trims its value. Warns of unknown keys and of repeats that
/// disagree.
fn recognize_keys(fields: &mut Fields, pairs: &[Pair]) -> Layer {
    let mut layer = Layer::new();
    for (typed_name, value) in pairs {
        let name = normalize(typed_name);
        let (key, value) = match Key::from_name(&name) {
            Some(key) => (key, value),
            // `?fern` is short for `?preset=fern`.
            None if value.is_empty() && find_preset(&name).is_some() => (Key::Preset, typed_name),
            None => {
                warn_unknown_key(fields, typed_name);
                continue;
            }
        };

        if let Some(earlier_value) = take_value(&mut layer, key)
            && normalize(&earlier_value) != normalize(value)
        {
            fields.warn(format!(
                "{name} is given more than once. The last value counts."
            ));
        }
        layer.push((key, value.trim_matches(is_padding).to_string()));
    }
    layer
}

fn warn_unknown_key(fields: &mut Fields, typed_name: &str) {
    if fields.warnings.len() >= MAX_WARNINGS {
        return;
    }
    let quoted = excerpt(typed_name.trim());
    // A knob's name would be close to every word with the same first letter.
    let keys = Key::ALL.iter().filter(|(_, key)| !Key::KNOBS.contains(key));
    let suggestion = closest_match(&normalize(typed_name), keys.map(|&(name, _)| name));
    fields.warn(format!(
        "“{quoted}” is not a known key, and was ignored. Did you mean “{suggestion}”?"
    ));
}

fn apply_layer(fields: &mut Fields, mut layer: Layer) -> Result<(), Error> {
    // The preset is applied first, wherever it is in the layer, so that the other keys override it.
    if let Some(name) = take_value(&mut layer, Key::Preset) {
        apply_preset(fields, &name)?;
    }
    let new_keys: Vec<Key> = layer.iter().map(|&(key, _)| key).collect();

    // A named rule stands for a `ban` and a `when`. A new ban replaces only the first.
    if new_keys.contains(&Key::Ban) && has_named_rule_for_repeats(fields) {
        fields.set_if_absent(Key::When, When::Repeat.name());
    }

    // New maps keep the rule and the weights of the old maps, but not those of another kind of game.
    let changes_kind =
        Key::with_role(Role::Game).any(|key| new_keys.contains(&key) && !fields.has(key));
    if changes_kind {
        fields.remove_if(|key| key.role() == Role::Rule || key == Key::Weights);
    }

    fields.remove_if(|old_key| new_keys.iter().any(|new_key| new_key.displaces(old_key)));
    for (key, value) in layer {
        fields.set_if_absent(key, value);
    }
    Ok(())
}

fn apply_preset(fields: &mut Fields, typed_name: &str) -> Result<(), Error> {
    let name = normalize_name(typed_name);
    let Some(preset) = find_preset(&name) else {
        let suggestion = closest_match(&name, PRESETS.iter().map(|preset| preset.name));
        let expected = format!("the name of a preset, such as {suggestion}");
        return Err(Error::invalid_value(
            Key::Preset,
            excerpt(typed_name),
            &expected,
        ));
    };

    fields.remove_if(|key| Key::Preset.displaces(key));
    apply_pairs(fields, &split_pairs(preset.link)?)
}

fn find_preset(name: &str) -> Option<&'static Preset> {
    PRESETS.iter().find(|preset| preset.name == name)
}

/// Whether `rule` names a rule that applies only after a repeat.
fn has_named_rule_for_repeats(fields: &Fields) -> bool {
    let name = normalize_name(fields.text(Key::Rule).unwrap_or(""));
    NamedRule::from_name(&name).is_some_and(|rule| rule.when == When::Repeat)
}

/// Removes a key from a layer, and returns its value.
fn take_value(layer: &mut Layer, key: Key) -> Option<String> {
    let index = layer.iter().position(|(other, _)| *other == key)?;
    let (_, value) = layer.remove(index);
    Some(value)
}

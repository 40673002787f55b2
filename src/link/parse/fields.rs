//! The text of each key, after presets and overrides have been layered.

use super::pairs;
use super::spelling::{clean, clean_name, nearest};
use crate::model::Key;
use crate::model::Role;
use crate::model::excerpt;
use crate::model::presets::PRESETS;
use crate::model::rule::{NAMED_RULES, When};
use crate::model::{Error, Named};

const MAX_WARNINGS: usize = 20;

#[derive(Default)]
pub struct Fields {
    values: Vec<(Key, String)>,
    pub warnings: Vec<String>,
}

impl Fields {
    /// Lays a link's pairs over what is here. Its preset goes first, wherever it stands.
    pub fn overlay(&mut self, pairs: &[(String, String)]) -> Result<(), Error> {
        let layer = self.recognize(pairs);
        self.lay(layer)
    }

    /// As `overlay`, but an empty value removes its key.
    pub fn change(&mut self, changes: &[(String, String)]) -> Result<(), Error> {
        let (removed, layer): (Vec<_>, Vec<_>) = self
            .recognize(changes)
            .into_iter()
            .partition(|(key, value)| !key.may_be_empty() && clean(value).is_empty());
        self.values
            .retain(|(key, _)| removed.iter().all(|(gone, _)| gone != key));
        self.lay(layer)
    }

    fn lay(&mut self, mut layer: Vec<(Key, String)>) -> Result<(), Error> {
        if let Some(at) = layer.iter().position(|(key, _)| *key == Key::Preset) {
            let name = layer.remove(at).1;
            let Some(preset) = PRESETS
                .iter()
                .find(|preset| preset.name == clean_name(&name))
            else {
                let near = nearest(&clean_name(&name), PRESETS.iter().map(|preset| preset.name));
                return Err(Error::bad_value(
                    Key::Preset,
                    excerpt(&name),
                    &format!("the name of a preset, such as {near}"),
                ));
            };
            self.values.retain(|(key, _)| !Key::Preset.displaces(*key));
            self.overlay(&pairs::split(preset.link)?)?;
        }
        let sets = |wanted: Key| layer.iter().any(|(key, _)| *key == wanted);
        // A rule stands for a ban and a when, and a new ban overrides only the first.
        let repeats = |name: &str| {
            NAMED_RULES
                .iter()
                .any(|r| r.name == clean_name(name) && r.when == When::Repeat)
        };
        if sets(Key::Ban)
            && self.text(Key::When).is_none()
            && self.text(Key::Rule).is_some_and(repeats)
        {
            self.values.push((Key::When, When::Repeat.name().into()));
        }
        // New maps keep the rule of the old ones, but not that of a polygon.
        if [Key::Ifs, Key::Ifs3]
            .into_iter()
            .any(|key| sets(key) && self.text(key).is_none())
        {
            self.values.retain(|(old, _)| old.role() != Role::Rule);
        }
        self.values
            .retain(|(old, _)| !layer.iter().any(|(new, _)| new.displaces(*old)));
        self.values.extend(layer);
        Ok(())
    }

    fn recognize(&mut self, pairs: &[(String, String)]) -> Vec<(Key, String)> {
        let mut layer: Vec<(Key, String)> = Vec::new();
        for (written, value) in pairs {
            let name = clean(written);
            let (key, value) = match Key::from_name(&name) {
                Some(key) => (key, value),
                None if value.is_empty() && PRESETS.iter().any(|preset| preset.name == name) => {
                    (Key::Preset, written)
                }
                None => {
                    if self.warnings.len() < MAX_WARNINGS {
                        let (shown, near) = (excerpt(written.trim()), nearest(&name, Key::names()));
                        self.warn(format!(
                            "“{shown}” is not a known key, and was ignored. Did you mean “{near}”?"
                        ));
                    }
                    continue;
                }
            };
            if let Some(at) = layer.iter().position(|(earlier, _)| *earlier == key)
                && clean(&layer.remove(at).1) != clean(value)
            {
                self.warn(format!(
                    "{name} is given more than once. The last value counts."
                ));
            }
            layer.push((key, value.trim_matches(crate::math::is_padding).to_string()));
        }
        layer
    }

    pub fn warn(&mut self, warning: String) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Warns of each of these keys that is set, though `winner` leaves it nothing to do.
    pub fn ignore(&mut self, keys: impl IntoIterator<Item = Key>, winner: Key) {
        for key in keys {
            if self.text(key).is_some() {
                self.warn(format!(
                    "{} has no effect together with {}, and was ignored.",
                    key.name(),
                    winner.name()
                ));
            }
        }
    }

    /// As `ignore`, and the key is then not set.
    pub fn drop_for(&mut self, key: Key, winner: Key) {
        self.ignore(
            self.text(key).filter(|text| !text.is_empty()).map(|_| key),
            winner,
        );
        self.values.retain(|(other, _)| *other != key);
    }

    pub fn default_to(&mut self, key: Key, text: String) {
        if self.text(key).is_none() {
            self.values.push((key, text));
        }
    }

    pub fn text(&self, wanted: Key) -> Option<&str> {
        self.values
            .iter()
            .find(|(key, _)| *key == wanted)
            .map(|(_, text)| text.as_str())
    }

    /// Reads a key if it is set. `allowed` completes the error's "… must be".
    pub fn read<T>(
        &self,
        key: Key,
        allowed: &str,
        read: impl Fn(&str) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        self.text(key)
            .map(|text| read(&clean(text)).ok_or_else(|| self.reject(key, allowed)))
            .transpose()
    }

    pub fn read_named<T: Named>(&self, key: Key) -> Result<Option<T>, Error> {
        self.read(key, &one_of(T::names()), |text| {
            T::from_name(&clean_name(text))
        })
    }

    pub fn reject(&self, key: Key, allowed: &str) -> Error {
        Error::bad_value(key, excerpt(self.text(key).unwrap_or("")), allowed)
    }
}

pub fn one_of(names: impl Iterator<Item = &'static str>) -> String {
    let mut names: Vec<_> = names.collect();
    let last = names.pop().unwrap_or("");
    format!("{} or {last}", names.join(", "))
}

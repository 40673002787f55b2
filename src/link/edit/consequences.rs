//! What must follow when a control changes one key, so that the others still fit.

use crate::math::number::format_list;

use crate::link::parse::spelling::clean;
use crate::link::write::canonical::joined;
use crate::model::polygon::Ratio;
use crate::model::{Game, Named};
use crate::model::{Key, Link};

type Pairs = Vec<(String, String)>;

fn pair(key: Key, value: String) -> (String, String) {
    (key.name().into(), value)
}

impl Link {
    /// The changes, and those that follow from them for this link.
    pub(crate) fn with_consequences(&self, mut changes: Pairs) -> Pairs {
        let changed: Vec<Key> = changes
            .iter()
            .filter_map(|(name, _)| Key::from_name(&clean(name)))
            .collect();
        let is_kept = |key: Key| !changed.iter().any(|new| new.displaces(key));
        if !changed.iter().any(|key| key.defines_game()) {
            return changes;
        }
        // These were made for the old game.
        changes.extend(
            [Key::Picks, Key::Goal]
                .into_iter()
                .filter(|&key| is_kept(key))
                .map(|key| pair(key, String::new())),
        );

        let is_shaping = |key: Key| {
            matches!(
                key,
                Key::N | Key::Solid | Key::Points | Key::Extra | Key::Ifs | Key::Ifs3 | Key::Julia
            )
        };
        let shaping = changes
            .iter()
            .filter(|(name, _)| Key::from_name(&clean(name)).is_some_and(is_shaping));
        // A sequence would leave out the `n` that it implies.
        let shape = Self::from_game(self.game.clone(), Vec::new()).to_string_with_keys(is_shaping);
        let Ok(reshaped) = Self::with_changes(&shape, &shaping.cloned().collect::<Pairs>()) else {
            return changes;
        };
        let lost = self
            .keys_lost_to(&reshaped.game)
            .into_iter()
            .filter(|&key| is_kept(key));
        let lost: Vec<Key> = lost.collect();
        changes.extend(lost.iter().map(|&key| {
            pair(
                key,
                if key == Key::Spin {
                    "off".into()
                } else {
                    String::new()
                },
            )
        }));
        let (old, new) = (Targets::of(&self.game), Targets::of(&reshaped.game));
        if old != new {
            let is_set = |key: Key| self.fields().iter().any(|(set, _)| *set == key);
            let resized = self
                .resized(&old, &new)
                .into_iter()
                .filter(|(key, _)| is_set(*key) && is_kept(*key) && !lost.contains(key));
            changes.extend(resized.map(|(key, value)| pair(key, value)));
        }
        changes
    }

    /// The keys that another game has no place for, on the way into space, out of it, or onto a solid.
    fn keys_lost_to(&self, game: &Game) -> Vec<Key> {
        let mut keys = match (self.game.is_3d(), game.is_3d()) {
            (false, true) => Key::PLANE_ONLY.to_vec(),
            (true, false) => Key::SPACE_ONLY.to_vec(),
            _ => Vec::new(),
        };
        if !keys.is_empty() {
            keys.extend([Key::View, Key::Start, Key::Step]);
        }
        if game.solid().is_some() && !self.game.rule().suits_a_solid() {
            keys.extend([Key::Rule, Key::Ban, Key::When]);
        }
        let set = self.fields();
        keys.retain(|key| set.iter().any(|(other, _)| other == key));
        keys
    }

    /// The values that have something for each target, made to fit other targets.
    fn resized(&self, old: &Targets, new: &Targets) -> Vec<(Key, String)> {
        let sources: Vec<usize> = (0..new.count())
            .map(|target| new.source(target, old))
            .collect();
        let each = |of: &dyn Fn(usize) -> f64| {
            sources
                .iter()
                .map(|&source| of(source))
                .collect::<Vec<f64>>()
        };
        let rule = self.game.rule();

        let rows = sources
            .iter()
            .filter_map(|&last| rule.odds.get(last))
            .map(|row| format_list(&each(&|next| row[next % row.len()]), ","));
        let heir = |&target: &usize| {
            sources
                .iter()
                .enumerate()
                .position(|(at, &source)| source == target && new.kind(at) == old.kind(target))
        };
        let words = rule
            .forbid
            .iter()
            .filter_map(|word| word.iter().map(heir).collect::<Option<Vec<usize>>>());
        let ranks: Vec<i32> = self
            .obstacles
            .avoid
            .iter()
            .copied()
            .filter(|rank| rank.unsigned_abs() as usize <= new.count())
            .collect();
        let mut values = vec![
            (Key::Odds, rows.collect::<Vec<_>>().join(";")),
            (
                Key::Forbid,
                words
                    .map(|word| joined(&word))
                    .collect::<Vec<_>>()
                    .join(";"),
            ),
            (Key::Avoid, joined(&ranks)),
        ];
        if let Some(polygon) = self.game.polygon() {
            let weights = each(&|target| polygon.weights.of(target));
            let is_usable = weights.iter().any(|&weight| weight > 0.0);
            values.push((
                Key::Weights,
                if is_usable {
                    format_list(&weights, ";")
                } else {
                    String::new()
                },
            ));
            values.push((
                Key::Turn,
                format_list(&each(&|target| polygon.turn.of(target)), ";"),
            ));
            if let Ratio::Given(ratios) = &polygon.ratio {
                values.push((Key::R, format_list(&each(&|target| ratios.of(target)), ";")));
            }
        }
        values
    }
}

/// What a target is. A system's maps count as corners.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Corner,
    Midpoint,
    Center,
}

#[derive(PartialEq)]
struct Targets(Vec<Kind>);

impl Targets {
    fn of(game: &Game) -> Self {
        let kind = |target: usize| match game.polygon() {
            _ if target == game.ring_size() => Kind::Center,
            Some(polygon) if polygon.is_midpoint(target) => Kind::Midpoint,
            _ => Kind::Corner,
        };
        Self((0..game.target_count()).map(kind).collect())
    }

    fn count(&self) -> usize {
        self.0.len()
    }

    fn kind(&self, target: usize) -> Kind {
        self.0[target]
    }

    /// Whose values a target takes. The corners' repeat round the new polygon. Midpoints and the center keep their own,
    /// or else take a corner's.
    fn source(&self, target: usize, old: &Self) -> usize {
        let kind = self.kind(target);
        let number = self.0[..target]
            .iter()
            .filter(|&&earlier| earlier == kind)
            .count();
        let among = |kind: Kind| {
            let alike: Vec<usize> = (0..old.count())
                .filter(|&other| old.kind(other) == kind)
                .collect();
            number.checked_rem(alike.len()).map(|at| alike[at])
        };
        among(kind).or_else(|| among(Kind::Corner)).unwrap_or(0)
    }
}

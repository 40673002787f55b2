//! What must follow when a control changes one key, so that the others still fit.

use super::number::write_all;
use super::spelling::clean;
use super::write::joined;
use super::{Key, Link};
use crate::game::polygon::{Extra, Ratio};
use crate::game::{Game, Named};

type Pairs = Vec<(String, String)>;

fn pair(key: Key, value: String) -> (String, String) {
    (key.name().into(), value)
}

impl Link {
    /// The changes, and those that follow from them for this link.
    pub(crate) fn with_consequences(&self, mut changes: Pairs) -> Pairs {
        let changed: Vec<Key> = changes.iter().filter_map(|(name, _)| Key::named(&clean(name))).collect();
        let is_kept = |key: Key| !changed.iter().any(|new| new.displaces(key));
        if !changed.iter().any(|key| key.is_of_game()) {
            return changes;
        }
        // These were made for the old game.
        changes.extend(
            [Key::Picks, Key::Goal].into_iter().filter(|&key| is_kept(key)).map(|key| pair(key, String::new())),
        );

        let is_shaping = |key: Key| matches!(key, Key::N | Key::Points | Key::Extra | Key::Ifs);
        let shaping = changes.iter().filter(|(name, _)| Key::named(&clean(name)).is_some_and(is_shaping));
        // A sequence would leave out the `n` that it implies.
        let shape = Self::of_game(self.game.clone(), Vec::new()).part(is_shaping);
        let Ok(reshaped) = Self::with_changes(&shape, &shaping.cloned().collect::<Pairs>()) else {
            return changes;
        };
        let (old, new) = (Targets::of(&self.game), Targets::of(&reshaped.game));
        if old != new {
            let is_set = |key: Key| self.fields().iter().any(|(set, _)| *set == key);
            let resized = self.resized(old, new).into_iter().filter(|(key, _)| is_set(*key) && is_kept(*key));
            changes.extend(resized.map(|(key, value)| pair(key, value)));
        }
        changes
    }

    /// The values that have something for each target, made to fit other targets.
    fn resized(&self, old: Targets, new: Targets) -> Vec<(Key, String)> {
        let sources: Vec<usize> = (0..new.count()).map(|target| new.source(target, old)).collect();
        let each = |of: &dyn Fn(usize) -> f64| sources.iter().map(|&source| of(source)).collect::<Vec<f64>>();
        let rule = self.game.rule();

        let rows = sources
            .iter()
            .filter_map(|&last| rule.odds.get(last))
            .map(|row| write_all(&each(&|next| row[next % row.len()]), ","));
        let heir = |&target: &usize| {
            sources.iter().enumerate().position(|(at, &source)| source == target && new.kind(at) == old.kind(target))
        };
        let words = rule.forbid.iter().filter_map(|word| word.iter().map(heir).collect::<Option<Vec<usize>>>());
        let ranks: Vec<i32> =
            self.obstacles.avoid.iter().copied().filter(|rank| rank.unsigned_abs() as usize <= new.count()).collect();
        let mut values = vec![
            (Key::Odds, rows.collect::<Vec<_>>().join(";")),
            (Key::Forbid, words.map(|word| joined(&word)).collect::<Vec<_>>().join(";")),
            (Key::Avoid, joined(&ranks)),
        ];
        if let Some(polygon) = self.game.polygon() {
            let weights = each(&|target| polygon.weights.of(target));
            let is_usable = weights.iter().any(|&weight| weight > 0.0);
            values.push((Key::Weights, if is_usable { write_all(&weights, ";") } else { String::new() }));
            values.push((Key::Turn, write_all(&each(&|target| polygon.turn.of(target)), ";")));
            if let Ratio::Given(ratios) = &polygon.ratio {
                values.push((Key::R, write_all(&each(&|target| ratios.of(target)), ";")));
            }
        }
        values
    }
}

/// How a game's targets are laid out. A system's maps count as corners.
#[derive(Clone, Copy, PartialEq)]
struct Targets {
    corners: usize,
    extra: Extra,
}

impl Targets {
    fn of(game: &Game) -> Self {
        let plain = Self { corners: game.target_count(), extra: Extra::default() };
        game.polygon().map_or(plain, |polygon| Self { corners: polygon.vertex_count(), extra: polygon.extra })
    }

    fn per_corner(self) -> usize {
        1 + usize::from(self.extra.midpoints)
    }

    fn ring(self) -> usize {
        self.corners * self.per_corner()
    }

    fn count(self) -> usize {
        self.ring() + usize::from(self.extra.center)
    }

    /// 0 for a corner, 1 for a midpoint, and 2 for the center.
    fn kind(self, target: usize) -> usize {
        if target == self.ring() { 2 } else { target % self.per_corner() }
    }

    /// Whose values a target takes. The corners' repeat round the new polygon. Midpoints and the center keep their own,
    /// or else take a corner's.
    fn source(self, target: usize, old: Self) -> usize {
        match self.kind(target) {
            2 => old.ring() % old.count(),
            kind => target / self.per_corner() % old.corners * old.per_corner() + kind % old.per_corner(),
        }
    }
}

//! What must follow when a control changes one key, so that the others still fit.

use super::number::write_all;
use super::spelling::clean;
use super::{Key, Link};
use crate::game::Named;
use crate::game::polygon::{PerTarget, Polygon, Ratio};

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

        let Some(old) = self.game.polygon() else { return changes };
        let ratios = if let Ratio::Given(ratios) = &old.ratio { Some((Key::R, ratios)) } else { None };
        let lists = ratios.into_iter().chain([(Key::Turn, &old.turn), (Key::Weights, &old.weights)]);
        let lists: Vec<_> = lists.filter(|(key, list)| list.values().len() > 1 && is_kept(*key)).collect();

        let shaping = changes.iter().filter(|(name, _)| matches!(clean(name).as_str(), "n" | "points" | "extra"));
        let shape = self.part(|key| matches!(key, Key::N | Key::Points | Key::Extra));
        let reshaped = Self::with_changes(&shape, &shaping.cloned().collect::<Pairs>());
        let Some(new) = reshaped.as_ref().ok().and_then(|link| link.game.polygon()) else { return changes };
        for (key, list) in lists.into_iter().filter(|_| (new.ring(), new.extra) != (old.ring(), old.extra)) {
            let values = resized(list, old, new);
            let is_usable = key != Key::Weights || values.iter().any(|&weight| weight > 0.0);
            changes.push(pair(key, if is_usable { write_all(&values, ";") } else { String::new() }));
        }
        changes
    }
}

/// The corners' values repeat round the new polygon. Midpoints and the center keep their own, or else take a corner's.
fn resized(list: &PerTarget, old: &Polygon, new: &Polygon) -> Vec<f64> {
    let per_corner = |polygon: &Polygon| polygon.ring() / polygon.vertex_count();
    let source = |target: usize| match (target / per_corner(new), target % per_corner(new)) {
        _ if target == new.ring() => old.ring(),
        (corner, midpoint) => corner % old.vertex_count() * per_corner(old) + midpoint % per_corner(old),
    };
    (0..new.target_count()).map(|target| list.of(source(target))).collect()
}

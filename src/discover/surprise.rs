//! "Surprise me": generates a random game, and keeps it only if it is worth looking at.

use super::appeal::is_appealing;
use super::random_link::random_link;
use crate::model::{Family, Key, Link};

/// Tries one random game of a family. Returns `None` if it is invalid, familiar or dull, as most
/// are, so the caller should try further seeds.
pub fn surprise(family: Family, seed: u64) -> Option<Link> {
    let link: Link = random_link(family, seed).parse().ok()?;
    // A group that is not discrete has a warning, and no figure to speak of.
    let is_flawed = family == Family::Circles && !link.warnings().is_empty();
    if is_flawed || is_familiar(&link) || !is_appealing(&link, seed) {
        return None;
    }
    Some(link)
}

/// Whether a game is a preset, or a polygon or solid with nothing changed but its ratio.
fn is_familiar(link: &Link) -> bool {
    let is_basic = |key: &Key| matches!(key, Key::N | Key::Solid | Key::R);
    link.preset().is_some() || link.fields().iter().all(|(key, _)| is_basic(key))
}

#[cfg(all(test, native))]
mod tests {
    use super::*;
    use crate::model::Named;

    #[test]
    fn every_family_has_surprises_of_its_own() {
        for &(name, family) in Family::ALL {
            let links = (0..60).filter_map(|seed| surprise(family, seed));
            let families: Vec<Family> = links.take(3).map(|link| Family::of(&link.game)).collect();
            assert_eq!(families, [family; 3], "{name}");
        }
    }
}

//! "Surprise me": generates a random game, and keeps it only if it is worth looking at.

use super::appeal::is_appealing;
use super::random_link::random_link;
use crate::model::{Key, Link};

/// Tries one random game. Returns `None` if it is invalid, familiar or dull, as about three in four
/// are, so the caller should try further seeds.
pub fn surprise(seed: u64) -> Option<Link> {
    let link: Link = random_link(seed).parse().ok()?;
    if is_familiar(&link) || !is_appealing(&link, seed) {
        return None;
    }
    Some(link)
}

/// Whether a game is a preset, or a polygon or solid with nothing changed but its ratio.
fn is_familiar(link: &Link) -> bool {
    let is_basic = |key: &Key| matches!(key, Key::N | Key::Solid | Key::R);
    link.preset().is_some() || link.fields().iter().all(|(key, _)| is_basic(key))
}

//! The error messages for games that do not converge to an attractor. Each names the key to change.

use super::warm_up::Divergence;
use crate::math::number;
use crate::model::polygon::{Jump, Polygon};
use crate::model::{Error, Key, Named};

/// The longest warm-up, in jumps, for a sampler that has to repeat it often.
const MAX_REPEATED_WARM_UP: usize = 30_000;

/// Fails if the warm-up is too long for `key`: a sweep, an obstacle or step mode, all of which
/// warm up again and again.
pub fn check_warm_up(jumps: usize, key: Key) -> Result<(), Error> {
    if jumps <= MAX_REPEATED_WARM_UP {
        return Ok(());
    }
    let message = format!(
        "This game settles too slowly for `{}`: keep its ratios further from 0 and 2.",
        key.name()
    );
    Err(Error::for_key(key, message))
}

/// The error for an obstacle that leaves the point with no legal jump. `key` is the obstacle's.
pub fn trapped_error(key: Key) -> Error {
    if key == Key::Circles {
        let message = "These `circles` trap the point: it comes to a place where every circle that \
                       it may pick holds it. Move them apart.";
        return Error::for_key(key, message);
    }
    let advice = match key {
        Key::Avoid => "Avoid fewer corners",
        Key::Allow => "Make the condition weaker",
        _ => "Make it smaller, or move it",
    };
    let message = format!(
        "This `{}` blocks every jump from places that the point reaches, so play comes to a halt. \
         {advice}.",
        key.name()
    );
    Error::for_key(key, message)
}

/// The error for a polygon game that diverges. `max_norm` is the largest operator norm of its maps.
pub fn polygon_error(polygon: &Polygon, max_norm: f64, divergence: Divergence) -> Error {
    let (key, message) = match divergence {
        Divergence::Expands => {
            let rounded_up = (max_norm * 1e3).ceil() / 1e3;
            let message = format!(
                "This game flies off to infinity: with this `turn` and `r`, a jump multiplies \
                 distances by up to {}, and they grow on average. Use a smaller `turn` or a \
                 smaller `r`.",
                number::format(rounded_up)
            );
            (Key::Turn, message)
        }
        Divergence::TooSlow if has_turn(polygon) => (
            Key::Turn,
            "This game wanders off toward infinity: with this `turn` and `r`, jumps do not shrink \
             distances, or far too slowly for a figure to form. Use a smaller `turn` or another \
             `r`."
                .into(),
        ),
        Divergence::TooSlow if polygon.jump == Jump::Side => (
            Key::Jump,
            "This game never settles: to jump to sides, it needs sides that are not parallel, \
             each in regular use, and `r` must not be too close to 0 or 2."
                .into(),
        ),
        Divergence::TooSlow => (
            Key::R,
            "This game never settles: `r` is so close to 0 or 2 that the start would take too \
             many jumps to forget."
                .into(),
        ),
    };

    // `moves` overrides the ratio and the turn, so it is the key to change.
    if polygon.moves.is_empty() {
        Error::for_key(key, message)
    } else {
        Error::for_key(Key::Moves, message)
    }
}

fn has_turn(polygon: &Polygon) -> bool {
    let target_turns = polygon.turn.values().iter();
    let move_turns = polygon.moves.iter().map(|m| &m.turn);
    target_turns
        .chain(move_turns)
        .any(|degrees| degrees % 360.0 != 0.0)
}

/// The error for an IFS that diverges. `key` is the one that holds its maps.
pub fn ifs_error(key: Key, divergence: Divergence) -> Error {
    let problem = match divergence {
        Divergence::Expands => "flies off to infinity: on average its maps lengthen distances",
        Divergence::TooSlow => {
            "never settles: in some direction its maps shrink too slowly, or not at all"
        }
    };
    let message = format!("This system {problem}. Give more odds to maps that shrink.");
    Error::for_key(key, message)
}

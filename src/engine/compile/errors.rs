//! Why a game that does not settle is refused, and which key to change.

use super::warm_up::Divergence;
use crate::math::number;
use crate::model::Key;
use crate::model::polygon::{Jump, Polygon};
use crate::model::{Error, Named};

/// A sweep, obstacles and step mode warm up again and again, and cannot wait longer than this for it.
const LONGEST_WARM_UP: usize = 30_000;

pub fn check_warm_up(jumps: usize, key: Key) -> Result<(), Error> {
    if jumps <= LONGEST_WARM_UP {
        return Ok(());
    }
    let message = format!(
        "This game settles too slowly for `{}`: keep its ratios further from 0 and 2.",
        key.name()
    );
    Err(Error::for_key(key, message))
}

/// `key` is an obstacle's.
pub fn trapped(key: Key) -> Error {
    let advice = if key == Key::Avoid {
        "Avoid fewer corners"
    } else {
        "Make it smaller, or move it"
    };
    let message = format!(
        "This `{}` blocks every jump from places that the point reaches, so play comes to a halt. {advice}.",
        key.name()
    );
    Error::for_key(key, message)
}

pub fn explain_polygon(polygon: &Polygon, stretch: f64, why: Divergence) -> Error {
    let has_turn = polygon
        .turn
        .values()
        .iter()
        .chain(polygon.moves.iter().map(|m| &m.turn))
        .any(|turn| turn % 360.0 != 0.0);
    let (key, message) = match why {
        Divergence::FliesOff => (
            Key::Turn,
            format!(
                "This game flies off to infinity: with this `turn` and `r`, a jump multiplies distances by up to {}, \
                 and they grow on average. Use a smaller `turn` or a smaller `r`.",
                number::format((stretch * 1e3).ceil() / 1e3)
            ),
        ),
        Divergence::Drifts if has_turn => (
            Key::Turn,
            "This game wanders off toward infinity: with this `turn` and `r`, jumps do not shrink distances, or far too \
             slowly for a figure to form. Use a smaller `turn` or another `r`."
                .into(),
        ),
        Divergence::Drifts if polygon.jump == Jump::Side => (
            Key::Jump,
            "This game never settles: to jump to sides, it needs sides that are not parallel, each in regular use, and \
             `r` must not be too close to 0 or 2."
                .into(),
        ),
        Divergence::Drifts => (
            Key::R,
            "This game never settles: `r` is so close to 0 or 2 that the start would take too many jumps to forget."
                .into(),
        ),
    };
    Error::for_key(
        if polygon.moves.is_empty() {
            key
        } else {
            Key::Moves
        },
        message,
    )
}

pub fn explain_ifs(why: Divergence) -> Error {
    let trouble = match why {
        Divergence::FliesOff => "flies off to infinity: on average its maps lengthen distances",
        Divergence::Drifts => {
            "never settles: in some direction its maps shrink too slowly, or not at all"
        }
    };
    Error::for_key(
        Key::Ifs,
        format!("This system {trouble}. Give more odds to maps that shrink."),
    )
}

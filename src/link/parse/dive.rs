//! Reads `dive`, the endless zoom.

use super::fields::Fields;
use super::values::parse_switch;
use crate::math::number;
use crate::model::{DEFAULT_DIVE_SPEED, Error, Key, Link};

const MAX_SPEED: f64 = 4.0;

/// Reads the key into the link, or warns if the link's figure cannot have a dive.
pub fn read_dive(fields: &mut Fields, link: &mut Link) -> Result<(), Error> {
    let expected = "on, off, or doublings a second from 0 to 4";
    let speed = fields.read(Key::Dive, expected, parse_speed)?;
    let Some(speed) = speed.filter(|&speed| speed > 0.0) else {
        return Ok(());
    };

    let has_morph = link.game.polygon().is_some_and(|each| each.morph.is_some());
    if let Some(requirement) = link.unmet_dive_requirement() {
        fields.warn(format!("dive needs {requirement}, and was ignored."));
    } else if has_morph {
        fields.warn_overridden(Key::Dive, Key::Morph);
    } else if link.spin != 0.0 {
        fields.warn_overridden(Key::Dive, Key::Spin);
    } else {
        link.dive = speed;
    }
    Ok(())
}

/// As for `spin`, `1` is a speed, and does not mean "on".
fn parse_speed(text: &str) -> Option<f64> {
    if let Some(speed) = number::parse(text) {
        return (0.0..=MAX_SPEED).contains(&speed).then_some(speed);
    }
    let is_on = parse_switch(text)?;
    Some(if is_on { DEFAULT_DIVE_SPEED } else { 0.0 })
}

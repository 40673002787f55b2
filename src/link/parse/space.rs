//! The keys of a game in space, and those that it cannot have.

use super::fields::Fields;
use super::lists::{items, tuple};
use super::spelling::{clean, clean_name};
use crate::math::number;
use crate::model::Camera;
use crate::model::{Error, Named};
use crate::model::{Key, Link};

/// In degrees a second: what `spin=on` means, and the most.
const SLOW_SPIN: f64 = 15.0;
const FASTEST_SPIN: f64 = 360.0;

/// The keys that only a flat game has, and why.
const FLAT_KEYS: [(Key, &str); 9] = [
    (
        Key::Turn,
        "has no meaning in space, where a turn needs an axis. `ifs3` can turn a jump about any",
    ),
    (
        Key::Moves,
        "has no meaning in space, where a turn needs an axis. `ifs3` can turn a jump about any",
    ),
    (
        Key::Jump,
        "to a side has no meaning in space: jump to corners, or also aim at midpoints",
    ),
    (
        Key::Hole,
        "has no meaning in space, since it is a disc in the plane",
    ),
    (
        Key::Cutout,
        "has no meaning in space, since it is an outline in the plane",
    ),
    (
        Key::Avoid,
        "works only in the plane. In space, use `rule`, `forbid` or `odds`",
    ),
    (Key::Sweep, "works only in the plane. In space, use `morph`"),
    (
        Key::Sequence,
        "work only in the plane: a game in space rolls random dice",
    ),
    (
        Key::Dice,
        "work only in the plane: a game in space rolls random dice",
    ),
];

/// Whether the keys name a game in space, however well.
fn is_in_space(fields: &Fields) -> bool {
    let has = |key| fields.text(key).is_some();
    let points = fields
        .text(Key::Points)
        .map(|text| items(&clean(text)).all(|item| tuple::<3>(item).is_some()));
    has(Key::Ifs3) || (!has(Key::Ifs) && !has(Key::Julia) && points.unwrap_or(has(Key::Solid)))
}

/// A key at its default asks for nothing, and passes.
pub fn refuse_flat_keys(fields: &Fields) -> Result<(), Error> {
    let is_default = |key: Key, text: &str| match key {
        Key::Turn => text
            .split([';', ',', ':'])
            .all(|turn| number::parse(turn.trim_end_matches('°')) == Some(0.0)),
        Key::Jump => text == "vertex",
        Key::Dice => text == "random",
        _ => false,
    };
    let is_asked = |key: Key| {
        fields
            .text(key)
            .is_some_and(|text| !is_default(key, &clean_name(text)))
    };
    match FLAT_KEYS
        .iter()
        .find(|(key, _)| is_asked(*key) && is_in_space(fields))
    {
        Some((Key::Sequence, why)) => {
            Err(Error::for_key(Key::Sequence, format!("Sequences {why}.")))
        }
        Some((key, why)) => Err(Error::for_key(*key, format!("`{}` {why}.", key.name()))),
        None => Ok(()),
    }
}

pub fn add_space(link: &mut Link, fields: &mut Fields) -> Result<(), Error> {
    let camera = fields.read(
        Key::Camera,
        "yaw,pitch: two numbers of degrees, such as 30,20",
        |text| tuple(&text.replace('°', "")).map(|[yaw, pitch]| Camera { yaw, pitch }),
    )?;
    let spin = fields.read(
        Key::Spin,
        "on, off, or degrees a second from -360 to 360",
        |text| match text {
            "" | "on" | "true" | "yes" => Some(SLOW_SPIN),
            "off" | "false" | "no" => Some(0.0),
            _ => number::parse_with_decimal_comma(text.trim_end_matches('°'))
                .filter(|spin| spin.abs() <= FASTEST_SPIN),
        },
    )?;
    let shade = fields.read_named(Key::Shade)?;
    if link.game.is_3d() {
        (link.camera, link.spin) = (camera.unwrap_or(link.camera), spin.unwrap_or(link.spin));
        link.shade = shade.unwrap_or(link.shade);
        return Ok(());
    }
    for key in Key::SPACE_ONLY {
        if fields.text(key).is_some() && (key != Key::Spin || spin != Some(0.0)) {
            fields.warn(format!(
                "{} needs a game in space, such as solid=cube, and was ignored.",
                key.name()
            ));
        }
    }
    Ok(())
}

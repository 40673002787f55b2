//! Works out which kind of game the fields ask for, and reports the keys that this kind does not
//! use.
//!
//! [`Kind::uses`] decides which keys those are. This module only words the warnings and errors.

use super::fields::Fields;
use super::values::{parse_list, parse_point3};
use crate::link::spelling::{normalize, normalize_name};
use crate::math::number;
use crate::model::{Error, Key, Kind};

/// The kind of game that the fields ask for, whether or not their values are valid.
fn requested_kind(fields: &Fields) -> Kind {
    if fields.has(Key::Ifs3) {
        return Kind::Ifs3d;
    }
    match requested_2d_kind(fields) {
        Kind::Polygon if has_3d_shape(fields) => Kind::Polygon3d,
        kind => kind,
    }
}

/// The kind of game that the fields ask for, if the keys that select a 3D game are disregarded.
pub fn requested_2d_kind(fields: &Fields) -> Kind {
    let is_requested = |kind: &Kind| {
        let capabilities = kind.capabilities();
        !capabilities.is_3d && capabilities.defining_key.is_some_and(|key| fields.has(key))
    };
    let mut kinds = Kind::SELECTED_BY_KEY.into_iter();
    kinds.find(is_requested).unwrap_or(Kind::Polygon)
}

fn has_3d_shape(fields: &Fields) -> bool {
    match fields.text(Key::Points) {
        Some(text) => parse_list(&normalize(text), .., parse_point3).is_some(),
        None => fields.has(Key::Solid),
    }
}

/// Warns of each of `keys` that is set, but is overridden by the key that defines this kind of
/// game.
pub fn warn_of_unused_keys(fields: &mut Fields, kind: Kind, keys: impl IntoIterator<Item = Key>) {
    let Some(defining_key) = kind.capabilities().defining_key else {
        return;
    };
    for key in keys {
        if !kind.uses(key) {
            fields.warn_overridden(key, defining_key);
        }
    }
}

/// Fails if a 3D game has a key that only works in 2D. A key that spells out its default is
/// allowed.
pub fn reject_2d_keys_in_3d(fields: &Fields) -> Result<(), Error> {
    let kind = requested_kind(fields);
    if !kind.capabilities().is_3d {
        return Ok(());
    }
    for key in Key::ONLY_2D {
        if let Some(text) = fields.text(key)
            && !is_default(key, &normalize_name(text))
            && let Some(message) = why_not_in_3d(key)
        {
            return Err(Error::for_key(key, message));
        }
    }
    Ok(())
}

fn is_default(key: Key, text: &str) -> bool {
    match key {
        Key::Turn => text
            .split([';', ',', ':'])
            .all(|turn| number::parse(turn.trim_end_matches('°')) == Some(0.0)),
        Key::Jump => text == "vertex",
        Key::Dice => text == "random",
        _ => false,
    }
}

/// The error message for a 2D key in a 3D game. `None` for `alphabet`, `kmer` and the knobs, which
/// do nothing by themselves.
fn why_not_in_3d(key: Key) -> Option<&'static str> {
    let message = match key {
        Key::Turn => {
            "`turn` has no meaning in space, where a turn needs an axis. `ifs3` can \
             turn a jump about any."
        }
        Key::Moves => {
            "`moves` has no meaning in space, where a turn needs an axis. `ifs3` \
             can turn a jump about any."
        }
        Key::Jump => {
            "`jump` to a side has no meaning in space: jump to corners, or also aim at midpoints."
        }
        Key::Hole => "`hole` has no meaning in space, since it is a disc in the plane.",
        Key::Cutout => "`cutout` has no meaning in space, since it is an outline in the plane.",
        Key::Avoid => "`avoid` works only in the plane. In space, use `rule`, `forbid` or `odds`.",
        Key::Map => "`map` works only in the plane, since its point is a complex number.",
        Key::Allow => "`allow` works only in the plane, since its point is a complex number.",
        Key::Sweep => "`sweep` works only in the plane. In space, use `morph`.",
        Key::Sequence => "Sequences work only in the plane: a game in space rolls random dice.",
        Key::Dice => "`dice` work only in the plane: a game in space rolls random dice.",
        _ => return None,
    };
    Some(message)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Link, Named, Role};

    const KINDS: [Kind; 8] = [
        Kind::Polygon,
        Kind::Polygon3d,
        Kind::Ifs,
        Kind::Ifs3d,
        Kind::Julia,
        Kind::Circles,
        Kind::Group,
        Kind::Traces,
    ];

    const IFS: &str = "0.5,0,0,0.5,0,0;0.5,0,0,0.5,1,0;0.5,0,0,0.5,0,1;0.5,0,0,0.5,1,1";
    const IFS_3D: &str = "0.5,0,0,0,0.5,0,0,0,0.5,0,0,0;0.5,0,0,0,0.5,0,0,0,0.5,1,0,0;\
                          0.5,0,0,0,0.5,0,0,0,0.5,0,1,0;0.5,0,0,0,0.5,0,0,0,0.5,0,0,1";

    /// A game of this kind with four targets.
    fn example_game(kind: Kind) -> String {
        match kind {
            Kind::Polygon => "n=4".into(),
            Kind::Polygon3d => "solid=tetrahedron".into(),
            Kind::Ifs => format!("ifs={IFS}"),
            Kind::Ifs3d => format!("ifs3={IFS_3D}"),
            Kind::Julia => "julia=0,1".into(),
            Kind::Circles => "circles=1,1,1;-1,1,1;-1,-1,1;1,-1,1".into(),
            Kind::Group => "group=1,0,-2i,1;1-i,1,1,1+i".into(),
            Kind::Traces => "traces=2,2".into(),
        }
    }

    /// A valid value that is not the default, and any other pair that it needs. `None` for the keys
    /// that select a game.
    fn example_value(key: Key, kind: Kind) -> Option<&'static str> {
        let is_3d = kind.capabilities().is_3d;
        let is_whole = kind.capabilities().is_whole_by_default;
        let has_shape = kind.capabilities().defining_key.is_none();
        let value = match key {
            Key::Preset | Key::Julia | Key::Ifs | Key::Ifs3 => return None,
            Key::Circles | Key::Group | Key::Traces => return None,
            Key::N | Key::Solid | Key::Points if has_shape => return None,
            Key::N | Key::Count | Key::Seed | Key::Step | Key::Speed => "5",
            Key::Solid => "cube",
            Key::Points | Key::Cutout => "0,0;1,0;0,1",
            Key::Extra => "center",
            Key::Jump => "side",
            Key::R | Key::Sweep | Key::Morph | Key::Exposure | Key::Gamma => "0.6",
            Key::Turn | Key::Rotate | Key::Spin => "10",
            Key::Weights => "1;2;3;4",
            Key::Rule => "no-repeat",
            Key::Ban => "0;0",
            Key::When => "repeat&ban=0;0",
            Key::Forbid | Key::Camera => "0,1",
            Key::Odds => "1,1,1,2;1,1,1,1;1,1,1,1;1,1,1,1",
            Key::Moves => "0.5,0,1;0.6,0,1",
            Key::Hole | Key::View => "0,0,0.1",
            Key::Avoid | Key::Picks | Key::Goal => "1",
            Key::Alphabet => "acgt&sequence=gattaca",
            Key::Kmer => "2&sequence=gattaca",
            Key::Map => "z/2+t",
            Key::Allow => "x<1",
            Key::A => "2&allow=x<a",
            Key::B => "2&allow=x<b",
            Key::C => "2&allow=x<c",
            Key::Dice => "cycle",
            Key::Sequence => "gattaca",
            Key::Shade => "xray",
            Key::Whole if is_whole => "off",
            Key::Whole | Key::Dive | Key::Markers | Key::Bare => "on",
            Key::Color => "vertex",
            Key::Palette => "ink",
            Key::Colors | Key::Bg => "c00",
            Key::Theme => "dark",
            Key::Start if is_3d => "0,0,0",
            Key::Start => "0,0",
            Key::Controls => "r",
        };
        Some(value)
    }

    #[test]
    fn the_parser_keeps_the_keys_that_a_kind_uses_and_reports_the_others() {
        for kind in KINDS {
            for &(name, key) in Key::ALL {
                let Some(value) = example_value(key, kind) else {
                    continue;
                };
                let text = format!("{}&{name}={value}", example_game(kind));

                let Ok(link) = text.parse::<Link>() else {
                    // `Kind::uses` explains this one exception.
                    let is_kmer_on_ifs = kind == Kind::Ifs && key == Key::Kmer;
                    assert!(!kind.uses(key) || is_kmer_on_ifs, "{text} is rejected");
                    continue;
                };
                let is_kept = link.fields().iter().any(|&(kept, _)| kept == key);
                let is_reported = link
                    .warnings()
                    .iter()
                    .any(|warning| warning.starts_with(name));
                assert_eq!(link.game.kind(), kind, "{text}");
                assert_eq!(is_kept, kind.uses(key), "{text}");
                assert_eq!(is_reported, !kind.uses(key), "{text}");
            }
        }
    }

    #[test]
    fn each_kind_uses_only_its_own_defining_key() {
        for kind in KINDS {
            let link: Link = example_game(kind).parse().unwrap();
            for key in Key::with_role(Role::Game) {
                let is_set = link.fields().iter().any(|&(set, _)| set == key);
                assert_eq!(is_set, kind.uses(key), "{kind:?} and {key:?}");
            }
        }
    }
}

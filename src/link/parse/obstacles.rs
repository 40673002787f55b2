//! The keys that forbid a jump by the point's place.

use super::fields::Fields;
use super::lists::{items, point, tuple};
use crate::math::Point;
use crate::math::number;
use crate::model::Key;
use crate::model::obstacles::{Disc, Obstacles};
use crate::model::{Error, Game};

const MOST_HOLES: usize = 16;
const CUTOUT_POINTS: std::ops::RangeInclusive<usize> = 3..=256;

pub fn obstacles(fields: &mut Fields, game: &Game) -> Result<Obstacles, Error> {
    let holes = fields.read(
        Key::Hole,
        "x,y,radius, with a radius above 0, or up to 16 of those",
        |text| {
            items(text)
                .map(disc)
                .collect::<Option<Vec<_>>>()
                .filter(|holes| holes.len() <= MOST_HOLES)
        },
    )?;
    let cutout = fields.read(
        Key::Cutout,
        "an outline of 3 to 256 pairs x,y;x,y;…",
        |text| {
            items(text)
                .map(point)
                .collect::<Option<Vec<_>>>()
                .filter(|points| CUTOUT_POINTS.contains(&points.len()))
        },
    )?;
    let avoid = if let Game::Julia(_) = game {
        fields.ignore([Key::Avoid], Key::Julia);
        None
    } else {
        let targets = game.target_count();
        let allowed = format!(
            "ranks from 1, the nearest, to {targets}, or from -1, the farthest, to -{targets}"
        );
        fields.read(Key::Avoid, &allowed, |text| ranks(text, targets as i32))?
    };
    Ok(Obstacles {
        holes: holes.unwrap_or_default(),
        cutout: cutout.unwrap_or_default(),
        avoid: avoid.unwrap_or_default(),
    })
}

fn disc(text: &str) -> Option<Disc> {
    let [x, y, radius] = tuple(text)?;
    (radius > 0.0).then_some(Disc {
        center: Point::new(x, y),
        radius,
    })
}

/// In a fixed order, however they were given.
fn ranks(text: &str, targets: i32) -> Option<Vec<i32>> {
    let rank = |text| {
        number::parse(text)
            .filter(|rank| rank.fract() == 0.0 && (1.0..=targets.into()).contains(&rank.abs()))
    };
    let given: Vec<f64> = text.split([',', ';']).map(rank).collect::<Option<_>>()?;
    Some(
        (1..=targets)
            .flat_map(|rank| [rank, -rank])
            .filter(|&rank| given.contains(&rank.into()))
            .collect(),
    )
}

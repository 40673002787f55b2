//! A game's maps, as a Fractint `.ifs` file.

use crate::math::number;
use crate::model::Link;
use crate::model::{Error, Game};

const MOST_MAPS_ELSEWHERE: usize = 63;

/// Each map's numbers, and then its odds.
pub fn rows(link: &Link) -> Option<Vec<Vec<f64>>> {
    match link
        .game
        .as_ifs()
        .filter(|_| link.obstacles.is_empty() && link.sequence.is_none())?
    {
        Game::Ifs(ifs) => Some(ifs.rows().collect()),
        Game::Ifs3(ifs) => Some(ifs.rows().collect()),
        _ => None,
    }
}

pub fn ifs_warning(link: &Link) -> Option<String> {
    let maps = rows(link)?.len();
    (maps > MOST_MAPS_ELSEWHERE).then(|| {
        format!(
            "This system has {maps} maps. It opens here, but Iterated Dynamics refuses more than {MOST_MAPS_ELSEWHERE}."
        )
    })
}

/// The text of an `.ifs` file with one entry.
pub fn write_ifs(link: &Link) -> Result<String, Error> {
    let rows = rows(link).ok_or_else(|| {
        Error::new("An .ifs file holds independent affine jumps, so not a rule, an obstacle, a sweep, a sequence or a Julia set.")
    })?;
    let total: f64 = rows.iter().filter_map(|row| row.last()).sum();
    let kind = if link.game.is_3d() { " (3D)" } else { "" };
    let mut text = format!(
        "{}{kind} {{\n",
        link.preset().map_or("chaos-game", |preset| preset.name)
    );
    for mut row in rows {
        row.last_mut()
            .into_iter()
            .for_each(|odds| *odds = number::round_to(*odds / total, *odds / total * 1e-12));
        text += &format!(
            "  {}\n",
            row.into_iter()
                .map(number::decimal)
                .collect::<Vec<_>>()
                .join(" ")
        );
    }
    Ok(text + "}\n")
}

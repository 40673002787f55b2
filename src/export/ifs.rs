//! A game's maps, as a Fractint `.ifs` file.

use crate::game::Error;
use crate::game::ifs::Ifs;
use crate::game::link::{Link, number};

const MOST_MAPS_ELSEWHERE: usize = 63;

pub fn ifs_warning(link: &Link) -> Option<String> {
    let maps = Ifs::of_game(&link.game)?.maps.len();
    (maps > MOST_MAPS_ELSEWHERE).then(|| {
        format!(
            "This system has {maps} maps. It opens here, but Iterated Dynamics refuses more than {MOST_MAPS_ELSEWHERE}."
        )
    })
}

/// The text of an `.ifs` file with one entry.
pub fn write_ifs(link: &Link) -> Result<String, Error> {
    let ifs = Ifs::of_game(&link.game).filter(|_| link.obstacles.is_empty() && link.sequence.is_none()).ok_or_else(|| {
        Error::new("An .ifs file holds independent affine jumps, so not a rule, an obstacle, a sweep, a sequence or a Julia set.")
    })?;
    let total: f64 = ifs.odds.iter().sum();
    let mut text = format!("{} {{\n", link.preset().map_or("chaos-game", |preset| preset.name));
    for mut row in ifs.rows() {
        row[6] = number::round_to(row[6] / total, row[6] / total * 1e-12);
        text += &format!("  {}\n", row.map(number::decimal).join(" "));
    }
    Ok(text + "}\n")
}

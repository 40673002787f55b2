//! Writes a game's maps as a Fractint `.ifs` file.

use crate::math::number;
use crate::model::{Error, Game, Link};

/// Iterated Dynamics, the successor of Fractint, refuses an entry with more maps than this.
const MAX_PORTABLE_MAPS: usize = 63;

/// Fractint and Iterated Dynamics read a line into a buffer of 200 bytes, and split a longer one,
/// even within a number. This leaves room for a CRLF and the final zero.
const MAX_LINE_LENGTH: usize = 197;

/// Probabilities are rounded to this relative precision, to hide floating-point error.
const PROBABILITY_PRECISION: f64 = 1e-12;

/// A row for each map: its coefficients, and then its weight. Returns `None` unless the game is a
/// set of affine maps that are chosen independently at random.
pub fn ifs_rows(link: &Link) -> Option<Vec<Vec<f64>>> {
    if !link.obstacles.is_empty() || link.sequence.is_some() {
        return None;
    }
    match link.game.as_ifs()? {
        Game::Ifs(ifs) => Some(ifs.rows().collect()),
        Game::Ifs3(ifs) => Some(ifs.rows().collect()),
        _ => None,
    }
}

/// Returns a warning if the file would have too many maps for other programs.
pub fn ifs_warning(link: &Link) -> Option<String> {
    let maps = ifs_rows(link)?.len();
    if maps <= MAX_PORTABLE_MAPS {
        return None;
    }
    Some(format!(
        "This system has {maps} maps. It opens here, but Iterated Dynamics refuses more than \
         {MAX_PORTABLE_MAPS}."
    ))
}

/// Returns the text of an `.ifs` file with one entry.
pub fn write_ifs(link: &Link) -> Result<String, Error> {
    let Some(rows) = ifs_rows(link) else {
        return Err(Error::new(
            "An .ifs file holds independent affine jumps, so not a rule, an obstacle, a sweep, a \
             formula, a sequence, or a game whose maps bend, as a Julia set's do.",
        ));
    };
    let total_weight: f64 = rows.iter().filter_map(|row| row.last()).sum();

    let name = link.preset().map_or("chaos-game", |preset| preset.name);
    let suffix = if link.game.is_3d() { " (3D)" } else { "" };
    let mut text = format!("{name}{suffix} {{\n");
    let mut maps: Vec<Vec<String>> = Vec::new();
    for mut row in rows {
        if let Some(weight) = row.last_mut() {
            let probability = *weight / total_weight;
            *weight = number::round_to(probability, probability * PROBABILITY_PRECISION);
        }
        maps.push(row.into_iter().map(number::format_decimal).collect());
    }

    let is_too_long = |map: &Vec<String>| format_line(map).len() > MAX_LINE_LENGTH;
    let needs_wrapping = maps.iter().any(is_too_long);
    for map in &maps {
        if needs_wrapping {
            text += &format_wrapped(map);
        } else {
            text += &format_line(map);
        }
    }
    Ok(text + "}\n")
}

fn format_line(numbers: &[String]) -> String {
    format!("  {}\n", numbers.join(" "))
}

/// Writes a 3D map on four lines: the rows of its matrix, and then its translation and probability.
/// A number has at most 24 characters, so a 2D map always fits on one line.
fn format_wrapped(map: &[String]) -> String {
    const SIZE: usize = 3;
    let (matrix, rest) = map.split_at(SIZE * SIZE);
    matrix.chunks(SIZE).chain([rest]).map(format_line).collect()
}

//! Reads the keys that place a polygon game's targets: `n`, `solid`, `points` and `extra`.

use super::fields::Fields;
use super::values::{parse_integer, parse_list, parse_point, parse_point3, split_words};
use crate::model::polygon::{Extra, Shape, VERTEX_COUNTS};
use crate::model::{Error, Key};

/// Reads the shape. `points` overrides `solid`, which overrides `n`.
pub fn read_shape(fields: &mut Fields) -> Result<Option<Shape>, Error> {
    let expected = "a whole number from 2 to 64";
    let vertex_count = fields.read(Key::N, expected, |text| parse_integer(text, VERTEX_COUNTS))?;
    let solid = fields.read_named(Key::Solid)?;
    let expected =
        "2 to 64 pairs x,y;x,y;… or as many triples x,y,z;… of numbers from -1e300 to 1e300";
    let points = fields.read(Key::Points, expected, parse_points)?;

    if let Some(shape) = points {
        fields.warn_overridden(Key::N, Key::Points);
        fields.warn_overridden(Key::Solid, Key::Points);
        return Ok(Some(shape));
    }
    if let Some(solid) = solid {
        fields.warn_overridden(Key::N, Key::Solid);
        return Ok(Some(Shape::Solid(solid)));
    }
    Ok(vertex_count.map(Shape::Regular))
}

fn parse_points(text: &str) -> Option<Shape> {
    match parse_list(text, VERTEX_COUNTS, parse_point) {
        Some(points) => Some(Shape::Points(points)),
        None => parse_list(text, VERTEX_COUNTS, parse_point3).map(Shape::Points3d),
    }
}

pub fn read_extra(fields: &Fields) -> Result<Extra, Error> {
    let expected = "center, midpoints, or both as center,midpoints";
    let extra = fields.read(Key::Extra, expected, parse_extra)?;
    Ok(extra.unwrap_or_default())
}

fn parse_extra(text: &str) -> Option<Extra> {
    let mut extra = Extra::default();
    for word in split_words(text) {
        match word {
            "center" => extra.has_center = true,
            "midpoints" => extra.has_midpoints = true,
            "both" => {
                extra.has_center = true;
                extra.has_midpoints = true;
            }
            "none" => {}
            _ => return None,
        }
    }
    Some(extra)
}

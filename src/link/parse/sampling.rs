//! Reads the keys that decide which points are counted, and where: `view`, `rotate`, `count`,
//! `seed` and `whole`.

use super::fields::Fields;
use super::mobius::untraceable_warning;
use super::values::{
    MAX_AMOUNT, parse_degrees, parse_integer, parse_integer_amount, parse_switch, parse_tuple,
};
use crate::math::Point;
use crate::model::{Error, Key, Link, View};

/// A formula is evaluated as an `f64`, which holds every integer only up to 2^53. This limit is
/// just below that.
const FORMULA_SEED_LIMIT: u64 = 9_000_000_000_000_000;

pub fn read_view(fields: &Fields) -> Result<Option<View>, Error> {
    let expected = "cx,cy,h: a center, and half the shorter side, above 0";
    fields.read(Key::View, expected, |text| {
        let [x, y, half_side] = parse_tuple(text)?;
        let center = Point::new(x, y);
        (half_side > 0.0).then_some(View { center, half_side })
    })
}

pub fn read_rotation(fields: &Fields) -> Result<f64, Error> {
    let degrees = fields.read(Key::Rotate, "a number of degrees", parse_degrees)?;
    Ok(degrees.unwrap_or(0.0))
}

pub fn read_count(fields: &Fields) -> Result<Option<u64>, Error> {
    let expected = "a whole number from 1 to 1e12, such as 5000, 100k or 10M";
    fields.read(Key::Count, expected, |text| {
        parse_integer_amount(text, 1..=MAX_AMOUNT)
    })
}

pub fn read_seed(fields: &Fields) -> Result<Option<u64>, Error> {
    let expected = "a whole number from 0 to 18446744073709551615";
    fields.read(Key::Seed, expected, |text| match text.parse() {
        Ok(seed) => Some(seed),
        Err(_) => parse_integer(text, 0..FORMULA_SEED_LIMIT),
    })
}

/// `whole` draws every pixel that the attractor touches, however rarely points land there. Returns
/// its value, if it differs from its default for `link` and can take effect.
pub fn read_whole(fields: &mut Fields, link: &Link) -> Result<Option<bool>, Error> {
    let whole = fields.read(Key::Whole, "on or off", parse_switch)?;
    if let Some(reason) = link.game.why_untraceable() {
        fields.warn(untraceable_warning(reason));
        return Ok(None);
    }
    if whole == Some(link.is_whole()) {
        return Ok(None);
    }
    if whole == Some(true) && !link.can_be_whole() {
        fields.warn(
            "whole has no effect together with a hole, cutout, avoid, formula, sweep \
            or sequence, and was ignored.",
        );
        return Ok(None);
    }
    Ok(whole)
}

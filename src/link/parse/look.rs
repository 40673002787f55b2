//! The keys of the look.

use super::fields::Fields;
use crate::math::is_padding;
use crate::math::number;
use crate::model::Error;
use crate::model::Key;
use crate::model::look::{Background, Look, Rgb};

const MOST_COLORS: usize = 64;

pub fn look(fields: &mut Fields) -> Result<Look, Error> {
    let default = Look::default();
    let within = |low: f64, high: f64| {
        move |text: &str| {
            number::parse_with_decimal_comma(text).filter(|n| (low..=high).contains(n))
        }
    };
    let colors = fields.read(
        Key::Colors,
        "1 to 64 colors of 3 or 6 hex digits, such as c00;fc0",
        colors,
    )?;
    let palette = fields
        .read_named(Key::Palette)?
        .filter(|_| colors.is_none());
    if colors.is_some() {
        fields.ignore([Key::Palette], Key::Colors);
    }
    Ok(Look {
        color: fields.read_named(Key::Color)?.unwrap_or(default.color),
        palette: palette.unwrap_or(default.palette),
        colors: colors.unwrap_or_default(),
        theme: fields.read_named(Key::Theme)?.unwrap_or(default.theme),
        background: fields
            .read(
                Key::Bg,
                "3 or 6 hex digits such as fff or 1a1b26, transparent or auto",
                background,
            )?
            .unwrap_or(default.background),
        exposure: fields
            .read(Key::Exposure, "from -10 to 10 stops", within(-10.0, 10.0))?
            .unwrap_or(default.exposure),
        gamma: fields
            .read(Key::Gamma, "from 0.1 to 10", within(0.1, 10.0))?
            .unwrap_or(default.gamma),
    })
}

fn colors(text: &str) -> Option<Vec<Rgb>> {
    let colors = text
        .split(|c| c == ';' || c == ',' || is_padding(c))
        .filter(|color| !color.is_empty());
    colors
        .map(rgb)
        .collect::<Option<Vec<_>>>()
        .filter(|colors| (1..=MOST_COLORS).contains(&colors.len()))
}

fn background(text: &str) -> Option<Background> {
    match text {
        "auto" => Some(Background::Auto),
        "transparent" => Some(Background::Transparent(None)),
        // As in CSS, two more digits are the opacity.
        _ if text.trim_start_matches('#').len() == 8 => Some(Background::Transparent(Some(rgb(
            text.strip_suffix("00")?,
        )?))),
        _ => rgb(text).map(Background::Rgb),
    }
}

fn rgb(text: &str) -> Option<Rgb> {
    let hex = text.strip_prefix('#').unwrap_or(text);
    match hex
        .chars()
        .map(|digit| digit.to_digit(16).map(|value| value as u8))
        .collect::<Option<Vec<u8>>>()?[..]
    {
        [r, g, b] => Some([r * 17, g * 17, b * 17]),
        [r1, r0, g1, g0, b1, b0] => Some([r1 * 16 + r0, g1 * 16 + g0, b1 * 16 + b0]),
        _ => None,
    }
}

//! Reads the keys that color and expose a picture.

use super::fields::Fields;
use super::values::{parse_number_in, split_words};
use crate::model::look::{Background, Look, Rgb};
use crate::model::{Error, Key};

const MAX_COLORS: usize = 64;

pub fn read_look(fields: &mut Fields) -> Result<Look, Error> {
    let mut look = Look::default();

    let expected = "1 to 64 colors of 3 or 6 hex digits, such as c00;fc0";
    let colors = fields.read(Key::Colors, expected, parse_colors)?;
    let palette = fields.read_named(Key::Palette)?;
    if let Some(colors) = colors {
        look.colors = colors;
        fields.warn_overridden(Key::Palette, Key::Colors);
    } else if let Some(palette) = palette {
        look.palette = palette;
    }

    look.color = fields.read_named(Key::Color)?.unwrap_or(look.color);
    look.theme = fields.read_named(Key::Theme)?.unwrap_or(look.theme);

    let expected = "3 or 6 hex digits such as fff or 1a1b26, transparent or auto";
    let background = fields.read(Key::Bg, expected, parse_background)?;
    look.background = background.unwrap_or(look.background);

    let exposure = fields.read(Key::Exposure, "from -10 to 10 stops", |text| {
        parse_number_in(text, -10.0..=10.0)
    })?;
    look.exposure = exposure.unwrap_or(look.exposure);

    let gamma = fields.read(Key::Gamma, "from 0.1 to 10", |text| {
        parse_number_in(text, 0.1..=10.0)
    })?;
    look.gamma = gamma.unwrap_or(look.gamma);
    Ok(look)
}

fn parse_colors(text: &str) -> Option<Vec<Rgb>> {
    let colors: Vec<Rgb> = split_words(text).map(parse_color).collect::<Option<_>>()?;
    (1..=MAX_COLORS).contains(&colors.len()).then_some(colors)
}

fn parse_background(text: &str) -> Option<Background> {
    let has_alpha = text.trim_start_matches('#').len() == "rrggbbaa".len();
    match text {
        "auto" => Some(Background::Auto),
        "transparent" => Some(Background::Transparent(None)),
        _ if has_alpha => {
            // The last two digits are the opacity, as in CSS. Only zero is supported.
            let color = parse_color(text.strip_suffix("00")?)?;
            Some(Background::Transparent(Some(color)))
        }
        _ => parse_color(text).map(Background::Rgb),
    }
}

/// Parses `rgb` or `rrggbb` in hex digits, with an optional `#`.
fn parse_color(text: &str) -> Option<Rgb> {
    let mut digits = Vec::new();
    for digit in text.strip_prefix('#').unwrap_or(text).chars() {
        digits.push(digit.to_digit(16)? as u8);
    }

    let byte = |high: u8, low: u8| high * 16 + low;
    match digits[..] {
        [r, g, b] => Some([byte(r, r), byte(g, g), byte(b, b)]),
        [r1, r0, g1, g0, b1, b0] => Some([byte(r1, r0), byte(g1, g0), byte(b1, b0)]),
        _ => None,
    }
}

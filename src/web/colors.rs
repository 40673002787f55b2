//! The colors around a picture, which depend on its link and on the page.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::types::{from_js, to_js};
use crate::model::look::Theme;
use crate::model::look::format_hex;
use crate::model::{Error, Link, Named};
use crate::paint::Colors;

/// Whether the page is light or dark. It decides the colors that a link leaves open.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ColorScheme {
    Light,
    Dark,
}

impl From<ColorScheme> for Theme {
    fn from(scheme: ColorScheme) -> Self {
        match scheme {
            ColorScheme::Light => Self::Light,
            ColorScheme::Dark => Self::Dark,
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Backdrop {
    /// The background as `#rrggbb`. A transparent picture is meant to be seen against this color.
    color: String,
    is_dark: bool,
    is_transparent: bool,
    /// The name of the palette in use, which is never `auto`.
    palette: &'static str,
}

#[wasm_bindgen]
pub fn backdrop(link: &str, scheme: Ts<ColorScheme>) -> Result<Ts<Backdrop>, Error> {
    let link: Link = link.parse()?;
    let colors = Colors::new(&link.look, from_js(scheme).into());
    let [.., alpha] = colors.background;
    Ok(to_js(Backdrop {
        color: css_color(colors.background),
        is_dark: colors.has_dark_background(),
        is_transparent: alpha == 0,
        palette: colors.palette.name(),
    }))
}

/// Formats a color as `#rrggbb`, without its alpha.
pub fn css_color([red, green, blue, _]: [u8; 4]) -> String {
    format!("#{}", format_hex([red, green, blue]))
}

//! How a picture is shown. Nothing here changes where points land.

use super::named::named_enum;

named_enum! {
    ColorMode {
        Density = "density",
        Vertex = "vertex",
    }
}

named_enum! {
    Palette {
        /// `indigo` on a light background, `ember` on a dark one.
        Auto = "auto",
        Ember = "ember",
        Aurora = "aurora",
        Glacier = "glacier",
        Orchid = "orchid",
        Gold = "gold",
        Chalk = "chalk",
        Indigo = "indigo",
        Ink = "ink",
        Sepia = "sepia",
        Moss = "moss",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Background {
    /// The palette's own.
    Auto,
    Transparent,
    Rgb([u8; 3]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub color: ColorMode,
    pub palette: Palette,
    pub background: Background,
    /// In stops, on top of the automatic exposure.
    pub exposure: f64,
    pub gamma: f64,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            color: ColorMode::Density,
            palette: Palette::Auto,
            background: Background::Auto,
            exposure: 0.0,
            gamma: 1.0,
        }
    }
}

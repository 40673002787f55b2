//! How a picture is shown. Nothing here changes where points land.

use super::named_enum;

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

named_enum! {
    /// The surroundings, which decide the background when neither the link nor its palette does.
    Theme {
        Auto = "auto",
        Light = "light",
        Dark = "dark",
    }
}

named_enum! {
    /// How a figure in space is painted.
    Shade {
        /// The nearest surface, lit.
        Solid = "solid",
        /// The counts, as in the plane.
        Xray = "xray",
    }
}

pub type Rgb = [u8; 3];

pub fn hex([r, g, b]: Rgb) -> String {
    format!("{r:02x}{g:02x}{b:02x}")
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Background {
    /// The palette's own.
    Auto,
    /// With the color that the figure is meant to be seen against, if that is not the palette's own.
    Transparent(Option<Rgb>),
    Rgb(Rgb),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Look {
    pub color: ColorMode,
    pub palette: Palette,
    /// The user's own, in place of the palette.
    pub colors: Vec<Rgb>,
    pub theme: Theme,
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
            colors: Vec::new(),
            theme: Theme::Auto,
            background: Background::Auto,
            exposure: 0.0,
            gamma: 1.0,
        }
    }
}

/// How counts become pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PaintStyle {
    /// By density, with smooth edges, and dots while points are few.
    Density,
    /// By density, over a faint trace of the whole attractor.
    Whole,
    /// By density, as the sharp squares of a k-mer table.
    KmerGrid,
    /// As a lit surface.
    Lit,
}

//! How a picture is colored and exposed. Nothing here changes where points land.

use super::named_enum;

named_enum! {
    /// What decides a pixel's color.
    ColorMode {
        /// The number of points in the pixel.
        Density = "density",
        /// The last few choices that led to the pixel's points.
        Vertex = "vertex",
    }
}

named_enum! {
    /// A built-in color ramp, with its own background.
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
    /// The theme of the surrounding page. It decides the background when neither the link nor its
    /// palette does.
    Theme {
        Auto = "auto",
        Light = "light",
        Dark = "dark",
    }
}

named_enum! {
    /// How a 3D figure is painted.
    Shade {
        /// The nearest surface, with lighting.
        Solid = "solid",
        /// The density of points, as for a 2D figure.
        Xray = "xray",
    }
}

/// An sRGB color.
pub type Rgb = [u8; 3];

/// Formats a color as six hex digits, with no `#`.
pub fn format_hex([r, g, b]: Rgb) -> String {
    format!("{r:02x}{g:02x}{b:02x}")
}

/// What is behind the figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Background {
    /// The palette's own background.
    Auto,
    /// No background. It holds the color that the picture will be shown on, if that is not the
    /// palette's own.
    Transparent(Option<Rgb>),
    Rgb(Rgb),
}

/// The color and tone settings of a link.
#[derive(Clone, Debug, PartialEq)]
pub struct Look {
    pub color: ColorMode,
    pub palette: Palette,
    /// Custom colors. Unless it is empty, this list replaces the palette.
    pub colors: Vec<Rgb>,
    pub theme: Theme,
    pub background: Background,
    /// Exposure compensation in stops, added to the automatic exposure.
    pub exposure: f64,
    /// Values above 1 strengthen the faint parts.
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

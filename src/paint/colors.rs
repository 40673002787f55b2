//! Resolves a look into colors: its background, and a color for each level of density or light.

use super::blend::{self, Rgba};
use super::oklab::Oklab;
use super::palettes::PaletteSpec;
use crate::model::look::{Background, Look, Palette, Rgb, Theme};

/// A background with less Oklab lightness than this counts as dark.
const DARK_LIGHTNESS: f64 = 0.6;

/// The approximate level of a figure with uniform density. A single custom color reaches full
/// strength here, so that such a figure gets exactly that color.
const UNIFORM_LEVEL: f64 = 0.75;

/// A gradient of custom colors starts at this level, and spans this range of levels.
const GRADIENT_START_LEVEL: f64 = 0.15;
const GRADIENT_LEVEL_RANGE: f64 = 0.8;

/// On a transparent background, levels from this one up are opaque.
const OPAQUE_LEVEL: f64 = 0.7;

/// The lightness of a surface stays within these limits, so that it is never black or white.
const MIN_SURFACE_LIGHTNESS: f64 = 0.2;
const MAX_SURFACE_LIGHTNESS: f64 = 0.97;
const MAX_SURFACE_LIGHTNESS_ON_LIGHT_BACKGROUND: f64 = 0.9;

pub struct Colors {
    /// The palette in use, which is never [`Palette::Auto`].
    pub palette: Palette,
    /// If this is transparent, its RGB is the color that the picture is meant to be shown on.
    pub background: Rgba,
    pub(super) background_oklab: Oklab,
    pub(super) spec: &'static PaletteSpec,
    /// The user's own colors. If there are any, they replace the palette's.
    pub(super) custom: Vec<Oklab>,
}

impl Colors {
    /// `default_theme` applies if the look's theme is `auto`.
    pub fn new(look: &Look, default_theme: Theme) -> Self {
        let palette = resolve_palette(look, default_theme);
        let spec = PaletteSpec::of(palette);

        let background_rgb = explicit_background(look).unwrap_or(spec.background);
        let [r, g, b] = background_rgb;
        let alpha = match look.background {
            Background::Transparent(_) => 0,
            Background::Auto | Background::Rgb(_) => u8::MAX,
        };

        Self {
            palette,
            background: [r, g, b, alpha],
            background_oklab: Oklab::from_srgb(background_rgb),
            spec,
            custom: look.colors.iter().copied().map(Oklab::from_srgb).collect(),
        }
    }

    /// Whether the background is dark.
    pub fn has_dark_background(&self) -> bool {
        self.background_oklab.lightness < DARK_LIGHTNESS
    }

    pub fn background_rgb(&self) -> Rgb {
        let [r, g, b, _] = self.background;
        [r, g, b]
    }

    fn is_transparent(&self) -> bool {
        self.background[3] == 0
    }

    /// The color for a level of density, from 0 to 1.
    pub fn density_color(&self, level: f64) -> Rgba {
        let color = match self.custom.as_slice() {
            [] => self.palette_color(level),
            &[single] => {
                let strength = (level / UNIFORM_LEVEL).min(1.0);
                self.background_oklab.lerp(single, strength)
            }
            stops => {
                let t = (level - GRADIENT_START_LEVEL) / GRADIENT_LEVEL_RANGE;
                sample_gradient(stops, t.clamp(0.0, 1.0))
            }
        };

        let rgb = color.to_srgb();
        if self.is_transparent() {
            blend::color_to_alpha(rgb, self.background_rgb(), level / OPAQUE_LEVEL)
        } else {
            blend::opaque(rgb)
        }
    }

    /// Goes from the background at level 0 to nearly white or nearly black at level 1.
    fn palette_color(&self, level: f64) -> Oklab {
        let start = self.background_oklab;
        let end_lightness = if self.has_dark_background() {
            0.98
        } else {
            0.1
        };
        let lightness = start.lightness + (end_lightness - start.lightness) * level;

        // The hue and chroma change from the background's to the palette's over the first fifth.
        let palette_weight = (level * 5.0).min(1.0);
        let ab = start.ab + (self.spec.ab_at(lightness) - start.ab) * palette_weight;
        Oklab { lightness, ab }
    }

    /// The color of a surface that receives this much light, from 0 to 1. It is always opaque.
    pub fn surface_color(&self, light: f64) -> Rgba {
        let color = match self.custom.as_slice() {
            [] => self.lit_palette_color(light),
            &[single] => lit_color(single, light),
            stops => sample_gradient(stops, light),
        };
        blend::opaque(color.to_srgb())
    }

    fn lit_palette_color(&self, light: f64) -> Oklab {
        let max_lightness = if self.has_dark_background() {
            MAX_SURFACE_LIGHTNESS
        } else {
            MAX_SURFACE_LIGHTNESS_ON_LIGHT_BACKGROUND
        };
        let lightness = MIN_SURFACE_LIGHTNESS + (max_lightness - MIN_SURFACE_LIGHTNESS) * light;
        Oklab {
            lightness,
            ab: self.spec.ab_at(lightness),
        }
    }

    /// Draws a color over the background, with an opacity from 0 to [`blend::FULL_WEIGHT`].
    pub fn over_background(&self, color: Rgba, opacity: u32) -> Rgba {
        if self.is_transparent() {
            blend::scale_alpha(color, opacity)
        } else {
            blend::mix_opaque(color, self.background, opacity)
        }
    }

    /// Mixes two of this look's colors. `first` has a weight from 0 to [`blend::FULL_WEIGHT`].
    pub fn mix(&self, first: Rgba, second: Rgba, weight: u32) -> Rgba {
        if self.is_transparent() {
            blend::mix_translucent(first, second, weight)
        } else {
            blend::mix_opaque(first, second, weight)
        }
    }
}

fn explicit_background(look: &Look) -> Option<Rgb> {
    match look.background {
        Background::Auto => None,
        Background::Rgb(rgb) => Some(rgb),
        Background::Transparent(intended) => intended,
    }
}

/// Replaces [`Palette::Auto`] with a palette that suits the background, or else the theme.
fn resolve_palette(look: &Look, default_theme: Theme) -> Palette {
    if look.palette != Palette::Auto {
        return look.palette;
    }

    let theme = match look.theme {
        Theme::Auto => default_theme,
        explicit => explicit,
    };
    let is_dark = match explicit_background(look) {
        Some(rgb) => Oklab::from_srgb(rgb).lightness < DARK_LIGHTNESS,
        None => theme == Theme::Dark,
    };
    if is_dark {
        Palette::Ember
    } else {
        Palette::Indigo
    }
}

/// Interpolates between two or more evenly spaced stops. `t` is from 0 to 1.
fn sample_gradient(stops: &[Oklab], t: f64) -> Oklab {
    let position = t * (stops.len() - 1) as f64;
    let index = (position as usize).min(stops.len() - 2);
    stops[index].lerp(stops[index + 1], position - index as f64)
}

/// Shades a single custom color, by scaling its lightness.
fn lit_color(color: Oklab, light: f64) -> Oklab {
    // A darker color is lightened to this, or its shading would not show.
    const MIN_BASE_LIGHTNESS: f64 = 0.4;

    // The gain is 1 at a light of 0.7, where the color appears unchanged.
    const GAIN_IN_DARKNESS: f64 = 0.3;

    let gain = GAIN_IN_DARKNESS + light;
    let lightness = color.lightness.max(MIN_BASE_LIGHTNESS) * gain;
    Oklab {
        lightness: lightness.min(MAX_SURFACE_LIGHTNESS),
        ab: color.ab * gain.min(1.0),
    }
}

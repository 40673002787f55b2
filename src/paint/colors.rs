//! A look's colors: the background, and what each level from 0 to 1 is painted with.

use super::oklab::Oklab;
use super::palettes::Recipe;
use crate::game::geometry::{Affine, Point};
use crate::game::look::{Background, Look, Palette};

/// The surroundings, which decide `palette=auto` when the link gives no background.
#[derive(Clone, Copy, PartialEq)]
pub enum Theme {
    Light,
    Dark,
}

pub type Rgba = [u8; 4];

pub struct Colors {
    #[cfg_attr(native, expect(dead_code, reason = "only the controls ask what `auto` became"))]
    pub palette: Palette,
    recipe: Recipe,
    /// With alpha 0, still the color that the figure is meant to be seen against.
    pub background: Rgba,
    ground: Oklab,
}

fn is_dark(color: Oklab) -> bool {
    color.lightness < 0.6
}

impl Colors {
    pub fn new(look: &Look, theme: Theme) -> Self {
        let given = if let Background::Rgb(rgb) = look.background { Some(rgb) } else { None };
        let palette = match look.palette {
            Palette::Auto if given.map_or(theme == Theme::Dark, |rgb| is_dark(Oklab::from_srgb(rgb))) => Palette::Ember,
            Palette::Auto => Palette::Indigo,
            chosen => chosen,
        };
        let recipe = Recipe::of(palette);
        let [r, g, b] = given.unwrap_or(recipe.background);
        let alpha = if look.background == Background::Transparent { 0 } else { 255 };
        Self { palette, recipe, background: [r, g, b, alpha], ground: Oklab::from_srgb([r, g, b]) }
    }

    pub fn is_dark(&self) -> bool {
        is_dark(self.ground)
    }

    /// The color of a level, by density.
    pub fn of_level(&self, level: f64) -> Rgba {
        let far_end = if self.is_dark() { 0.98 } else { 0.1 };
        let lightness = self.ground.lightness + (far_end - self.ground.lightness) * level;
        let ab = self.ground.ab + (self.recipe.ab_at(lightness) - self.ground.ab) * (level * 5.0).min(1.0);
        let rgb = Oklab { lightness, ab }.to_srgb();
        // On a transparent background, the thinnest paint that gives this same color over the intended one.
        let alpha = if self.background[3] == 255 { 1.0 } else { (level / 0.7).clamp(1.0 / 255.0, 1.0) };
        let paint = |channel: usize| {
            let under = f64::from(self.background[channel]);
            (under + (f64::from(rgb[channel]) - under) / alpha + 0.5) as u8
        };
        [paint(0), paint(1), paint(2), (alpha * 255.0 + 0.5) as u8]
    }

    /// The full-strength color of a place in the unit disc of hues.
    pub fn of_hue(&self, hue: Point) -> Rgba {
        let lightness = if self.is_dark() { 0.77 } else { 0.54 };
        let (first_hue, lean) = self.recipe.wheel;
        // Mixtures lie near the middle of the disc, and would all be gray.
        let vivid = hue * (1.0 / (0.35 + 0.65 * hue.length()));
        let turned = Affine::times(Point::at_degrees(first_hue) * (0.23 - 0.08 * lean)).linear(vivid);
        let [r, g, b] = Oklab { lightness, ab: turned + self.recipe.ab_at(0.65) * lean }.to_srgb();
        [r, g, b, 255]
    }

    /// A color laid over the background with a strength from 0 to 256.
    #[inline(always)]
    pub fn thinned(&self, color: Rgba, strength: u32) -> Rgba {
        if self.background[3] == 0 {
            return [color[0], color[1], color[2], ((u32::from(color[3]) * strength) >> 8) as u8];
        }
        // Two channels to a multiplication.
        let (over, under) = (u32::from_le_bytes(color), u32::from_le_bytes(self.background));
        let blend = |over: u32, under: u32| (over & 0x00ff_00ff) * strength + (under & 0x00ff_00ff) * (256 - strength);
        (blend(over, under) >> 8 & 0x00ff_00ff | blend(over >> 8, under >> 8) & 0xff00_ff00).to_le_bytes()
    }
}

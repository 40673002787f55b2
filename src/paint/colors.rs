//! A look's colors: the background, and what each level from 0 to 1 is painted with.

use super::oklab::Oklab;
use super::palettes::Recipe;
use crate::engine::ColorWheel;
use crate::math::{Affine, Point};
use crate::model::look::{Background, Look, Palette, Rgb, Theme};

pub type Rgba = [u8; 4];

/// About the level of a figure whose density is even. Such a figure gets a user's one color in full.
const EVEN_LEVEL: f64 = 0.75;

pub struct Colors {
    pub palette: Palette,
    recipe: Recipe,
    /// The user's, in place of the recipe's.
    own: Vec<Oklab>,
    /// With alpha 0, still the color that the figure is meant to be seen against.
    pub background: Rgba,
    ground: Oklab,
}

fn is_dark(color: Oklab) -> bool {
    color.lightness < 0.6
}

/// `part` is from 0 to 1.
fn along(ramp: &[Oklab], part: f64) -> Oklab {
    let place = part * (ramp.len() - 1) as f64;
    let below = (place as usize).min(ramp.len() - 2);
    ramp[below].toward(ramp[below + 1], place - below as f64)
}

impl Colors {
    /// `theme` is that of the surroundings, for a look that has none.
    pub fn new(look: &Look, theme: Theme) -> Self {
        let theme = if look.theme == Theme::Auto {
            theme
        } else {
            look.theme
        };
        let (given, alpha) = match look.background {
            Background::Auto => (None, 255),
            Background::Rgb(rgb) => (Some(rgb), 255),
            Background::Transparent(ground) => (ground, 0),
        };
        let palette = match look.palette {
            Palette::Auto
                if given.map_or(theme == Theme::Dark, |rgb| is_dark(Oklab::from_srgb(rgb))) =>
            {
                Palette::Ember
            }
            Palette::Auto => Palette::Indigo,
            chosen => chosen,
        };
        let recipe = Recipe::of(palette);
        let [r, g, b] = given.unwrap_or(recipe.background);
        let own = look
            .colors
            .iter()
            .map(|&rgb| Oklab::from_srgb(rgb))
            .collect();
        Self {
            palette,
            recipe,
            own,
            background: [r, g, b, alpha],
            ground: Oklab::from_srgb([r, g, b]),
        }
    }

    pub fn is_dark(&self) -> bool {
        is_dark(self.ground)
    }

    /// The color of a level, by density.
    pub fn of_level(&self, level: f64) -> Rgba {
        let color = match self.own[..] {
            [] => {
                let far_end = if self.is_dark() { 0.98 } else { 0.1 };
                let lightness = self.ground.lightness + (far_end - self.ground.lightness) * level;
                let ab = self.ground.ab
                    + (self.recipe.ab_at(lightness) - self.ground.ab) * (level * 5.0).min(1.0);
                Oklab { lightness, ab }
            }
            [only] => self.ground.toward(only, (level / EVEN_LEVEL).min(1.0)),
            ref ramp => along(ramp, ((level - 0.15) / 0.8).clamp(0.0, 1.0)),
        };
        self.paint_for(color.to_srgb(), level)
    }

    /// The color of a surface with this much light on it, from 0 to 1. It is opaque, on any background.
    pub fn of_light(&self, light: f64) -> Rgba {
        let color = match self.own[..] {
            [] => {
                let (darkest, lightest) = if self.is_dark() {
                    (0.2, 0.97)
                } else {
                    (0.2, 0.9)
                };
                let lightness = darkest + (lightest - darkest) * light;
                Oklab {
                    lightness,
                    ab: self.recipe.ab_at(lightness),
                }
            }
            [only] => Oklab {
                lightness: (only.lightness.max(0.4) * (0.3 + light)).min(0.97),
                ab: only.ab * (0.3 + light).min(1.0),
            },
            ref ramp => along(ramp, light),
        };
        let [r, g, b] = color.to_srgb();
        [r, g, b, 255]
    }

    /// On a transparent background, a thin paint that gives this very color over the intended one.
    fn paint_for(&self, rgb: Rgb, level: f64) -> Rgba {
        let pairs =
            [0, 1, 2].map(|channel| (f64::from(rgb[channel]), f64::from(self.background[channel])));
        let needed = |&(over, under): &(f64, f64)| {
            if over < under {
                1.0 - over / under
            } else {
                (over - under) / (255.0 - under).max(1.0)
            }
        };
        let alpha = if self.background[3] == 255 {
            1.0
        } else {
            pairs.iter().map(needed).fold(level / 0.7, f64::max)
        };
        let alpha = (alpha * 255.0).ceil().clamp(1.0, 255.0);
        let [r, g, b] =
            pairs.map(|(over, under)| (under + (over - under) * 255.0 / alpha + 0.5) as u8);
        [r, g, b, alpha as u8]
    }

    /// The full-strength color of a place in the unit disc of hues. Shadows darken a lit surface enough for any ground.
    pub fn of_hue(&self, hue: Point, is_lit: bool) -> Rgba {
        if !self.own.is_empty() {
            return self.mixture(hue);
        }
        let lightness = if self.is_dark() || is_lit { 0.77 } else { 0.54 };
        let (first_hue, lean) = self.recipe.wheel;
        // Mixtures lie near the middle of the disc, and would all be gray.
        let vivid = hue * (1.0 / (0.35 + 0.65 * hue.length()));
        let turned = Affine::from_complex(Point::from_degrees(first_hue) * (0.23 - 0.08 * lean))
            .apply_linear(vivid);
        let [r, g, b] = Oklab {
            lightness,
            ab: turned + self.recipe.ab_at(0.65) * lean,
        }
        .to_srgb();
        [r, g, b, 255]
    }

    /// The user's colors stand round the wheel, and the nearer ones count for more.
    fn mixture(&self, hue: Point) -> Rgba {
        let wheel = ColorWheel {
            colors: self.own.len(),
        };
        let (mut mixed, mut total) = (self.ground, 0.0);
        for (place, &color) in self.own.iter().enumerate() {
            let offset = wheel.hue(place, 0) - hue;
            let weight = 1.0 / (offset.dot(offset) + 1e-12);
            total += weight;
            mixed = mixed.toward(color, weight / total);
        }
        let [r, g, b] = mixed.to_srgb();
        [r, g, b, 255]
    }

    /// A color laid over the background with a strength from 0 to 256.
    #[inline(always)]
    pub fn thinned(&self, color: Rgba, strength: u32) -> Rgba {
        if self.background[3] == 0 {
            return [
                color[0],
                color[1],
                color[2],
                ((u32::from(color[3]) * strength) >> 8) as u8,
            ];
        }
        Self::opaque_blend(color, self.background, strength)
    }

    /// One color covering a part of another, from 0 to 256.
    #[inline(always)]
    pub fn blended(&self, over: Rgba, under: Rgba, cover: u32) -> Rgba {
        if self.background[3] == 255 {
            Self::opaque_blend(over, under, cover)
        } else {
            Self::clear_blend(over, under, cover)
        }
    }

    fn clear_blend(over: Rgba, under: Rgba, cover: u32) -> Rgba {
        let (more, less) = (
            u32::from(over[3]) * cover,
            u32::from(under[3]) * (256 - cover),
        );
        let mix = |at: usize| {
            ((u32::from(over[at]) * more + u32::from(under[at]) * less) / (more + less).max(1))
                as u8
        };
        [mix(0), mix(1), mix(2), (more + less).div_ceil(256) as u8]
    }

    #[inline(always)]
    fn opaque_blend(over: Rgba, under: Rgba, strength: u32) -> Rgba {
        // Two channels to a multiplication.
        let (over, under) = (u32::from_le_bytes(over), u32::from_le_bytes(under));
        let blend = |over: u32, under: u32| {
            (over & 0x00ff_00ff) * strength + (under & 0x00ff_00ff) * (256 - strength)
        };
        (blend(over, under) >> 8 & 0x00ff_00ff | blend(over >> 8, under >> 8) & 0xff00_ff00)
            .to_le_bytes()
    }
}

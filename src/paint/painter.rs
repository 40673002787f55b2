//! Paints rows of counts, through tables made once for each picture.

use super::census::{CLASSES, Census, count_of, for_lit};
use super::colors::{Colors, Rgba};
use super::dots::{self, Dot};
use super::tone::Tone;
use crate::engine::{Counts, Landings, Size, Tint, Wheel};
use crate::game::geometry::Point;
use crate::game::look::{ColorMode, Look, Theme};

const LEVELS: usize = 511;
/// Steps along each side of the table of hues.
const WHEEL: usize = 32;

pub struct Painter {
    colors: Colors,
    /// For each class of count: its color by density, and its strength from 0 to 256.
    shades: Box<[Rgba; CLASSES]>,
    strengths: Box<[u16; CLASSES]>,
    /// Empty unless coloring by vertex.
    wheel: Vec<Rgba>,
    dot: Option<Dot>,
}

#[inline(always)]
fn place_on_wheel(sum: Tint, count: u32) -> usize {
    let (u, v) = sum.mean(count);
    v * WHEEL / 256 * WHEEL + u * WHEEL / 256
}

impl Painter {
    /// The census is the whole picture's, so that all its bands are exposed alike.
    pub fn new(look: &Look, theme: Theme, census: &Census, size: Size) -> Self {
        let (colors, tone) = (Colors::new(look, theme), Tone::new(census));
        let (mut shades, mut strengths) = (Box::new([colors.background; CLASSES]), Box::new([0; CLASSES]));
        let mut ramp = [None; LEVELS + 1];
        // A class that the census lacks is painted as the one below, which matters only if it was a sample's.
        let mut step = 0;
        for class in 1..CLASSES {
            if class == 1 || census.0[class] > 0 {
                step = (tone.level(count_of(class), look) * LEVELS as f64 + 0.5) as usize;
            }
            let level = step as f64 / LEVELS as f64;
            shades[class] = *ramp[step].get_or_insert_with(|| colors.of_level(level));
            strengths[class] = (level * 1.3 * 256.0).min(256.0) as u16;
        }
        let place = |index: usize| (index as f64 + 0.5) / WHEEL as f64 * 2.0 - 1.0;
        let hues = if look.color == ColorMode::Vertex { WHEEL * WHEEL } else { 0 };
        let mut wheel: Vec<Rgba> =
            (0..hues).map(|at| colors.of_hue(Point::new(place(at % WHEEL), place(at / WHEEL)))).collect();
        // A user's colors come out just as they were given.
        for (place, &[r, g, b]) in look.colors.iter().enumerate().filter(|_| hues > 0) {
            wheel[place_on_wheel(Tint::new(Wheel { colors: look.colors.len() }.hue(place, 0)), 1)] = [r, g, b, 255];
        }
        Self { colors, shades, strengths, wheel, dot: dots::radius(census, size).map(Dot::new) }
    }

    pub fn paint_row(&self, counts: &Counts, row: u32, out: &mut [Rgba]) {
        // Whole pixels at a time, where `fill` would go by bytes.
        let ground = [self.colors.background; 4];
        let (fours, rest) = out.as_chunks_mut();
        fours.fill(ground);
        rest.fill(self.colors.background);
        match (&self.dot, self.tints(counts, row)) {
            (Some(dot), _) => self.paint_dots(dot, counts, row, out),
            (None, None) => for_lit(
                counts.row(row),
                #[inline(always)]
                |x, _, class| out[x] = self.shades[class],
            ),
            (None, Some(tints)) => for_lit(
                counts.row(row),
                #[inline(always)]
                |x, count, class| out[x] = self.tinted(count, class, tints[x]),
            ),
        }
    }

    fn tints<'a>(&self, counts: &'a Counts, row: u32) -> Option<&'a [Tint]> {
        counts.tints(row).filter(|_| !self.wheel.is_empty())
    }

    #[inline(always)]
    fn tinted(&self, count: u32, class: usize, sum: Tint) -> Rgba {
        self.colors.thinned(self.wheel[place_on_wheel(sum, count)], self.strengths[class].into())
    }

    /// Where dots overlap, the strongest shows.
    fn paint_dots(&self, dot: &Dot, counts: &Counts, row: u32, out: &mut [Rgba]) {
        let mut strongest = vec![0; out.len()];
        let reach = dot.reach as u32;
        for source in row.saturating_sub(reach).max(counts.rows().start)..(row + reach + 1).min(counts.rows().end) {
            let (cover, tints) = (dot.row(source.abs_diff(row) as usize), self.tints(counts, source));
            for_lit(counts.row(source), |center, count, class| {
                if count == 0 {
                    return;
                }
                let color = tints.map_or(self.shades[class], |tints| self.tinted(count, class, tints[center]));
                for x in center.saturating_sub(dot.reach)..(center + dot.reach + 1).min(out.len()) {
                    let cover = u32::from(cover[x + dot.reach - center]);
                    let strength = cover * u32::from(self.strengths[class]);
                    if strength > strongest[x] {
                        (strongest[x], out[x]) = (strength, self.colors.thinned(color, cover));
                    }
                }
            });
        }
    }
}

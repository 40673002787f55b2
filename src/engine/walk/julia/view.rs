//! Plots the points of a Julia set without obstacles, in a view that is zoomed in or tinted.

use super::orbit::Orbit;
use crate::engine::sink::PointSink;
use crate::engine::tint::{ColorWheel, Tint};
use crate::engine::viewport::Viewport;
use crate::engine::walk::block::PointPlotter;
use crate::math::{Affine, Point};

/// A point's tint depends on the signs of this many of its latest square roots.
const TINTED_SIGNS: usize = 3;
const SIGN_PATTERNS: usize = 1 << TINTED_SIGNS;

/// With a palette, hues lie this far from the center of the color wheel.
const PALETTE_SATURATION: f64 = 0.8;

/// The mean cost of a point for each step of the orbit. Most points are not pulled back.
const ORBIT_STEP_COST: u64 = 4;
const MAX_COSTED_STEPS: u64 = 100;

/// The cost of pulling a point back by one step.
const PULLBACK_COST: usize = 15;

pub struct JuliaView {
    c: Point,
    /// Undoes the figure's rotation. The orbit and its offsets are not rotated.
    inverse_rotation: Point,
    orbit: Orbit,
    /// The distance from the picture's center to its corners, in pixels.
    pixel_radius: f64,
    /// Takes an offset from the view's center to pixels.
    offset_to_pixels: Affine,
    /// Indexed by [`latest_signs`].
    tints: [Tint; SIGN_PATTERNS],
    offsets: Vec<Point>,
}

impl JuliaView {
    /// `None` if the view contains no point of the set. `rotation` is a unit complex number.
    pub fn new(c: Point, rotation: Point, wheel: ColorWheel, viewport: Viewport) -> Option<Self> {
        let picture = viewport.size.rect();
        let pixel_radius = picture.half_size().length();
        let pixels_per_unit = viewport.pixels_per_unit();

        let view_center = viewport.view.center.complex_mul(rotation.conjugate());
        let rotated_to_pixels = Affine {
            a: pixels_per_unit,
            b: 0.0,
            c: 0.0,
            d: -pixels_per_unit,
            translation: picture.center(),
        };

        Some(Self {
            c,
            inverse_rotation: rotation.conjugate(),
            orbit: Orbit::new(c, view_center, pixel_radius / pixels_per_unit)?,
            pixel_radius,
            offset_to_pixels: rotated_to_pixels.after(&Affine::from_complex(rotation)),
            tints: std::array::from_fn(|signs| Tint::new(hue_of_signs(signs, wheel))),
            offsets: Vec::new(),
        })
    }

    /// Whether the view is so small that points must be pulled back into it.
    pub fn is_zoomed(&self) -> bool {
        self.orbit.step_count() > 0
    }
}

impl PointPlotter for JuliaView {
    fn plot(&mut self, points: &[Point], sink: &mut dyn PointSink) -> u64 {
        let unrotated = points.iter().map(|z| z.complex_mul(self.inverse_rotation));
        self.orbit.pull_back(unrotated, &mut self.offsets);

        let view_center = self.orbit.start();
        let signs = |index: usize| latest_signs(self.c, view_center + self.offsets[index]);
        sink.add_points(&self.offsets, &self.offset_to_pixels, &|index| {
            self.tints[signs(index)]
        });
        (PULLBACK_COST * self.orbit.step_count() * self.offsets.len()) as u64
    }

    fn pixel_size(&self) -> f64 {
        self.orbit.final_radius / self.pixel_radius
    }

    fn cost(&self) -> u64 {
        ORBIT_STEP_COST * (self.orbit.step_count() as u64).min(MAX_COSTED_STEPS)
    }
}

/// Recovers the signs of the square roots that led to `z`, by iterating forward. The latest is the
/// highest bit, and a bit is set for the principal root.
fn latest_signs(c: Point, mut z: Point) -> usize {
    let mut signs = 0;
    for _ in 0..TINTED_SIGNS {
        signs = 2 * signs + usize::from(z.x > 0.0);
        z = z.complex_mul(z) + c;
    }
    signs
}

/// Custom colors show only the latest choice. A palette has a hue for each pattern of signs.
fn hue_of_signs(signs: usize, wheel: ColorWheel) -> Point {
    if wheel.custom_colors > 0 {
        let is_principal = signs >> (TINTED_SIGNS - 1) == 1;
        let choice = if is_principal { 0 } else { 1 };
        wheel.hue(choice, 2)
    } else {
        wheel.hue(signs, SIGN_PATTERNS) * PALETTE_SATURATION
    }
}

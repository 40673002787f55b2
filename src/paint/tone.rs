//! The tone curve, which maps a count to a level from 0 to 1.
//!
//! The curve is ln(1 + count / knee), with the knee at the lower quartile of the counts: nearly
//! linear below the knee, and logarithmic above it. A uniform figure then keeps its smooth edges
//! and its noise is not amplified, while a density that varies a millionfold is all visible.

use super::histogram::Histogram;
use crate::model::look::Look;

const KNEE_QUANTILE: f64 = 0.25;
const WHITE_POINT_QUANTILE: f64 = 0.995;

/// The white point is at least this many times the median. This keeps a uniform figure away from
/// the end of the palette, which is nearly white or black.
const MIN_WHITE_POINT_RATIO: f64 = 1.6;

/// Lower limits, in hits, for a picture that is painted over its traced attractor.
const MIN_KNEE_OVER_TRACE: f64 = 12.0;
const MIN_WHITE_POINT_OVER_TRACE: f64 = 48.0;

/// Noise with a smaller standard deviation, in levels, cannot be seen.
const VISIBLE_NOISE: f64 = 3.0 / 255.0;

/// While a larger fraction of the lit pixels have only one hit, many pixels have yet to appear.
const MAX_SINGLE_HIT_FRACTION: f64 = 0.01;

pub struct ToneCurve {
    /// The count at which the curve turns from linear to logarithmic.
    knee: f64,
    /// The curve's value at the white point, which is the count that gets level 1.
    white_value: f64,
    /// The lowest level of a lit pixel.
    floor: f64,
}

impl ToneCurve {
    pub fn new(histogram: &Histogram) -> Self {
        let knee = histogram.quantile(KNEE_QUANTILE);
        let white_point = white_point(histogram);
        let white_value = libm::log1p(white_point / knee);

        // The floor keeps single hits visible, and makes them solid while they are most of the
        // picture. Its terms were tuned by eye.
        let for_wide_range = 0.02 * white_value.min(7.0);
        let for_low_knee = 0.12 / knee.sqrt();
        let for_few_hits = 1.2 / (white_point + 1.4);
        Self {
            knee,
            white_value,
            floor: 0.03 + for_wide_range + for_low_knee + for_few_hits,
        }
    }

    /// The curve for a picture that is painted over its traced attractor. The trace already shows
    /// the rarely hit parts, so low counts stay faint, and do not flicker as hits arrive.
    pub fn over_trace(histogram: &Histogram) -> Self {
        let knee = histogram.quantile(KNEE_QUANTILE).max(MIN_KNEE_OVER_TRACE);
        let white_point = white_point(histogram).max(MIN_WHITE_POINT_OVER_TRACE);
        Self {
            knee,
            white_value: libm::log1p(white_point / knee),
            floor: 0.0,
        }
    }

    /// The level of a lit pixel, after the look's exposure and gamma.
    pub fn level(&self, count: f64, look: &Look) -> f64 {
        let gain = libm::pow(2.0, look.exposure);
        let curve = (libm::log1p(gain * count / self.knee) / self.white_value).min(1.0);

        // A negative exposure lowers the floor too.
        let floor = self.floor * gain.min(1.0).sqrt();
        let level = floor + (1.0 - floor) * curve;

        if look.gamma == 1.0 {
            level
        } else {
            libm::pow(level, 1.0 / look.gamma)
        }
    }

    /// Whether more samples would no longer change the picture visibly.
    pub fn has_converged(histogram: &Histogram) -> bool {
        let max_single_hit_pixels = MAX_SINGLE_HIT_FRACTION * histogram.lit_pixels();
        let is_complete = histogram.single_hit_pixels() < max_single_hit_pixels;
        is_complete && Self::relative_variance(histogram) < 1.0
    }

    /// The mean variance of a lit pixel's level, where 1 is the least that can be seen.
    pub fn relative_variance(histogram: &Histogram) -> f64 {
        let curve = Self::new(histogram);
        let total_variance: f64 = histogram
            .bins()
            .map(|bin| bin.pixels * curve.level_variance(bin.count))
            .sum();
        total_variance / (histogram.lit_pixels() * VISIBLE_NOISE * VISIBLE_NOISE)
    }

    /// The variance of a Poisson count is the count itself. That of its level is this times the
    /// square of the curve's slope.
    fn level_variance(&self, count: f64) -> f64 {
        let shifted = self.knee + count;
        count / (shifted * self.white_value * shifted * self.white_value)
    }
}

fn white_point(histogram: &Histogram) -> f64 {
    let near_maximum = histogram.quantile(WHITE_POINT_QUANTILE);
    near_maximum.max(MIN_WHITE_POINT_RATIO * histogram.median())
}

//! The tone curve: from a count to a level between 0 and 1.
//!
//! It is linear below the picture's lower quartile and logarithmic above. An even figure then keeps its smooth edges
//! and shows no more noise than it has, while one whose density spans a millionfold shows all of it.

use super::histogram::Histogram;
use crate::model::look::Look;

/// The noise, as a part of the whole range of levels, below which more points change nothing that can be seen.
const INVISIBLE_NOISE: f64 = 3.0 / 255.0;
const KNEE_OVER_TRACE: f64 = 12.0;

pub struct ToneCurve {
    knee: f64,
    /// The curve's value at the count that is shown at full strength.
    top: f64,
    /// The least level of a lit pixel.
    floor: f64,
}

impl ToneCurve {
    pub fn new(histogram: &Histogram) -> Self {
        let knee = histogram.quantile(0.25);
        // An even figure stops short of the palette's end, which is nearly white or black.
        let full = histogram.quantile(0.995).max(1.6 * histogram.quantile(0.5));
        // Single landings are solid dots while they are most of the picture, and stay visible when they are not.
        let top = libm::log1p(full / knee);
        Self {
            knee,
            top,
            floor: 0.03 + 0.02 * top.min(7.0) + 0.12 / knee.sqrt() + 1.2 / (full + 1.4),
        }
    }

    /// For a picture that is painted over its trace. There the rare parts need no help to be seen, and had better not
    /// flicker.
    pub fn over_trace(histogram: &Histogram) -> Self {
        let knee = histogram.quantile(0.25).max(KNEE_OVER_TRACE);
        let full = histogram
            .quantile(0.995)
            .max(1.6 * histogram.quantile(0.5))
            .max(4.0 * KNEE_OVER_TRACE);
        Self {
            knee,
            top: libm::log1p(full / knee),
            floor: 0.0,
        }
    }

    pub fn level(&self, count: f64, look: &Look) -> f64 {
        let gain = libm::pow(2.0, look.exposure);
        let curve = (libm::log1p(gain * count / self.knee) / self.top).min(1.0);
        let floor = self.floor * gain.min(1.0).sqrt();
        let level = floor + (1.0 - floor) * curve;
        if look.gamma == 1.0 {
            level
        } else {
            libm::pow(level, 1.0 / look.gamma)
        }
    }

    /// Whether the picture has stopped changing. A count of c is uncertain by √c.
    pub fn is_steady(histogram: &Histogram) -> bool {
        let Self { knee, top, .. } = Self::new(histogram);
        let variance = |count: f64| count / ((knee + count) * top * (knee + count) * top);
        let total: f64 = histogram
            .groups()
            .map(|(count, pixels)| pixels * variance(count))
            .sum();
        // While many pixels have been hit just once, as many are about to appear.
        total < histogram.lit_pixels() * INVISIBLE_NOISE * INVISIBLE_NOISE
            && f64::from(histogram.0[1]) < 0.01 * histogram.lit_pixels()
    }
}

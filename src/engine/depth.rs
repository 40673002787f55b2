//! What a pixel knows of the nearest thing in it, for `shade=solid`.
//!
//! A key holds a depth in its high bits, rising toward the viewer, and a place on the color wheel in its low ones. So the
//! largest key is the nearest point, whoever played it and in whatever order. 0 is an empty pixel.

use super::tint::{Tint, WHEEL_SIZE};

pub const HUE_BITS: u32 = 2 * WHEEL_SIZE.ilog2();
pub const STEPS: u32 = 1 << (32 - HUE_BITS);
/// The step at the middle of the figure.
pub const MIDDLE: f64 = (STEPS / 2) as f64;
/// Steps to a pixel. A traced surface always has these, and its depths wrap round in a deep zoom: only the differences
/// between neighbors matter there. Played points have fewer where the whole figure would not fit.
pub const FINEST: f64 = 32.0;

/// Steps to a pixel for played points, where the figure reaches this many pixels before and behind its middle.
pub fn scale(reach: f64) -> f64 {
    FINEST.min(MIDDLE / reach)
}

/// `steps` is from the figure's middle.
pub fn key(steps: f64, tint: Tint) -> u32 {
    ((steps + MIDDLE + 0.5) as u32).clamp(1, STEPS - 1) << HUE_BITS | tint.wheel_index(1) as u32
}

/// How the surface lies in one pixel.
#[derive(Clone, Copy)]
pub struct Facet {
    /// The mean of its unit normals: rightward, downward, and toward the viewer.
    pub normal: [f32; 3],
    /// The part of the pixel that it covers, from 0 to 1.
    pub cover: f32,
}

impl Facet {
    /// A pixel that was traced, and has nothing in it.
    pub const BARE: u32 = 1;

    /// Never 0, which is a pixel that has not been traced.
    #[inline(always)]
    pub fn packed(self) -> u32 {
        let byte = |value: f32| (value * 127.0 + 128.5) as u32;
        byte(self.normal[0])
            | byte(self.normal[1]) << 8
            | byte(self.normal[2]) << 16
            | ((self.cover * 255.0) as u32) << 24
    }

    #[inline(always)]
    pub fn unpacked(packed: u32) -> Self {
        let value = |shift: u32| ((packed >> shift & 255) as f32 - 128.0) * (1.0 / 127.0);
        Self {
            normal: [value(0), value(8), value(16)],
            cover: (packed >> 24) as f32 * (1.0 / 255.0),
        }
    }
}

/// The steepest slope that is taken for a surface, and not for a step between two.
pub const STEEPEST: f32 = 6.0;

/// The slope at a place, from how the depth rises to it and on from it. Those are far apart at an edge, and there the
/// gentler one is the surface's own.
#[inline(always)]
pub fn slope(before: f32, after: f32) -> f32 {
    let gentler = if before.abs() < after.abs() {
        before
    } else {
        after
    };
    let slope = if (before - after).abs() < 1.5 {
        0.5 * (before + after)
    } else {
        gentler
    };
    if slope.abs() < STEEPEST { slope } else { 0.0 }
}

/// The unit normal of a surface with these slopes, rightward and downward.
#[inline(always)]
pub fn normal(across: f32, down: f32) -> [f32; 3] {
    let scale = 1.0 / (1.0 + across * across + down * down).sqrt();
    [-across * scale, -down * scale, scale]
}

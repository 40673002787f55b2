//! The complex square root, computed without branches and without cancellation.

use wide::f64x2;

use crate::math::Point;

/// Two complex numbers, one in each SIMD lane.
#[derive(Clone, Copy)]
pub struct ComplexPair {
    pub re: f64x2,
    pub im: f64x2,
}

impl ComplexPair {
    #[inline]
    pub fn splat(z: Point) -> Self {
        Self {
            re: f64x2::splat(z.x),
            im: f64x2::splat(z.y),
        }
    }

    #[inline]
    pub fn to_points(self) -> [Point; 2] {
        let re = self.re.to_array();
        let im = self.im.to_array();
        [Point::new(re[0], im[0]), Point::new(re[1], im[1])]
    }

    /// A square root of each number, which is not always the principal one. It runs for every
    /// point, so it is always inlined.
    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let Self { re, im } = self;

        // The root's component of larger magnitude comes from a sum of positive terms. The other
        // follows, because twice their product is `im`. The tiny term avoids 0 / 0.
        let modulus = (re * re + im * im).sqrt();
        let larger = ((modulus + re.abs()) * 0.5).sqrt();
        let smaller = im / (larger + larger + f64::MIN_POSITIVE);

        let is_negative = re.simd_lt(f64x2::ZERO);
        Self {
            re: is_negative.select(smaller, larger),
            im: is_negative.select(larger, smaller),
        }
    }
}

/// The square root whose real part is not negative.
#[inline]
pub fn principal_sqrt(z: Point) -> Point {
    let [root, _] = ComplexPair::splat(z).sqrt().to_points();
    root * 1f64.copysign(root.x)
}

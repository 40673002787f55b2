//! The two inverse branches of z → z² + c, for one point at a time. Obstacles and step mode use
//! them.

use super::sqrt::principal_sqrt;
use crate::math::Point;

/// The maps z → ±√(z − c), in coordinates that are rotated along with the figure.
#[derive(Clone, Copy)]
pub struct JuliaMaps {
    pub c: Point,
    /// A unit complex number.
    pub rotation: Point,
}

impl JuliaMaps {
    pub const COUNT: usize = 2;

    /// Choice 0 takes the principal square root, and choice 1 its negative.
    #[inline]
    pub fn apply(self, choice: usize, point: Point) -> Point {
        let z = point.complex_mul(self.rotation.conjugate());
        let sign = if choice == 0 { 1.0 } else { -1.0 };
        principal_sqrt(z - self.c).complex_mul(self.rotation) * sign
    }
}

//! The complex square root of a single number.

use wide::f64x4;

use crate::engine::walk::machine::complex_sqrt;
use crate::math::Point;

/// The square root whose real part is not negative.
#[inline]
pub fn principal_sqrt(z: Point) -> Point {
    let [re, im] = complex_sqrt([f64x4::splat(z.x), f64x4::splat(z.y)]);
    Point::new(re.to_array()[0], im.to_array()[0])
}

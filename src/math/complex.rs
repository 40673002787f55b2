//! Functions of complex numbers, with their principal values. For a real argument that has a real
//! value, each gives exactly what its real counterpart does.

use super::Point;

pub const I: Point = Point::new(0.0, 1.0);

/// Powers with a whole exponent up to this are computed by multiplying.
pub const MAX_MULTIPLIED_EXPONENT: f64 = 64.0;

pub const ONE: Point = Point::new(1.0, 0.0);

pub fn divide(z: Point, w: Point) -> Point {
    if w.y == 0.0 {
        return Point::new(z.x / w.x, z.y / w.x);
    }
    // Scaling the divisor first keeps its square from overflowing.
    let scale = w.max_norm();
    let unit = Point::new(w.x / scale, w.y / scale);
    z.complex_mul(unit.conjugate()) * (1.0 / (unit.dot(unit) * scale))
}

pub fn arg(z: Point) -> f64 {
    libm::atan2(z.y, z.x)
}

pub fn sqrt(z: Point) -> Point {
    if z.y == 0.0 && z.x >= 0.0 {
        return Point::new(z.x.sqrt(), 0.0);
    }
    unit_vector(arg(z) / 2.0) * z.length().sqrt()
}

pub fn power(base: Point, exponent: Point) -> Point {
    let is_whole = exponent.y == 0.0 && exponent.x.fract() == 0.0;
    if base.y == 0.0 && exponent.y == 0.0 && (base.x >= 0.0 || is_whole) {
        return Point::new(libm::pow(base.x, exponent.x), 0.0);
    }
    if !is_whole || exponent.x.abs() > MAX_MULTIPLIED_EXPONENT {
        return exp(exponent.complex_mul(log(base)));
    }

    let product = (0..exponent.x.abs() as u32).fold(ONE, |product, _| product.complex_mul(base));
    if exponent.x < 0.0 {
        divide(ONE, product)
    } else {
        product
    }
}

pub fn exp(z: Point) -> Point {
    unit_vector(z.y) * libm::exp(z.x)
}

pub fn log(z: Point) -> Point {
    Point::new(libm::log(z.length()), arg(z))
}

pub fn sinh(z: Point) -> Point {
    let direction = unit_vector(z.y);
    Point::new(libm::sinh(z.x) * direction.x, libm::cosh(z.x) * direction.y)
}

pub fn cosh(z: Point) -> Point {
    let direction = unit_vector(z.y);
    Point::new(libm::cosh(z.x) * direction.x, libm::sinh(z.x) * direction.y)
}

pub fn tanh(z: Point) -> Point {
    let Point { x: cos, y: sin } = unit_vector(z.y);
    let tanh = libm::tanh(z.x);
    divide(Point::new(tanh * cos, sin), Point::new(cos, tanh * sin))
}

pub fn sin(z: Point) -> Point {
    sinh(z.complex_mul(I)).complex_mul(I.conjugate())
}

pub fn cos(z: Point) -> Point {
    cosh(z.complex_mul(I))
}

pub fn tan(z: Point) -> Point {
    tanh(z.complex_mul(I)).complex_mul(I.conjugate())
}

/// The vector (cos, sin). An angle within rounding error of whole degrees is snapped, so that
/// `cos(pi/2)` is 0.
fn unit_vector(radians: f64) -> Point {
    const RELATIVE_TOLERANCE: f64 = 1e-15;
    /// The tolerance stops growing at this angle, so that huge angles are not all snapped.
    const MAX_SCALED_DEGREES: f64 = 1e4;

    let degrees = radians.to_degrees();
    let tolerance = RELATIVE_TOLERANCE * degrees.abs().min(MAX_SCALED_DEGREES);
    if (degrees - degrees.round()).abs() < tolerance {
        return Point::from_degrees(degrees.round());
    }
    let (sin, cos) = libm::sincos(radians);
    Point::new(cos, sin)
}

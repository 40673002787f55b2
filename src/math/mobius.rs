//! Möbius maps, and their mirror images. They send circles to circles.

use super::complex::{self, I, ONE};
use super::{Circle, Point};

/// A map whose squared trace is this near to 4 is taken to be parabolic. Rounding alone would
/// otherwise part its fixed point into two, 1e-8 apart.
const PARABOLIC_TOLERANCE: f64 = 1e-9;

/// A map that contracts by less is taken to be a rotation.
const MIN_CONTRACTION: f64 = 1e-10;

/// The map z → (az + b)/(cz + d), with ad − bc = 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mobius {
    pub a: Point,
    pub b: Point,
    pub c: Point,
    pub d: Point,
    /// Whether z is conjugated first, as in an inversion.
    pub is_mirrored: bool,
}

impl Mobius {
    pub const IDENTITY: Self = Self::from_unimodular([ONE, Point::ZERO, Point::ZERO, ONE]);

    /// Scales the coefficients to a determinant of 1. It must not be 0.
    pub fn new(coefficients: [Point; 4]) -> Self {
        let [a, b, c, d] = coefficients;
        let root = complex::sqrt(a.complex_mul(d) - b.complex_mul(c));
        Self::from_unimodular(coefficients.map(|each| complex::divide(each, root)))
    }

    /// Takes coefficients whose determinant is 1 already.
    pub const fn from_unimodular([a, b, c, d]: [Point; 4]) -> Self {
        Self {
            a,
            b,
            c,
            d,
            is_mirrored: false,
        }
    }

    /// z → factor · z + offset
    pub fn similarity(factor: Point, offset: Point) -> Self {
        Self::new([factor, offset, Point::ZERO, ONE])
    }

    /// The inversion in a circle, z → center + radius² / conj(z − center).
    pub fn inversion(Circle { center, radius }: Circle) -> Self {
        let power = Point::new(radius * radius - center.squared_length(), 0.0);
        let coefficients = [center, power, ONE, center.conjugate() * -1.0];
        // Their determinant is −radius².
        let factor = I * (1.0 / radius);
        Self::from_unimodular(coefficients.map(|each| each.complex_mul(factor))).mirrored()
    }

    /// A rotation of the Riemann sphere that sends the point x/y to infinity.
    pub fn rotation_to_infinity([x, y]: [Point; 2]) -> Self {
        Self::new([x.conjugate(), y.conjugate(), y * -1.0, x])
    }

    /// This map after a conjugation.
    pub fn mirrored(self) -> Self {
        Self {
            is_mirrored: !self.is_mirrored,
            ..self
        }
    }

    #[inline]
    pub fn apply(&self, point: Point) -> Point {
        let z = self.input(point);
        let numerator = self.a.complex_mul(z) + self.b;
        let denominator = self.c.complex_mul(z) + self.d;
        numerator.complex_mul(denominator.conjugate()) * (1.0 / denominator.squared_length())
    }

    /// The image of a disc. It is an outside if the disc holds the pole, the point that goes to
    /// infinity.
    #[inline]
    pub fn apply_circle(&self, circle: Circle) -> Circle {
        let z = self.input(circle.center);
        let numerator = self.a.complex_mul(z) + self.b;
        let denominator = self.c.complex_mul(z) + self.d;
        let squared_radius = circle.radius * circle.radius;

        let scale = 1.0 / (denominator.squared_length() - self.c.squared_length() * squared_radius);
        let correction = self.a.complex_mul(self.c.conjugate()) * squared_radius;
        Circle {
            center: (numerator.complex_mul(denominator.conjugate()) - correction) * scale,
            radius: circle.radius * scale,
        }
    }

    /// Whether the pole is within a distance of a point.
    #[inline]
    pub fn has_pole_near(&self, point: Point, distance: f64) -> bool {
        let denominator = self.c.complex_mul(self.input(point)) + self.d;
        denominator.squared_length() < self.c.squared_length() * distance * distance
    }

    #[inline]
    fn input(&self, z: Point) -> Point {
        if self.is_mirrored { z.conjugate() } else { z }
    }

    /// The map that applies `first`, and then this one.
    #[inline]
    pub fn after(&self, first: &Self) -> Self {
        let a = self.input(first.a);
        let b = self.input(first.b);
        let c = self.input(first.c);
        let d = self.input(first.d);
        Self {
            a: self.a.complex_mul(a) + self.b.complex_mul(c),
            b: self.a.complex_mul(b) + self.b.complex_mul(d),
            c: self.c.complex_mul(a) + self.d.complex_mul(c),
            d: self.c.complex_mul(b) + self.d.complex_mul(d),
            is_mirrored: self.is_mirrored != first.is_mirrored,
        }
    }

    pub fn inverse(&self) -> Self {
        Self {
            a: self.input(self.d),
            b: self.input(self.b * -1.0),
            c: self.input(self.c * -1.0),
            d: self.input(self.a),
            is_mirrored: self.is_mirrored,
        }
    }

    /// This map in other coordinates, to which `change` converts.
    pub fn conjugated_by(&self, change: &Self) -> Self {
        change.after(self).after(&change.inverse())
    }

    /// The squared Frobenius norm. The map shrinks most of the Riemann sphere by about this factor.
    pub fn squared_norm(&self) -> f64 {
        let coefficients = [self.a, self.b, self.c, self.d];
        coefficients.into_iter().map(Point::squared_length).sum()
    }
}

/// These are for maps that are not mirrored.
impl Mobius {
    pub fn trace(&self) -> Point {
        self.a + self.d
    }

    /// tr² − 4. It is 0 for a parabolic map, which has one fixed point, and real and negative for an
    /// elliptic one, which is a rotation about two.
    pub fn discriminant(&self) -> Point {
        let trace = self.trace();
        let discriminant = trace.complex_mul(trace) - ONE * 4.0;
        if discriminant.max_norm() < PARABOLIC_TOLERANCE {
            Point::ZERO
        } else {
            discriminant
        }
    }

    /// The eigenvalue of the attracting fixed point, and that of the repelling one.
    pub fn eigenvalues(&self) -> [Point; 2] {
        let root = complex::sqrt(self.discriminant());
        let larger = self
            .trace()
            .midpoint(root * root.dot(self.trace()).signum());
        if root == Point::ZERO {
            return [ONE * larger.x.signum(); 2];
        }
        [larger, complex::divide(ONE, larger)]
    }

    /// Whether one fixed point attracts, and the other repels.
    pub fn is_loxodromic(&self) -> bool {
        self.eigenvalues()[0].length() > 1.0 + MIN_CONTRACTION
    }

    /// The fixed point that belongs to an eigenvalue, as x/y. Both are 0 for the identity.
    pub fn eigenvector(&self, eigenvalue: Point) -> [Point; 2] {
        let from_first_row = [self.b, eigenvalue - self.a];
        let from_second_row = [eigenvalue - self.d, self.c];
        let size = |[x, y]: [Point; 2]| x.squared_length() + y.squared_length();
        if size(from_first_row) > size(from_second_row) {
            from_first_row
        } else {
            from_second_row
        }
    }

    /// It may be infinite or NaN.
    pub fn attracting_fixed_point(&self) -> Point {
        let [x, y] = self.eigenvector(self.eigenvalues()[0]);
        complex::divide(x, y)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MIRROR: Circle = Circle {
        center: Point::new(0.3, -1.1),
        radius: 0.7,
    };

    fn example() -> Mobius {
        let coefficients = [(2.0, 1.0), (0.5, -3.0), (1.0, 0.2), (-0.4, 0.9)];
        Mobius::new(coefficients.map(|(x, y)| Point::new(x, y)))
    }

    #[track_caller]
    fn assert_near(actual: Point, expected: Point) {
        assert!(
            (actual - expected).length() < 1e-12,
            "{actual:?}, {expected:?}"
        );
    }

    #[test]
    fn an_inversion_sends_twice_the_radius_to_half_of_it() {
        let direction = Point::from_degrees(20.0) * MIRROR.radius;
        let image = Mobius::inversion(MIRROR).apply(MIRROR.center + direction * 2.0);
        assert_near(image, MIRROR.center + direction * 0.5);
    }

    #[test]
    fn maps_compose_and_invert_whether_or_not_they_are_mirrored() {
        let maps = [example(), example().mirrored(), Mobius::inversion(MIRROR)];
        let z = Point::new(0.2, 0.6);
        for first in maps {
            assert_near(first.inverse().apply(first.apply(z)), z);
            for second in maps {
                assert_near(second.after(&first).apply(z), second.apply(first.apply(z)));
            }
        }
    }

    #[test]
    fn the_image_of_a_disc_holds_the_images_of_its_points() {
        for map in [example(), example().mirrored()] {
            for radius in [0.1, 3.0, -0.1, -3.0] {
                let circle = Circle { radius, ..MIRROR };
                let image = map.apply_circle(circle);
                for degrees in [0.0, 100.0, 200.0] {
                    let on_rim = circle.center + Point::from_degrees(degrees) * radius;
                    assert!(image.distance_to(map.apply(on_rim)).abs() < 1e-12);
                }
                assert_eq!(image.contains(map.apply(circle.center)), radius > 0.0);
            }
        }
    }

    #[test]
    fn iteration_ends_at_the_attracting_fixed_point() {
        for map in [example(), example().inverse()] {
            let limit = (0..500).fold(Point::ZERO, |z, _| map.apply(z));
            assert_near(map.attracting_fixed_point(), limit);
        }
    }
}

//! Points, boxes and affine maps of the plane.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const ZERO: Self = Self::new(0.0, 0.0);

    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at this angle, anticlockwise from the x axis. Mirror images are exact.
    pub fn from_degrees(degrees: f64) -> Self {
        let angle = degrees % 360.0;
        let quarters = (angle / 90.0).round();
        let rest = angle - 90.0 * quarters;
        let (sin, cos) = match rest.abs() {
            45.0 => (
                std::f64::consts::FRAC_1_SQRT_2,
                std::f64::consts::FRAC_1_SQRT_2,
            ),
            30.0 => (0.5, 0.75f64.sqrt()),
            other => libm::sincos(other.to_radians()),
        };
        let sin = sin.copysign(rest);
        let (x, y) = match (quarters as i32).rem_euclid(4) {
            0 => (cos, sin),
            1 => (-sin, cos),
            2 => (-cos, -sin),
            _ => (sin, -cos),
        };
        // Adding zero turns −0 into 0.
        Self::new(x + 0.0, y + 0.0)
    }

    /// The product as complex numbers. By a unit vector, that is a turn about the origin.
    pub fn complex_mul(self, factor: Self) -> Self {
        Affine::from_complex(factor).apply_linear(self)
    }

    /// In the x axis. For a unit vector, that is the turn back.
    pub fn conjugate(self) -> Self {
        Self::new(self.x, -self.y)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> f64 {
        libm::hypot(self.x, self.y)
    }

    /// The larger of |x| and |y|.
    pub fn max_norm(self) -> f64 {
        self.x.abs().max(self.y.abs())
    }

    /// Whether it is inside a closed outline, by the even-odd rule.
    pub fn is_inside_polygon(self, outline: &[Self]) -> bool {
        let edges = outline.iter().zip(outline.iter().cycle().skip(1));
        let crosses = |(from, to): &(&Self, &Self)| {
            (from.y > self.y) != (to.y > self.y)
                && self.x < from.x + (self.y - from.y) / (to.y - from.y) * (to.x - from.x)
        };
        edges.filter(crosses).count() % 2 == 1
    }

    pub fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// A box with sides along the axes, edges included.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub const EMPTY: Self = Self {
        min: Point::new(f64::INFINITY, f64::INFINITY),
        max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    pub fn centered(center: Point, half: Point) -> Self {
        Self {
            min: center - half,
            max: center + half,
        }
    }

    pub fn bounding(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().fold(Self::EMPTY, |rect, point| {
            rect.union(Self {
                min: point,
                max: point,
            })
        })
    }

    pub fn center(self) -> Point {
        self.min * 0.5 + self.max * 0.5
    }

    pub fn half_size(self) -> Point {
        self.max * 0.5 - self.min * 0.5
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub fn intersection(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.max(other.min.x), self.min.y.max(other.min.y)),
            max: Point::new(self.max.x.min(other.max.x), self.max.y.min(other.max.y)),
        }
    }

    pub fn padded(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self::centered(self.center(), self.half_size() * factor)
    }

    pub fn intersects(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    pub fn contains(self, other: Self) -> bool {
        self.min.x <= other.min.x
            && other.max.x <= self.max.x
            && self.min.y <= other.min.y
            && other.max.y <= self.max.y
    }

    /// The largest |coordinate| in the box.
    pub fn max_norm(self) -> f64 {
        self.min.max_norm().max(self.max.max_norm())
    }
}

/// (x, y) → (ax + by, cx + dy) + shift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Affine {
    pub a: f64,
    pub b: f64,
    pub c: f64,
    pub d: f64,
    pub shift: Point,
}

impl Affine {
    pub const IDENTITY: Self = Self::from_complex(Point::new(1.0, 0.0));

    /// Multiplication by a complex number: a turn and a scaling about the origin.
    pub const fn from_complex(factor: Point) -> Self {
        Self {
            a: factor.x,
            b: -factor.y,
            c: factor.y,
            d: factor.x,
            shift: Point::ZERO,
        }
    }

    pub fn apply_linear(&self, p: Point) -> Point {
        Point::new(self.a * p.x + self.b * p.y, self.c * p.x + self.d * p.y)
    }

    pub fn apply(&self, p: Point) -> Point {
        self.apply_linear(p) + self.shift
    }

    /// The map that applies `first`, and then this one.
    pub fn after(&self, first: &Self) -> Self {
        Self {
            a: self.a * first.a + self.b * first.c,
            b: self.a * first.b + self.b * first.d,
            c: self.c * first.a + self.d * first.c,
            d: self.c * first.b + self.d * first.d,
            shift: self.apply(first.shift),
        }
    }

    pub fn inverse(&self) -> Self {
        let scale = 1.0 / (self.a * self.d - self.b * self.c);
        let [a, b, c, d] = [
            self.d * scale,
            -self.b * scale,
            -self.c * scale,
            self.a * scale,
        ];
        let linear = Self {
            a,
            b,
            c,
            d,
            shift: Point::ZERO,
        };
        Self {
            shift: linear.apply_linear(self.shift) * -1.0,
            ..linear
        }
    }

    /// The smallest box around the image of a box.
    pub fn apply_rect(&self, rect: Rect) -> Rect {
        let half = rect.half_size();
        let half = Point::new(
            self.a.abs() * half.x + self.b.abs() * half.y,
            self.c.abs() * half.x + self.d.abs() * half.y,
        );
        Rect::centered(self.apply(rect.center()), half)
    }

    /// Each map this part of the way to its partner.
    pub fn lerp_all(near: &[Self], far: &[Self], part: f64) -> Vec<Self> {
        let mix = |near: f64, far: f64| near + (far - near) * part;
        let blend = |(m, n): (&Self, &Self)| {
            let shift = m.shift + (n.shift - m.shift) * part;
            Self {
                a: mix(m.a, n.a),
                b: mix(m.b, n.b),
                c: mix(m.c, n.c),
                d: mix(m.d, n.d),
                shift,
            }
        };
        near.iter().zip(far).map(blend).collect()
    }

    /// The same map, for a plane that has been turned about the origin by this unit vector.
    pub fn rotated(&self, turn: Point) -> Self {
        Self::from_complex(turn).after(&self.after(&Self::from_complex(turn.conjugate())))
    }

    /// The point that it leaves where it is, or its shift if there is no one such point.
    pub fn fixed_point(&self) -> Point {
        let (first, second) = (
            Point::new(1.0 - self.a, -self.c),
            Point::new(-self.b, 1.0 - self.d),
        );
        let point = Point::new(self.shift.cross(second), first.cross(self.shift))
            * (1.0 / first.cross(second));
        if point.is_finite() { point } else { self.shift }
    }

    pub fn is_diagonal(&self) -> bool {
        self.b == 0.0 && self.c == 0.0
    }
}

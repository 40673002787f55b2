//! The three ways to give a group, and the maps that each stands for.

use super::recipe::grandmas_recipe;
use crate::math::{Circle, Mobius, Point};

/// A fixed point that is farther away than this is taken to be at infinity.
const FAR_AWAY: f64 = 1e12;

#[derive(Clone, Debug, PartialEq)]
pub enum Generators {
    /// Each choice inverts the point in a circle.
    Circles(Vec<Circle>),
    /// The coefficients a, b, c and d of each map. The choices are the maps, and then their
    /// inverses.
    Group(Vec<[Point; 4]>),
    /// The traces of the two maps of Grandma's recipe.
    Traces([Point; 2]),
}

impl Generators {
    /// Empty unless the game is played with circles.
    pub fn circles(&self) -> &[Circle] {
        match self {
            Self::Circles(circles) => circles,
            _ => &[],
        }
    }

    pub fn choice_count(&self) -> usize {
        match self {
            Self::Circles(circles) => circles.len(),
            Self::Group(rows) => 2 * rows.len(),
            Self::Traces(_) => 4,
        }
    }

    /// The choice that undoes this one.
    pub fn inverse_of(&self, choice: usize) -> usize {
        match self {
            Self::Circles(_) => choice,
            _ => (choice + self.choice_count() / 2) % self.choice_count(),
        }
    }

    /// The map of each choice, in the coordinates to which `change` converts.
    pub fn maps(&self, change: &Mobius) -> Vec<Mobius> {
        let maps: Vec<Mobius> = match self {
            // Moving the circles first keeps the precision of those that are far from the origin.
            Self::Circles(circles) => {
                let moved = circles.iter().map(|&circle| change.apply_circle(circle));
                return moved.map(Mobius::inversion).collect();
            }
            Self::Group(rows) => rows.iter().copied().map(Mobius::new).collect(),
            Self::Traces(traces) => grandmas_recipe(*traces).into_iter().flatten().collect(),
        };
        let inverses = maps.iter().map(Mobius::inverse);
        let all = maps.iter().copied().chain(inverses);
        all.map(|map| map.conjugated_by(change)).collect()
    }

    /// The place that each choice draws the point toward: a circle's center, or a map's attracting
    /// fixed point.
    pub fn targets(&self) -> Vec<Point> {
        if let Self::Circles(circles) = self {
            return circles.iter().map(|circle| circle.center).collect();
        }
        let target_of = |map: &Mobius| finite_fixed_point(map).unwrap_or(Point::new(FAR_AWAY, 0.0));
        self.maps(&Mobius::IDENTITY).iter().map(target_of).collect()
    }

    /// Roughly where the limit set is, and how large. It uses medians, so that a huge circle or a
    /// distant fixed point does not matter.
    pub fn locality(&self) -> Circle {
        let mut points = Vec::new();
        if let Self::Circles(circles) = self {
            for (circle, next) in circles.iter().zip(circles.iter().cycle().skip(1)) {
                points.push(nearest_rim_point(*circle, next.center));
                points.push(nearest_rim_point(*next, circle.center));
            }
        } else {
            let maps = self.maps(&Mobius::IDENTITY);
            for (index, first) in maps.iter().enumerate() {
                let others = (0..maps.len()).filter(|&other| other != self.inverse_of(index));
                let products = others.map(|other| maps[other].after(first));
                points.extend(products.filter_map(|product| finite_fixed_point(&product)));
            }
        }

        let x = median(points.iter().map(|point| point.x).collect());
        let y = median(points.iter().map(|point| point.y).collect());
        let center = Point::new(x.unwrap_or(0.0), y.unwrap_or(0.0));
        let distances = points.iter().map(|&point| (point - center).length());
        let noise = center.max_norm().max(1.0) / FAR_AWAY;
        let radius = median(distances.filter(|&distance| distance > noise).collect());
        Circle {
            center,
            radius: radius.unwrap_or(1.0),
        }
    }
}

fn finite_fixed_point(map: &Mobius) -> Option<Point> {
    let point = map.attracting_fixed_point();
    (point.is_finite() && point.max_norm() < FAR_AWAY).then_some(point)
}

fn nearest_rim_point(circle: Circle, point: Point) -> Point {
    let offset = point - circle.center;
    let direction = if offset == Point::ZERO {
        Point::new(1.0, 0.0)
    } else {
        offset * (1.0 / offset.length())
    };
    circle.center + direction * circle.radius.abs()
}

fn median(mut numbers: Vec<f64>) -> Option<f64> {
    numbers.sort_unstable_by(f64::total_cmp);
    let upper = numbers.get(numbers.len() / 2)?;
    Some(upper.midpoint(numbers[(numbers.len() - 1) / 2]))
}

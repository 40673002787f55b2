//! The classic game: jump part of the way toward a target.

use super::Solid;
use super::named_enum;
use super::rule::Rule;
use crate::math::{Affine, Point};
use crate::math::{Affine3, Point3};

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Centered on the origin, with circumradius 1, standing on a flat edge.
    Regular(usize),
    Points(Vec<Point>),
    Solid(Solid),
    Points3d(Vec<Point3>),
}

named_enum! {
    Jump {
        Vertex = "vertex",
        Side = "side",
    }
}

impl Jump {
    /// What people are told that they jump to.
    pub fn noun(self) -> &'static str {
        if self == Self::Side { "side" } else { "corner" }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extra {
    pub center: bool,
    pub midpoints: bool,
}

/// One number for all targets, or one for each.
#[derive(Clone, Debug, PartialEq)]
pub struct PerTarget(Vec<f64>);

impl PerTarget {
    pub fn all(value: f64) -> Self {
        Self(vec![value])
    }

    pub fn new(mut values: Vec<f64>) -> Self {
        if values.iter().all(|value| *value == values[0]) {
            values.truncate(1);
        }
        Self(values)
    }

    pub fn of(&self, target: usize) -> f64 {
        self.0[target % self.0.len()]
    }

    pub fn values(&self) -> &[f64] {
        &self.0
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Ratio {
    /// The ratio at which a regular shape's copies just touch.
    Touching,
    Given(PerTarget),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Point(Point),
    /// The line through two vertices.
    Side(Point, Point),
}

impl Target {
    /// Where the target is marked in a picture.
    pub fn marker(self) -> Point {
        match self {
            Self::Point(point) => point,
            Self::Side(from, to) => from * 0.5 + to * 0.5,
        }
    }

    /// The target's nearest point to `from`.
    pub fn nearest_point(self, from: Point) -> Point {
        self.jump(1.0, 0.0).apply(from)
    }

    /// p → p + ratio · R(turn) · (t − p), where t is the target's nearest point to p.
    pub fn jump(self, ratio: f64, turn: f64) -> Affine {
        // t − p = P·(anchor − p), where P projects across the side, or is the identity.
        let (anchor, across) = match self {
            Self::Point(point) => (point, Affine::IDENTITY),
            Self::Side(from, to) => {
                let along = to - from;
                let (x, y) = (-along.y / along.length(), along.x / along.length());
                (
                    from,
                    Affine {
                        a: x * x,
                        b: x * y,
                        c: x * y,
                        d: y * y,
                        shift: Point::ZERO,
                    },
                )
            }
        };
        let step = Affine::from_complex(Point::from_degrees(turn) * ratio).after(&across);
        Affine {
            a: 1.0 - step.a,
            b: -step.b,
            c: -step.c,
            d: 1.0 - step.d,
            shift: step.apply_linear(anchor),
        }
    }
}

/// One way to jump, drawn independently of the target.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Move {
    pub ratio: f64,
    pub turn: f64,
    pub weight: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    pub shape: Shape,
    pub extra: Extra,
    pub jump: Jump,
    pub ratio: Ratio,
    /// In degrees, anticlockwise.
    pub turn: PerTarget,
    pub weights: PerTarget,
    pub rule: Rule,
    /// If there are any, they take the place of the ratio and turn, and there is no sweep or morph.
    pub moves: Vec<Move>,
    /// The far ratio of a long exposure, and of an animation.
    pub sweep: Option<f64>,
    pub morph: Option<f64>,
}

impl Default for Polygon {
    fn default() -> Self {
        Self {
            shape: Shape::Regular(3),
            extra: Extra::default(),
            jump: Jump::Vertex,
            ratio: Ratio::Given(PerTarget::all(0.5)),
            turn: PerTarget::all(0.0),
            weights: PerTarget::all(1.0),
            rule: Rule::NONE,
            moves: Vec::new(),
            sweep: None,
            morph: None,
        }
    }
}

impl Polygon {
    pub fn vertex_count(&self) -> usize {
        match &self.shape {
            Shape::Regular(n) => *n,
            Shape::Points(points) => points.len(),
            Shape::Solid(solid) => solid.counts().0,
            Shape::Points3d(points) => points.len(),
        }
    }

    /// The number of targets other than the center.
    pub fn ring_size(&self) -> usize {
        let edges = if let Shape::Solid(solid) = self.shape {
            solid.counts().1
        } else {
            self.vertex_count()
        };
        self.vertex_count() + if self.extra.midpoints { edges } else { 0 }
    }

    /// On a solid they follow the vertices, and otherwise each follows its own.
    pub fn is_midpoint(&self, target: usize) -> bool {
        let is_in_place = if let Shape::Solid(_) = self.shape {
            target >= self.vertex_count()
        } else {
            target % 2 == 1
        };
        self.extra.midpoints && target < self.ring_size() && is_in_place
    }

    pub fn target_count(&self) -> usize {
        self.ring_size() + usize::from(self.extra.center)
    }

    /// A game in space has none: see [`Self::places`].
    pub fn vertices(&self) -> Vec<Point> {
        match &self.shape {
            Shape::Solid(_) | Shape::Points3d(_) => Vec::new(),
            Shape::Points(points) => points.clone(),
            Shape::Regular(n) => (0..*n)
                .map(|k| {
                    // Half-steps from straight down, signed, so that left mirrors right exactly.
                    let half_steps = 2 * k as i32 - 1 - if 2 * k > *n { 2 * *n as i32 } else { 0 };
                    let turned = Point::from_degrees(f64::from(half_steps) * 180.0 / *n as f64);
                    Point::new(turned.y, 0.0 - turned.x)
                })
                .collect(),
        }
    }

    /// The targets in order, for this polygon's vertices in any coordinates.
    pub fn targets(&self, vertices: &[Point]) -> Vec<Target> {
        let mut targets = Vec::new();
        for (index, &vertex) in vertices.iter().enumerate() {
            let side = Target::Side(vertex, vertices[(index + 1) % vertices.len()]);
            targets.push(if self.jump == Jump::Side {
                side
            } else {
                Target::Point(vertex)
            });
            if self.extra.midpoints {
                targets.push(Target::Point(side.marker()));
            }
        }
        if self.extra.center {
            targets.push(Target::Point(self.center(vertices)));
        }
        targets
    }

    /// Where each target is marked. Those of a flat game have z = 0.
    pub fn target_positions(&self) -> Vec<Point3> {
        let mut places = match &self.shape {
            Shape::Solid(solid) => solid.target_positions(self.extra.midpoints),
            Shape::Points3d(points) if self.extra.midpoints => {
                let next = points.iter().cycle().skip(1);
                points
                    .iter()
                    .zip(next)
                    .flat_map(|(&point, &next)| [point, point * 0.5 + next * 0.5])
                    .collect()
            }
            Shape::Points3d(points) => points.clone(),
            _ => {
                return self
                    .targets(&self.vertices())
                    .iter()
                    .map(|target| target.marker().into())
                    .collect();
            }
        };
        places.extend(self.extra.center.then(|| self.centroid()));
        places
    }

    /// For a game in space, the jump toward each of these places.
    pub fn maps_3d(&self, places: &[Point3]) -> Vec<Affine3> {
        let jump = |target: usize| {
            Affine3::uniform_scaling(
                1.0 - self.ratio_of(target),
                places[target] * self.ratio_of(target),
            )
        };
        (0..places.len()).map(jump).collect()
    }

    pub fn centroid(&self) -> Point3 {
        match &self.shape {
            Shape::Points3d(points) => Point3::mean(points),
            _ => self.center(&self.vertices()).into(),
        }
    }

    fn center(&self, vertices: &[Point]) -> Point {
        let mean = vertices.iter().fold(Point::ZERO, |sum, &vertex| {
            sum + vertex * (1.0 / vertices.len() as f64)
        });
        if matches!(self.shape, Shape::Regular(_)) {
            Point::ZERO
        } else {
            mean
        }
    }

    /// For each target, the map of each move.
    pub fn maps(&self, vertices: &[Point]) -> Vec<Affine> {
        let mut maps = Vec::new();
        for (index, target) in self.targets(vertices).into_iter().enumerate() {
            let own = [Move {
                ratio: self.ratio_of(index),
                turn: self.turn.of(index),
                weight: 1.0,
            }];
            let moves = if self.moves.is_empty() {
                &own[..]
            } else {
                &self.moves
            };
            maps.extend(moves.iter().map(|one| target.jump(one.ratio, one.turn)));
        }
        maps
    }

    /// Relative to the largest, as those of `move_weights` are.
    pub fn weight_of(&self, target: usize) -> f64 {
        self.weights.of(target) / self.weights.values().iter().copied().fold(0.0, f64::max)
    }

    pub fn move_weights(&self) -> Vec<f64> {
        let largest = self.moves.iter().map(|one| one.weight).fold(0.0, f64::max);
        if self.moves.is_empty() {
            vec![1.0]
        } else {
            self.moves.iter().map(|one| one.weight / largest).collect()
        }
    }

    /// The relative odds of each choice: for each target, of each move.
    pub fn choice_weights(&self) -> Vec<f64> {
        let moves = self.move_weights();
        (0..self.target_count())
            .flat_map(|target| moves.iter().map(move |odds| odds * self.weight_of(target)))
            .collect()
    }

    /// With every ratio this part of the way to `end`.
    pub fn lerp_ratio(&self, end: f64, part: f64) -> Self {
        let ratios = (0..self.target_count())
            .map(|target| self.ratio_of(target) * (1.0 - part) + end * part);
        Self {
            ratio: Ratio::Given(PerTarget::new(ratios.collect())),
            ..self.clone()
        }
    }

    /// Whether all targets have the same ratio, turn, weight and rule.
    pub fn treats_targets_alike(&self) -> bool {
        let has_one_ratio =
            !matches!(&self.ratio, Ratio::Given(ratios) if ratios.values().len() > 1);
        has_one_ratio
            && self.rule.is_symmetric()
            && self.turn.values().len() == 1
            && self.weights.values().len() == 1
    }

    pub fn ratio_of(&self, target: usize) -> f64 {
        if let (Ratio::Touching, Shape::Solid(solid)) = (&self.ratio, &self.shape) {
            return solid.touching_ratio();
        }
        let n = self.vertex_count();
        let half_step = Point::from_degrees(180.0 / n as f64);
        match &self.ratio {
            Ratio::Given(ratios) => ratios.of(target),

            Ratio::Touching if n.is_multiple_of(4) => 1.0 / (1.0 + half_step.y / half_step.x),
            Ratio::Touching if n.is_multiple_of(2) => 1.0 / (1.0 + half_step.y),
            Ratio::Touching => 1.0 / (1.0 + 2.0 * Point::from_degrees(90.0 / n as f64).y),
        }
    }
}

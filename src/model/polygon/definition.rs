//! The parameters of the polygon game, and their defaults. Each is named after its link key.

use std::ops::RangeInclusive;

use super::{PerTarget, Shape};
use crate::math::formula::Formula;
use crate::model::named_enum;
use crate::model::rule::Rule;

pub const VERTEX_COUNTS: RangeInclusive<usize> = 2..=64;

/// The default of `map`, in canonical form.
pub const PLAIN_JUMP: &str = "z+r*(t-z)";

/// The polygon game, in 2D or 3D.
#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    pub shape: Shape,
    pub extra: Extra,
    pub jump: Jump,
    pub ratio: Ratio,
    /// The rotation of each jump, in degrees anticlockwise.
    pub turn: PerTarget,
    /// The relative weight of each target.
    pub weights: PerTarget,
    pub rule: Rule,
    /// If there are any moves, they replace `ratio` and `turn`, and there is no `sweep` or `morph`.
    pub moves: Vec<Move>,
    /// The final ratio of a long exposure, which averages the pictures of all ratios from `ratio`
    /// to this one.
    pub sweep: Option<f64>,
    /// The final ratio of an animation, which goes from `ratio` to this one and back.
    pub morph: Option<f64>,
    /// Where a jump lands: one formula for all targets, or one for each. If there are any, `jump`,
    /// `turn` and `moves` are at their defaults.
    pub map: Vec<Formula>,
}

impl Default for Polygon {
    /// The game that draws the Sierpiński triangle.
    fn default() -> Self {
        Self {
            shape: Shape::Regular(3),
            extra: Extra::default(),
            jump: Jump::Vertex,
            ratio: Ratio::Given(PerTarget::uniform(0.5)),
            turn: PerTarget::uniform(0.0),
            weights: PerTarget::uniform(1.0),
            rule: Rule::NONE,
            moves: Vec::new(),
            sweep: None,
            morph: None,
            map: Vec::new(),
        }
    }
}

/// The targets that a game has besides its vertices.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extra {
    pub has_center: bool,
    /// Whether the midpoint of each edge is a target.
    pub has_midpoints: bool,
}

impl Extra {
    /// The number of vertices that a polygon needs in order to have this many targets.
    pub fn vertex_count_for(self, target_count: usize) -> Option<usize> {
        let ring_size = target_count.checked_sub(usize::from(self.has_center))?;
        let vertex_count = if self.has_midpoints {
            ring_size.is_multiple_of(2).then_some(ring_size / 2)?
        } else {
            ring_size
        };
        VERTEX_COUNTS
            .contains(&vertex_count)
            .then_some(vertex_count)
    }
}

named_enum! {
    /// What the point jumps toward.
    Jump {
        Vertex = "vertex",
        /// The nearest point on the line through a side.
        Side = "side",
    }
}

impl Jump {
    /// The word for such a target in messages to the user.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Vertex => "corner",
            Self::Side => "side",
        }
    }
}

/// The fraction of the distance to its target that the point travels.
#[derive(Clone, Debug, PartialEq)]
pub enum Ratio {
    /// The ratio at which the copies of a regular shape just touch: `r=opt`.
    Touching,
    Given(PerTarget),
}

impl Ratio {
    /// Whether all targets have the same ratio.
    pub fn is_uniform(&self) -> bool {
        match self {
            Self::Touching => true,
            Self::Given(ratios) => ratios.is_uniform(),
        }
    }
}

/// A ratio and a turn that are chosen at random for each jump, independently of its target.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Move {
    pub ratio: f64,
    pub turn: f64,
    pub weight: f64,
}

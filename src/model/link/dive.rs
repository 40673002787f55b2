//! Which links can have a `dive`.

use super::Link;
use crate::math::{Affine, Affine3, AffineMap};
use crate::model::Game;
use crate::model::polygon::Jump;

/// What `dive=on` means, in doublings of the magnification per second.
pub const DEFAULT_DIVE_SPEED: f64 = 0.5;

impl Link {
    /// What a dive needs and this link's game lacks, as words that follow "needs".
    pub(crate) fn unmet_dive_requirement(&self) -> Option<&'static str> {
        let has_similarity = match &self.game {
            Game::Polygon(polygon) => polygon.map.is_empty() && polygon.jump == Jump::Vertex,
            Game::Ifs(ifs) => ifs.maps.iter().any(Affine::is_similarity),
            Game::Ifs3(ifs) if ifs.maps.iter().all(Affine3::is_uniform_scaling) => true,
            Game::Ifs3(_) => return Some("maps in space that only shrink, with no turn"),
            Game::Julia(_) | Game::Mobius(_) => false,
        };
        let has_sweep = self.game.polygon().is_some_and(|each| each.sweep.is_some());

        if !has_similarity {
            Some("jumps that keep shapes, as those toward a corner do")
        } else if has_sweep || !self.obstacles.is_empty() || self.sequence.is_some() {
            Some("a game with no obstacle, sweep or sequence")
        } else {
            None
        }
    }
}

//! A game, together with the sequence that makes its choices.

use std::sync::Arc;

use crate::engine::compile::chain::Chain;
use crate::engine::framing::MARGIN_FACTOR;
use crate::engine::walk::forward_game::ForwardGame;
use crate::import::sequence::ChoiceStream;
use crate::math::{Affine, Point, Rect};
use crate::model::sequence::{Sequence, Source};
use crate::model::{Error, FigureSpec};

/// Points and maps are in local coordinates.
pub struct SequenceGame {
    pub sequence: Sequence,
    /// One for each target.
    pub maps: Vec<Affine>,
    /// If the game has a `map`, this makes the jumps, and `maps` are identities.
    pub(super) formula_game: Option<Arc<ForwardGame>>,
    /// One for each target.
    pub(super) hues: Vec<Point>,
    /// The fraction of a point's hue that remains after a jump.
    pub(super) hue_retention: f64,
    /// Where the walker starts, and where it returns to at each break in the sequence.
    pub start: Point,
    total_jumps: u64,
    /// The number of jumps at which the link pauses the picture, if it does.
    pub(super) paused_at: Option<u64>,
}

impl SequenceGame {
    pub fn new(
        spec: FigureSpec,
        sequence: &Sequence,
        chain: &Chain,
        formula_game: Option<Arc<ForwardGame>>,
        start: Point,
    ) -> Result<Self, Error> {
        Ok(Self {
            sequence: sequence.clone(),
            maps: chain.maps.clone(),
            formula_game,
            hues: chain.hues.clone(),
            hue_retention: chain.hue_retention,
            start,
            total_jumps: sequence.jump_count(spec.count)?,
            paused_at: spec.step,
        })
    }

    /// What the default view shows: the game's own extent and its center or, with `kmer`, exactly
    /// the square.
    pub fn extent(&self, game_extent: Rect, center: Point) -> Rect {
        if self.sequence.kmer.is_some() {
            // This cancels the margin that the default view adds.
            let half_side = self.first_corner().max_norm() / MARGIN_FACTOR;
            Rect::centered(center, Point::new(half_side, half_side))
        } else {
            game_extent.union(Rect::centered(center, Point::ZERO))
        }
    }

    /// With `kmer`, the corner of the square that is target 0. A jump from the origin goes halfway
    /// there.
    pub(super) fn first_corner(&self) -> Point {
        self.maps[0].translation * 2.0
    }

    /// A new stream of the choices, from the start of the sequence.
    pub fn choices(&self) -> ChoiceStream {
        ChoiceStream::new(&self.sequence, self.maps.len(), self.total_jumps)
    }

    /// Fails if a stream of choices has ended early, because its file could not be read again.
    pub fn check_file(&self) -> Result<(), Error> {
        if let Source::File {
            file: Some(file), ..
        } = &self.sequence.source
            && let Some(error) = file.read_error.get()
        {
            return Err(error.clone());
        }
        Ok(())
    }
}

//! A compiled game of Möbius maps, and the pieces of its figure.

use super::cover::Cover;
use crate::engine::compile::alias::AliasTables;
use crate::engine::compile::chain::{Chain, InEdge};
use crate::engine::tint::PartialHue;
use crate::math::{Circle, Mobius, Point, Rect};
use crate::model::mobius::Arrangement;

/// The image of one state's points under a map.
#[derive(Clone, Copy)]
pub struct Piece {
    pub map: Mobius,
    pub state: u16,
}

impl Piece {
    /// Its image under a further map.
    #[inline]
    pub fn followed_by(&self, map: &Mobius) -> Self {
        Self {
            map: map.after(&self.map),
            state: self.state,
        }
    }
}

/// Points are in local coordinates.
pub struct MobiusSystem {
    pub chain: Chain<Mobius>,
    /// For drawing the chain's incoming edges.
    pub tables: AliasTables,
    pub warm_up_jumps: usize,
    /// Empty for a game that has none.
    pub circles: Vec<Circle>,
    pub arrangement: Arrangement,
    /// A point of the figure for each state. Empty if the figure cannot be traced.
    pub anchors: Vec<Point>,
    /// For each choice, it bounds the points that it leads to. Empty if no bounds are known.
    pub(super) covers: Vec<Cover>,
}

impl MobiusSystem {
    /// Whether the jumps that are allowed depend on where the point is, and not just on the chain.
    pub fn has_overlaps(&self) -> bool {
        self.arrangement != Arrangement::Disjoint
    }

    /// The choice that leads to a state. The rule always remembers it.
    pub fn last_choice(&self, state: u16) -> usize {
        self.chain.edges_into(state)[0].map.into()
    }

    /// The whole figure under a map, as one piece for each state.
    pub fn roots(&self, map: Mobius) -> impl Iterator<Item = Piece> {
        (0..self.chain.state_count() as u16).map(move |state| Piece { map, state })
    }

    /// The pieces that make up a piece, each with the edge that it adds. Where circles cross, some
    /// are superfluous, and may lie outside it: see [`Self::is_canonical`].
    #[inline]
    pub fn children(&self, piece: Piece) -> impl Iterator<Item = (Piece, &InEdge)> {
        let map = piece
            .map
            .after(&self.chain.maps[self.last_choice(piece.state)]);
        let edges = self.chain.edges_into(piece.state).iter();
        edges.map(move |edge| {
            (
                Piece {
                    map,
                    state: edge.from,
                },
                edge,
            )
        })
    }

    /// The hue of the children of a piece that has this state and this hue.
    #[inline]
    pub fn hue_of_children(&self, state: u16, hue: PartialHue) -> PartialHue {
        let choice_hue = self.chain.hues[self.last_choice(state)];
        hue.with_earlier_jump(choice_hue, self.chain.hue_retention)
    }

    /// In a Coxeter group, many words are the same map. This accepts a piece if its word is the
    /// shortest, and the first of those in lexicographic order. `root` is the map of its root piece.
    ///
    /// A word gets longer by an inversion just if its inverse leaves the base point outside that
    /// circle.
    #[inline]
    pub fn is_canonical(&self, piece: &Piece, root: &Mobius) -> bool {
        let Arrangement::Coxeter { base_point } = self.arrangement else {
            return true;
        };
        let choice = self.last_choice(piece.state);
        let before = piece.map.inverse().apply(root.apply(base_point));
        let after = self.chain.maps[choice].apply(before);
        let mut earlier_circles = self.circles[..choice].iter();
        !self.circles[choice].contains(before) && !earlier_circles.any(|each| each.contains(after))
    }

    /// A box around a piece, which may be the whole plane. `None` if the piece is sure to miss
    /// `window`.
    #[inline]
    pub fn bounds(&self, piece: &Piece, window: Rect) -> Option<Rect> {
        match self.covers.get(self.last_choice(piece.state)) {
            Some(cover) => cover.image_bounds(&piece.map, window),
            None => Some(Rect::PLANE),
        }
    }
}

//! Draws the transitions of a rule that only forbids, so that those out of a state are equally
//! likely.
//!
//! Each state has a row of a table, in which its transitions are repeated to fill the same width as
//! all other rows. A card of a [`Deck`] selects the column.

use bytemuck::cast;
use wide::{i16x8, i32x4, u32x4};

use super::deck::Deck;
use super::packed_transition::{PackedTransitions, STATE_SHIFT, pack};
use super::size::VECTORS;
use crate::engine::compile::transitions::Transitions;
use crate::engine::random::Prng;

/// A larger table would not stay in the cache. This also keeps a state within an `i16`.
const MAX_CELLS: usize = 1 << 15;

const UNROLLED_LOOKUPS: usize = 8;

pub struct RuleDeck {
    deck: Deck,
    /// Packed transitions, row by row. The length is padded to a power of two, so that a mask
    /// replaces the bounds check.
    table: Vec<u32>,
    width: u32,
}

impl RuleDeck {
    /// Each state's transitions must be equally likely. `None` if the table would be too large.
    pub fn new(transitions: &Transitions, seed: u64) -> Option<Self> {
        let fits_every_state = |width: &usize| {
            let mut live_states = transitions.iter().filter(|outgoing| !outgoing.is_empty());
            live_states.all(|outgoing| width.is_multiple_of(outgoing.len()))
        };
        let width = (1..MAX_CELLS / transitions.len()).find(fits_every_state)?;

        let mut table = vec![0; (transitions.len() * width).next_power_of_two()];
        for (row, outgoing) in table.chunks_mut(width).zip(transitions) {
            for (cell, transition) in row.iter_mut().zip(outgoing.iter().cycle()) {
                *cell = pack(transition.choice, transition.to);
            }
        }
        let columns: Vec<u32> = (0..width as u32).collect();
        Some(Self {
            deck: Deck::new(&columns, seed),
            table,
            width: width as u32,
        })
    }

    /// Draws a transition out of the state that each of `latest` led to.
    #[inline(never)]
    pub fn draw(&self, latest: &PackedTransitions, rng: &mut Prng, drawn: &mut PackedTransitions) {
        let columns = &self.deck.cards[self.deck.cut(rng)..][..VECTORS];
        // A dot product of halves with this drops the choice, and multiplies the state by the width.
        let row_stride: i16x8 = cast(u32x4::splat(self.width << STATE_SHIFT));
        for vector in 0..VECTORS {
            let halves: i16x8 = cast(latest[vector]);
            let column: i32x4 = cast(columns[vector]);
            drawn[vector] = cast(halves.dot(row_stride) + column);
        }

        let index_mask = self.table.len() - 1;
        let table = &self.table[..=index_mask];
        for group in drawn
            .as_flattened_mut()
            .as_chunks_mut::<UNROLLED_LOOKUPS>()
            .0
        {
            for index in group {
                *index = table[*index as usize & index_mask];
            }
        }
    }
}

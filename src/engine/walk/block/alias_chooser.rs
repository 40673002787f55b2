//! Draws a transition of the Markov chain for every walker of a block, by the alias method.
//!
//! A draw has 32 bits, so a probability is right to within 2^−32.

use bytemuck::cast;
use wide::{f32x4, i32x4, u32x4};

use super::packed_transition::{PackedTransitions, STATE_SHIFT, pack};
use super::size::VECTORS;
use crate::engine::compile::alias::{AliasTables, SampledEdge};
use crate::engine::compile::chain::InEdge;
use crate::engine::compile::transitions::{Transition, Transitions};
use crate::engine::random::Xoshiro128x4;

pub struct AliasChooser {
    /// The alias tables of all states, padded to a power of two. A column holds its threshold, the
    /// packed transition for a draw below that, and the one for any other draw.
    columns: Vec<u32x4>,
    column_bits: u32,
    rng: Xoshiro128x4,
}

impl AliasChooser {
    pub fn new(transitions: &Transitions) -> Self {
        let tables = forward_alias_tables(transitions);
        let pack_edge = |edge: SampledEdge| pack(edge.map.into(), edge.from.into());

        let mut columns = Vec::new();
        for column in &tables.columns {
            let [own, alias] = column.edges.map(pack_edge);
            // Like a draw, it has 31 bits, since only a signed comparison is a single instruction.
            let threshold = (column.threshold >> 33) as u32;
            columns.push(u32x4::from_array([threshold, own, alias, 0]));
        }
        columns.resize(columns.len().next_power_of_two(), u32x4::ZERO);

        Self {
            columns,
            column_bits: tables.column_bits,
            rng: Xoshiro128x4::new(0),
        }
    }

    pub fn reseed(&mut self, seed: u64) {
        self.rng = Xoshiro128x4::new(seed);
    }

    /// Draws a transition out of the state that each of `latest` led to.
    #[inline(never)]
    pub fn draw(&mut self, latest: &PackedTransitions, drawn: &mut PackedTransitions) {
        // A draw's top bits select a column, and its other bits one of the column's transitions.
        let mut other_bits = [i32x4::ZERO; VECTORS];
        // Local copies stay in the processor's registers.
        let mut rng = self.rng;
        let bits = self.column_bits;
        for vector in 0..VECTORS {
            let draw = rng.next();
            let state = u32x4::from_array(latest[vector]) >> STATE_SHIFT;
            drawn[vector] = cast((state << bits) | (draw >> (u32::BITS - bits)));
            other_bits[vector] = cast((draw << bits) >> 1u32);
        }
        self.rng = rng;

        let index_mask = self.columns.len() - 1;
        let columns = &self.columns[..=index_mask];
        let column = |index: u32| cast(columns[index as usize & index_mask]);
        for vector in 0..VECTORS {
            let [a, b, c, d] = drawn[vector];
            let rows = [column(a), column(b), column(c), column(d)];
            let [threshold, own, alias, _]: [i32x4; 4] = cast(f32x4::transpose(rows));
            drawn[vector] = cast(other_bits[vector].simd_lt(threshold).bitselect(own, alias));
        }
    }
}

/// Alias tables for drawing each state's outgoing transitions.
///
/// The tables are designed for incoming edges. Here an edge's `from` holds the state that the
/// transition goes to.
fn forward_alias_tables(transitions: &Transitions) -> AliasTables {
    let to_edge = |transition: &Transition| InEdge {
        from: transition.to as u16,
        map: transition.choice as u16,
        probability: transition.probability,
    };
    let edges: Vec<Vec<InEdge>> = transitions
        .iter()
        .map(|outgoing| outgoing.iter().map(to_edge).collect())
        .collect();
    AliasTables::new(&edges)
}

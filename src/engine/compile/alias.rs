//! Draws a random edge of a state in constant time, by Walker's alias method.
//!
//! A table has a power of two of equally likely columns, each split between two edges. One 64-bit
//! draw picks the column with its top bits, and the edge with the rest. That leaves enough bits to
//! keep even a probability of one in a trillion accurate.

use super::chain::InEdge;
use crate::engine::random::SplitMix64;

/// An [`InEdge`] without its probability. It is aligned so that it is copied as one word.
#[derive(Clone, Copy, Default)]
#[repr(C, align(4))]
pub struct SampledEdge {
    pub from: u16,
    pub map: u16,
}

/// A draw below the threshold takes the first edge, and any other draw the second, the alias.
#[derive(Clone, Copy)]
pub struct Column {
    pub threshold: u64,
    pub edges: [SampledEdge; 2],
}

/// An alias table for each state.
#[derive(Clone)]
pub struct AliasTables {
    /// The tables, one after another. All have the same number of columns.
    pub columns: Vec<Column>,
    /// The base-2 logarithm of that number. It is at least 1.
    pub column_bits: u32,
}

impl AliasTables {
    /// `edges` holds the edges of each state, with probabilities that sum to 1.
    pub fn new(edges: &[Vec<InEdge>]) -> Self {
        let max_edges = edges.iter().map(Vec::len).fold(2, usize::max);
        let width = max_edges.next_power_of_two();
        Self {
            columns: edges.iter().flat_map(|e| alias_table(e, width)).collect(),
            column_bits: width.trailing_zeros(),
        }
    }

    /// A handle to draw with. It is a plain value, so a hot loop can keep it in registers.
    pub fn view(&self) -> AliasTablesView<'_> {
        AliasTablesView {
            columns: &self.columns,
            column_bits: self.column_bits,
        }
    }
}

#[derive(Clone, Copy)]
pub struct AliasTablesView<'a> {
    columns: &'a [Column],
    column_bits: u32,
}

impl AliasTablesView<'_> {
    #[inline]
    pub fn sample(self, state: usize, rng: &mut SplitMix64) -> SampledEdge {
        let draw = rng.next_u64();
        let top_bits = (draw >> (u64::BITS - self.column_bits)) as usize;
        let other_bits = draw << self.column_bits;
        let column = &self.columns[(state << self.column_bits) + top_bits];
        // Indexing avoids a branch, which would be unpredictable.
        column.edges[usize::from(other_bits >= column.threshold)]
    }
}

/// Builds a table of `width` columns by Vose's algorithm: each column whose own edge does not fill
/// it is topped up from an edge that has more than a column's worth of probability.
fn alias_table(edges: &[InEdge], width: usize) -> Vec<Column> {
    // The spare columns get probability 0. They hold the likeliest edge, so that a valid edge is
    // drawn even if rounding leaves one of them without an alias.
    let mut own_edges = vec![likeliest(edges); width];
    let mut heights = vec![0.0; width];
    for (index, edge) in edges.iter().enumerate() {
        own_edges[index] = without_probability(edge);
        heights[index] = edge.probability * width as f64;
    }

    let mut columns: Vec<Column> = own_edges
        .iter()
        .map(|&edge| Column {
            threshold: 0,
            edges: [edge; 2],
        })
        .collect();
    let (mut underfull, mut overfull): (Vec<usize>, Vec<usize>) =
        (0..width).partition(|&index| heights[index] < 1.0);
    while let Some(small) = underfull.pop()
        && let Some(&large) = overfull.last()
    {
        columns[small] = Column {
            threshold: (heights[small] * u64::MAX as f64) as u64,
            edges: [own_edges[small], own_edges[large]],
        };
        heights[large] -= 1.0 - heights[small];
        if heights[large] < 1.0 {
            overfull.pop();
            underfull.push(large);
        }
    }
    columns
}

/// The first edge with the highest probability. A state with no edges gets a placeholder.
fn likeliest(edges: &[InEdge]) -> SampledEdge {
    let mut best = SampledEdge::default();
    let mut best_probability = 0.0;
    for edge in edges {
        if edge.probability > best_probability {
            best = without_probability(edge);
            best_probability = edge.probability;
        }
    }
    best
}

fn without_probability(edge: &InEdge) -> SampledEdge {
    SampledEdge {
        from: edge.from,
        map: edge.map,
    }
}

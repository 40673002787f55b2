//! A game's Markov chain, reversed in time: for each state, the edges that lead into it.
//!
//! The maps contract, so a point's position depends mostly on its last jump, less on the jump
//! before, and so on. Pictures are therefore built from the last jump backward. By Bayes' rule, an
//! edge i → j was the last jump into j with probability π(i) P(i, j) / π(j), where π is the
//! stationary distribution.

use super::stationary::stationary_distribution;
use super::transitions::Transitions;
use crate::math::{Affine, AffineMap, Point};
use crate::model::Error;

/// An edge into a state.
#[derive(Clone, Copy)]
pub struct InEdge {
    pub from: u16,
    /// An index into [`Chain::maps`] and [`Chain::hues`].
    pub map: u16,
    /// The probability that this was the last jump, given the state that it leads to.
    pub probability: f64,
}

/// The recurrent states of a chain, with a map of type `M` on each edge.
#[derive(Clone)]
pub struct Chain<M = Affine> {
    /// The map of each choice.
    pub maps: Vec<M>,
    /// The hue of each choice, as a point on the color wheel.
    pub hues: Vec<Point>,
    /// The fraction of a point's hue that survives a jump. The rest comes from the jump's choice.
    pub hue_retention: f64,
    /// The edges into each state. Their probabilities sum to 1.
    pub incoming: Vec<Vec<InEdge>>,
    /// The stationary probability of each state, which is never 0.
    pub stationary: Vec<f64>,
    /// The index that each state has in [`Transitions`], in ascending order.
    pub original_states: Vec<usize>,
}

impl Chain<()> {
    /// Reverses a chain, and drops its transient states. It has no maps until [`Self::with_maps`].
    pub fn new(
        transitions: &Transitions,
        hues: Vec<Point>,
        hue_retention: f64,
    ) -> Result<Self, Error> {
        let stationary = stationary_distribution(transitions)?;
        let recurrent: Vec<usize> = (0..transitions.len())
            .filter(|&state| stationary[state] > 0.0)
            .collect();
        let mut new_index = vec![0; transitions.len()];
        for (index, &state) in recurrent.iter().enumerate() {
            new_index[state] = index;
        }

        let mut incoming = vec![Vec::new(); recurrent.len()];
        for (from, &state) in recurrent.iter().enumerate() {
            for transition in &transitions[state] {
                let flow = stationary[state] * transition.probability;
                incoming[new_index[transition.to as usize]].push(InEdge {
                    from: from as u16,
                    map: transition.choice as u16,
                    // An edge must stay possible even if its flow underflows.
                    probability: flow.max(f64::MIN_POSITIVE),
                });
            }
        }
        for edges in &mut incoming {
            let inflow: f64 = edges.iter().map(|edge| edge.probability).sum();
            for edge in edges {
                edge.probability /= inflow;
            }
        }

        Ok(Self {
            maps: Vec::new(),
            hues,
            hue_retention,
            incoming,
            stationary: recurrent.iter().map(|&state| stationary[state]).collect(),
            original_states: recurrent,
        })
    }
}

impl<M> Chain<M> {
    /// A copy of the chain, with a map for each choice.
    pub fn with_maps<N>(&self, maps: Vec<N>) -> Chain<N> {
        Chain {
            maps,
            hues: self.hues.clone(),
            hue_retention: self.hue_retention,
            incoming: self.incoming.clone(),
            stationary: self.stationary.clone(),
            original_states: self.original_states.clone(),
        }
    }

    pub fn state_count(&self) -> usize {
        self.incoming.len()
    }

    pub fn edge_count(&self) -> usize {
        self.incoming.iter().map(Vec::len).sum()
    }

    pub fn edges_into(&self, state: u16) -> &[InEdge] {
        &self.incoming[usize::from(state)]
    }

    pub fn map(&self, edge: &InEdge) -> &M {
        &self.maps[usize::from(edge.map)]
    }

    /// The mean hue of each state's points.
    pub fn state_hues(&self) -> Vec<Point> {
        /// Jumps before these have faded too much to matter.
        const JUMPS_COUNTED: usize = 3;

        let mut means = vec![Point::ZERO; self.state_count()];
        for _ in 0..JUMPS_COUNTED {
            means = self
                .incoming
                .iter()
                .map(|edges| self.mean_hue_after(edges, &means))
                .collect();
        }
        means
    }

    /// The mean hue after a jump along one of `edges`, given each state's mean hue before it.
    fn mean_hue_after(&self, edges: &[InEdge], means_before: &[Point]) -> Point {
        let mut mean = Point::ZERO;
        for edge in edges {
            let added = self.hues[usize::from(edge.map)] * (1.0 - self.hue_retention);
            let kept = means_before[usize::from(edge.from)] * self.hue_retention;
            mean = mean + (added + kept) * edge.probability;
        }
        mean
    }
}

impl<M: AffineMap> Chain<M> {
    /// The maps that are on at least one edge.
    pub fn used_maps(&self) -> Vec<M> {
        let mut is_used = vec![false; self.maps.len()];
        for edge in self.incoming.iter().flatten() {
            is_used[usize::from(edge.map)] = true;
        }
        (0..self.maps.len())
            .filter(|&index| is_used[index])
            .map(|index| self.maps[index])
            .collect()
    }

    /// The largest factor by which a jump multiplies a distance.
    pub fn max_operator_norm(&self) -> f64 {
        self.used_maps()
            .iter()
            .map(M::operator_norm)
            .fold(0.0, f64::max)
    }
}

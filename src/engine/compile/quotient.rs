//! Reduces a chain by the rotational symmetry of a regular polygon.
//!
//! A rule with a long history has thousands of states, and a pool of samples for each would not fit
//! in the cache. But if the game treats all targets alike, rotating a history also rotates its
//! state's points. The states fall into orbits under rotation, and only one representative of each
//! orbit needs samples. The quotient chain has a state for each orbit.

use super::chain::{Chain, InEdge};
use super::states::{decode_history, encode_history};
use crate::math::{Affine, AffineMap, Point};
use crate::model::polygon::{Polygon, Shape};

/// With fewer states the pools fit in the cache anyway, and the kernel is faster without rotations.
const MIN_REDUCED_STATES: usize = 48;

#[derive(Clone)]
pub struct QuotientChain<M = Affine> {
    /// The chain of orbits. Only its `maps` and `incoming` are reduced, and may be used.
    pub chain: Chain<M>,
    /// For each state of the full chain.
    members: Vec<OrbitMember>,
    /// The symmetry group, starting with the identity.
    pub rotations: Vec<M>,
}

/// A state of the full chain, as a rotation of its orbit's representative.
#[derive(Clone, Copy)]
struct OrbitMember {
    orbit: u16,
    /// An index into [`QuotientChain::rotations`].
    rotation: u16,
}

impl<M: AffineMap> QuotientChain<M> {
    /// The quotient by no symmetry, in which each state is its own orbit.
    pub fn trivial(chain: &Chain<M>) -> Self {
        let member = |state: usize| OrbitMember {
            orbit: state as u16,
            rotation: 0,
        };
        Self {
            chain: chain.clone(),
            members: (0..chain.state_count()).map(member).collect(),
            rotations: vec![M::IDENTITY],
        }
    }

    /// The number of orbits. Each has its own walkers and its own pool of samples.
    pub fn orbit_count(&self) -> usize {
        self.chain.state_count()
    }

    /// A state's orbit, and the rotation that takes the orbit's samples to samples of that state.
    pub fn orbit_and_rotation(&self, state: u16) -> (u16, &M) {
        let OrbitMember { orbit, rotation } = self.members[usize::from(state)];
        (orbit, &self.rotations[usize::from(rotation)])
    }
}

impl QuotientChain {
    /// The quotient by the polygon's rotations, or the trivial one if the game is not symmetric or
    /// would not gain by it.
    pub fn by_rotation(chain: &Chain, polygon: &Polygon) -> Self {
        let Shape::Regular(n) = polygon.shape else {
            return Self::trivial(chain);
        };
        let is_large = chain.state_count() >= MIN_REDUCED_STATES;
        let do_map_indices_fit = chain.maps.len() * n <= usize::from(u16::MAX);
        if !(is_large && do_map_indices_fit && polygon.treats_targets_alike()) {
            return Self::trivial(chain);
        }

        let Orbits {
            representatives,
            members,
        } = Orbits::new(chain, polygon, n);
        let rotations: Vec<Affine> = (0..n)
            .map(|k| Affine::from_complex(Point::from_degrees(360.0 * k as f64 / n as f64)))
            .collect();

        // An edge from a state becomes an edge from its orbit, with the state's rotation applied
        // before the edge's map. So the quotient has n maps for each of the original ones.
        let maps = chain
            .maps
            .iter()
            .flat_map(|map| rotations.iter().map(|rotation| map.after(rotation)))
            .collect();
        let reduce = |edge: &InEdge| {
            let OrbitMember { orbit, rotation } = members[usize::from(edge.from)];
            InEdge {
                from: orbit,
                map: edge.map * n as u16 + rotation,
                probability: edge.probability,
            }
        };
        let incoming = representatives
            .iter()
            .map(|&state| chain.incoming[state].iter().map(reduce).collect())
            .collect();

        Self {
            chain: Chain {
                maps,
                incoming,
                ..chain.clone()
            },
            members,
            rotations,
        }
    }
}

struct Orbits {
    /// The first state of each orbit.
    representatives: Vec<usize>,
    /// For each state.
    members: Vec<OrbitMember>,
}

impl Orbits {
    /// Groups the states of a game on a regular polygon with `n` vertices.
    fn new(chain: &Chain, polygon: &Polygon, n: usize) -> Self {
        let mut representatives = Vec::new();
        let mut members = vec![None; chain.state_count()];
        for state in 0..chain.state_count() {
            if members[state].is_some() {
                continue;
            }
            let orbit = representatives.len() as u16;
            representatives.push(state);

            let mut history = chain.original_states[state];
            for rotation in 0..n as u16 {
                if let Ok(image) = chain.original_states.binary_search(&history) {
                    members[image].get_or_insert(OrbitMember { orbit, rotation });
                }
                history = rotate_history(history, polygon, n);
            }
        }
        Self {
            representatives,
            members: members.into_iter().flatten().collect(),
        }
    }
}

/// Moves every target of an encoded history on by one vertex of the `n`-gon. The center stays.
fn rotate_history(encoded: usize, polygon: &Polygon, n: usize) -> usize {
    let ring_size = polygon.ring_size();
    let targets_per_vertex = ring_size / n;

    let mut history = decode_history(
        encoded,
        polygon.target_count(),
        polygon.rule.history_length(),
    );
    for target in &mut history {
        let is_center = *target == ring_size;
        if !is_center {
            *target = (*target + targets_per_vertex) % ring_size;
        }
    }
    encode_history(&history, polygon.target_count())
}

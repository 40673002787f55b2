//! A game as a Markov chain read backward: for each state, the jumps by which play arrives there.
//!
//! The last jumps decide where a point is, so this is the direction in which pictures are made.

use super::histories::Transitions;
use super::stationary;
use crate::math::AffineMap;
use crate::math::{Affine, Point};
use crate::model::Error;

#[derive(Clone, Copy)]
pub struct InEdge {
    pub from: u16,
    pub map: u16,
    /// The chance that this was the last jump, given the state it led to.
    pub probability: f64,
}

#[derive(Clone)]
pub struct Chain<M = Affine> {
    pub maps: Vec<M>,
    /// The hue of each map.
    pub hues: Vec<Point>,
    /// How much of a hue is left after one more jump.
    pub fade: f64,
    /// For each state that play keeps coming back to.
    pub incoming: Vec<Vec<InEdge>>,
    /// The share of the time that play spends in each state.
    pub stationary: Vec<f64>,
    /// The number that each state had among all histories, rising.
    pub histories: Vec<usize>,
}

impl<M: AffineMap> Chain<M> {
    /// Each transition's choice is an index into `maps` and `hues`.
    pub fn new(
        transitions: &Transitions,
        maps: Vec<M>,
        hues: Vec<Point>,
        fade: f64,
    ) -> Result<Self, Error> {
        let all_shares = stationary::stationary_distribution(transitions)?;
        let kept: Vec<usize> = (0..transitions.len())
            .filter(|&state| all_shares[state] > 0.0)
            .collect();
        let mut place = vec![0; transitions.len()];
        kept.iter()
            .enumerate()
            .for_each(|(index, &state)| place[state] = index);

        let mut arrivals = vec![Vec::new(); kept.len()];
        for (from, &state) in kept.iter().enumerate() {
            for transition in &transitions[state] {
                let odds = (all_shares[state] * transition.probability).max(f64::MIN_POSITIVE);
                arrivals[place[transition.to as usize]].push(InEdge {
                    from: from as u16,
                    map: transition.choice as u16,
                    probability: odds,
                });
            }
        }
        for into in &mut arrivals {
            let total: f64 = into.iter().map(|arrival| arrival.probability).sum();
            into.iter_mut()
                .for_each(|arrival| arrival.probability /= total);
        }
        Ok(Self {
            maps,
            hues,
            fade,
            incoming: arrivals,
            stationary: kept.iter().map(|&state| all_shares[state]).collect(),
            histories: kept,
        })
    }

    /// The same choices, by other maps.
    pub fn with_maps<N>(&self, maps: Vec<N>) -> Chain<N> {
        let Self {
            hues,
            fade,
            incoming: arrivals,
            stationary: shares,
            histories,
            ..
        } = self.clone();
        Chain {
            maps,
            hues,
            fade,
            incoming: arrivals,
            stationary: shares,
            histories,
        }
    }

    pub fn state_count(&self) -> usize {
        self.incoming.len()
    }

    pub fn map(&self, arrival: &InEdge) -> &M {
        &self.maps[usize::from(arrival.map)]
    }

    /// The maps that play keeps using.
    pub fn used_maps(&self) -> Vec<M> {
        let mut is_used = vec![false; self.maps.len()];
        self.incoming
            .iter()
            .flatten()
            .for_each(|arrival| is_used[usize::from(arrival.map)] = true);
        self.maps
            .iter()
            .zip(is_used)
            .filter(|(_, is_used)| *is_used)
            .map(|(map, _)| *map)
            .collect()
    }

    /// The most that any jump lengthens a distance.
    pub fn max_operator_norm(&self) -> f64 {
        self.used_maps()
            .iter()
            .map(M::operator_norm)
            .fold(0.0, f64::max)
    }

    /// The mean hue of the points in each state.
    pub fn state_hues(&self) -> Vec<Point> {
        let mut hues = vec![Point::ZERO; self.state_count()];
        for _ in 0..3 {
            let after = |arrival: &InEdge| {
                self.hues[usize::from(arrival.map)] * (1.0 - self.fade)
                    + hues[usize::from(arrival.from)] * self.fade
            };
            let mean = |into: &Vec<InEdge>| {
                into.iter()
                    .fold(Point::ZERO, |sum, a| sum + after(a) * a.probability)
            };
            hues = self.incoming.iter().map(mean).collect();
        }
        hues
    }
}

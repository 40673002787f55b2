//! A game as a Markov chain read backward: for each state, the jumps by which play arrives there.
//!
//! The last jumps decide where a point is, so this is the direction in which pictures are made.

use super::histories::Transitions;
use super::long_run;
use crate::math::Map;
use crate::math::{Affine, Point};
use crate::model::Error;

#[derive(Clone, Copy)]
pub struct Arrival {
    pub from: u16,
    pub map: u16,
    /// The chance that this was the last jump, given the state it led to.
    pub odds: f64,
}

#[derive(Clone)]
pub struct Chain<M = Affine> {
    pub maps: Vec<M>,
    /// The hue of each map.
    pub hues: Vec<Point>,
    /// How much of a hue is left after one more jump.
    pub fade: f64,
    /// For each state that play keeps coming back to.
    pub arrivals: Vec<Vec<Arrival>>,
    /// The share of the time that play spends in each state.
    pub shares: Vec<f64>,
    /// The number that each state had among all histories, rising.
    pub histories: Vec<usize>,
}

impl<M: Map> Chain<M> {
    /// Each transition's choice is an index into `maps` and `hues`.
    pub fn new(transitions: &Transitions, maps: Vec<M>, hues: Vec<Point>, fade: f64) -> Result<Self, Error> {
        let all_shares = long_run::shares(transitions)?;
        let kept: Vec<usize> = (0..transitions.len()).filter(|&state| all_shares[state] > 0.0).collect();
        let mut place = vec![0; transitions.len()];
        kept.iter().enumerate().for_each(|(index, &state)| place[state] = index);

        let mut arrivals = vec![Vec::new(); kept.len()];
        for (from, &state) in kept.iter().enumerate() {
            for transition in &transitions[state] {
                let odds = (all_shares[state] * transition.odds).max(f64::MIN_POSITIVE);
                arrivals[place[transition.to as usize]].push(Arrival {
                    from: from as u16,
                    map: transition.choice as u16,
                    odds,
                });
            }
        }
        for into in &mut arrivals {
            let total: f64 = into.iter().map(|arrival| arrival.odds).sum();
            into.iter_mut().for_each(|arrival| arrival.odds /= total);
        }
        Ok(Self {
            maps,
            hues,
            fade,
            arrivals,
            shares: kept.iter().map(|&state| all_shares[state]).collect(),
            histories: kept,
        })
    }

    /// The same choices, by other maps.
    pub fn with_maps<N>(&self, maps: Vec<N>) -> Chain<N> {
        let Self { hues, fade, arrivals, shares, histories, .. } = self.clone();
        Chain { maps, hues, fade, arrivals, shares, histories }
    }

    pub fn states(&self) -> usize {
        self.arrivals.len()
    }

    pub fn map(&self, arrival: &Arrival) -> &M {
        &self.maps[usize::from(arrival.map)]
    }

    /// The maps that play keeps using.
    pub fn used_maps(&self) -> Vec<M> {
        let mut is_used = vec![false; self.maps.len()];
        self.arrivals.iter().flatten().for_each(|arrival| is_used[usize::from(arrival.map)] = true);
        self.maps.iter().zip(is_used).filter(|(_, is_used)| *is_used).map(|(map, _)| *map).collect()
    }

    /// The most that any jump lengthens a distance.
    pub fn stretch(&self) -> f64 {
        self.used_maps().iter().map(M::stretch).fold(0.0, f64::max)
    }

    /// The mean hue of the points in each state.
    pub fn state_hues(&self) -> Vec<Point> {
        let mut hues = vec![Point::ZERO; self.states()];
        for _ in 0..3 {
            let after = |arrival: &Arrival| {
                self.hues[usize::from(arrival.map)] * (1.0 - self.fade) + hues[usize::from(arrival.from)] * self.fade
            };
            let mean = |into: &Vec<Arrival>| into.iter().fold(Point::ZERO, |sum, a| sum + after(a) * a.odds);
            hues = self.arrivals.iter().map(mean).collect();
        }
        hues
    }
}

//! Equally likely cards for a whole block of walkers, from one random number.
//!
//! Each lane has a shuffled deck, in which all cards occur equally often. In a round the decks
//! are cut at a random place, and the walkers take the cards that follow. Every walker then has
//! exactly equal odds, independent of its earlier cards, as with a die of its own. Different
//! walkers are very nearly independent too, which affects only the noise.

use rand::RngExt;

use super::size::VECTORS;
use crate::engine::random::{Prng, seeded_rng};
use crate::engine::walk::machine::LANE_COUNT;

/// The correlation between walkers falls with the length of a deck, but it should fit in the cache.
const MIN_LEN: usize = 1024;

pub struct Deck {
    /// The first cards are repeated at the end, so that no cut has to wrap around.
    pub cards: Vec<[u32; LANE_COUNT]>,
    len: u32,
}

impl Deck {
    pub fn new(distinct_cards: &[u32], seed: u64) -> Self {
        let len = MIN_LEN.next_multiple_of(distinct_cards.len());
        let in_order = distinct_cards.iter().map(|&card| [card; LANE_COUNT]);
        let mut cards: Vec<_> = in_order.cycle().take(len).collect();
        shuffle_lanes(&mut cards, &mut seeded_rng(seed));
        cards.extend_from_within(..VECTORS);
        Self {
            cards,
            len: len as u32,
        }
    }

    /// The index of the first walkers' cards.
    pub fn cut(&self, rng: &mut Prng) -> usize {
        rng.random_range(0..self.len) as usize
    }
}

/// A Fisher–Yates shuffle of each lane.
fn shuffle_lanes(cards: &mut [[u32; LANE_COUNT]], rng: &mut Prng) {
    for lane in 0..LANE_COUNT {
        for index in 1..cards.len() {
            let other = rng.random_range(0..=index as u32) as usize;
            let card = cards[index][lane];
            cards[index][lane] = cards[other][lane];
            cards[other][lane] = card;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn over_all_cuts_each_walker_gets_each_card_equally_often() {
        let deck = Deck::new(&[7, 8, 9, 10, 11], 1);
        for vector in [0, 1, VECTORS - 1] {
            for lane in 0..LANE_COUNT {
                let cards = &deck.cards[vector..][..deck.len as usize];
                for card in 7..=11 {
                    let cuts = cards.iter().filter(|cards| cards[lane] == card).count();
                    assert_eq!(5 * cuts, deck.len as usize);
                }
            }
        }
    }
}

//! Selects the fastest way to draw a game's choices.

use super::alias_chooser::AliasChooser;
use super::deck::Deck;
use super::rule_deck::RuleDeck;
use crate::engine::compile::transitions::{Transition, Transitions};

pub enum Chooser {
    /// For equally likely choices and no rule. The cards are the choices. They never change, so the
    /// machine looks them up only once.
    Deck(Deck),
    RuleDeck(RuleDeck),
    /// For any odds.
    Alias(AliasChooser),
}

impl Chooser {
    pub fn new(transitions: &Transitions, seed: u64) -> Self {
        if transitions.iter().all(|each| are_equally_likely(each)) {
            if let [outgoing] = transitions.as_slice() {
                let choices: Vec<u32> = outgoing.iter().map(|each| each.choice).collect();
                return Self::Deck(Deck::new(&choices, seed));
            }
            if let Some(rule_deck) = RuleDeck::new(transitions, seed) {
                return Self::RuleDeck(rule_deck);
            }
        }
        Self::Alias(AliasChooser::new(transitions))
    }
}

fn are_equally_likely(transitions: &[Transition]) -> bool {
    transitions
        .windows(2)
        .all(|pair| pair[0].probability == pair[1].probability)
}

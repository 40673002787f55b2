//! Turns a game's rule and weights into the transitions of a Markov chain, forward in time.
//!
//! A dead end is a state from which every path reaches a state with no legal choice. Transitions
//! into dead ends are removed, so that the game can go on for ever.

use super::states::States;
use crate::model::rule::{BanTable, Rule};
use crate::model::{Error, Game, Key};

#[derive(Clone, Copy)]
pub struct Transition {
    pub to: u32,
    /// The index of the map that is applied: `target * moves_per_target + move`.
    pub choice: u32,
    pub probability: f64,
}

/// The transitions out of each state, with probabilities that sum to 1. A state that has none is
/// never entered.
pub type Transitions = Vec<Vec<Transition>>;

/// A game's Markov chain, without its dead ends.
pub struct ForwardChain {
    pub transitions: Transitions,
    /// Whether any transition had to be removed.
    pub has_dead_ends: bool,
}

pub fn forward_chain(game: &Game) -> Result<ForwardChain, Error> {
    let rule = game.full_rule();
    let builder = TransitionBuilder::new(game, &rule);
    let mut transitions: Transitions = (0..builder.states.count())
        .map(|state| builder.transitions_from(state))
        .collect();

    let legal_count = transition_count(&transitions);
    remove_dead_ends(&mut transitions);
    let remaining_count = transition_count(&transitions);
    if remaining_count == 0 {
        return Err(dead_end_error(game));
    }

    for outgoing in &mut transitions {
        normalize(outgoing);
    }
    Ok(ForwardChain {
        transitions,
        has_dead_ends: remaining_count < legal_count,
    })
}

/// Scales the probabilities so that they sum to 1.
pub fn normalize(outgoing: &mut [Transition]) {
    let total: f64 = outgoing.iter().map(|t| t.probability).sum();
    for transition in outgoing {
        transition.probability /= total;
    }
}

pub fn transition_count(transitions: &Transitions) -> usize {
    transitions.iter().map(Vec::len).sum()
}

/// For each state, the source of each transition into it. A source may occur more than once.
pub fn predecessors(transitions: &Transitions) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); transitions.len()];
    for (state, outgoing) in transitions.iter().enumerate() {
        for transition in outgoing {
            predecessors[transition.to as usize].push(state);
        }
    }
    predecessors
}

struct TransitionBuilder<'a> {
    rule: &'a Rule,
    states: States<'a>,
    bans: BanTable,
    target_count: usize,
    moves_per_target: usize,
    /// The weight of each choice, relative to the largest.
    weights: Vec<f64>,
}

impl<'a> TransitionBuilder<'a> {
    fn new(game: &Game, rule: &'a Rule) -> Self {
        Self {
            rule,
            states: States::new(rule, game.target_count()),
            bans: game.ban_table(),
            target_count: game.target_count(),
            moves_per_target: game.moves_per_target(),
            weights: relative_to_largest(&game.choice_weights()),
        }
    }

    /// The legal transitions out of a state. Their probabilities are not yet normalized.
    fn transitions_from(&self, state: usize) -> Vec<Transition> {
        let mut history = self.states.history(state);
        let latest_first: Vec<usize> = history.iter().rev().copied().collect();
        let odds = history.last().and_then(|&last| self.rule.odds.get(last));
        let odds = odds.map(|row| relative_to_largest(row));

        let mut outgoing = Vec::new();
        for target in 0..self.target_count {
            if !self.bans.allows(&latest_first, target) {
                continue;
            }
            let Some(next_state) = self.next_state(&mut history, target) else {
                continue;
            };
            let factor = odds.as_ref().map_or(1.0, |odds| odds[target]);
            let first_choice = target * self.moves_per_target;
            for choice in first_choice..first_choice + self.moves_per_target {
                let probability = self.weights[choice] * factor;
                if probability > 0.0 {
                    outgoing.push(Transition {
                        to: next_state as u32,
                        choice: choice as u32,
                        probability,
                    });
                }
            }
        }
        outgoing
    }

    /// The state after `target` follows `history`, or `None` if that completes a forbidden word.
    /// `history` is borrowed mutably to save a copy, and is left as it was.
    fn next_state(&self, history: &mut Vec<usize>, target: usize) -> Option<usize> {
        history.push(target);
        let is_forbidden = self.rule.forbid.iter().any(|word| history.ends_with(word));
        let state = if is_forbidden {
            None
        } else {
            Some(self.states.state_after(history))
        };
        history.pop();
        state
    }
}

/// Divides by the largest value, so that sums and products of the results cannot overflow.
fn relative_to_largest(values: &[f64]) -> Vec<f64> {
    let largest = values.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    values.iter().map(|value| value / largest).collect()
}

/// Removes every transition into a dead end, working backward from the states with no way out.
fn remove_dead_ends(transitions: &mut Transitions) {
    let predecessors = predecessors(transitions);
    let mut out_degree: Vec<usize> = transitions.iter().map(Vec::len).collect();
    let mut dead_ends: Vec<usize> = (0..transitions.len())
        .filter(|&state| out_degree[state] == 0)
        .collect();
    while let Some(state) = dead_ends.pop() {
        for &predecessor in &predecessors[state] {
            out_degree[predecessor] -= 1;
            if out_degree[predecessor] == 0 {
                dead_ends.push(predecessor);
            }
        }
    }

    for outgoing in transitions {
        outgoing.retain(|transition| out_degree[transition.to as usize] > 0);
    }
}

/// The error for a rule under which every state is a dead end.
fn dead_end_error(game: &Game) -> Error {
    let or_zero_weight = if game.choice_weights().contains(&0.0) {
        " or has weight 0"
    } else {
        ""
    };
    let message = format!(
        "This rule is a dead end: however play starts, it comes to a halt where every choice is \
         banned{or_zero_weight}."
    );

    let rule = game.rule();
    let key = if !rule.forbid.is_empty() {
        Key::Forbid
    } else if !rule.odds.is_empty() {
        Key::Odds
    } else {
        Key::Ban
    };
    Error::for_key(key, message)
}

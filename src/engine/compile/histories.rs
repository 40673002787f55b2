//! A rule as a Markov chain, played forward. A state is the history that the rule needs.

use crate::game::Error;
use crate::game::link::Key;
use crate::game::polygon::Polygon;
use crate::game::rule::MAX_HISTORY;

#[derive(Clone, Copy)]
pub struct Transition {
    pub to: u32,
    /// Which target or map is chosen.
    pub choice: u32,
    pub odds: f64,
}

/// The transitions out of each state, with odds that sum to 1. A state with none is never entered.
pub type Transitions = Vec<Vec<Transition>>;

/// The choices that a state stands for, latest first: they are its digits in base `targets`.
pub fn history_of(state: usize, targets: usize) -> [usize; MAX_HISTORY] {
    [state % targets, state / targets % targets, state / (targets * targets)]
}

/// A game with no memory: one state.
pub fn independent(odds: &[f64]) -> Transitions {
    let largest = odds.iter().copied().fold(0.0, f64::max);
    let transitions = odds.iter().zip(0..).map(|(odds, choice)| Transition { to: 0, choice, odds: odds / largest });
    let mut transitions: Vec<Transition> = transitions.filter(|transition| transition.odds > 0.0).collect();
    normalize(&mut transitions);
    vec![transitions]
}

/// Also says whether any state had to be removed as a dead end. A choice is a target times the number of moves, plus
/// a move.
pub fn transitions(polygon: &Polygon) -> Result<(Transitions, bool), Error> {
    let targets = polygon.target_count();
    let states = targets.pow(polygon.rule.history() as u32);
    let rule = polygon.rule.on_ring(polygon.ring());
    let moves = polygon.move_weights();
    let mut transitions: Transitions = vec![Vec::new(); states];
    for (state, out) in transitions.iter_mut().enumerate() {
        let history = history_of(state, targets);
        for target in (0..targets).filter(|&target| rule.allows(&history, target)) {
            let to = ((state * targets + target) % states) as u32;
            let transition = |(index, odds)| Transition {
                to,
                choice: (target * moves.len() + index) as u32,
                odds: odds * polygon.weight_of(target),
            };
            out.extend(moves.iter().enumerate().map(transition).filter(|transition| transition.odds > 0.0));
        }
    }

    let allowed: usize = transitions.iter().map(Vec::len).sum();
    remove_dead_ends(&mut transitions);
    let has_dead_ends = transitions.iter().map(Vec::len).sum::<usize>() < allowed;
    if transitions.iter().all(Vec::is_empty) {
        let with_weights = if polygon.weights.values().contains(&0.0) { " or has weight 0" } else { "" };
        let message = format!(
            "This rule is a dead end: however play starts, it comes to a halt where every corner is banned{with_weights}."
        );
        return Err(Error::at(Key::Ban, message));
    }
    transitions.iter_mut().for_each(|out| normalize(out));
    Ok((transitions, has_dead_ends))
}

pub fn normalize(transitions: &mut [Transition]) {
    let total: f64 = transitions.iter().map(|transition| transition.odds).sum();
    transitions.iter_mut().for_each(|transition| transition.odds /= total);
}

/// Removes every transition into a state from which play must come to a halt.
fn remove_dead_ends(transitions: &mut Transitions) {
    let sources = sources(transitions);
    let mut ways_on: Vec<usize> = transitions.iter().map(Vec::len).collect();
    let mut doomed: Vec<usize> = (0..transitions.len()).filter(|&state| ways_on[state] == 0).collect();
    while let Some(state) = doomed.pop() {
        for &source in &sources[state] {
            ways_on[source as usize] -= 1;
            if ways_on[source as usize] == 0 {
                doomed.push(source as usize);
            }
        }
    }
    transitions.iter_mut().for_each(|out| out.retain(|transition| ways_on[transition.to as usize] > 0));
}

/// For each state, the start of each transition into it.
pub fn sources(transitions: &Transitions) -> Vec<Vec<u32>> {
    let mut sources = vec![Vec::new(); transitions.len()];
    for (state, out) in transitions.iter().enumerate() {
        out.iter().for_each(|transition| sources[transition.to as usize].push(state as u32));
    }
    sources
}

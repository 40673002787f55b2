//! A rule as a Markov chain, played forward. A state is the history that the rule needs.

use crate::model::Key;
use crate::model::rule::{MAX_HISTORY, Rule};
use crate::model::{Error, Game};

#[derive(Clone, Copy)]
pub struct Transition {
    pub to: u32,
    /// Which target or map is chosen.
    pub choice: u32,
    pub probability: f64,
}

/// The transitions out of each state, with odds that sum to 1. A state with none is never entered.
pub type Transitions = Vec<Vec<Transition>>;

/// The choices that a state stands for, latest first: they are its digits in base `targets`.
pub fn history_of(state: usize, targets: usize) -> [usize; MAX_HISTORY] {
    [
        state % targets,
        state / targets % targets,
        state / (targets * targets),
    ]
}

/// The states of a rule. The first stand for every run of as many choices as the bans and odds look at. Each of the
/// rest stands for a longer run that begins a forbidden word.
struct States<'a> {
    targets: usize,
    history: usize,
    beginnings: Vec<&'a [usize]>,
}

impl<'a> States<'a> {
    fn new(rule: &'a Rule, targets: usize) -> Self {
        let mut beginnings = Vec::new();
        for beginning in rule
            .forbid
            .iter()
            .flat_map(|word| (rule.history() + 1..word.len()).map(|len| &word[..len]))
        {
            if !beginnings.contains(&beginning) {
                beginnings.push(beginning);
            }
        }
        Self {
            targets,
            history: rule.history(),
            beginnings,
        }
    }

    fn plain(&self) -> usize {
        self.targets.pow(self.history as u32)
    }

    /// Oldest first.
    fn run_of(&self, state: usize) -> Vec<usize> {
        let plain = || {
            history_of(state, self.targets)[..self.history]
                .iter()
                .rev()
                .copied()
                .collect()
        };
        state
            .checked_sub(self.plain())
            .map_or_else(plain, |at| self.beginnings[at].to_vec())
    }

    /// The state that remembers most of a run's end.
    fn after(&self, run: &[usize]) -> usize {
        let fitting = self
            .beginnings
            .iter()
            .zip(self.plain()..)
            .filter(|(beginning, _)| run.ends_with(beginning));
        let plain = || {
            run[run.len() - self.history..]
                .iter()
                .fold(0, |state, target| state * self.targets + target)
        };
        fitting
            .max_by_key(|(beginning, _)| beginning.len())
            .map_or_else(plain, |(_, state)| state)
    }
}

/// Also says whether any state had to be removed as a dead end. A choice is a target times the number of moves, plus
/// a move.
pub fn transitions(game: &Game) -> Result<(Transitions, bool), Error> {
    let (rule, targets, moves, weights) = (
        game.rule(),
        game.target_count(),
        game.moves_per_target(),
        game.choice_weights(),
    );
    let (states, bans) = (States::new(rule, targets), game.bans());
    let largest = |values: &[f64]| values.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let heaviest = largest(&weights);

    let from = |state: usize| {
        let mut run = states.run_of(state);
        let history: Vec<usize> = run.iter().rev().copied().collect();
        let row = history
            .first()
            .and_then(|&last| rule.odds.get(last))
            .map(|row| (row, largest(row)));
        let mut out = Vec::new();
        for target in (0..targets).filter(|&target| bans.allows(&history, target)) {
            run.push(target);
            if !rule.forbid.iter().any(|word| run.ends_with(word)) {
                let (to, factor) = (
                    states.after(&run) as u32,
                    row.map_or(1.0, |(row, most)| row[target] / most),
                );
                let transition = |choice: usize| Transition {
                    to,
                    choice: choice as u32,
                    probability: weights[choice] / heaviest * factor,
                };
                out.extend(
                    (target * moves..(target + 1) * moves)
                        .map(transition)
                        .filter(|one| one.probability > 0.0),
                );
            }
            run.pop();
        }
        out
    };
    let mut transitions: Transitions = (0..states.plain() + states.beginnings.len())
        .map(from)
        .collect();

    let allowed: usize = transitions.iter().map(Vec::len).sum();
    remove_dead_ends(&mut transitions);
    let has_dead_ends = transitions.iter().map(Vec::len).sum::<usize>() < allowed;
    if transitions.iter().all(Vec::is_empty) {
        let with_weights = if weights.contains(&0.0) {
            " or has weight 0"
        } else {
            ""
        };
        let message = format!(
            "This rule is a dead end: however play starts, it comes to a halt where every choice is banned{with_weights}."
        );
        let key = if !rule.forbid.is_empty() {
            Key::Forbid
        } else if !rule.odds.is_empty() {
            Key::Odds
        } else {
            Key::Ban
        };
        return Err(Error::for_key(key, message));
    }
    transitions.iter_mut().for_each(|out| normalize(out));
    Ok((transitions, has_dead_ends))
}

pub fn normalize(transitions: &mut [Transition]) {
    let total: f64 = transitions
        .iter()
        .map(|transition| transition.probability)
        .sum();
    transitions
        .iter_mut()
        .for_each(|transition| transition.probability /= total);
}

/// Removes every transition into a state from which play must come to a halt.
fn remove_dead_ends(transitions: &mut Transitions) {
    let sources = sources(transitions);
    let mut ways_on: Vec<usize> = transitions.iter().map(Vec::len).collect();
    let mut doomed: Vec<usize> = (0..transitions.len())
        .filter(|&state| ways_on[state] == 0)
        .collect();
    while let Some(state) = doomed.pop() {
        for &source in &sources[state] {
            ways_on[source as usize] -= 1;
            if ways_on[source as usize] == 0 {
                doomed.push(source as usize);
            }
        }
    }
    transitions
        .iter_mut()
        .for_each(|out| out.retain(|transition| ways_on[transition.to as usize] > 0));
}

/// For each state, the start of each transition into it.
pub fn sources(transitions: &Transitions) -> Vec<Vec<u32>> {
    let mut sources = vec![Vec::new(); transitions.len()];
    for (state, out) in transitions.iter().enumerate() {
        out.iter()
            .for_each(|transition| sources[transition.to as usize].push(state as u32));
    }
    sources
}

//! Finds the stationary distribution of a Markov chain: the fraction of the time that it spends in
//! each state in the long run.
//!
//! A rule can split the chain into several closed classes, and then the distribution depends on
//! the start. The start is taken to be uniformly random. Each class is solved on its own, and
//! weighted by the probability of being absorbed into it.
//!
//! A small class is solved directly, by GTH elimination, and a large one by Gauss–Seidel iteration.

use super::closed_classes::closed_classes;
use super::transitions::{Transition, Transitions, transition_count};
use crate::model::{Error, Key};

/// Elimination takes cubic time. It is always used for up to this many states.
const SMALL_CHAIN_STATES: usize = 100;
/// Elimination is never used for more states than this.
const MAX_ELIMINATED_STATES: usize = 1500;
/// Iteration can seem to have converged while probability still leaks through a transition that is
/// rarer than this.
const RARE_PROBABILITY: f64 = 1e-4;

/// The stationary probability of each state. It is positive exactly for the recurrent states.
pub fn stationary_distribution(transitions: &Transitions) -> Result<Vec<f64>, Error> {
    let classes = closed_classes(transitions);
    let class_weights = absorption_probabilities(transitions, &classes)?;

    let mut distribution = vec![0.0; transitions.len()];
    let mut index_in_class = vec![0; transitions.len()];
    for (class, class_weight) in classes.iter().zip(class_weights) {
        for (index, &state) in class.iter().enumerate() {
            index_in_class[state] = index;
        }
        let class_transitions: Transitions = class
            .iter()
            .map(|&state| renumbered(&transitions[state], &index_in_class))
            .collect();
        for (&state, probability) in class.iter().zip(solve_irreducible(&class_transitions)?) {
            distribution[state] = (probability * class_weight).max(f64::MIN_POSITIVE);
        }
    }
    Ok(distribution)
}

/// The probability that a uniformly random start ends up in each closed class.
///
/// This is itself found as a stationary distribution. In an auxiliary chain, each class is
/// collapsed to one state that leads to a restart state, which leads to a random start. Between two
/// restarts that chain visits exactly one class, so the classes' stationary probabilities are
/// proportional to the answer.
fn absorption_probabilities(
    transitions: &Transitions,
    classes: &[Vec<usize>],
) -> Result<Vec<f64>, Error> {
    const UNASSIGNED: usize = usize::MAX;

    if classes.len() == 1 {
        return Ok(vec![1.0]);
    }

    // The auxiliary chain's states are the classes, then the restart, then the transient states.
    let restart = classes.len();
    let mut new_index = vec![UNASSIGNED; transitions.len()];
    for (index, class) in classes.iter().enumerate() {
        for &state in class {
            new_index[state] = index;
        }
    }
    let starts: Vec<usize> = (0..transitions.len())
        .filter(|&state| !transitions[state].is_empty())
        .collect();
    let mut transient = Vec::new();
    for &state in &starts {
        if new_index[state] == UNASSIGNED {
            new_index[state] = restart + 1 + transient.len();
            transient.push(state);
        }
    }

    let transition_to = |state: usize, probability: f64| Transition {
        to: state as u32,
        choice: 0,
        probability,
    };
    let start_probability = 1.0 / starts.len() as f64;
    let from_restart = starts
        .iter()
        .map(|&state| transition_to(new_index[state], start_probability));
    let mut auxiliary: Transitions = vec![vec![transition_to(restart, 1.0)]; classes.len()];
    auxiliary.push(from_restart.collect());
    for state in transient {
        auxiliary.push(renumbered(&transitions[state], &new_index));
    }

    let mut probabilities = solve_irreducible(&auxiliary)?;
    probabilities.truncate(classes.len());
    scale_to_unit_sum(&mut probabilities);
    Ok(probabilities)
}

fn renumbered(outgoing: &[Transition], new_index: &[usize]) -> Vec<Transition> {
    outgoing
        .iter()
        .map(|transition| Transition {
            to: new_index[transition.to as usize] as u32,
            ..*transition
        })
        .collect()
}

/// The stationary distribution of a chain in which every state leads to every other.
fn solve_irreducible(transitions: &Transitions) -> Result<Vec<f64>, Error> {
    let is_small = transitions.len() <= SMALL_CHAIN_STATES;
    let can_eliminate = transitions.len() <= MAX_ELIMINATED_STATES;
    let has_rare_transition = transitions
        .iter()
        .flatten()
        .any(|transition| transition.probability < RARE_PROBABILITY);
    if is_small || (can_eliminate && has_rare_transition) {
        return Ok(solve_by_elimination(transitions));
    }

    match solve_by_iteration(transitions) {
        Some(distribution) => Ok(distribution),
        None if can_eliminate => Ok(solve_by_elimination(transitions)),
        None => Err(Error::for_key(
            Key::Weights,
            "With these weights, this rule mixes too slowly for its long run to be found. \
             Use weights that are closer together, fewer targets or a shorter ban.",
        )),
    }
}

/// The Grassmann–Taksar–Heyman (GTH) form of Gaussian elimination. It never subtracts, so even the
/// smallest probability has a small relative error.
fn solve_by_elimination(transitions: &Transitions) -> Vec<f64> {
    let n = transitions.len();
    let mut matrix = vec![0.0; n * n];
    for (state, outgoing) in transitions.iter().enumerate() {
        for transition in outgoing {
            matrix[state * n + transition.to as usize] += transition.probability;
        }
    }

    // Remove the states from the last to the second. Each path through the removed state becomes a
    // direct transition.
    for last in (1..n).rev() {
        let (earlier_rows, later_rows) = matrix.split_at_mut(last * n);
        let from_last = &later_rows[..last];
        let exit_probability = from_last.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        for row in earlier_rows.chunks_exact_mut(n) {
            if row[last] > 0.0 {
                row[last] /= exit_probability;
                let visits_to_last = row[last];
                for (entry, onward) in row.iter_mut().zip(from_last) {
                    *entry += visits_to_last * onward;
                }
            }
        }
    }

    // Back substitution. Scaling after every state prevents overflow.
    let mut distribution = vec![1.0];
    for state in 1..n {
        let inflow = (0..state)
            .map(|earlier| distribution[earlier] * matrix[earlier * n + state])
            .sum();
        distribution.push(inflow);
        scale_to_unit_sum(&mut distribution);
    }
    distribution
}

/// Gauss–Seidel iteration on the balance equations: each state's outflow equals its inflow.
/// `None` if it does not converge within the budget.
fn solve_by_iteration(transitions: &Transitions) -> Option<Vec<f64>> {
    /// In transitions visited, over all sweeps.
    const WORK_BUDGET: usize = 150_000_000;
    const WORK_PER_STATE: usize = 4;
    /// Under-relaxation lets periodic chains converge too.
    const RELAXATION: f64 = 0.875;
    const RELATIVE_TOLERANCE: f64 = 1e-12;

    // Self-loops cancel out of the balance equations.
    let mut incoming = vec![Vec::new(); transitions.len()];
    let mut exit_probability = vec![0.0; transitions.len()];
    for (state, outgoing) in transitions.iter().enumerate() {
        for transition in outgoing.iter().filter(|t| t.to as usize != state) {
            incoming[transition.to as usize].push((state, transition.probability));
            exit_probability[state] += transition.probability;
        }
    }

    let work_per_sweep = transition_count(transitions) + WORK_PER_STATE * transitions.len();
    let mut distribution = vec![1.0; transitions.len()];
    for _ in 0..WORK_BUDGET / work_per_sweep {
        let mut has_converged = true;
        for (state, edges) in incoming.iter().enumerate() {
            let inflow: f64 = edges
                .iter()
                .map(|&(from, probability)| distribution[from] * probability)
                .sum();
            let balanced = inflow / exit_probability[state];
            let current = distribution[state];
            has_converged &= (balanced - current).abs() <= RELATIVE_TOLERANCE * balanced;
            distribution[state] = RELAXATION * balanced + (1.0 - RELAXATION) * current;
        }
        if has_converged {
            scale_to_unit_sum(&mut distribution);
            return Some(distribution);
        }
    }
    None
}

fn scale_to_unit_sum(values: &mut [f64]) {
    let total: f64 = values.iter().sum();
    for value in values {
        *value /= total;
    }
}

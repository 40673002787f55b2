//! The share of its time that play spends in each state, in the long run, from a uniformly random start.

use super::histories::{Transition, Transitions, sources};
use crate::model::Error;
use crate::model::Key;

/// Elimination is exact, but takes cubic time.
const ALWAYS_ELIMINATE: usize = 100;
const MOST_TO_ELIMINATE: usize = 1500;
const ITERATION_BUDGET: usize = 150_000_000;

pub fn stationary_distribution(transitions: &Transitions) -> Result<Vec<f64>, Error> {
    let parts = closed_parts(transitions);
    let mut shares = vec![0.0; transitions.len()];
    let mut place = vec![0; transitions.len()];
    for (part, part_share) in parts.iter().zip(part_shares(transitions, &parts)?) {
        part.iter()
            .enumerate()
            .for_each(|(index, &state)| place[state] = index as u32);
        let inner: Transitions = part
            .iter()
            .map(|&state| renumber(&transitions[state], &place))
            .collect();
        for (&state, share) in part.iter().zip(stationary(&inner)?) {
            shares[state] = (share * part_share).max(f64::MIN_POSITIVE);
        }
    }
    Ok(shares)
}

fn renumber(out: &[Transition], place: &[u32]) -> Vec<Transition> {
    out.iter()
        .map(|transition| Transition {
            to: place[transition.to as usize],
            ..*transition
        })
        .collect()
}

/// The sets of states that play never leaves once it is inside, by Kosaraju's method.
fn closed_parts(transitions: &Transitions) -> Vec<Vec<usize>> {
    let sources = sources(transitions);
    let mut seen = vec![false; transitions.len()];
    let mut finished = Vec::new();
    for root in (0..transitions.len()).filter(|&state| !transitions[state].is_empty()) {
        let mut path = if std::mem::replace(&mut seen[root], true) {
            vec![]
        } else {
            vec![(root, 0)]
        };
        while let Some((state, next)) = path.pop() {
            let Some(&source) = sources[state].get(next) else {
                finished.push(state);
                continue;
            };
            path.push((state, next + 1));
            if !std::mem::replace(&mut seen[source as usize], true) {
                path.push((source as usize, 0));
            }
        }
    }

    let mut root_of = vec![None; transitions.len()];
    let mut parts = Vec::new();
    for &root in finished.iter().rev() {
        if root_of[root].is_some() {
            continue;
        }
        root_of[root] = Some(root);
        let (mut part, mut visited, mut is_closed) = (vec![root], 0, true);
        while let Some(&state) = part.get(visited) {
            visited += 1;
            for to in transitions[state]
                .iter()
                .map(|transition| transition.to as usize)
            {
                match root_of[to] {
                    Some(other) => is_closed &= other == root,
                    None => {
                        root_of[to] = Some(root);
                        part.push(to);
                    }
                }
            }
        }
        if is_closed {
            parts.push(part);
        }
    }
    parts
}

/// How often a random start ends up in each part. Each part becomes one state that leads to a fresh start,
/// so that the answer is the long run of one more chain.
fn part_shares(transitions: &Transitions, parts: &[Vec<usize>]) -> Result<Vec<f64>, Error> {
    if parts.len() == 1 {
        return Ok(vec![1.0]);
    }
    let mut place = vec![u32::MAX; transitions.len()];
    for (index, part) in parts.iter().enumerate() {
        part.iter().for_each(|&state| place[state] = index as u32);
    }
    let starts: Vec<usize> = (0..transitions.len())
        .filter(|&state| !transitions[state].is_empty())
        .collect();
    let passing: Vec<usize> = starts
        .iter()
        .copied()
        .filter(|&state| place[state] == u32::MAX)
        .collect();
    passing
        .iter()
        .enumerate()
        .for_each(|(index, &state)| place[state] = (parts.len() + 1 + index) as u32);

    let transition = |to: u32, odds: f64| Transition {
        to,
        choice: 0,
        probability: odds,
    };
    let mut cycle: Transitions = vec![vec![transition(parts.len() as u32, 1.0)]; parts.len()];
    cycle.push(
        starts
            .iter()
            .map(|&state| transition(place[state], 1.0 / starts.len() as f64))
            .collect(),
    );
    cycle.extend(
        passing
            .iter()
            .map(|&state| renumber(&transitions[state], &place)),
    );
    let mut shares = stationary(&cycle)?;
    shares.truncate(parts.len());
    Ok(normalized(shares))
}

fn normalized(mut shares: Vec<f64>) -> Vec<f64> {
    let total: f64 = shares.iter().sum();
    shares.iter_mut().for_each(|share| *share /= total);
    shares
}

/// The long run of a chain in which every state leads to every other.
fn stationary(transitions: &Transitions) -> Result<Vec<f64>, Error> {
    let can_eliminate = transitions.len() <= MOST_TO_ELIMINATE;
    // Iteration can seem to have settled while it still trickles through a rare transition.
    let has_rare_transition = transitions
        .iter()
        .flatten()
        .any(|transition| transition.probability < 1e-4);
    if transitions.len() <= ALWAYS_ELIMINATE || (can_eliminate && has_rare_transition) {
        return Ok(eliminate(transitions));
    }
    iterate(transitions).or_else(|| can_eliminate.then(|| eliminate(transitions))).ok_or_else(|| {
        let message = "With these weights, this rule mixes too slowly for its long run to be found. \
                       Use weights that are closer together, fewer targets or a shorter ban.";
        Error::for_key(Key::Weights, message)
    })
}

/// The Grassmann–Taksar–Heyman method. It never subtracts, so the rarest state's share is as exact as any.
fn eliminate(transitions: &Transitions) -> Vec<f64> {
    let n = transitions.len();
    let mut odds = vec![0.0; n * n];
    for (state, out) in transitions.iter().enumerate() {
        out.iter().for_each(|transition| {
            odds[state * n + transition.to as usize] += transition.probability
        });
    }
    for last in (1..n).rev() {
        let (rest, gone) = odds.split_at_mut(last * n);
        let leaving = gone[..last].iter().sum::<f64>().max(f64::MIN_POSITIVE);
        for row in rest.chunks_exact_mut(n).filter(|row| row[last] > 0.0) {
            row[last] /= leaving;
            let through = row[last];
            row.iter_mut()
                .zip(&gone[..last])
                .for_each(|(odds, onward)| *odds += through * onward);
        }
    }
    let mut shares = vec![1.0];
    for state in 1..n {
        shares.push(
            shares
                .iter()
                .enumerate()
                .map(|(earlier, share)| share * odds[earlier * n + state])
                .sum(),
        );
        shares = normalized(shares);
    }
    shares
}

/// Gauss–Seidel sweeps, damped so that periodic rules settle too.
fn iterate(transitions: &Transitions) -> Option<Vec<f64>> {
    let mut arrivals = vec![Vec::new(); transitions.len()];
    let mut leaving = vec![0.0; transitions.len()];
    for (state, out) in transitions.iter().enumerate() {
        for transition in out
            .iter()
            .filter(|transition| transition.to as usize != state)
        {
            arrivals[transition.to as usize].push((state, transition.probability));
            leaving[state] += transition.probability;
        }
    }
    let mut shares = vec![1.0; transitions.len()];
    for _ in 0..ITERATION_BUDGET / transitions.iter().map(|out| out.len() + 4).sum::<usize>() {
        let mut has_settled = true;
        for (state, into) in arrivals.iter().enumerate() {
            let balanced = into
                .iter()
                .map(|&(from, odds)| shares[from] * odds)
                .sum::<f64>()
                / leaving[state];
            has_settled &= (balanced - shares[state]).abs() <= 1e-12 * balanced;
            shares[state] = 0.875 * balanced + 0.125 * shares[state];
        }
        if has_settled {
            return Some(normalized(shares));
        }
    }
    None
}

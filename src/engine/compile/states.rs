//! Numbers the states of a rule's Markov chain. A state is as much of the history of targets as the
//! rule needs in order to judge the next one.
//!
//! Bans and odds look at a fixed number of past targets, so there is a state for every history of
//! that length. Forbidden words may be longer. As in the Aho–Corasick automaton, each longer proper
//! prefix of such a word gets a state too, and the game is in the state of the longest match.
//!
//! A history is a list of targets, oldest first.

use crate::model::rule::Rule;

/// The histories of fixed length are numbered first, by [`encode_history`], and then the prefixes.
pub struct States<'a> {
    target_count: usize,
    history_len: usize,
    /// The distinct proper prefixes of forbidden words that are longer than `history_len`.
    prefixes: Vec<&'a [usize]>,
}

impl<'a> States<'a> {
    pub fn new(rule: &'a Rule, target_count: usize) -> Self {
        let history_len = rule.history_length();
        let mut prefixes = Vec::new();
        for word in &rule.forbid {
            for len in history_len + 1..word.len() {
                if !prefixes.contains(&&word[..len]) {
                    prefixes.push(&word[..len]);
                }
            }
        }
        Self {
            target_count,
            history_len,
            prefixes,
        }
    }

    pub fn count(&self) -> usize {
        self.first_prefix_state() + self.prefixes.len()
    }

    /// The history that a state stands for.
    pub fn history(&self, state: usize) -> Vec<usize> {
        match state.checked_sub(self.first_prefix_state()) {
            Some(index) => self.prefixes[index].to_vec(),
            None => decode_history(state, self.target_count, self.history_len),
        }
    }

    /// The state that stands for the longest suffix of a history.
    pub fn state_after(&self, history: &[usize]) -> usize {
        let longest_match = (0..self.prefixes.len())
            .filter(|&index| history.ends_with(self.prefixes[index]))
            .max_by_key(|&index| self.prefixes[index].len());
        match longest_match {
            Some(index) => self.first_prefix_state() + index,
            None => {
                let recent = &history[history.len() - self.history_len..];
                encode_history(recent, self.target_count)
            }
        }
    }

    fn first_prefix_state(&self) -> usize {
        self.target_count.pow(self.history_len as u32)
    }
}

/// Reads a history as the digits of a number in base `target_count`, most significant first.
pub fn encode_history(history: &[usize], target_count: usize) -> usize {
    history
        .iter()
        .fold(0, |state, target| state * target_count + target)
}

/// The inverse of [`encode_history`], for a history of `len` targets.
pub fn decode_history(mut state: usize, target_count: usize, len: usize) -> Vec<usize> {
    let mut history = vec![0; len];
    for target in history.iter_mut().rev() {
        *target = state % target_count;
        state /= target_count;
    }
    history
}

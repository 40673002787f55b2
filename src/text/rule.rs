//! Describes a rule: as a sentence of its own for the controls, and as clauses of the game's
//! sentence.

use crate::model::rule::{Bans, MAX_HISTORY, NamedRule, Rule, When};

/// Bans that take more bytes than this to spell out are only summarized in the game's sentence.
const MAX_CLAUSE_LENGTH: usize = 74;

/// The name of each past choice, latest first.
const PAST_CHOICES: [&str; MAX_HISTORY] = [
    "the last choice",
    "the choice before last",
    "the third-last choice",
];

impl Rule {
    /// A sentence that spells out the bans, for a ring (all targets but the center) of this size.
    /// It does not cover `forbid` and `odds`.
    pub fn sentence(&self, ring_size: usize) -> String {
        let mut phrases = Vec::new();
        for (is_banned, past_choice) in self.banned_offsets(ring_size).iter().zip(PAST_CHOICES) {
            phrases.extend(banned_targets_phrase(is_banned, past_choice));
        }
        if phrases.is_empty() {
            return "Any corner may be picked, every time.".into();
        }

        let banned = phrases.join(", nor ");
        match self.when {
            When::Always => format!("Never pick {banned}."),
            When::Repeat => format!("After the same corner twice, never pick {banned}."),
        }
    }
}

/// Names the targets that one past choice bans, given whether each offset from it is banned.
fn banned_targets_phrase(is_banned: &[bool], past_choice: &str) -> Option<String> {
    if !is_banned.contains(&false) {
        return Some(format!("any corner at all after {past_choice}"));
    }
    let relations: Vec<String> = (0..=is_banned.len() / 2)
        .filter_map(|steps| relation_phrase(is_banned, steps))
        .collect();
    if relations.is_empty() {
        return None;
    }
    Some(format!(
        "a corner that is {} {past_choice}",
        relations.join(" or ")
    ))
}

/// Says where the banned targets at this distance around the ring are, as in "next to". `None` if
/// there are none.
fn relation_phrase(is_banned: &[bool], steps: usize) -> Option<String> {
    let ring_size = is_banned.len();
    let bans_anticlockwise = is_banned[steps];
    let bans_clockwise = is_banned[(ring_size - steps) % ring_size];
    let unit = if steps == 1 { "step" } else { "steps" };

    let phrase = match (bans_anticlockwise, bans_clockwise) {
        (false, false) => return None,
        (true, true) if steps == 0 => "the same as".into(),
        (true, true) if 2 * steps == ring_size => "opposite".into(),
        (true, true) if steps == 1 => "next to".into(),
        (true, true) => format!("{steps} steps either way from"),
        (true, false) => format!("{steps} {unit} anticlockwise from"),
        (false, true) => format!("{steps} {unit} clockwise from"),
    };
    Some(phrase)
}

/// The clauses that a rule adds to the game's sentence.
pub fn rule_clauses(rule: &Rule, ring_size: usize) -> Vec<String> {
    let mut clauses = Vec::new();
    if rule.bans != Bans::NONE {
        clauses.push(bans_clause(rule, ring_size));
    }
    if !rule.forbid.is_empty() {
        clauses.push(forbidden_runs_clause(&rule.forbid));
    }
    if !rule.odds.is_empty() {
        clauses.push(odds_clause(&rule.odds).into());
    }
    clauses
}

fn bans_clause(rule: &Rule, ring_size: usize) -> String {
    if let Some(named) = NamedRule::matching(rule) {
        return named.clause.into();
    }

    // The game's sentence has already named the kind of target, so "one" can stand for it.
    let clause = rule
        .sentence(ring_size)
        .trim_end_matches('.')
        .to_ascii_lowercase()
        .replace("pick a corner that is", "one")
        .replace("a corner that is", "one");
    if clause.len() <= MAX_CLAUSE_LENGTH {
        return clause;
    }

    let choices = match rule.history_length() {
        1 => "choice",
        2 => "two choices",
        _ => "three choices",
    };
    format!("with bans that depend on the last {choices}")
}

fn forbidden_runs_clause(runs: &[Vec<usize>]) -> String {
    let [run] = runs else {
        return format!("never making any of {} forbidden runs", runs.len());
    };
    let targets: Vec<String> = run.iter().map(usize::to_string).collect();
    format!("never {} in a row", targets.join(", "))
}

fn odds_clause(odds: &[Vec<f64>]) -> &'static str {
    let is_all_or_nothing = odds
        .iter()
        .flatten()
        .all(|&factor| factor == 0.0 || factor == 1.0);
    if is_all_or_nothing {
        "with some barred by the last choice"
    } else {
        "with odds that depend on the last choice"
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sentence_on_hexagon(offsets: Vec<Vec<i32>>, when: When) -> String {
        Rule::new(Bans::from_offsets(offsets), when).sentence(6)
    }

    #[test]
    fn rules_read_as_sentences() {
        assert_eq!(
            sentence_on_hexagon(vec![vec![1, 5]], When::Repeat),
            "After the same corner twice, never pick a corner that is next to the last choice."
        );
        assert_eq!(
            sentence_on_hexagon(vec![vec![0, 3], vec![], vec![-2]], When::Always),
            "Never pick a corner that is the same as or opposite the last choice, \
             nor a corner that is 2 steps clockwise from the third-last choice."
        );
    }
}

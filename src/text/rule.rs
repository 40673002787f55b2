//! A rule in plain words.

use crate::model::rule::{NAMED_RULES, Rule, When};

/// For the named rules, in their order.
const CLAUSES: [&str; NAMED_RULES.len()] = [
    "",
    "never the same one twice in a row",
    "never the next one anticlockwise",
    "never a neighbor of the last one",
    "never the one opposite the last",
    "never the same one three times in a row",
    "never a neighbor after a repeat",
    "never a neighbor of either of the last two",
];
const LONGEST_CLAUSE: usize = 75;

const CHOICES: [&str; 3] = [
    "the last choice",
    "the choice before last",
    "the third-last choice",
];

/// What one list forbids, relative to a choice.
fn forbidden(banned: &[bool], choice: &str) -> Option<String> {
    let ring = banned.len();
    if banned.iter().all(|&is_banned| is_banned) {
        return Some(format!("any corner at all after {choice}"));
    }
    let phrase = |steps: usize| {
        let plural = if steps == 1 { "" } else { "s" };
        Some(match (banned[steps], banned[(ring - steps) % ring]) {
            (false, false) => return None,
            _ if steps == 0 => "the same as".into(),
            _ if 2 * steps == ring => "opposite".into(),
            (true, true) if steps == 1 => "next to".into(),
            (true, true) => format!("{steps} steps either way from"),
            (true, false) => format!("{steps} step{plural} anticlockwise from"),
            (false, true) => format!("{steps} step{plural} clockwise from"),
        })
    };
    let phrases: Vec<String> = (0..=ring / 2).filter_map(phrase).collect();
    (!phrases.is_empty()).then(|| format!("a corner that is {} {choice}", phrases.join(" or ")))
}

impl Rule {
    /// As a part of the game's sentence.
    pub(super) fn clause(&self, ring: usize) -> String {
        if let Some(named) = self.named() {
            return CLAUSES[named].into();
        }
        let clause = self
            .sentence(ring)
            .to_ascii_lowercase()
            .replace("pick a corner that is", "one")
            .replace("a corner that is", "one");
        if clause.len() <= LONGEST_CLAUSE {
            return clause.trim_end_matches('.').into();
        }
        let choices = ["choice", "two choices", "three choices"][self.history().max(1) - 1];
        format!("with bans that depend on the last {choices}")
    }

    /// For what the bans leave unsaid.
    pub(super) fn other_clauses(&self) -> [String; 2] {
        let runs = match &self.forbid[..] {
            [] => String::new(),
            [word] => format!(
                "never {} in a row",
                word.iter()
                    .map(usize::to_string)
                    .collect::<Vec<_>>()
                    .join(", ")
            ),
            words => format!("never making any of {} forbidden runs", words.len()),
        };
        let is_only_bans = self
            .odds
            .iter()
            .flatten()
            .all(|&odds| odds == 0.0 || odds == 1.0);
        let odds = if is_only_bans {
            "with some barred by the last choice"
        } else {
            "with odds that depend on the last choice"
        };
        [runs, if self.odds.is_empty() { "" } else { odds }.into()]
    }

    pub fn sentence(&self, ring: usize) -> String {
        let lists = self.banned_offsets(ring);
        let parts: Vec<String> = lists
            .iter()
            .zip(CHOICES)
            .filter_map(|(list, choice)| forbidden(list, choice))
            .collect();
        match self.when {
            _ if parts.is_empty() => "Any corner may be picked, every time.".into(),
            When::Always => format!("Never pick {}.", parts.join(", nor ")),
            When::Repeat => format!(
                "After the same corner twice, never pick {}.",
                parts.join(", nor ")
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::rule::Bans;

    #[test]
    fn rules_read_as_sentences() {
        let sentence = |lists: &[&[i32]], when| {
            Rule::new(
                Bans::Offsets(lists.iter().map(|l| l.to_vec()).collect()),
                when,
            )
            .sentence(6)
        };
        assert_eq!(
            sentence(&[&[1, 5]], When::Repeat),
            "After the same corner twice, never pick a corner that is next to the last choice."
        );
        assert_eq!(
            sentence(&[&[0, 3], &[], &[-2]], When::Always),
            "Never pick a corner that is the same as or opposite the last choice, \
             nor a corner that is 2 steps clockwise from the third-last choice."
        );
    }
}

//! A rule in plain words.

use super::rule::{Rule, When};

const CHOICES: [&str; 3] = ["the last choice", "the choice before last", "the third-last choice"];

/// What one list forbids, relative to a choice.
fn forbidden(banned: &[bool], choice: &str) -> Option<String> {
    let ring = banned.len();
    if banned.iter().all(|&is_banned| is_banned) {
        return Some(format!("any vertex at all after {choice}"));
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
    (!phrases.is_empty()).then(|| format!("a vertex that is {} {choice}", phrases.join(" or ")))
}

impl Rule {
    pub fn sentence(&self, ring: usize) -> String {
        let lists = self.on_ring(ring).banned;
        let parts: Vec<String> =
            lists.iter().zip(CHOICES).filter_map(|(list, choice)| forbidden(list, choice)).collect();
        match self.when {
            _ if parts.is_empty() => "Any vertex may be picked, every time.".into(),
            When::Always => format!("Never pick {}.", parts.join(", nor ")),
            When::Repeat => format!("After the same vertex twice, never pick {}.", parts.join(", nor ")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::rule::Bans;

    #[test]
    fn rules_read_as_sentences() {
        let sentence = |lists: &[&[i32]], when| {
            Rule::new(Bans::Offsets(lists.iter().map(|l| l.to_vec()).collect()), when).sentence(6)
        };
        assert_eq!(
            sentence(&[&[1, 5]], When::Repeat),
            "After the same vertex twice, never pick a vertex that is next to the last choice."
        );
        assert_eq!(
            sentence(&[&[0, 3], &[], &[-2]], When::Always),
            "Never pick a vertex that is the same as or opposite the last choice, \
             nor a vertex that is 2 steps clockwise from the third-last choice."
        );
    }
}

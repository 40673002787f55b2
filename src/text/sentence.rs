//! The sentence that says how a game is played. It is a list of clauses, joined by commas.

use super::game::jump_clauses;
use super::obstacles::obstacle_clauses;
use super::rule::rule_clauses;
use crate::model::Link;

impl Link {
    /// One sentence that says how the game is played.
    pub(crate) fn sentence(&self) -> String {
        let mut clauses = jump_clauses(&self.game, self.sequence.as_ref());
        if let Some(sequence) = &self.sequence
            && let Some(length) = sequence.kmer
        {
            clauses.push(format!("and count the words of length {length}"));
        }
        clauses.extend(rule_clauses(self.game.rule(), self.game.ring_size()));
        clauses.extend(obstacle_clauses(&self.obstacles));
        clauses.join(", ") + "."
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn games_read_as_sentences() {
        for (link, sentence) in [
            ("", "Jump halfway to a random corner."),
            (
                "r=0.6&ban=0",
                "Jump 60% of the way to a random corner, never the same one twice in a row.",
            ),
            (
                "n=5&r=opt&turn=350",
                "Jump 61.8% of the way to a random corner, veering 10° to the right.",
            ),
            (
                "preset=galaxy",
                "Jump part of the way to a random corner or the center, each with \
                 its own ratio and turn, with loaded dice.",
            ),
            (
                "n=6&ban=2,-2&hole=0,0,0.1",
                "Jump halfway to a random corner, never one 2 steps either way from \
                 the last choice, but never into the hole.",
            ),
            (
                "jump=side&sweep=0.7",
                "Jump between 50% and 70% of the way to a random side, all in one long exposure.",
            ),
            (
                "n=5&forbid=0,2&avoid=-2,1",
                "Jump halfway to a random corner, never 0, 2 in a row, never the \
                 nearest or the second farthest.",
            ),
            (
                "preset=dragon&rule=no-triple",
                "Send the point through one of 2 maps at random, never the same one \
                 three times in a row.",
            ),
            (
                "map=z+0.9*(t-z)/d&allow=k!=j",
                "Jump from z to z+0.9(t−z)/d, where t is a random corner, only if k ≠ j.",
            ),
            (
                "map=sqrt(z);-sqrt(z)&weights=1;2",
                "Jump from z to sqrt(z) or −sqrt(z), at random, with loaded dice.",
            ),
            (
                "preset=gasket&weights=1;1;1;2",
                "Reflect the point in one of 4 circles at random, always from its outside to its \
                 inside, with loaded dice.",
            ),
            (
                "preset=spirals",
                "Send the point through the Möbius maps with traces 1.91 + 0.05i and 3, or their \
                 inverses, at random, never undoing the last jump.",
            ),
            ("map=(y,1-x*y)", "Jump from z to (y, 1−x·y)."),
            (
                "julia=-0.5,-1",
                "Subtract −0.5 − 1i from the point, and jump to either square root at random.",
            ),
        ] {
            assert_eq!(link.parse::<Link>().unwrap().sentence(), sentence);
        }
    }

    #[test]
    fn sequences_read_as_sentences() {
        for (link, sentence, label) in [
            (
                "sequence=gattaca",
                "Jump halfway to the corner of each letter in turn.",
                "G",
            ),
            (
                "dice=lcg&r=0.6",
                "Jump 60% of the way to the corner that a poor random number generator picks.",
                "2",
            ),
            (
                "dice=primes&kmer=3",
                "Jump halfway to the corner of each prime's last digit in turn, \
             and count the words of length 3.",
                "7",
            ),
            (
                "preset=fern&dice=cycle",
                "Send the point through the map that comes next in a fixed cycle.",
                "2",
            ),
        ] {
            let link: Link = link.parse().unwrap();
            assert_eq!(link.sentence(), sentence);
            assert_eq!(link.target_label(2), label);
        }
    }
}

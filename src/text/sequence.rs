//! A game's sentence, where a sequence stands in for the dice.

use crate::model::Game;
use crate::model::Link;
use crate::model::sequence::Dice;
use crate::model::sequence::{Sequence, Source};

/// `clauses` are those of the same game with fair dice.
pub fn reword(clauses: &mut Vec<String>, game: &Game, sequence: &Sequence) {
    if matches!(game, Game::Ifs(_)) {
        *clauses = vec!["Send the point through the map".into()];
    }
    let which = match &sequence.source {
        Source::Dice(Dice::Cycle) => " that comes next in a fixed cycle",
        Source::Dice(Dice::Lcg) => " that a poor random number generator picks",
        Source::Dice(Dice::Logistic) => " that the logistic map picks",
        Source::Dice(Dice::Primes) => " of each prime's last digit in turn",
        Source::File(_, Some(file)) if !file.summary.quantiles.is_empty() => {
            " of each number's share in turn"
        }
        _ => " of each letter in turn",
    };
    clauses[0] = clauses[0].replace("a random", "the") + which;
    if let Some(k) = sequence.kmer {
        clauses.push(format!("and count the words of length {k}"));
    }
}

impl Link {
    /// What each target is marked with: its letter, or else its number.
    pub(crate) fn target_label(&self, target: usize) -> String {
        let letters = match &self.sequence {
            Some(Sequence {
                source: Source::Dice(Dice::Primes),
                ..
            }) => crate::model::sequence::LAST_DIGITS.as_bytes(),
            Some(Sequence {
                source: Source::File(_, Some(file)),
                ..
            }) if !file.summary.quantiles.is_empty() => &[],
            Some(sequence) if sequence.has_letters() => sequence.alphabet.letters(),
            _ => &[],
        };
        letters.get(target).map_or_else(
            || target.to_string(),
            |letter| char::from(letter.to_ascii_uppercase()).into(),
        )
    }
}

#[test]
fn sequences_read_as_sentences() {
    for (link, sentence, mark) in [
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
        assert_eq!(
            (link.sentence().as_str(), link.target_label(2).as_str()),
            (sentence, mark)
        );
    }
}

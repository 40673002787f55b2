//! The names and labels of individual targets.

use super::mobius::choice_name;
use crate::model::sequence::{Generator, PRIME_LAST_DIGITS, Sequence, Source};
use crate::model::{Game, Link};

impl Game {
    /// A target's name in prose, such as "corner 2" or "the center".
    pub fn target_name(&self, target: usize) -> String {
        match self {
            Self::Polygon(polygon) if target == polygon.ring_size() => "the center".into(),
            Self::Polygon(polygon) if polygon.is_midpoint(target) => format!("midpoint {target}"),
            Self::Polygon(polygon) => format!("{} {target}", polygon.jump.noun()),
            Self::Ifs(_) | Self::Ifs3(_) => format!("map {target}"),
            Self::Mobius(game) => choice_name(&game.generators, target),
            Self::Julia(_) if target == 0 => "the right square root".into(),
            Self::Julia(_) => "the left square root".into(),
        }
    }
}

impl Link {
    /// A target's label on the figure: the symbol that selects it in the sequence, or else its
    /// index.
    pub(crate) fn target_label(&self, target: usize) -> String {
        let symbols = self.sequence.as_ref().and_then(target_symbols);
        match symbols.and_then(|symbols| symbols.get(target)) {
            Some(symbol) => char::from(symbol.to_ascii_uppercase()).to_string(),
            None => target.to_string(),
        }
    }
}

/// The letter or digit that selects each target, if the sequence consists of such symbols.
fn target_symbols(sequence: &Sequence) -> Option<&[u8]> {
    match sequence.source {
        Source::Generator(Generator::Primes) => Some(PRIME_LAST_DIGITS.as_bytes()),
        Source::Generator(_) => None,
        Source::File { .. } if sequence.is_numeric() => None,
        Source::File { .. } | Source::Letters(_) => Some(sequence.alphabet.letters()),
    }
}

//! The labels of individual targets.

use crate::model::Link;
use crate::model::sequence::{Sequence, Source};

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
        Source::Generator(generator) => generator.symbols(),
        Source::File { .. } if sequence.is_numeric() => None,
        Source::File { .. } | Source::Letters(_) => Some(sequence.alphabet.letters()),
    }
}

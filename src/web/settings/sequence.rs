//! The part of `Settings` for a game whose choices come from a sequence.

use serde::Serialize;
use tsify::Tsify;

use crate::model::Link;
use crate::model::sequence::Source;
use crate::web::types::Point;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Sequence {
    /// The name of the file that holds the sequence, if one does.
    file: Option<String>,
    /// False for a built-in generator.
    has_letters: bool,
    /// Whether the file is a column of numbers.
    is_numbers: bool,
    /// How many letters make a jump. This and `skipped` are 0 until the file is registered.
    letters: f64,
    /// How many letters are not in the alphabet.
    skipped: f64,
    /// The center of the game, where the walker starts by default.
    center: Point,
}

impl Sequence {
    pub fn of(link: &Link) -> Option<Self> {
        let sequence = link.sequence.as_ref()?;
        let (name, file) = match &sequence.source {
            Source::File { name, file } => (Some(name), file.as_ref()),
            _ => (None, None),
        };
        let length = sequence.length(link.count);

        Some(Self {
            file: name.cloned(),
            has_letters: sequence.has_letters(),
            is_numbers: file.is_some_and(|file| !file.summary.quantiles.is_empty()),
            letters: length.map_or(0.0, |length| length.letters as f64),
            skipped: length.map_or(0.0, |length| length.skipped as f64),
            center: link.game.center().xy().into(),
        })
    }
}

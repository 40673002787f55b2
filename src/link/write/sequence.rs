//! Writes the keys of a sequence, and accounts for the defaults of `n` and `r` that it changes.

use super::game::format_ratio;
use super::writer::Writer;
use crate::model::polygon::{Polygon, Ratio, Shape};
use crate::model::sequence::{Alphabet, Sequence, Source};
use crate::model::{Game, Key, Named};

/// The keys whose defaults a sequence changes, each with its new default.
pub fn implied_fields(game: &Game, sequence: &Sequence) -> Vec<(Key, String)> {
    let Some(polygon) = game.polygon() else {
        return Vec::new();
    };
    let mut fields = Vec::new();
    if let Shape::Regular(_) = polygon.shape
        && let Some(vertex_count) = sequence.implied_vertex_count(polygon.extra)
    {
        fields.push((Key::N, vertex_count.to_string()));
    }
    if sequence.alphabet.implies_touching_ratio() {
        fields.push((Key::R, format_ratio(&Ratio::Touching)));
    }
    fields
}

/// Writes a sequence's keys. The game's keys must have been written already.
pub fn write_sequence(writer: &mut Writer, game: &Game, sequence: &Sequence) {
    let implied = implied_fields(game, sequence);
    writer.fields.retain(|field| !implied.contains(field));

    // The usual default of `r` was left out, but this alphabet has another default.
    if let Some(polygon) = game.polygon()
        && polygon.ratio == Polygon::default().ratio
        && sequence.alphabet.implies_touching_ratio()
    {
        writer.add(Key::R, format_ratio(&polygon.ratio));
    }

    if sequence.alphabet != Alphabet::default() {
        writer.add(Key::Alphabet, sequence.alphabet.name());
    }
    writer.add_optional(Key::Kmer, sequence.kmer.map(|length| length.to_string()));
    match &sequence.source {
        Source::Letters(letters) => writer.add(Key::Sequence, letters),
        Source::File { name, .. } => writer.add(Key::Dice, format!("file:{name}")),
        Source::Generator(generator) => writer.add(Key::Dice, generator.name()),
    }
}

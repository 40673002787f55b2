//! Reads the keys that let a sequence make the choices: `sequence`, `dice`, `alphabet` and `kmer`.

use super::fields::Fields;
use super::kind::{requested_2d_kind, warn_of_unused_keys};
use super::shape::read_extra;
use super::values::parse_integer;
use crate::import::sequence::parse_letters;
use crate::model::polygon::{Jump, Polygon, Shape};
use crate::model::sequence::{
    Alphabet, BREAK, Generator, KMER_TARGET_COUNT, Sequence, Source, canonical_letters,
    name_in_link,
};
use crate::model::{Error, Game, Key, Named};

/// This leaves room for the other keys within the limit on a link's length.
const MAX_LETTERS: usize = 50_000;
const MAX_KMER_LENGTH: u32 = 12;

/// Reads the sequence, and prepares the fields for it: removes the keys that it overrides, and sets
/// those it implies.
pub fn read_sequence(fields: &mut Fields) -> Result<Option<Sequence>, Error> {
    let Some(source) = read_source(fields)? else {
        for key in [Key::Alphabet, Key::Kmer] {
            if fields.has(key) {
                fields.warn(format!("{} needs a sequence, and was ignored.", key.name()));
            }
        }
        return Ok(None);
    };
    remove_overridden_keys(fields, &source);

    let expected = "dna, protein, digits, letters, or 2 to 36 different letters and \
        digits, one for each corner";
    let alphabet = fields.read(Key::Alphabet, expected, Alphabet::parse)?;
    let expected = "a whole number from 1 to 12";
    let kmer = fields.read(Key::Kmer, expected, |text| {
        parse_integer(text, 1..=MAX_KMER_LENGTH)
    })?;
    let sequence = Sequence {
        source,
        alphabet: alphabet.unwrap_or_default(),
        kmer,
    };

    set_implied_keys(fields, &sequence);
    Ok(Some(sequence))
}

fn read_source(fields: &mut Fields) -> Result<Option<Source>, Error> {
    // A 3D game with a sequence has already been rejected.
    let kind = requested_2d_kind(fields);
    if !kind.capabilities().takes_sequence {
        warn_of_unused_keys(fields, kind, [Key::Sequence, Key::Dice]);
        return Ok(None);
    }

    // Letters and file names bypass `Fields::read`, whose normalization would respell a word such
    // as "colour".
    if let Some(text) = fields.text(Key::Sequence) {
        let letters = parse_link_letters(text)?;
        if !(1..=MAX_LETTERS).contains(&letters.len()) {
            let expected = "1 to 50,000 letters. More need a file";
            return Err(fields.invalid_value(Key::Sequence, expected));
        }
        fields.warn_overridden(Key::Dice, Key::Sequence);
        return Ok(Some(Source::Letters(letters)));
    }
    if let Some(text) = fields.text(Key::Dice)
        && let Some(file_name) = text.strip_prefix("file:")
    {
        return Ok(Some(Source::File {
            name: name_in_link(file_name),
            file: None,
        }));
    }

    let expected = "random, cycle, lcg, logistic, primes or dna";
    let generator = fields.read_unless(Key::Dice, "random", expected, Generator::from_name)?;
    Ok(generator.map(Source::Generator))
}

fn parse_link_letters(text: &str) -> Result<String, Error> {
    // In a URL's query, `+` stands for a space.
    match parse_letters(&text.replace('+', " ")) {
        Ok(letters) => Ok(canonical_letters(&letters)),
        Err(error) => Err(error.with_key(Some(Key::Sequence))),
    }
}

fn remove_overridden_keys(fields: &mut Fields, source: &Source) {
    let source_key = match source {
        Source::Letters(_) => Key::Sequence,
        Source::File { .. } | Source::Generator(_) => Key::Dice,
    };
    let mut overridden_keys = Key::IGNORED_WITH_SEQUENCE.to_vec();
    if let Source::Generator(_) = source {
        overridden_keys.push(Key::Alphabet);
    }

    for key in overridden_keys {
        // An empty value, such as the `ban=` with which the controls clear a ban, needs no warning.
        if fields.text(key) != Some("") {
            fields.warn_overridden(key, source_key);
        }
        fields.remove(key);
    }
}

/// Gives `n` and `r` the defaults that suit the sequence.
fn set_implied_keys(fields: &mut Fields, sequence: &Sequence) {
    if fields.has(Key::Ifs) {
        return;
    }
    // An invalid `extra` is reported later, when the polygon is read.
    let extra = read_extra(fields).unwrap_or_default();
    if !fields.has(Key::Points)
        && let Some(vertex_count) = sequence.implied_vertex_count(extra)
    {
        fields.set_if_absent(Key::N, vertex_count.to_string());
    }
    if sequence.alphabet.implies_touching_ratio() {
        fields.set_if_absent(Key::R, "opt");
    }
}

/// Fails if the game does not have the targets that the sequence needs.
pub fn check_fits_game(sequence: &Sequence, game: &Game) -> Result<(), Error> {
    let target_count = game.target_count();
    let has_wrong_count = sequence
        .required_target_count()
        .is_some_and(|required| required != target_count);

    if has_wrong_count && sequence.has_letters() {
        let noun = if game.polygon().is_some() {
            "corners"
        } else {
            "maps"
        };
        let message = format!(
            "`alphabet` must have one letter for each of this game's {target_count} {noun}."
        );
        return Err(Error::for_key(Key::Alphabet, message));
    }
    if sequence.kmer.is_some() && !game.polygon().is_some_and(is_quartered_square) {
        let message =
            "`kmer` needs four letters on a plain square, with `r` at 1/2 and no `turn` or `map`.";
        return Err(Error::for_key(Key::Kmer, message));
    }
    if has_wrong_count {
        // Of the generators, only these two need a certain number of targets.
        let message = match sequence.source {
            Source::Generator(Generator::Dna) => {
                "These `dice` need four corners, for A, T, G and C."
            }
            _ => "These `dice` need four corners, for the last digits 1, 3, 7 and 9.",
        };
        return Err(Error::for_key(Key::Dice, message));
    }
    // A sequence holds each target in a byte, and one value of that byte is reserved.
    if target_count > usize::from(BREAK) {
        return Err(Error::for_key(
            Key::Dice,
            "These `dice` can choose among up to 255 maps.",
        ));
    }
    Ok(())
}

/// Whether the game's copies are exactly the four quadrants of a square, so that each k-mer has its
/// own cell.
fn is_quartered_square(polygon: &Polygon) -> bool {
    let is_square = polygon.shape == Shape::Regular(KMER_TARGET_COUNT)
        && polygon.target_count() == KMER_TARGET_COUNT;
    let jumps_halfway = |target| polygon.ratio_of(target) == 0.5 && polygon.turn.of(target) == 0.0;
    is_square
        && polygon.jump == Jump::Vertex
        && polygon.morph.is_none()
        && polygon.map.is_empty()
        && (0..KMER_TARGET_COUNT).all(jumps_halfway)
}

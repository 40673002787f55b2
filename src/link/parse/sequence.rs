//! The keys that put a sequence in place of the dice.

use super::fields::Fields;
use super::spelling::clean;
use crate::import::sequence::typed_letters;
use crate::math::number;
use crate::model::polygon::{Jump, Polygon, Shape};
use crate::model::sequence::Dice;
use crate::model::sequence::name_in_link;
use crate::model::sequence::{Alphabet, BREAK};
use crate::model::sequence::{Sequence, Source, canonical};
use crate::model::{Error, Game, Named};
use crate::model::{Key, Link};

/// This leaves room for the rest of a link.
const MOST_LETTERS: usize = 50_000;
const LONGEST_KMER: f64 = 12.0;

/// Reads these keys before the game's, whose defaults they change.
pub fn sequence(fields: &mut Fields) -> Result<Option<Sequence>, Error> {
    let Some(source) = source(fields)? else {
        for key in [Key::Alphabet, Key::Kmer] {
            if fields.text(key).is_some() {
                fields.warn(format!("{} needs a sequence, and was ignored.", key.name()));
            }
        }
        return Ok(None);
    };
    let given = if matches!(source, Source::Letters(_)) {
        Key::Sequence
    } else {
        Key::Dice
    };
    for key in Key::IGNORED_WITH_SEQUENCE {
        fields.drop_for(key, given);
    }
    if matches!(source, Source::Dice(_)) {
        fields.drop_for(Key::Alphabet, given);
    }
    let allowed = "dna, protein, digits, letters, or 2 to 36 different letters and digits, one for each corner";
    let alphabet = fields
        .read(Key::Alphabet, allowed, Alphabet::read)?
        .unwrap_or_default();
    let kmer = fields.read(Key::Kmer, "a whole number from 1 to 12", |text| {
        number::parse(text)
            .filter(|k| k.fract() == 0.0 && (1.0..=LONGEST_KMER).contains(k))
            .map(|k| k as u32)
    })?;
    let sequence = Sequence {
        source,
        alphabet,
        kmer,
    };

    if [Key::Ifs, Key::Points]
        .iter()
        .all(|&key| fields.text(key).is_none())
    {
        let extra = fields
            .text(Key::Extra)
            .and_then(|text| super::polygon::extra(&clean(text)));
        if let Some(corners) = sequence.implied_corners(extra.unwrap_or_default()) {
            fields.default_to(Key::N, corners.to_string());
        }
    }
    if sequence.alphabet.wants_touching_copies() && fields.text(Key::Ifs).is_none() {
        fields.default_to(Key::R, "opt".into());
    }
    Ok(Some(sequence))
}

fn source(fields: &mut Fields) -> Result<Option<Source>, Error> {
    if fields.text(Key::Julia).is_some() && fields.text(Key::Ifs).is_none() {
        fields.ignore([Key::Sequence, Key::Dice], Key::Julia);
        return Ok(None);
    }
    // Letters are taken as they are, since the cleaning of other values would respell them.
    if let Some(text) = fields.text(Key::Sequence) {
        let letters = typed_letters(&text.replace('+', " ")).map(|letters| canonical(&letters));
        let letters = letters.filter(|letters| (1..=MOST_LETTERS).contains(&letters.len()));
        let letters = letters
            .ok_or_else(|| fields.reject(Key::Sequence, "1 to 50,000 letters. More need a file"))?;
        fields.ignore([Key::Dice], Key::Sequence);
        return Ok(Some(Source::Letters(letters)));
    }
    // Nor may a file's name be respelled.
    if let Some(name) = fields
        .text(Key::Dice)
        .and_then(|text| text.strip_prefix("file:"))
    {
        return Ok(Some(Source::File(name_in_link(name), None)));
    }
    let dice = fields.read(
        Key::Dice,
        "random, cycle, lcg, logistic or primes",
        |text| match text {
            "random" => Some(None),
            _ => Some(Some(Source::Dice(Dice::from_name(text)?))),
        },
    )?;
    Ok(dice.flatten())
}

/// Whether the copies of this game are the four quarters of a square.
fn falls_into_cells(polygon: &Polygon) -> bool {
    let is_halfway = |target| polygon.ratio_of(target) == 0.5 && polygon.turn.of(target) == 0.0;
    (polygon.shape == Shape::Regular(4) && polygon.target_count() == 4)
        && (polygon.jump == Jump::Vertex && polygon.morph.is_none() && (0..4).all(is_halfway))
}

/// Checks that the sequence suits the link's game.
pub fn add_sequence(
    link: &mut Link,
    sequence: Option<Sequence>,
    fields: &mut Fields,
) -> Result<(), Error> {
    let Some(sequence) = sequence else {
        return Ok(());
    };
    let targets = link.game.target_count();
    if sequence.has_letters() && sequence.needed_targets() != Some(targets) {
        let each = if matches!(link.game, Game::Ifs(_)) {
            "maps"
        } else {
            "corners"
        };
        let message =
            format!("`alphabet` must have one letter for each of this game's {targets} {each}.");
        return Err(Error::for_key(Key::Alphabet, message));
    }
    if sequence.kmer.is_some() && !link.game.polygon().is_some_and(falls_into_cells) {
        return Err(Error::for_key(
            Key::Kmer,
            "`kmer` needs four letters on a plain square, with `r` at 1/2 and no `turn`.",
        ));
    }
    if sequence
        .needed_targets()
        .is_some_and(|needed| needed != targets)
    {
        return Err(Error::for_key(
            Key::Dice,
            "These `dice` need four corners, for the last digits 1, 3, 7 and 9.",
        ));
    }
    if targets > usize::from(BREAK) {
        return Err(Error::for_key(
            Key::Dice,
            "These `dice` can choose among up to 255 maps.",
        ));
    }
    fields.warnings.extend(sequence.skipped_warning());
    link.sequence = Some(sequence);
    Ok(())
}

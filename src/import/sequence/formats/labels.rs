//! Finds a name or a title among the residues of a text that has no known format, such as a table
//! of names and sequences.
//!
//! Only a text with much DNA, RNA or protein is searched. Any other is prose, or has an alphabet of
//! its own, and all its words are played.

use super::residues::{BLOCK_LENGTH, Composition, is_gap};
use super::text::{lines, runs_of};

/// No word of prose has this many letters that are all bases.
const MIN_NUCLEOTIDE_RUN: usize = 8;
/// No word of prose has this many letters.
const MIN_PROTEIN_RUN: usize = 30;
/// The share of the letters that must be in runs. The rest of a SAM line can be twice its run.
const MIN_RUN_PERCENT: usize = 25;

/// A word that is no part of the sequence around it.
pub struct Label<'a> {
    /// Counted from 1.
    pub line: usize,
    pub word: &'a [u8],
}

#[derive(Clone, Copy, PartialEq)]
enum Molecule {
    NucleicAcid,
    Protein,
    /// As GenBank prints it.
    LowercaseProtein,
}

/// The first label above the text's first FASTA header, if there is one.
pub fn find_label(text: &[u8]) -> Option<Label<'_>> {
    let molecule = main_molecule(text)?;
    let mut follows_run = false;

    for (index, line) in lines(text).into_iter().enumerate() {
        if line.starts_with(b">") {
            break;
        }
        // The first word since the last run that is a label only if a run follows on this line.
        let mut doubtful_word = None;
        for word in runs_of(is_letter_or_gap, line) {
            let composition = Composition::of(word);
            let label = |word| {
                Some(Label {
                    line: index + 1,
                    word,
                })
            };

            if run_molecule(&composition).is_some() {
                if let Some(word) = doubtful_word {
                    return label(word);
                }
                follows_run = true;
            } else if !composition.is_nucleotides() && composition.letters < MIN_PROTEIN_RUN {
                let may_be_residues = match molecule {
                    Molecule::NucleicAcid => follows_run && composition.has_only_nucleotide_codes(),
                    Molecule::Protein => composition.lowercase_letters == 0,
                    Molecule::LowercaseProtein => {
                        composition.lowercase_letters == composition.letters
                    }
                };
                if !may_be_residues {
                    return label(word);
                }
                doubtful_word.get_or_insert(word);
            }
        }
    }
    None
}

/// What a large share of the text's letters are, if anything.
fn main_molecule(text: &[u8]) -> Option<Molecule> {
    let mut letters = 0;
    let mut bases = 0;
    let mut amino_acids = 0;
    let mut protein = Molecule::Protein;
    let mut blocks_in_row = 0;
    for word in runs_of(is_letter_or_gap, text) {
        let composition = Composition::of(word);
        letters += composition.letters;
        let is_block = composition.letters == BLOCK_LENGTH && composition.has_one_case();
        blocks_in_row = if is_block { blocks_in_row + 1 } else { 0 };
        match run_molecule(&composition) {
            Some(Molecule::NucleicAcid) => bases += composition.letters,
            Some(_) => amino_acids += composition.letters,
            // Several blocks in a row are as unlike prose as one long word.
            None if blocks_in_row * BLOCK_LENGTH >= MIN_PROTEIN_RUN => {
                amino_acids += BLOCK_LENGTH;
                if composition.lowercase_letters > 0 {
                    protein = Molecule::LowercaseProtein;
                }
            }
            None => {}
        }
    }

    if 100 * (bases + amino_acids) <= MIN_RUN_PERCENT * letters {
        None
    } else if bases > amino_acids {
        Some(Molecule::NucleicAcid)
    } else {
        Some(protein)
    }
}

/// What a word is, if it is a run of residues that is too long to be anything else.
fn run_molecule(word: &Composition) -> Option<Molecule> {
    // Without G, the letters may be coin tosses (H and T), or the alphabet `abc`.
    if word.letters >= MIN_NUCLEOTIDE_RUN && word.is_nucleotides() && word.guanines > 0 {
        Some(Molecule::NucleicAcid)
    } else if word.letters >= MIN_PROTEIN_RUN && word.lowercase_letters == 0 {
        Some(Molecule::Protein)
    } else {
        None
    }
}

fn is_letter_or_gap(byte: &u8) -> bool {
    byte.is_ascii_alphabetic() || is_gap(*byte)
}

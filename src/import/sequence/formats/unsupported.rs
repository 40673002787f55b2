//! Recognizes the formats of sequence data that are not read, so that they can be refused by name.
//!
//! An alignment may be interleaved, with a part of every sequence in each block. To join the parts
//! would take memory that grows with the file. The other formats describe sequences, and seldom
//! hold them whole.

use super::residues::{BLOCK_LENGTH, Composition};
use super::text::{lines, whole_number, words};

/// How each format's first line starts, and the format's name.
const SIGNATURES: &[(&str, &str)] = &[
    ("CLUSTAL", "Clustal"),
    ("MUSCLE (", "Clustal"),
    ("# STOCKHOLM 1", "Stockholm"),
    ("#nexus", "NEXUS"),
    ("#mega", "MEGA"),
    ("##maf", "MAF"),
    ("!!NA_", GCG),
    ("!!AA_", GCG),
    ("@HD VN:", "SAM"),
    ("@SQ SN:", "SAM"),
    ("@RG ID:", "SAM"),
    ("@PG ID:", "SAM"),
    ("##gff-", GFF),
    ("##fileformat=", "VCF"),
    ("H VN:Z:", "GFA"),
    ("BLASTN ", "BLAST"),
    ("BLASTP ", "BLAST"),
    ("BLASTX ", "BLAST"),
    ("TBLAST", "BLAST"),
    ("BEGIN_SEQUENCE ", "PHD"),
    ("HEADER    ", "PDB"),
];
const GCG: &str = "GCG or MSF";
const GFF: &str = "GFF or GTF";
const CODON_LENGTH: usize = 3;
/// In strict PHYLIP.
const NAME_WIDTH: usize = 10;

/// The name of the format that `text` starts, if it is one that is not read.
pub fn unsupported_format(text: &[u8]) -> Option<&'static str> {
    let lines = lines(text.trim_ascii_start());
    for &(signature, name) in SIGNATURES {
        if has_signature(lines.first()?, signature.as_bytes()) {
            return Some(name);
        }
    }

    if is_phylip(&lines) {
        return Some("PHYLIP");
    }
    for line in lines {
        if let Some(name) = format_of_line(&words(line)) {
            return Some(name);
        }
    }
    None
}

/// A signature that ends in a lowercase letter is a whole word, in any case. Others are exact.
#[inline(never)]
fn has_signature(line: &[u8], signature: &[u8]) -> bool {
    let Some((start, rest)) = line.split_at_checked(signature.len()) else {
        return false;
    };
    if !signature.last().is_some_and(u8::is_ascii_lowercase) {
        return start == signature;
    }
    start.eq_ignore_ascii_case(signature) && !rest.first().is_some_and(u8::is_ascii_alphabetic)
}

/// Recognizes the formats whose first line is optional.
fn format_of_line(words: &[&[u8]]) -> Option<&'static str> {
    let are_numbers = |start, end| whole_number(start).and(whole_number(end)).is_some();
    match *words {
        [.., b"Check:", _, b".."] => Some(GCG),
        [_, _, feature, start, end, _, [strand], _, ..]
            if are_numbers(start, end) && b"+-.".contains(strand) && has_letter(feature) =>
        {
            Some(GFF)
        }
        [name, start, end, ..] if is_chromosome(name) && are_numbers(start, end) => Some("BED"),
        _ => None,
    }
}

/// Such as `chr7` or `chrX`.
fn is_chromosome(word: &[u8]) -> bool {
    matches!(word, [b'c', b'h', b'r', b'0'..=b'9' | b'A'..=b'Z', ..])
}

/// The first line has the number of sequences and their length. Then come a name and its residues.
fn is_phylip(lines: &[&[u8]]) -> bool {
    let [header, rest @ ..] = lines else {
        return false;
    };
    // Options may follow. A third number would make the line a ruler of positions.
    let ([count, length] | [count, length, [b'A'..=b'Z', ..], ..]) = words(header)[..] else {
        return false;
    };
    let (Some(1..), Some(length @ CODON_LENGTH..)) = (whole_number(count), whole_number(length))
    else {
        return false;
    };

    // A name may have a line of its own, and a blank one above it. Codons may be set apart.
    let mut has_name = false;
    let mut run_length = 0;
    for line in &rest[..rest.len().min(3)] {
        for word in words(line) {
            // A name that fills its field has no space after it.
            let after_name = word.get(NAME_WIDTH..).filter(|rest| !rest.is_empty());
            let residues = after_name.unwrap_or(word);
            let composition = Composition::of(residues);
            has_name |= has_letter(word);
            let has_residues = word.len() >= CODON_LENGTH
                && residues.iter().all(is_phylip_character)
                && (composition.lowercase_letters == 0 || composition.is_nucleotides());
            run_length = if has_residues {
                run_length + word.len()
            } else {
                0
            };
            if has_name && run_length >= length.min(BLOCK_LENGTH) {
                return true;
            }
        }
    }
    false
}

/// Digits are the states of a trait, and `?` is an unknown one.
fn is_phylip_character(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'?' | b'*')
}

fn has_letter(word: &[u8]) -> bool {
    word.iter().any(u8::is_ascii_alphabetic)
}

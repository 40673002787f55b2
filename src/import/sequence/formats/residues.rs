//! Tests whether a word is made of residues, which are the letters of DNA, RNA or a protein.

/// Programs print residues in blocks of this many, if not in whole lines.
pub const BLOCK_LENGTH: usize = 10;

/// The characters that stand among residues for a gap or a stop codon.
const GAPS: &[u8] = b"-.*";
/// Includes N, for an unknown base.
const BASES: &[u8] = b"acgtun";
/// IUPAC's codes for a choice of bases, and the X that masks a repeat.
const AMBIGUITY_CODES: &[u8] = b"rykmswbdhvx";
/// Many names, such as "rat" and "human", are also valid in IUPAC's codes, but have fewer bases.
const MIN_BASE_PERCENT: usize = 70;

/// The kinds of character in a word.
#[derive(Default)]
pub struct Composition {
    pub letters: usize,
    pub lowercase_letters: usize,
    pub gaps: usize,
    pub guanines: usize,
    bases: usize,
    ambiguity_codes: usize,
}

impl Composition {
    #[inline(never)]
    pub fn of(word: &[u8]) -> Self {
        let mut counts = Self::default();
        for byte in word {
            let lowercase = byte.to_ascii_lowercase();
            counts.letters += usize::from(byte.is_ascii_alphabetic());
            counts.lowercase_letters += usize::from(byte.is_ascii_lowercase());
            counts.gaps += usize::from(is_gap(*byte));
            counts.guanines += usize::from(lowercase == b'g');
            counts.bases += usize::from(BASES.contains(&lowercase));
            counts.ambiguity_codes += usize::from(AMBIGUITY_CODES.contains(&lowercase));
        }
        counts
    }

    pub fn has_only_nucleotide_codes(&self) -> bool {
        self.bases + self.ambiguity_codes == self.letters
    }

    /// Whether the letters are DNA or RNA. It is also true if there are none.
    #[inline(never)]
    pub fn is_nucleotides(&self) -> bool {
        self.has_only_nucleotide_codes() && 100 * self.bases >= MIN_BASE_PERCENT * self.letters
    }

    pub fn has_one_case(&self) -> bool {
        self.lowercase_letters == 0 || self.lowercase_letters == self.letters
    }
}

pub fn is_gap(byte: u8) -> bool {
    GAPS.contains(&byte)
}

//! Alphabets, which map the letters of a sequence to targets.

/// In place of a target, marks a letter outside the alphabet. The point returns to its start, and
/// no k-mer spans it.
pub const BREAK: u8 = u8::MAX;

/// In place of a target, marks white space, which is skipped.
pub const SKIP: u8 = u8::MAX - 1;

/// The characters that an alphabet may have. Others would not survive in a link.
pub const ALL_LETTERS: &str = "abcdefghijklmnopqrstuvwxyz0123456789";

/// The name of the default alphabet.
pub(super) const DNA: &str = "dna";
pub(super) const DNA_LETTERS: &str = "atgc";
const PROTEIN: &str = "protein";

/// Each built-in alphabet's name and letters.
const BUILT_IN: [(&str, &str); 4] = [
    (DNA, DNA_LETTERS),
    (PROTEIN, "acdefghiklmnpqrstvwy"),
    ("digits", "0123456789"),
    ("letters", "abcdefghijklmnopqrstuvwxyz"),
];

/// An alphabet, stored as a link writes it: the name of a built-in one, or else one letter for each
/// target.
#[derive(Clone, Debug, PartialEq)]
pub struct Alphabet(String);

impl Default for Alphabet {
    fn default() -> Self {
        Self(DNA.into())
    }
}

impl Alphabet {
    /// Parses lower-case text: a name, or two or more distinct letters and digits, with optional
    /// separators.
    pub fn parse(text: &str) -> Option<Self> {
        if letters_of_built_in(text).is_some() {
            return Some(Self(text.into()));
        }

        let mut letters = String::new();
        for letter in text.chars() {
            if matches!(letter, ' ' | ',' | ';' | '+') {
                continue;
            }
            if !letter.is_ascii_alphanumeric() || letters.contains(letter) {
                return None;
            }
            letters.push(letter);
        }
        (letters.len() >= 2).then_some(Self(letters))
    }

    /// The built-in alphabets with their names, DNA first.
    pub(super) fn built_in() -> [(&'static str, Self); BUILT_IN.len()] {
        BUILT_IN.map(|(name, _)| (name, Self(name.into())))
    }

    /// The value of the `alphabet` key.
    pub fn name(&self) -> &str {
        &self.0
    }

    /// The lower-case letter of each target.
    pub fn letters(&self) -> &[u8] {
        letters_of_built_in(&self.0).unwrap_or(&self.0).as_bytes()
    }

    /// Whether the ratio defaults to `opt`. At a ratio of 1/2, the twenty copies for proteins would
    /// hide each other.
    pub fn implies_touching_ratio(&self) -> bool {
        self.0 == PROTEIN
    }

    /// A lookup table from each byte to its target, [`BREAK`] or [`SKIP`]. Case is ignored.
    pub fn target_table(&self) -> [u8; 256] {
        let mut table = [BREAK; 256];
        table[usize::from(b' ')] = SKIP;
        for (target, &letter) in self.letters().iter().enumerate() {
            table[usize::from(letter)] = target as u8;
        }
        if self.0 == DNA {
            // RNA has U where DNA has T.
            table[usize::from(b'u')] = table[usize::from(b't')];
        }

        for letter in b'a'..=b'z' {
            table[usize::from(letter.to_ascii_uppercase())] = table[usize::from(letter)];
        }
        table
    }
}

fn letters_of_built_in(name: &str) -> Option<&'static str> {
    let (_, letters) = BUILT_IN.into_iter().find(|&(known, _)| known == name)?;
    Some(letters)
}

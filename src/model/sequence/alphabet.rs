//! Which letter stands for which target.

/// In place of a target: the point goes back to its start, and no word spans it.
pub const BREAK: u8 = u8::MAX;
/// In place of a target: white space.
pub const NOTHING: u8 = u8::MAX - 1;
/// All that an alphabet can be made of. Other signs would not survive in a link.
pub const ALL_LETTERS: &str = "abcdefghijklmnopqrstuvwxyz0123456789";

pub const NAMED: [(&str, &str); 4] = [
    ("dna", "atgc"),
    ("protein", "acdefghiklmnpqrstvwy"),
    ("digits", "0123456789"),
    ("letters", "abcdefghijklmnopqrstuvwxyz"),
];

/// As a link writes it: a name, or the letters themselves.
#[derive(Clone, Debug, PartialEq)]
pub struct Alphabet(String);

impl Default for Alphabet {
    fn default() -> Self {
        Self("dna".into())
    }
}

impl Alphabet {
    /// From lower case. Separators between the letters are forgiven.
    pub fn read(text: &str) -> Option<Self> {
        let mut letters = String::new();
        for letter in text.bytes().filter(|letter| !b" ,;+".contains(letter)) {
            let is_new =
                text == "digits" || text == "letters" || !letters.as_bytes().contains(&letter);
            (is_new && letter.is_ascii_alphanumeric()).then(|| letters.push(letter.into()))?;
        }
        (letters.len() >= 2).then_some(Self(letters))
    }

    pub fn name(&self) -> &str {
        &self.0
    }

    /// One for each target, in lower case.
    pub fn letters(&self) -> &[u8] {
        NAMED
            .iter()
            .find(|(name, _)| *name == self.0)
            .map_or(self.name(), |(_, letters)| letters)
            .as_bytes()
    }

    /// Twenty half-size copies would hide each other.
    pub fn wants_touching_copies(&self) -> bool {
        self.0 == "protein"
    }

    /// For each byte: its target, [`BREAK`] or [`NOTHING`].
    pub fn targets(&self) -> [u8; 256] {
        let mut targets = [BREAK; 256];
        targets[usize::from(b' ')] = NOTHING;
        let mut set = |letter: u8, target: u8| {
            targets[usize::from(letter)] = target;
            targets[usize::from(letter.to_ascii_uppercase())] = target;
        };
        self.letters()
            .iter()
            .zip(0..)
            .for_each(|(&letter, target)| set(letter, target));
        if self.0 == "dna" {
            set(b'u', 1);
        }
        targets
    }
}

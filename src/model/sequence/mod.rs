//! Sequences, which make a game's choices in place of chance: letters in a link, a file, or a
//! built-in generator.

mod alphabet;
mod definition;
mod file;
mod generator;
mod letters;
mod summary;

pub use alphabet::{ALL_LETTERS, Alphabet, BREAK, NOTHING};
pub use definition::{KMER_TARGET_COUNT, Sequence, Source};
pub use file::{ByteSource, SequenceFile, name_in_link};
pub use generator::{Dice, PRIME_LAST_DIGITS};
pub use letters::{BETWEEN_RECORDS, RECORD, canonical};
pub use summary::{MISSING, NUMBER, SYMBOLS, SequenceLength, Summary};

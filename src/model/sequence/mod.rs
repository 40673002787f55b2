//! Sequences that make the choices in place of chance: letters in a link, a file, or a built-in generator.

pub mod alphabet;
mod dice;
mod file;
mod source;
mod summary;

pub use alphabet::{ALL_LETTERS, Alphabet, BREAK, NOTHING};
pub use dice::{Dice, LAST_DIGITS};
pub use file::{ByteSource, SequenceFile, name_in_link};
pub use source::{BETWEEN_RECORDS, RECORD, Sequence, Source, canonical};
pub use summary::{MISSING, NUMBER, SYMBOLS, SequenceLength, Summary};

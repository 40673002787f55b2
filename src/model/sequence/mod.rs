//! Sequences that make the choices in place of chance: letters in a link, a file, or a built-in generator.

pub mod alphabet;
mod dice;
mod file;
mod source;
mod survey;

pub use alphabet::{ALL_LETTERS, Alphabet, BREAK, NOTHING};
pub use dice::{Dice, LAST_DIGITS};
pub use file::{SequenceFile, Store, name_in_link};
pub use source::{BETWEEN_RECORDS, RECORD, Sequence, Source, canonical};
pub use survey::{MISSING, NUMBER, SIGNS, SequenceLength, Survey};

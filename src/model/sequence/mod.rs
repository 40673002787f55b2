//! Sequences, which make a game's choices in place of chance: letters in a link, a file, or a
//! built-in generator.

mod alphabet;
mod definition;
mod file;
mod generator;
mod letters;
mod summary;

pub use alphabet::{ALL_LETTERS, Alphabet, BREAK, SKIP};
pub use definition::{KMER_TARGET_COUNT, Sequence, Source};
pub use file::{ByteSource, SequenceFile, name_in_link};
pub use generator::Generator;
pub use letters::{RECORD_SEPARATOR, RECORD_START, canonical_letters};
pub use summary::{MISSING_SYMBOL, NUMBER_SYMBOL, SYMBOL_COUNT, SequenceLength, Summary};

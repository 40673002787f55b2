//! Reads sequences, which make a game's choices in place of chance.
//!
//! A file is streamed in chunks, so memory does not grow with its length:
//!
//! ```text
//! bytes ─gzip─▶ bytes ─ascii─▶ text ─lines─▶ parts of lines ─formats─▶ letters or numbers
//! ```
//!
//! `Scanner` makes a first pass, which checks the file and counts its letters. `ChoiceStream` makes
//! another pass for each picture, and turns the letters into targets.

mod ascii;
mod choices;
mod decoder;
mod formats;
mod generators;
mod gzip;
mod lines;
mod pass;
mod primes;
mod quantiles;
mod scanner;
mod symbols;

pub use choices::ChoiceStream;
pub use formats::is_sequence;
pub use lines::parse_letters;
pub use pass::ReadStatus;
pub use scanner::Scanner;

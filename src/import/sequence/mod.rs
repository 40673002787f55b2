//! Reads sequences: from a file's bytes to letters, and from letters or a built-in generator to a game's choices.

mod ascii;
mod choices;
mod dice;
mod fasta;
mod fastq;
mod format;
mod genbank;
mod gzip;
mod numbers;
mod pass;
mod quantiles;
mod reader;
mod scan;
mod sniff;

pub use choices::ChoiceStream;
pub use pass::Flow;
pub use reader::typed_letters;
pub use scan::Scanner;
pub use sniff::is_sequence;

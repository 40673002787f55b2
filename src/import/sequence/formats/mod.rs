//! A streaming parser for each format of sequence file, and the detection of a file's format.

mod detect;
mod fasta;
mod fastq;
mod format;
mod genbank;
mod number_column;
mod numeral;

pub use detect::{HEAD_BYTES, READS_ALL_FORMATS, detect_format, is_sequence};
pub use fasta::Fasta;
pub use format::Format;

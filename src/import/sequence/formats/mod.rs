//! A streaming parser for each format of sequence file, and the detection of a file's format.

mod detect;
mod fasta;
mod fastq;
mod format;
mod genbank;
mod labels;
mod number_column;
mod numeral;
mod pir;
mod positions;
mod residues;
mod text;
mod unsupported;

pub use detect::{HEAD_BYTES, READS_ALL_FORMATS, detect_format, detect_typed_format, is_sequence};
pub use format::Format;

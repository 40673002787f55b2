//! Detects the kind of an input file, from its extension and its first bytes.

use std::path::Path;

const PNG_SIGNATURE: &[u8] = b"\x89PNG";

/// A file with one of these extensions is a sequence, whatever it starts with, unless it is a PNG.
const SEQUENCE_EXTENSIONS: &[&str] = &[
    "fa", "fasta", "fna", "faa", "fas", "ffn", "fq", "fastq", "gb", "gbk", "seq", "gz",
];

#[derive(Clone, Copy, PartialEq)]
pub enum FileKind {
    Png,
    Ifs,
    Sequence,
    Table,
}

impl FileKind {
    /// `head` is the start of the file. A file of no other kind is assumed to be a table.
    pub fn detect(path: &Path, head: &[u8]) -> Self {
        if has_extension(path, &["png"]) || head.starts_with(PNG_SIGNATURE) {
            Self::Png
        } else if has_extension(path, &["ifs"]) {
            Self::Ifs
        } else if is_sequence(path, head) {
            Self::Sequence
        } else if chaos_game::looks_like_ifs(head) {
            Self::Ifs
        } else {
            Self::Table
        }
    }
}

fn is_sequence(path: &Path, head: &[u8]) -> bool {
    if has_extension(path, SEQUENCE_EXTENSIONS) {
        return true;
    }
    // A table with a header and no numbers would look like a sequence of letters.
    let is_empty_table =
        has_extension(path, &["csv", "tsv"]) && !head.iter().any(u8::is_ascii_digit);
    !is_empty_table && chaos_game::is_sequence(head)
}

fn has_extension(path: &Path, candidates: &[&str]) -> bool {
    let extension = path.extension().unwrap_or_default();
    candidates
        .iter()
        .any(|candidate| extension.eq_ignore_ascii_case(candidate))
}

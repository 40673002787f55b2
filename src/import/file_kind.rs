//! Decides what kind of file has been given, from what it holds.

use std::io::Read;

use flate2::read::MultiGzDecoder;

use super::affine::COEFFICIENTS_2D;
use super::encoding::{before_dos_end_of_file, decode};
use super::ifs_file::looks_like_ifs;
use super::maps_file::read_maps;
use super::sequence::is_sequence;
use super::table;
use crate::model::Error;

const PNG_SIGNATURE: &[u8] = b"\x89PNG";
const GZIP_SIGNATURE: &[u8] = b"\x1f\x8b";
/// For each kind of archive: the offset of its signature, the signature, and what it is.
#[rustfmt::skip]
const ARCHIVES: [(usize, &[u8], &str); 12] = [
    (0, b"PK\x03\x04", "a zip archive"),
    (0, b"PK\x05\x06", "a zip archive"),
    (0, b"PK\x07\x08", "a zip archive"),
    (4, b"1AY&SY", "compressed with bzip2"),
    (0, b"\xfd7zXZ\0", "compressed with xz"),
    (0, b"\x28\xb5\x2f\xfd", "compressed with zstd"),
    (0, b"\x04\x22\x4d\x18", "compressed with LZ4"),
    (0, b"\x1f\x9d", "compressed with compress"),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7z archive"),
    (0, b"Rar!\x1a\x07", "a RAR archive"),
    (257, b"ustar\0", "a tar archive"),
    (257, b"ustar  \0", "a tar archive"),
];
/// Excel's and OpenDocument's files are zip archives, which name these near their start.
const SPREADSHEET_MEMBERS: [&[u8]; 3] =
    [b"xl/", b"[Content_Types].xml", b"opendocument.spreadsheet"];
const OLD_EXCEL_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";
/// JPEG, GIF in two versions, and the container of WebP.
const PICTURE_SIGNATURES: [&[u8]; 4] = [b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"RIFF"];
const PDF_SIGNATURE: &[u8] = b"%PDF-";

/// How much of the start of a text is examined.
const SAMPLE_BYTES: usize = 1 << 13;
/// An old `.ifs` file may have a few control characters in its comments. Random bytes have 10%.
const MAX_CONTROL_PERCENT: usize = 2;
const MIN_LETTERS_PER_DIGIT_IN_PROSE: usize = 4;
const MIN_LINES_PER_MAP_LIKE_LINE_IN_PROSE: usize = 20;
#[rustfmt::skip]
const SEQUENCE_EXTENSIONS: [&str; 11] = [
    "fa", "fasta", "fna", "faa", "fas", "ffn", "fq", "fastq", "gb", "gbk", "seq",
];

/// Which reader a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// For [`link_in_png`](crate::link_in_png).
    Png,
    /// A table, source code or an `.ifs` file, for [`read_maps`](crate::read_maps).
    Maps,
    /// For `read_sequence`.
    Sequence,
}

impl FileKind {
    /// `head` is the start of the file: all of it, or more than 256 KB. Archives and other binary
    /// files are an error that says what to do.
    ///
    /// The contents decide. Only if they are recognized as nothing does an extension such as `.fa`
    /// in `name` choose the reader, whose error then fits what the file was meant to be.
    pub fn detect(name: &str, head: &[u8]) -> Result<Self, Error> {
        if head.starts_with(PNG_SIGNATURE) {
            return Ok(Self::Png);
        }
        if head.starts_with(GZIP_SIGNATURE) {
            return kind_of_gzip(head);
        }
        check_is_text(head)?;
        Ok(kind_of_text(name, head))
    }
}

/// Only a sequence is read through gzip. Its reader also reports a damaged file.
fn kind_of_gzip(head: &[u8]) -> Result<FileKind, Error> {
    let mut contents = Vec::new();
    let mut decoder = MultiGzDecoder::new(head).take(table::MAX_BYTES as u64 + 1);
    // After an error, the bytes before it are still there to judge by.
    let _ = decoder.read_to_end(&mut contents);

    check_not_archive(&contents)?;
    if !is_sequence(&contents) && holds_maps(&contents) {
        return Err(unpack_error("compressed with gzip"));
    }
    Ok(FileKind::Sequence)
}

fn kind_of_text(name: &str, head: &[u8]) -> FileKind {
    let text = sample(head);
    let count = |is_counted: fn(&char) -> bool| text.chars().filter(is_counted).count();
    let letters = count(|c| c.is_alphabetic());
    let digits = count(char::is_ascii_digit);

    let extension = name
        .rsplit_once('.')
        .unwrap_or_default()
        .1
        .to_ascii_lowercase();
    let is_sequence = is_sequence(head);
    let has_record_mark = text.trim_start().starts_with(['>', '@']);
    // Formatted source code can have one number on each line, as a column of numbers has.
    let is_only_numbers = letters < digits && !text.contains(['[', '{', '(', ':']);
    if is_sequence && (has_record_mark || is_only_numbers) {
        return FileKind::Sequence;
    }

    // Maps with long comments are mostly letters, as a sequence is.
    if holds_maps(head) {
        return FileKind::Maps;
    }
    let is_prose = letters > MIN_LETTERS_PER_DIGIT_IN_PROSE * digits && !resembles_maps(&text);
    if is_sequence || is_prose || SEQUENCE_EXTENSIONS.contains(&extension.as_str()) {
        FileKind::Sequence
    } else {
        FileKind::Maps
    }
}

fn sample(head: &[u8]) -> String {
    decode(&head[..head.len().min(SAMPLE_BYTES)])
}

/// Whether it has a system that can be drawn. Prose may have six numbers on a line by chance.
pub fn holds_maps(head: &[u8]) -> bool {
    if head.len() > table::MAX_BYTES {
        return looks_like_ifs(head) && !is_sequence(head);
    }
    let entries = read_maps(head).unwrap_or_default();
    entries.iter().any(|entry| entry.is_plausible())
}

/// Whether a text that cannot be read as maps was meant as maps, so that it should get their error.
fn resembles_maps(text: &str) -> bool {
    let is_row = |line: &&str| {
        let words = line.split(|c: char| c.is_whitespace() || ",;|&[]{}()".contains(c));
        let numbers = words.filter(|word| word.parse::<f64>().is_ok());
        numbers.count() + 1 >= COEFFICIENTS_2D
    };
    let is_assignment = |line: &&str| {
        let mut values = line.split(['=', ':']).skip(1).map(str::trim_start);
        values.any(|value| value.starts_with(['[', '{', '(', '0', '.']))
    };
    let is_map_like =
        |line: &&str| is_row(line) || is_assignment(line) || table::is_header_line(line);

    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    let map_like_count = lines().filter(is_map_like).count();
    lines().filter(is_row).count() > 1
        || MIN_LINES_PER_MAP_LIKE_LINE_IN_PROSE * map_like_count > lines().count()
}

fn check_is_text(head: &[u8]) -> Result<(), Error> {
    let start = &head[..head.len().min(SAMPLE_BYTES)];
    let contains = |name: &&[u8]| start.windows(name.len()).any(|window| window == *name);
    let is_zipped_spreadsheet =
        head.starts_with(b"PK\x03\x04") && SPREADSHEET_MEMBERS.iter().any(contains);
    if is_zipped_spreadsheet || head.starts_with(OLD_EXCEL_SIGNATURE) {
        return Err(Error::new(
            "This is a spreadsheet or a document. Copy its cells and paste them, or save them as CSV.",
        ));
    }
    check_not_archive(head)?;
    if head.starts_with(PDF_SIGNATURE) {
        return Err(Error::new(
            "This is a PDF. Copy the table in it, and paste that.",
        ));
    }

    let text = sample(head);
    let is_binary = has_many_controls(&text) || before_dos_end_of_file(&text).contains('\0');
    if !is_binary {
        Ok(())
    } else if PICTURE_SIGNATURES
        .iter()
        .any(|signature| head.starts_with(signature))
    {
        Err(Error::new(
            "This file is not a PNG. Only a PNG that was exported from here carries a link.",
        ))
    } else {
        Err(Error::new(
            "This is not a text file or a PNG. If it is an archive, unpack it first.",
        ))
    }
}

/// DOS padded the end of a file with Ctrl-Z or zeros, and NCBI joins titles with Ctrl-A.
fn has_many_controls(text: &str) -> bool {
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    let is_control = |c: &char| *c < ' ' && !c.is_whitespace() && !['\u{1}', '\u{1a}'].contains(c);
    100 * text.chars().filter(is_control).count() > MAX_CONTROL_PERCENT * text.len()
}

fn check_not_archive(head: &[u8]) -> Result<(), Error> {
    for (offset, signature, description) in ARCHIVES {
        if head
            .get(offset..)
            .is_some_and(|rest| rest.starts_with(signature))
        {
            return Err(unpack_error(description));
        }
    }
    Ok(())
}

fn unpack_error(description: &str) -> Error {
    Error::new(format!("This file is {description}: unpack it first."))
}

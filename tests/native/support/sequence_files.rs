//! Saves a text as a sequence file in several ways, and opens such files.

use std::io::{Cursor, Write};

use chaos_game::{Error, Link, is_sequence, read_sequence, render};
use flate2::{Compression, write::GzEncoder};

/// Short enough that gzip members end in the middle of lines.
pub const SHORT_MEMBER_BYTES: usize = 7;

pub fn open(file: impl AsRef<[u8]>) -> Result<Link, Error> {
    read_sequence("test", Cursor::new(file.as_ref().to_vec()), |_| {})
}

/// Draws the file with one pixel for each k-mer. Also asserts that it is detected as a sequence.
pub fn kmer_counts(file: impl AsRef<[u8]>, k: u32) -> Vec<u32> {
    assert!(is_sequence(file.as_ref()));
    let link = open(file).unwrap().with(&format!("kmer={k}")).unwrap();
    let side = 1 << k;
    render(&link, side, side).unwrap().counts
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// The same text as different programs save it. The last version is gzip in many members, each of
/// `member_bytes` of text, and then an empty one, as bgzip writes it.
pub fn encodings(text: &str, member_bytes: usize) -> [Vec<u8>; 7] {
    let utf16 = format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let mut members: Vec<u8> = text
        .as_bytes()
        .chunks(member_bytes)
        .flat_map(gzip)
        .collect();
    members.extend(gzip(&[]));

    [
        text.into(),
        text.trim_end().into(),
        format!("\u{feff}\n{}", text.replace('\n', " \r\n")).into(),
        text.replace('\n', "\r").into(),
        utf16,
        gzip(text.as_bytes()),
        members,
    ]
}

#[track_caller]
pub fn assert_error(file: impl AsRef<[u8]>, expected: &str) {
    let message = open(file).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

//! Tells a file's format from its start. Its name is often no guide.

use super::ascii::Ascii;
use super::fasta::Fasta;
use super::fastq::Fastq;
use super::format::READS_ALL_FORMATS;
use super::format::{Format, GZIP_MARK, HEAD_BYTES};
use super::genbank::GenBank;
use super::numbers::Numbers;
use crate::model::Error;

fn text_of(head: &[u8]) -> Result<Vec<u8>, Error> {
    let text = Ascii::of_file(head)
        .decode(&head[..head.len().min(HEAD_BYTES)], false)?
        .to_vec();
    // A download that fails often leaves one of these under the file's name.
    if text.trim_ascii_start().starts_with(b"<") {
        return Err(Error::new("This is a web page or XML, and not a sequence."));
    }
    Ok(text)
}

/// Whether the first line that is no comment is a header.
fn is_fasta(text: &[u8]) -> bool {
    let mut starts = text
        .split(|&sign| sign == b'\n')
        .filter_map(|line| line.trim_ascii_start().first());
    starts.find(|start| !matches!(start, b';' | b'#')) == Some(&b'>')
}

fn is_flat_file(text: &[u8]) -> bool {
    let start = text.trim_ascii_start();
    // GenBank's own releases have a few lines of title.
    start.starts_with(b"LOCUS ")
        || start.starts_with(b"ID   ")
        || text.windows(9).any(|part| part == b"\nLOCUS   ")
}

fn basic_format_of(head: &[u8]) -> Result<Box<dyn Format>, Error> {
    let refusal =
        || Error::new("Here, a sequence file must be FASTA or plain text, and not gzipped.");
    let text = if head.starts_with(&GZIP_MARK) {
        return Err(refusal());
    } else {
        text_of(head)?
    };
    let mut lines = text.split(|&sign| sign == b'\n');
    let is_column = lines
        .nth(4)
        .is_some_and(|line| line.len() <= 30 && line.last().is_some_and(u8::is_ascii_digit));
    let is_other = text.trim_ascii_start().starts_with(b"@") || is_flat_file(&text) || is_column;
    if is_other && !is_fasta(&text) {
        Err(refusal())
    } else {
        Ok(Box::new(Fasta::new(is_fasta(&text))))
    }
}

pub(super) fn format_of(head: &[u8]) -> Result<Box<dyn Format>, Error> {
    if !READS_ALL_FORMATS {
        return basic_format_of(head);
    }
    Ok(marked_format(&text_of(head)?, head.len() < HEAD_BYTES)
        .unwrap_or_else(|| Box::new(Fasta::new(false))))
}

/// Any but plain text.
fn marked_format(text: &[u8], is_whole: bool) -> Option<Box<dyn Format>> {
    if is_fasta(text) {
        return Some(Box::new(Fasta::new(true)));
    } else if text.trim_ascii_start().starts_with(b"@") {
        return Some(Box::new(Fastq::default()));
    } else if is_flat_file(text) {
        return Some(Box::new(GenBank::default()));
    }
    let lines: Vec<&str> = str::from_utf8(text).ok()?.split('\n').collect();
    Some(Box::new(Numbers::starting_with(
        &lines[..lines.len() - usize::from(!is_whole)],
    )?))
}

/// Whether a file that starts with these bytes holds a sequence, and not a table of maps or anything else.
/// The first 8 KiB are enough.
pub fn is_sequence(head: &[u8]) -> bool {
    let Ok(text) = text_of(head) else {
        return head.starts_with(&GZIP_MARK);
    };
    let count = |is_counted: fn(&u8) -> bool| text.iter().filter(|sign| is_counted(sign)).count();
    let (signs, digits) = (count(u8::is_ascii_graphic), count(u8::is_ascii_digit));
    let words = text
        .split(u8::is_ascii_whitespace)
        .filter(|word| !word.is_empty())
        .count();
    // Letters of other scripts have become question marks.
    let is_letters = 100 * count(|sign| sign.is_ascii_alphabetic() || b"-*?".contains(sign))
        > 85 * signs
        && count(|sign| b"{=".contains(sign)) <= signs / 2000;
    let is_digits = digits + 1 >= signs && digits >= 5 * words.max(1);
    // Lists within a list are maps, even with one number to a line.
    let is_nested = matches!(text.trim_ascii_start().first(), Some(b'[' | b'{'))
        && count(|&sign| sign == b'[') > 1;
    is_letters
        || is_digits
        || (!is_nested && marked_format(&text, head.len() < HEAD_BYTES).is_some())
}

//! Detects the format of a sequence file from its first bytes, since its name is often no guide.

use super::fasta::Fasta;
use super::fastq::Fastq;
use super::format::Format;
use super::genbank::GenBank;
use super::labels::find_label;
use super::number_column::NumberColumn;
use super::pir::{Pir, is_pir};
use super::positions::{Digits, classify_digits};
use super::unsupported::unsupported_format;
use crate::import::sequence::ascii::AsciiDecoder;
use crate::import::sequence::gzip::is_gzip;
use crate::model::{Error, excerpt};

/// `chaos-game.js` reads only uncompressed FASTA and plain text, which keeps its download small.
pub const READS_ALL_FORMATS: bool = !cfg!(embed);
/// How much of a file's start decides its format.
pub const HEAD_BYTES: usize = 1 << 13;

/// In a text of letters, more than this percentage of the visible characters are letters.
const MIN_LETTER_PERCENT: usize = 85;
/// In a text of letters, at most one in this many visible characters is a `{` or a `=`. More
/// suggest source code or a link.
const CHARACTERS_PER_CODE_SYMBOL: usize = 2000;
/// In a text of digits, the words are on average at least this long. Shorter ones suggest a table.
const MIN_DIGITS_PER_WORD: usize = 5;

/// Returns the parser for a file. `file_start` is uncompressed, and has at least [`HEAD_BYTES`]
/// unless it is the whole file.
pub fn detect_format(file_start: &[u8]) -> Result<Box<dyn Format>, Error> {
    if !READS_ALL_FORMATS {
        return Ok(Box::new(detect_fasta_or_plain_text(file_start)?));
    }
    let head = Head::decode(file_start)?;
    match head.structured_format() {
        Some(format) => Ok(format),
        None => Ok(Box::new(head.fasta_or_plain_text()?)),
    }
}

/// Refuses the other formats, which would otherwise be misread as plain text.
fn detect_fasta_or_plain_text(file_start: &[u8]) -> Result<Fasta, Error> {
    const UNSUPPORTED: &str = "Here, a sequence file must be FASTA or plain text, and not gzipped.";
    if is_gzip(file_start) {
        return Err(Error::new(UNSUPPORTED));
    }

    let head = Head::decode(file_start)?;
    let is_other_format = head.is_fastq() || head.is_genbank() || head.resembles_number_column();
    if is_other_format && !head.is_fasta() {
        return Err(Error::new(UNSUPPORTED));
    }
    head.fasta_or_plain_text()
}

/// Returns the parser for the letters in a link. It is the same in every build.
pub fn detect_typed_format(text: &str) -> Result<Fasta, Error> {
    let head = Head::new(text.as_bytes(), AsciiDecoder::default())?;
    // Every format has several lines. A link's canonical text has one, and must never be refused.
    if head.text.trim_ascii().contains(&b'\n') {
        head.fasta_or_plain_text()
    } else {
        Ok(Fasta::plain_text(head.digits()))
    }
}

/// Whether a file that starts with these bytes holds a sequence, and not a table of maps or
/// anything else. The first 8 KiB are enough. It is also true of a sequence in a format that is not
/// read, such as PHYLIP, so that reading it gives an error that names the format.
pub fn is_sequence(head: &[u8]) -> bool {
    let Ok(head) = Head::decode(head) else {
        return is_gzip(head);
    };
    head.is_mostly_letters()
        || head.is_run_of_digits()
        || head.is_fasta()
        || head.digits() == Digits::Positions
        || head.check_is_plain_text().is_err()
        || (!head.is_nested_list() && head.structured_format().is_some())
}

fn unsupported_format_error(name: &str) -> Error {
    Error::new(format!(
        "This is in the {name} format, which is not read here. Save its sequences as FASTA."
    ))
}

/// The start of a file, as ASCII.
struct Head {
    text: Vec<u8>,
    is_whole_file: bool,
}

impl Head {
    fn new(start: &[u8], mut decoder: AsciiDecoder) -> Result<Self, Error> {
        let bytes = &start[..start.len().min(HEAD_BYTES)];
        Ok(Self {
            text: decoder.decode(bytes)?.to_vec(),
            is_whole_file: bytes.len() < HEAD_BYTES,
        })
    }

    fn decode(file_start: &[u8]) -> Result<Self, Error> {
        let head = Self::new(file_start, AsciiDecoder::for_file(file_start))?;

        // A failed download often leaves an error page under the file's name.
        if head.starts_with(b"<") {
            return Err(Error::new("This is a web page or XML, and not a sequence."));
        }
        Ok(head)
    }

    /// The parser for any format other than FASTA and plain text.
    fn structured_format(&self) -> Option<Box<dyn Format>> {
        if is_pir(&self.text) {
            Some(Box::new(Pir::default()))
        } else if self.is_fasta() {
            None
        } else if self.is_fastq() {
            Some(Box::new(Fastq::default()))
        } else if self.is_genbank() {
            Some(Box::new(GenBank::default()))
        } else {
            Some(Box::new(self.number_column()?))
        }
    }

    /// Refuses any other text that holds residues, whose names and titles would be played.
    fn fasta_or_plain_text(&self) -> Result<Fasta, Error> {
        if is_pir(&self.text) {
            Err(unsupported_format_error("PIR"))
        } else if self.is_fasta() {
            Ok(Fasta::with_headers(self.digits()))
        } else {
            self.check_is_plain_text()?;
            Ok(Fasta::plain_text(self.digits()))
        }
    }

    fn check_is_plain_text(&self) -> Result<(), Error> {
        if let Some(name) = unsupported_format(&self.text) {
            return Err(unsupported_format_error(name));
        }
        let Some(label) = find_label(&self.text) else {
            return Ok(());
        };
        let word = excerpt(str::from_utf8(label.word).unwrap_or_default());
        Err(Error::new(format!(
            "Line {}: “{word}” seems to be a name or a title, and would be played as letters. \
             Remove it, or save the sequences as FASTA: each under a line that starts with “>”.",
            label.line
        )))
    }

    fn digits(&self) -> Digits {
        // The head may end in the middle of a number, or before the letters that a ruler numbers.
        const MAX_RULER_LENGTH: usize = 200;
        let mut text = self.text.as_slice();
        while !self.is_whole_file
            && self.text.len() - text.len() < MAX_RULER_LENGTH
            && let [rest @ .., b'0'..=b'9' | b' ' | b'\n'] = text
        {
            text = rest;
        }
        classify_digits(text)
    }

    /// Whether the first line that is not blank or a comment is a FASTA header.
    fn is_fasta(&self) -> bool {
        let lines = self.lines();
        let mut line_starts = lines.filter_map(|line| line.trim_ascii_start().first());
        line_starts.find(|start| !matches!(start, b';' | b'#')) == Some(&b'>')
    }

    /// The header lines of SAM also start with `@`.
    fn is_fastq(&self) -> bool {
        self.starts_with(b"@") && unsupported_format(&self.text).is_none()
    }

    /// Includes EMBL. In GenBank's own releases, a few lines of title come before the first record.
    fn is_genbank(&self) -> bool {
        self.starts_with(b"LOCUS ")
            || self.starts_with(b"ID   ")
            || self.lines().any(|line| line.starts_with(b"LOCUS   "))
            || (READS_ALL_FORMATS && self.is_end_of_genbank_record())
    }

    /// Whether it is a record that was copied from its features or its letters on.
    fn is_end_of_genbank_record(&self) -> bool {
        let mut lines = self.lines().filter(|line| !line.trim_ascii().is_empty());
        let first_line = lines.next().unwrap_or_default();
        let keyword = first_line.split(|&byte| byte == b' ').next();
        match keyword.unwrap_or_default() {
            b"FEATURES" => first_line.trim_ascii().ends_with(b" Location/Qualifiers"),
            b"ORIGIN" => classify_digits(lines.next().unwrap_or_default()) == Digits::Positions,
            b"SQ" => first_line.starts_with(b"SQ   "),
            _ => false,
        }
    }

    fn number_column(&self) -> Option<NumberColumn> {
        let mut lines: Vec<&str> = str::from_utf8(&self.text).ok()?.split('\n').collect();
        if !self.is_whole_file {
            // The last line may be cut short.
            lines.pop();
        }
        NumberColumn::detect(&lines)
    }

    /// A rough test that does not link the parser: the fifth line, which is below any title, is
    /// short and ends in a digit that is no position.
    fn resembles_number_column(&self) -> bool {
        const MAX_LENGTH: usize = 30;
        let has_short_line = self.lines().nth(4).is_some_and(|line| {
            line.len() <= MAX_LENGTH && line.last().is_some_and(u8::is_ascii_digit)
        });
        has_short_line && self.digits() != Digits::Positions
    }

    fn is_mostly_letters(&self) -> bool {
        let visible = self.count(u8::is_ascii_graphic);
        // `-` is a gap, `*` is a stop codon, and letters of other scripts have become `?`.
        let letters = self.count(|byte| byte.is_ascii_alphabetic() || b"-*?".contains(byte));
        let code_symbols = self.count(|byte| b"{=".contains(byte));
        100 * letters > MIN_LETTER_PERCENT * visible
            && code_symbols <= visible / CHARACTERS_PER_CODE_SYMBOL
    }

    /// Whether it is like the digits of π: long runs, with at most one other visible character.
    fn is_run_of_digits(&self) -> bool {
        let visible = self.count(u8::is_ascii_graphic);
        let digits = self.count(u8::is_ascii_digit);
        let words = self.text.split(u8::is_ascii_whitespace);
        let word_count = words.filter(|word| !word.is_empty()).count();
        visible - digits <= 1 && digits >= MIN_DIGITS_PER_WORD * word_count.max(1)
    }

    /// Lists within a list are a table of maps, even with one number on each line.
    fn is_nested_list(&self) -> bool {
        let is_bracketed = self.starts_with(b"[") || self.starts_with(b"{");
        is_bracketed && self.count(|&byte| byte == b'[') > 1
    }

    /// Ignores leading white space.
    fn starts_with(&self, prefix: &[u8]) -> bool {
        self.text.trim_ascii_start().starts_with(prefix)
    }

    fn lines(&self) -> impl Iterator<Item = &[u8]> {
        self.text.split(|&byte| byte == b'\n')
    }

    fn count(&self, predicate: fn(&u8) -> bool) -> usize {
        self.text.iter().filter(|byte| predicate(byte)).count()
    }
}

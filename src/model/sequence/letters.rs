//! The canonical text of the letters in a link's `sequence` key.

/// Marks the start of a record, such as a FASTA entry, among the letters read from a file. It is
/// ASCII's RS.
pub const RECORD_START: u8 = 0x1e;

/// Separates records in a link. It breaks the sequence, but does not count as a skipped letter.
pub const RECORD_SEPARATOR: u8 = b';';

/// Letters as a link stores them: in lower case, without white space, and with `-` for each other
/// symbol.
pub fn canonical_letters(letters: &[u8]) -> String {
    let separator = char::from(RECORD_SEPARATOR);
    let mut text = String::new();
    for &letter in letters {
        match letter {
            RECORD_START | RECORD_SEPARATOR => text.push(separator),
            // White space and control characters.
            ..=b' ' => {}
            _ if letter.is_ascii_alphanumeric() => text.push(letter.to_ascii_lowercase().into()),
            _ => text.push('-'),
        }
    }
    text.trim_matches(separator).to_string()
}

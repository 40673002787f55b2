//! Decodes text files whose encoding is not declared.

/// Ctrl-Z, which ended a text file in DOS. What follows it is padding.
const DOS_END_OF_FILE: char = '\u{1a}';
const BYTE_ORDER_MARK: char = '\u{feff}';

/// The byte order of UTF-16 text.
#[derive(Clone, Copy)]
pub enum ByteOrder {
    LittleEndian,
    BigEndian,
}

impl ByteOrder {
    /// Recognizes UTF-16 by its byte-order mark, or by the zero byte of an initial ASCII character.
    pub fn detect_utf16(file_start: &[u8]) -> Option<Self> {
        match file_start {
            [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => Some(Self::LittleEndian),
            [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => Some(Self::BigEndian),
            _ => None,
        }
    }

    pub fn code_unit(self, bytes: [u8; 2]) -> u16 {
        match self {
            Self::LittleEndian => u16::from_le_bytes(bytes),
            Self::BigEndian => u16::from_be_bytes(bytes),
        }
    }
}

/// Decodes UTF-16, UTF-8 or Latin-1. Drops byte-order marks, and turns every line ending into `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let text = match ByteOrder::detect_utf16(bytes) {
        Some(order) => decode_utf16(bytes, order),
        None => decode_utf8_or_latin1(bytes),
    };
    text.replace(BYTE_ORDER_MARK, "")
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

fn decode_utf16(bytes: &[u8], order: ByteOrder) -> String {
    let (pairs, _odd_byte) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().map(|&pair| order.code_unit(pair)).collect();
    String::from_utf16_lossy(&units)
}

/// Bytes that are not UTF-8 belong to an unknown code page. Latin-1 is the likeliest, and a wrong
/// guess leaves the digits intact.
fn decode_utf8_or_latin1(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(char::from));
    }
    text
}

/// The text before the first Ctrl-Z, or all of it if there is none.
pub fn before_dos_end_of_file(text: &str) -> &str {
    text.split(DOS_END_OF_FILE).next().unwrap_or(text)
}

/// The ASCII equivalent of a fullwidth form, such as `５`, from East Asian text.
pub fn fullwidth_to_ascii(code_point: u32) -> Option<u8> {
    const OFFSET: u32 = '！' as u32 - '!' as u32;
    match code_point {
        0xff01..=0xff5e => Some((code_point - OFFSET) as u8),
        _ => None,
    }
}

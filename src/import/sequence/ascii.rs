//! A streaming decoder from UTF-8, UTF-16 or a code page to printable ASCII. Every line ending
//! becomes `\n`, and a character with no ASCII equivalent becomes `?`.

use std::mem;

use crate::import::encoding::{ByteOrder, fullwidth_to_ascii};
use crate::model::Error;

pub const REPLACEMENT: u8 = b'?';
const CARRIAGE_RETURN: u32 = 0x0d;
const FIRST_NON_ASCII: u32 = 0x80;
/// A UTF-8 continuation byte is `10xxxxxx`.
const CONTINUATION_BITS: u32 = 6;
const CONTINUATION_MASK: u8 = 0b0011_1111;

/// The default decodes UTF-8.
#[derive(Default)]
pub struct AsciiDecoder {
    utf16_order: Option<ByteOrder>,
    /// The bits so far of an incomplete character.
    partial_code: u32,
    /// How many bytes of that character are still to come.
    missing_bytes: u32,
    is_after_carriage_return: bool,
    /// Whether there has been a control character that no text file has.
    is_binary: bool,
    output: Vec<u8>,
}

impl AsciiDecoder {
    pub fn for_file(file_start: &[u8]) -> Self {
        Self {
            utf16_order: ByteOrder::detect_utf16(file_start),
            ..Self::default()
        }
    }

    /// Decodes the next chunk, which may end in the middle of a character.
    pub fn decode<'a>(&'a mut self, bytes: &'a [u8]) -> Result<&'a [u8], Error> {
        let has_state = self.is_mid_character() || self.is_after_carriage_return;
        if self.utf16_order.is_none() && !has_state && is_printable_ascii(bytes) {
            return Ok(bytes);
        }

        self.output.clear();
        for &byte in bytes {
            match self.utf16_order {
                Some(order) => self.push_utf16_byte(byte, order),
                None => self.push_utf8_byte(byte),
            }
        }

        if self.is_binary {
            return Err(Error::new(
                "This is not a text file. If it is an archive, unpack it first.",
            ));
        }
        Ok(&self.output)
    }

    /// Whether the bytes so far end in an incomplete character.
    pub fn is_mid_character(&self) -> bool {
        self.missing_bytes > 0
    }

    fn push_utf16_byte(&mut self, byte: u8, order: ByteOrder) {
        if self.is_mid_character() {
            self.missing_bytes = 0;
            let unit = order.code_unit([self.partial_code as u8, byte]);
            self.push_character(unit.into());
        } else {
            self.missing_bytes = 1;
            self.partial_code = byte.into();
        }
    }

    /// A byte that is not valid UTF-8 is taken for a character of some code page.
    fn push_utf8_byte(&mut self, byte: u8) {
        if self.is_mid_character() {
            if byte.leading_ones() == 1 {
                self.push_continuation_byte(byte);
                return;
            }
            self.missing_bytes = 0;
            self.push_character(REPLACEMENT.into());
        }

        let is_leading_byte = matches!(byte, 0xc2..=0xf4);
        if is_leading_byte {
            self.missing_bytes = byte.leading_ones() - 1;
            self.partial_code = u32::from(byte & (CONTINUATION_MASK >> self.missing_bytes));
        } else {
            self.push_character(byte.into());
        }
    }

    fn push_continuation_byte(&mut self, byte: u8) {
        self.partial_code <<= CONTINUATION_BITS;
        self.partial_code |= u32::from(byte & CONTINUATION_MASK);
        self.missing_bytes -= 1;
        if self.missing_bytes == 0 {
            // An overlong encoding must not pass for ASCII.
            self.push_character(self.partial_code.max(FIRST_NON_ASCII));
        }
    }

    fn push_character(&mut self, code: u32) {
        let follows_carriage_return =
            mem::replace(&mut self.is_after_carriage_return, code == CARRIAGE_RETURN);

        let ascii = match code {
            0x20..0x7f => code as u8,
            // Line feed, carriage return and line separator.
            0x0a if follows_carriage_return => return,
            0x0a | CARRIAGE_RETURN | 0x2028 => b'\n',
            // Ctrl-Z, the soft hyphen, zero-width characters and the byte-order mark.
            0x1a | 0xad | 0x200b..=0x200f | 0x2060 | 0xfeff => return,
            // The second half of a surrogate pair. The first half stands for the character.
            0xdc00..=0xdfff => return,
            // White space, and the 0x01 with which NCBI joins the titles in a FASTA header.
            0x01 | 0x09 | 0x0b | 0x0c | 0xa0 | 0x2000..=0x200a | 0x202f | 0x3000 => b' ',
            // The minus sign.
            0x2212 => b'-',
            ..0x20 => {
                self.is_binary = true;
                REPLACEMENT
            }
            _ => fullwidth_to_ascii(code).unwrap_or(REPLACEMENT),
        };
        self.output.push(ascii);
    }
}

/// Has no early exit, so that it compiles to SIMD. Nearly every byte of a genome takes this path.
fn is_printable_ascii(bytes: &[u8]) -> bool {
    let mut is_printable = true;
    for &byte in bytes {
        is_printable &= matches!(byte, b' '..=b'~') | (byte == b'\n');
    }
    is_printable
}

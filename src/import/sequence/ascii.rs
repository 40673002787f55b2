//! Text in any common encoding as printable ASCII, with `\n` for every line end, and `?` for any other letter.

use crate::model::Error;

#[derive(Default)]
pub struct Ascii {
    /// For UTF-16: whether the high byte comes first.
    is_big_endian: Option<bool>,
    /// The bits of a character so far, and how many of its bytes are to come.
    code: u32,
    missing: u32,
    is_after_return: bool,
    is_binary: bool,
    text: Vec<u8>,
}

impl Ascii {
    pub fn of_file(head: &[u8]) -> Self {
        let is_big_endian = match head {
            [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => Some(false),
            [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => Some(true),
            _ => None,
        };
        Self {
            is_big_endian,
            ..Self::default()
        }
    }

    pub fn decode<'a>(&'a mut self, bytes: &'a [u8], is_last: bool) -> Result<&'a [u8], Error> {
        let mut is_plain =
            self.is_big_endian.is_none() && self.missing == 0 && !self.is_after_return;
        for &byte in bytes {
            is_plain &= (byte.wrapping_sub(b' ') < 95) | (byte == b'\n');
        }
        if is_plain {
            return Ok(bytes);
        }
        self.text.clear();
        for &byte in bytes {
            match self.is_big_endian {
                Some(is_big_endian) => self.add_utf16(byte.into(), is_big_endian),
                None => self.add_utf8(byte.into()),
            }
        }
        if is_last && self.missing > 0 {
            self.add(b'?'.into());
        }
        if self.is_binary {
            return Err(Error::new(
                "This is not a text file. If it is an archive, unpack it first.",
            ));
        }
        Ok(&self.text)
    }

    fn add_utf16(&mut self, byte: u32, is_big_endian: bool) {
        self.missing ^= 1;
        match self.missing {
            1 => self.code = byte,
            _ => self.add(if is_big_endian {
                self.code << 8 | byte
            } else {
                byte << 8 | self.code
            }),
        }
    }

    /// A byte that is not UTF-8 is a letter of some code page.
    fn add_utf8(&mut self, byte: u32) {
        if self.missing > 0 && byte >> 6 == 2 {
            (self.code, self.missing) = (self.code << 6 | byte & 63, self.missing - 1);
            if self.missing == 0 {
                self.add(self.code.max(0x80));
            }
            return;
        }
        if std::mem::take(&mut self.missing) > 0 {
            self.add(b'?'.into());
        }
        match byte {
            0xc2..=0xf4 => {
                self.missing = (byte as u8).leading_ones() - 1;
                self.code = byte & 63 >> self.missing;
            }
            _ => self.add(byte),
        }
    }

    fn add(&mut self, code: u32) {
        let was_after_return = std::mem::replace(&mut self.is_after_return, code == 0x0d);
        self.text.push(match code {
            0x20..0x7f => code as u8,
            0x0a if was_after_return => return,
            0x0a | 0x0d | 0x2028 => b'\n',
            // Marks that take no room, and the second half of a UTF-16 pair.
            0x1a | 0xad | 0x200b..=0x200f | 0x2060 | 0xdc00..=0xdfff | 0xfeff => return,
            // NCBI joins the titles in a header by 0x01.
            0x01 | 0x09 | 0x0b | 0x0c | 0xa0 | 0x2000..=0x200a | 0x202f | 0x3000 => b' ',
            0x2212 => b'-',
            0xff01..=0xff5e => (code - 0xfee0) as u8,
            _ => {
                self.is_binary |= code < 0x20;
                b'?'
            }
        });
    }
}

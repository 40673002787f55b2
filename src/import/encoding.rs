//! Text files as people have saved them.

/// The text, with `\n` for every kind of line end.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes
                .as_chunks()
                .0
                .iter()
                .map(|&pair| unit(pair))
                .collect::<Vec<_>>(),
        )
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(u16::from_be_bytes),
        // What is not UTF-8 is in some code page. Only names and comments can differ, and Latin-1 is the likeliest.
        _ => bytes
            .utf8_chunks()
            .flat_map(|c| {
                c.valid()
                    .chars()
                    .chain(c.invalid().iter().map(|&byte| char::from(byte)))
            })
            .collect(),
    };
    text.replace('\u{feff}', "")
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

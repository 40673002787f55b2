//! The `%XX` escapes of a URL.

/// Escapes all that Markdown, HTML or autolinking might change or stop at.
pub fn percent_encode(text: &str) -> String {
    let mut encoded = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b",;./-".contains(&byte) {
            encoded.push(char::from(byte));
        } else {
            encoded += &format!("%{byte:02X}");
        }
    }
    encoded
}

/// Decodes all escapes, and replaces invalid UTF-8. A `%` that starts no escape is kept, as in
/// `r=50%`.
pub fn percent_decode(text: &str) -> String {
    let mut decoded = Vec::with_capacity(text.len());
    let mut rest = text.as_bytes();
    while let [first, after_first @ ..] = rest {
        if let [b'%', high, low, after_escape @ ..] = rest
            && let Some(byte) = hex_byte(*high, *low)
        {
            decoded.push(byte);
            rest = after_escape;
        } else {
            decoded.push(*first);
            rest = after_first;
        }
    }
    String::from_utf8_lossy(&decoded).into_owned()
}

fn hex_byte(high_digit: u8, low_digit: u8) -> Option<u8> {
    let high = char::from(high_digit).to_digit(16)?;
    let low = char::from(low_digit).to_digit(16)?;
    Some((high * 16 + low) as u8)
}

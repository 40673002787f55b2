//! Splits ASCII text into lines and words.
//!
//! These functions return vectors and are never inlined, since each use of a lazy iterator would
//! add a copy of its loop to `chaos-game.js`.

/// Every line, without the spaces around it.
#[inline(never)]
pub fn lines(text: &[u8]) -> Vec<&[u8]> {
    let mut lines = Vec::new();
    for line in text.split(|&byte| byte == b'\n') {
        lines.push(line.trim_ascii());
    }
    lines
}

/// The parts of the text between white space.
pub fn words(text: &[u8]) -> Vec<&[u8]> {
    runs_of(u8::is_ascii_graphic, text)
}

/// The longest parts of the text in which every byte passes a test.
#[inline(never)]
pub fn runs_of(is_wanted: fn(&u8) -> bool, text: &[u8]) -> Vec<&[u8]> {
    let mut runs = Vec::new();
    for part in text.split(|byte| !is_wanted(byte)) {
        if !part.is_empty() {
            runs.push(part);
        }
    }
    runs
}

/// Parses a word of digits.
#[inline(never)]
pub fn whole_number(word: &[u8]) -> Option<usize> {
    // Longer numbers could overflow in wasm, and no build may read a file differently.
    const MAX_DIGITS: usize = 9;
    if word.len() > MAX_DIGITS {
        return None;
    }
    word.iter().try_fold(0, |number, &byte| {
        Some(10 * number + char::from(byte).to_digit(10)? as usize)
    })
}

//! Normalizes the different ways in which a key or a value may be typed.

use crate::math::is_padding;

/// Each accepted variant, with its standard spelling.
const VARIANTS: [(&str, &str); 5] = [
    ("\u{2212}", "-"), // The typographic minus sign.
    ("centre", "center"),
    ("colour", "color"),
    ("neighbour", "neighbor"),
    ("x-ray", "xray"),
];

/// The text without padding, in lower case, and with standard spellings.
pub fn normalize(text: &str) -> String {
    let mut text = text.trim_matches(is_padding).to_ascii_lowercase();
    for (variant, standard) in VARIANTS {
        text = text.replace(variant, standard);
    }
    text
}

/// Like [`normalize`], but also joins words with hyphens: `No Repeat` and `no_repeat` become
/// `no-repeat`.
pub fn normalize_name(text: &str) -> String {
    normalize(text).replace(|c| is_padding(c) || c == '_', "-")
}

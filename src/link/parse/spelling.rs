//! Other ways to write a word, and the nearest word to a wrong one.

use crate::math::is_padding;

/// Lower case, American spelling, plain minus signs, and no padding.
pub fn clean(text: &str) -> String {
    let lower = text.trim_matches(is_padding).to_ascii_lowercase();
    [
        ("\u{2212}", "-"),
        ("centre", "center"),
        ("colour", "color"),
        ("neighbour", "neighbor"),
        ("x-ray", "xray"),
    ]
    .iter()
    .fold(lower, |text, (from, to)| text.replace(from, to))
}

/// As `clean`, with the words of a name joined by hyphens.
pub fn clean_name(text: &str) -> String {
    clean(text).replace(|c| is_padding(c) || c == '_', "-")
}

pub fn nearest(word: &str, known: impl Iterator<Item = &'static str>) -> &'static str {
    let word = &word.as_bytes()[..word.len().min(40)];
    // A shared start counts for much: `ratio` means `r`, though `ban` is fewer edits away.
    let score = |name: &&str| {
        let name = name.as_bytes();
        let edits = edit_distance(word, name);
        if word.starts_with(name) || name.starts_with(word) {
            (2 * edits).min(5)
        } else {
            2 * edits
        }
    };
    known.min_by_key(score).unwrap_or("")
}

fn edit_distance(a: &[u8], b: &[u8]) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for (i, x) in a.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.iter().enumerate() {
            let best = (diagonal + usize::from(x != y))
                .min(row[j] + 1)
                .min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[b.len()]
}

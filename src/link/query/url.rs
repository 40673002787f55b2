//! Finds the query and the fragment in text that may or may not be a whole URL.

use crate::link::spelling::normalize;

/// The most `#` signs that can be taken for colors. Checking one takes linear time, so this limit
/// avoids a quadratic worst case.
const MAX_COLOR_HASHES: usize = 201;

/// Splits text at the `#` that starts its fragment. Those in `bg=#fff` and `colors=#c00;#fc0` do
/// not start one.
pub fn split_fragment(text: &str) -> (&str, &str) {
    for (index, (position, _)) in text.match_indices('#').enumerate() {
        let before = &text[..position];
        if index >= MAX_COLOR_HASHES || !expects_color(before) {
            return (before, &text[position + 1..]);
        }
    }
    (text, "")
}

/// Whether the text ends at a place where a color can start.
fn expects_color(text: &str) -> bool {
    let last_pair = text.rsplit(['&', '?']).next().unwrap_or("");
    let Some((key, value)) = last_pair.split_once('=') else {
        return false;
    };

    // The key may follow an HTML-escaped ampersand, or the `#` of a fragment.
    let key = normalize(key);
    match key.trim_start_matches("amp;").rsplit('#').next() {
        Some("bg") => value.is_empty(),
        Some("colors") => {
            value.is_empty() || value.ends_with([';', ',', ' ', '+']) || value.ends_with("%20")
        }
        _ => false,
    }
}

/// The query of a URL that has no fragment. Text that is not a URL or a path is taken to be a query
/// already.
pub fn query_of(text: &str) -> &str {
    // A `?` or `/` after the first `=` or `&` may belong to a value, as in `r=2/3`.
    let head = text.split(['=', '&']).next().unwrap_or("");
    let is_path = head == text && head.contains('/');
    let is_url = head.contains('?') || head.contains("://") || is_path;
    if !is_url {
        return text;
    }
    text.split_once('?').map_or("", |(_, query)| query)
}

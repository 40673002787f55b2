//! Finds the marker `(3D)`, which follows the name of an entry whose maps are 3D. It may also be
//! spelled `( 3d )` or `(3-D)`.

pub const MARKER: &str = "(3D)";

/// The text before and after the first marker.
pub fn split_once(text: &str) -> Option<(&str, &str)> {
    text.match_indices('(').find_map(|(start, _)| {
        let after = strip_prefix(&text[start..])?;
        Some((&text[..start], after))
    })
}

/// The text after the marker, if only white space comes before it.
pub fn strip_prefix(text: &str) -> Option<&str> {
    let rest = text.trim_start().strip_prefix('(')?;
    let rest = rest.trim_start().strip_prefix('3')?;
    let rest = rest.trim_start_matches([' ', '-']);
    let rest = rest.strip_prefix(['D', 'd'])?;
    rest.trim_start().strip_prefix(')')
}

/// Whether the text is a marker and nothing else.
pub fn is_marker(text: &str) -> bool {
    strip_prefix(text.trim_end()) == Some("")
}

//! The mark `(3D)` after the name of an entry whose maps are in space.

pub const MARK: &str = "(3D)";

/// What stands before and after the mark, which may be spelled `( 3d )` or `(3-D)`.
pub fn around(text: &str) -> Option<(&str, &str)> {
    text.match_indices('(').find_map(|(at, _)| {
        let rest = text[at + 1..].trim_start().strip_prefix('3')?;
        let rest = rest
            .trim_start_matches([' ', '-'])
            .strip_prefix(['D', 'd'])?;
        Some((&text[..at], rest.trim_start().strip_prefix(')')?))
    })
}

/// What follows the mark, if the text starts with it.
pub fn after(text: &str) -> Option<&str> {
    around(text)
        .filter(|(before, _)| before.trim().is_empty())
        .map(|(_, after)| after)
}

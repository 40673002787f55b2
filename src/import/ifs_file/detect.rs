//! Tells an `.ifs` file from other text that has braces.

use super::comments::SplitLine;
use super::parser::MAX_BYTES;
use crate::import::encoding::decode;

/// Whether a text has an entry of the form `name { … }`, and so is for
/// [`read_ifs`](crate::read_ifs) and not for [`read_table`](crate::read_table). The braces of
/// source code and of LaTeX make no entry.
pub fn looks_like_ifs(bytes: &[u8]) -> bool {
    let code = without_comments(bytes);
    let sections: Vec<&str> = code.split('{').take(3).collect();
    match sections[..] {
        // An entry with no name is a comment, and is often the first. Judge by the second.
        [before, comment, second] if before.trim().is_empty() => {
            let after_comment = comment.split_once('}').map_or("", |(_, after)| after);
            is_entry(after_comment, second)
        }
        [before, first, ..] => is_entry(before, first),
        _ => false,
    }
}

/// Whether a text has what a program has and an `.ifs` file does not: braces within braces, or a
/// list that is assigned to a name. The body of a function can pass for an entry.
pub fn looks_like_source_code(bytes: &[u8]) -> bool {
    let mut code = without_comments(bytes);
    code.retain(|c| !c.is_whitespace());
    let has_assigned_list = ["=[", "={", "=&[", "=vec![", ":["]
        .iter()
        .any(|text| code.contains(text));

    code.retain(|c| c == '{' || c == '}');
    has_assigned_list || (code.contains("{{") && code.contains("}}"))
}

fn without_comments(bytes: &[u8]) -> String {
    let text = decode(&bytes[..bytes.len().min(MAX_BYTES)]);
    let lines = text.lines().map(SplitLine::unless_table_row);
    lines.flat_map(|line| [line.code, "\n"]).collect()
}

/// Judges by the text on each side of a `{`.
fn is_entry(before_brace: &str, after_brace: &str) -> bool {
    let name = before_brace.trim_end().lines().next_back().unwrap_or("");
    let body = after_brace.split('}').next().unwrap_or("").trim();

    let is_name =
        name.contains(char::is_alphanumeric) && !name.contains(['=', '[', '\\', '"', '$']);
    let is_source_code = name.ends_with(['(', ':', ','])
        || name.ends_with("()")
        || body.starts_with('"')
        || body.ends_with('=');
    is_name && !is_source_code && !after_brace.trim().is_empty()
}

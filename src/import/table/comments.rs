//! Takes out comments and typesetting, and keeps every line where it is.

use super::{header, words};

pub fn strip(text: &str) -> String {
    // Ctrl-Z ended a file in DOS.
    let text = without_blocks(text.split('\u{1a}').next().unwrap_or(""));
    let text = text
        .replace('│', "|")
        .replace("\\hline", "")
        .replace("\\midrule", "");
    text.lines()
        .map(|line| without_comment(line.split("\\\\").next().unwrap_or("")) + "\n")
        .collect()
}

fn without_blocks(mut rest: &str) -> String {
    let mut kept = String::new();
    while let Some((before, (comment, after))) = rest
        .split_once("/*")
        .and_then(|(before, after)| Some((before, after.split_once("*/")?)))
    {
        kept += before;
        kept.extend(comment.chars().filter(|&c| c == '\n'));
        rest = after;
    }
    kept + rest
}

fn without_comment(line: &str) -> String {
    let Some((at, _)) = line
        .match_indices(['#', '/', '%', ';'])
        .find(|&(at, _)| starts_comment(line, at))
    else {
        return line.into();
    };
    let comment = line[at..].trim_start_matches(['#', '/', '%', ';']);
    // Programs often put the header in a comment.
    let is_header = header::is_header(&words::cells(&comment.replace([';', '|'], " "), 0));
    format!("{}{}", &line[..at], if is_header { comment } else { "" })
}

/// `#3`, `#REF!`, `20 %` and an empty first cell before a `;` are not comments.
fn starts_comment(line: &str, at: usize) -> bool {
    let (before, after) = (&line[..at], &line[at + 1..]);
    let is_first = before.trim_end_matches(' ').is_empty();
    let is_apart = is_first || before.ends_with([' ', '\t', ',', ';', ']', '}', ')']);
    match line.as_bytes()[at] {
        b'#' if is_first => {
            !after.starts_with(|c: char| c.is_ascii_digit())
                && !after.starts_with(['N', 'D', 'R', 'V'])
        }
        b'#' => is_apart && after.starts_with(' '),
        b'/' => is_apart && after.starts_with('/'),
        b'%' => {
            is_first
                || (is_apart
                    && after
                        .trim_start_matches(' ')
                        .starts_with(char::is_alphabetic))
        }
        _ => is_first && after.starts_with(' ') && !after.contains(';'),
    }
}

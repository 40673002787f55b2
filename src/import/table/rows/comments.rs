//! Removes comments and typesetting commands. Every line keeps its number, for error messages.

use super::header_row::is_header_line;

const COMMENT_MARKERS: [char; 4] = ['#', '/', '%', ';'];
const LATEX_ROW_END: &str = "\\\\";

/// Every line of the result ends with `\n`.
pub fn strip_comments(text: &str) -> String {
    let text = strip_block_comments(text)
        .replace('│', "|")
        .replace("\\hline", "")
        .replace("\\midrule", "");

    let mut stripped = String::new();
    for line in text.lines() {
        let line = line.split(LATEX_ROW_END).next().unwrap_or(line);
        stripped += &strip_line_comment(line);
        stripped.push('\n');
    }
    stripped
}

/// Replaces each `/* … */` by the line breaks in it.
fn strip_block_comments(text: &str) -> String {
    let mut stripped = String::new();
    let mut rest = text;
    while let Some((before, from_comment)) = rest.split_once("/*")
        && let Some((comment, after)) = from_comment.split_once("*/")
    {
        stripped += before;
        stripped.extend(comment.matches('\n'));
        rest = after;
    }
    stripped + rest
}

/// A comment that is a header loses only its marker, since programs often put the header there.
fn strip_line_comment(line: &str) -> String {
    let mut markers = line.match_indices(COMMENT_MARKERS).map(|(index, _)| index);
    let Some(start) = markers.find(|&index| starts_comment(line, index)) else {
        return line.into();
    };

    let code = &line[..start];
    let comment = line[start..].trim_start_matches(COMMENT_MARKERS);
    if is_header_line(comment) {
        format!("{code}{comment}")
    } else {
        code.into()
    }
}

/// Whether the marker at this byte index starts a comment. All the markers also occur in data.
fn starts_comment(line: &str, index: usize) -> bool {
    let before = &line[..index];
    let after = &line[index + 1..];
    let starts_line = before.trim_end_matches(' ').is_empty();
    let starts_word = starts_line || before.ends_with([' ', '\t', ',', ';', ']', '}', ')']);

    match line.as_bytes()[index] {
        b'#' if starts_line => {
            let is_row_number = after.starts_with(|c: char| c.is_ascii_digit());
            // #N/A, #DIV/0!, #REF!, #VALUE! and the like.
            let is_spreadsheet_error = after.starts_with(['N', 'D', 'R', 'V']);
            !is_row_number && !is_spreadsheet_error
        }
        b'#' => starts_word && after.starts_with(' '),
        b'/' => starts_word && after.starts_with('/'),
        // Not the percent sign of `20 %`.
        b'%' => {
            let next_word = after.trim_start_matches(' ');
            starts_line || (starts_word && next_word.starts_with(char::is_alphabetic))
        }
        // Not a `;` that is the delimiter after an empty first cell.
        _ => starts_line && after.starts_with(' ') && !after.contains(';'),
    }
}

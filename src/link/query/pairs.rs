//! Splits a link's text into pairs, and discards what was added to it in transit: tracking
//! parameters, HTML escapes, and the punctuation of a surrounding sentence.

use super::percent_encoding::percent_decode;
use super::url::{query_of, split_fragment};
use crate::math::is_padding;
use crate::model::Error;

const MAX_LINK_BYTES: usize = 64 * 1024;

/// A key's name and its value, as they were typed.
pub type Pair = (String, String);

pub fn check_length(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_LINK_BYTES {
        return Err(Error::new(format!(
            "The link is too long: it has {bytes} bytes, and the limit is 64 KiB."
        )));
    }
    Ok(())
}

/// The decoded pairs of the query, or of the fragment if the query has none. It fails only if the
/// text is too long.
pub fn split_pairs(text: &str) -> Result<Vec<Pair>, Error> {
    check_length(text.len())?;
    let text = text.trim_start_matches(|c| is_padding(c) || matches!(c, '(' | '<'));
    let (address, fragment) = split_fragment(text);

    let pairs = split_query(query_of(address));
    if pairs.is_empty() && percent_decode(fragment).contains('=') {
        return Ok(split_query(query_of(fragment)));
    }
    Ok(pairs)
}

fn split_query(query: &str) -> Vec<Pair> {
    // Tracking values may hold encoded separators of their own, so they are removed before anything
    // is decoded.
    let query = remove_tracking_parameters(query);
    // A link that has passed through a redirect is encoded twice.
    let query = unescape_comparisons(percent_decode(&percent_decode(&query)));

    let mut pairs = Vec::new();
    for parameter in split_at_ampersands(&query) {
        let parameter = trim_trailing_punctuation(parameter);
        let (key, value) = parameter.split_once('=').unwrap_or((parameter, ""));
        if !parameter.is_empty() && !is_tracking_key(key) {
            pairs.push((key.to_string(), value.to_string()));
        }
    }
    pairs
}

/// Restores the `<` and `>` of a formula that has been HTML-escaped once or twice.
fn unescape_comparisons(mut query: String) -> String {
    for (escape, sign) in [
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&amp;lt;", "<"),
        ("&amp;gt;", ">"),
    ] {
        query = query.replace(escape, sign);
    }
    query
}

fn remove_tracking_parameters(query: &str) -> String {
    let mut kept = Vec::new();
    for parameter in split_at_ampersands(query) {
        match parameter.split_once('=') {
            Some((key, _)) if is_tracking_key(key) => {}
            _ => kept.push(parameter),
        }
    }
    kept.join("&")
}

fn is_tracking_key(key: &str) -> bool {
    let key = key.trim_matches(is_padding).to_ascii_lowercase();
    key.starts_with("utm_") || key == "fbclid" || key == "gclid"
}

/// Splits at each `&`, even if it is HTML-escaped one or more times, as in `&amp;amp;`.
fn split_at_ampersands(text: &str) -> impl Iterator<Item = &str> {
    text.split('&').map(|mut parameter| {
        while let Some((start, rest)) = parameter.split_at_checked("amp;".len())
            && start.eq_ignore_ascii_case("amp;")
        {
            parameter = rest;
        }
        // An escape at the end of a link may have lost its semicolon.
        if parameter.eq_ignore_ascii_case("amp") {
            ""
        } else {
            parameter
        }
    })
}

/// Removes what a sentence may put after a link. A `)` that closes a bracket of a formula is kept.
fn trim_trailing_punctuation(parameter: &str) -> &str {
    let opening_count = parameter.matches('(').count();
    let mut closing_count = parameter.matches(')').count();

    parameter.trim_end_matches(|c| {
        if c == ')' && closing_count > opening_count {
            closing_count -= 1;
            return true;
        }
        is_padding(c) || matches!(c, ';' | '.' | '>')
    })
}

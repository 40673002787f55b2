//! Finds the `key=value` pairs in whatever was pasted.

use crate::math::is_padding;
use crate::model::Error;

const MAX_BYTES: usize = 64 * 1024;
const MOST_COLOR_MARKS: usize = 200;

pub fn check_length(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_BYTES {
        return Err(Error::new(format!(
            "The link is too long: it has {bytes} bytes, and the limit is 64 KiB."
        )));
    }
    Ok(())
}

pub fn split(text: &str) -> Result<Vec<(String, String)>, Error> {
    check_length(text.len())?;
    let text = text.trim_start_matches(|c| is_padding(c) || "(<".contains(c));
    let (address, fragment) = split_fragment(text);
    let pairs = split_query(query_of(address));
    Ok(
        if pairs.is_empty() && percent_decode(fragment).contains('=') {
            split_query(query_of(fragment))
        } else {
            pairs
        },
    )
}

fn split_fragment(text: &str) -> (&str, &str) {
    // The marks in `bg=#fff` and `colors=#c00;#fc0` start no fragment.
    let is_color = |at: usize| {
        let (key, value) = text[..at]
            .rsplit(['&', '?'])
            .next()
            .and_then(|pair| pair.split_once('='))
            .unwrap_or(("", ""));
        let is_among_colors =
            value.is_empty() || value.ends_with([';', ',', ' ', '+']) || value.ends_with("%20");
        match super::spelling::clean(key)
            .trim_start_matches("amp;")
            .rsplit('#')
            .next()
        {
            Some("bg") => value.is_empty(),
            other => other == Some("colors") && is_among_colors,
        }
    };
    match text
        .match_indices('#')
        .enumerate()
        .find(|(nth, (at, _))| *nth > MOST_COLOR_MARKS || !is_color(*at))
    {
        Some((_, (at, _))) => (&text[..at], &text[at + 1..]),
        None => (text, ""),
    }
}

fn query_of(address: &str) -> &str {
    let before_values = address.split(['=', '&']).next().unwrap_or("");
    match before_values.find('?') {
        Some(at) => &address[at + 1..],
        None if before_values.contains('/')
            && (before_values == address || before_values.contains("://")) =>
        {
            address.split_once('?').map_or("", |(_, query)| query)
        }
        None => address,
    }
}

fn split_query(query: &str) -> Vec<(String, String)> {
    // Tracking values may hold encoded separators of their own, so they go before anything is decoded.
    let is_tracking_pair = |pair: &str| {
        pair.split_once('=')
            .is_some_and(|(key, _)| is_tracking(key))
    };
    let kept: Vec<&str> = split_ampersands(query)
        .filter(|pair| !is_tracking_pair(pair))
        .collect();
    // Twice, because links that pass through a redirect get encoded again.
    let decoded = percent_decode(&percent_decode(&kept.join("&")));
    split_ampersands(&decoded)
        .map(without_punctuation)
        .filter(|pair| !pair.is_empty())
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")))
        .filter(|(key, _)| !is_tracking(key))
        .map(|(key, value)| (key.to_string(), value.to_string()))
        .collect()
}

/// Less what a sentence puts after a link. A bracket that closes one of the pair's own stays.
fn without_punctuation(pair: &str) -> &str {
    let count = |bracket: u8| pair.bytes().filter(|&byte| byte == bracket).count();
    let mut spare = count(b')').saturating_sub(count(b'('));
    pair.trim_end_matches(|c| {
        let is_spare = c == ')' && spare > 0;
        spare -= usize::from(is_spare);
        is_spare || is_padding(c) || ";.>".contains(c)
    })
}

fn split_ampersands(text: &str) -> impl Iterator<Item = &str> {
    text.split('&').map(|mut pair| {
        while pair
            .get(..4)
            .is_some_and(|start| start.eq_ignore_ascii_case("amp;"))
        {
            pair = &pair[4..];
        }
        if pair.eq_ignore_ascii_case("amp") {
            ""
        } else {
            pair
        }
    })
}

fn is_tracking(key: &str) -> bool {
    let key = key.trim_matches(is_padding).to_ascii_lowercase();
    key.starts_with("utm_") || key == "fbclid" || key == "gclid"
}

/// A `%` that starts no escape stays, as in `r=50%`.
fn percent_decode(text: &str) -> String {
    let hex = |at: usize| {
        text.as_bytes()
            .get(at)
            .and_then(|&digit| char::from(digit).to_digit(16))
    };
    let mut bytes = Vec::with_capacity(text.len());
    let mut at = 0;
    while let Some(&byte) = text.as_bytes().get(at) {
        if let (b'%', Some(high), Some(low)) = (byte, hex(at + 1), hex(at + 2)) {
            bytes.push((high * 16 + low) as u8);
            at += 3;
        } else {
            bytes.push(byte);
            at += 1;
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

//! Which entry of a file, and which reading of its numbers.

use chaos_game::{IfsEntry, Link, Reading};

use crate::outcome::Outcome;

const MOST_LISTED: usize = 200;

/// Takes the likeliest. If that is a guess, it says so, and how to get the others.
pub fn choose_reading(readings: &[Reading]) -> Link {
    let (taken, others) = (&readings[0], &readings[1..]);
    if taken.is_guess {
        eprintln!(
            "note: The table leaves its reading open. It was read as --columns {}",
            taken.columns
        );
        eprintln!("        {}", taken.about);
        for other in others {
            eprintln!(
                "      It could also be --columns {}\n        {}",
                other.columns, other.about
            );
        }
    }
    taken.link.clone()
}

/// `NAME` is the flat entry of that name if there is one, and `NAME (3D)` is the other.
pub fn choose_entry<'a>(entries: &'a [IfsEntry], name: Option<&str>) -> Outcome<&'a IfsEntry> {
    let mut found = match name {
        Some(name) => entries_named(entries, name.trim()),
        None => entries.iter().filter(|_| entries.len() == 1).collect(),
    };
    if found.iter().any(|entry| !entry.is_3d) {
        found.retain(|entry| !entry.is_3d);
    }
    if let Some(chosen) = found
        .iter()
        .find(|entry| entry.link.is_ok())
        .or(found.first())
    {
        if found.len() > 1 {
            eprintln!(
                "warning: {} entries have this name. This is the one on line {}.",
                found.len(),
                chosen.line
            );
        }
        return Ok(chosen);
    }
    let line = |entry: &IfsEntry| {
        entry.link.as_ref().map_or_else(
            |why| format!("\n  {why}"),
            |_| format!("\n  {}", entry.title()),
        )
    };
    let list: String = entries.iter().take(MOST_LISTED).map(line).collect();
    let more = if entries.len() > MOST_LISTED {
        "\n  …"
    } else {
        ""
    };
    let trouble = name.map_or("This file has several entries".into(), |name| {
        format!("This file has no entry “{name}”")
    });
    Err(format!("{trouble}. Choose one with --entry NAME:{list}{more}").into())
}

/// Letter case matters only where some entry has that very name.
fn entries_named<'a>(entries: &'a [IfsEntry], title: &str) -> Vec<&'a IfsEntry> {
    let unmarked = title
        .strip_suffix("(3D)")
        .or_else(|| title.strip_suffix("(3d)"));
    let name = unmarked.map_or(title, str::trim_end);
    let named = |is_same: fn(&str, &str) -> bool| -> Vec<&IfsEntry> {
        entries
            .iter()
            .filter(|entry| is_same(&entry.name, name) && (entry.is_3d || unmarked.is_none()))
            .collect()
    };
    let exact = named(|a, b| a == b);
    if exact.is_empty() {
        named(str::eq_ignore_ascii_case)
    } else {
        exact
    }
}

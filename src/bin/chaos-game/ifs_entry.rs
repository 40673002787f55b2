//! Selects one entry of a file of maps, by the name given with `--entry`.

use chaos_game::IfsEntry;

use crate::result::Result;

const MAX_LISTED_ENTRIES: usize = 200;

/// The name may be omitted if the file has only one entry. The error lists the file's entries.
pub fn select_entry<'a>(entries: &'a [IfsEntry], name: Option<&str>) -> Result<&'a IfsEntry> {
    let Some(name) = name else {
        return match entries {
            [only] => Ok(only),
            _ => Err(selection_error("This file has several entries", entries).into()),
        };
    };

    if let [only] = entries
        && only.name.is_empty()
        && !name.is_empty()
    {
        return Err("This file has one system, with no name. Leave out --entry.".into());
    }

    let matches = entries_titled(entries, name.trim());
    let first_valid = matches.iter().find(|entry| entry.link.is_ok());
    let Some(selected) = first_valid.or(matches.first()) else {
        let problem = format!("This file has no entry “{name}”");
        return Err(selection_error(&problem, entries).into());
    };

    if matches.len() > 1 {
        eprintln!(
            "warning: {} entries have this name. This is the one on line {}.",
            matches.len(),
            selected.line
        );
    }
    Ok(selected)
}

/// `NAME (3D)` matches only 3D entries. `NAME` matches 2D entries, or 3D ones if there are none.
/// Letter case is ignored unless some entry has exactly that name.
fn entries_titled<'a>(entries: &'a [IfsEntry], title: &str) -> Vec<&'a IfsEntry> {
    let before_3d_suffix = title.strip_suffix("(3D)").or(title.strip_suffix("(3d)"));
    let name = before_3d_suffix.map_or(title, str::trim_end);

    let mut matches: Vec<&IfsEntry> = entries
        .iter()
        .filter(|entry| entry.name.eq_ignore_ascii_case(name))
        .collect();
    if before_3d_suffix.is_some() {
        matches.retain(|entry| entry.is_3d);
    }
    prefer(&mut matches, |entry| entry.name == name);
    prefer(&mut matches, |entry| !entry.is_3d);
    matches
}

/// Keeps only the preferred entries, unless there are none.
fn prefer(entries: &mut Vec<&IfsEntry>, is_preferred: impl Fn(&IfsEntry) -> bool) {
    if entries.iter().any(|entry| is_preferred(entry)) {
        entries.retain(|entry| is_preferred(entry));
    }
}

fn selection_error(problem: &str, entries: &[IfsEntry]) -> String {
    let mut message = format!("{problem}. Choose one with --entry NAME:");
    for entry in entries.iter().take(MAX_LISTED_ENTRIES) {
        let line = match &entry.link {
            Ok(_) => entry.title(),
            Err(error) => error.to_string(),
        };
        message += &format!("\n  {line}");
    }
    if entries.len() > MAX_LISTED_ENTRIES {
        message += "\n  …";
    }
    message
}

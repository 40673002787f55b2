//! From what was typed to a link.

use std::io::{Read, Seek, SeekFrom};
use std::path::Path;

use chaos_game::{IfsEntry, Link};

use crate::arguments::Source;
use crate::outcome::Outcome;

const MOST_LISTED: usize = 200;

pub fn read_link(Source { link: text, entry, with }: &Source) -> Outcome<Link> {
    let path = Path::new(text);
    let extension = path.extension().map(|extension| extension.to_string_lossy().to_ascii_lowercase());
    let is_link = text.contains("://") || (text.contains('=') && !path.is_file());
    let mut link: Link = match extension.as_deref().filter(|_| !is_link) {
        Some("ifs") => choose(chaos_game::read_ifs(&read_start(path)?)?, entry.as_deref())?,
        _ if entry.is_some() => return Err("--entry is for .ifs files.".into()),
        Some("png") => chaos_game::link_in_png(&[read_start(path)?, read_end(path)].concat())?.parse()?,
        other if other.is_some() || (!is_link && text.contains('/')) => {
            return Err(format!("{text} is neither a link, such as 'n=5', nor a .png or .ifs file.").into());
        }
        _ => text.parse()?,
    };
    if let Some(changes) = with {
        link = link.with(changes)?;
    }
    link.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
    Ok(link)
}

/// The start of a file. What is too long for its kind is refused by whoever reads it.
fn read_start(path: &Path) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(8 << 20).read_to_end(&mut bytes));
    read.map_err(|cause| format!("{} cannot be read: {cause}", path.display()))?;
    Ok(bytes)
}

/// The end of a long file, and nothing of a short one.
fn read_end(path: &Path) -> Vec<u8> {
    let mut bytes = Vec::new();
    let _ = std::fs::File::open(path)
        .and_then(|mut file| file.seek(SeekFrom::End(-1 << 20)).and_then(|_| file.read_to_end(&mut bytes)));
    bytes
}

fn choose(entries: Vec<IfsEntry>, name: Option<&str>) -> Outcome<Link> {
    let named = |is_same: fn(&str, &str) -> bool| -> Vec<&IfsEntry> {
        entries
            .iter()
            .filter(|entry| name.map_or(entries.len() == 1, |name| is_same(&entry.name, name.trim())))
            .collect()
    };
    let exact = named(|a, b| a == b);
    let found = if exact.is_empty() { named(str::eq_ignore_ascii_case) } else { exact };
    // A 3D entry often shares its name with a flat one.
    if let Some(chosen) = found.iter().find(|entry| entry.link.is_ok()).or(found.first()) {
        if found.len() > 1 {
            eprintln!("warning: {} entries have this name. This is the one on line {}.", found.len(), chosen.line);
        }
        return Ok(*chosen.link.clone()?);
    }
    let line = |entry: &IfsEntry| {
        entry.link.as_ref().map_or_else(|why| format!("\n  {why}"), |_| format!("\n  {}", entry.name))
    };
    let list: String = entries.iter().take(MOST_LISTED).map(line).collect();
    let more = if entries.len() > MOST_LISTED { "\n  …" } else { "" };
    let trouble =
        name.map_or("This file has several entries".into(), |name| format!("This file has no entry “{name}”"));
    Err(format!("{trouble}. Choose one with --entry NAME:{list}{more}").into())
}

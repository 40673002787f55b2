//! From what was typed to a link.

use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use chaos_game::{Link, PRESETS};

use crate::arguments::Source;
use crate::choice::{choose_entry, choose_reading};
use crate::outcome::Outcome;
use crate::sequence;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Link,
    Png,
    Ifs,
    Sequence,
    Table,
}

pub fn read_link(
    Source {
        link: text,
        entry,
        columns,
        with,
    }: &Source,
) -> Outcome<Link> {
    let (bytes, rest) = if names_a_file(text) {
        Some(read_start(text)?)
    } else {
        None
    }
    .unzip();
    let kind = bytes
        .as_ref()
        .map_or(Kind::Link, |bytes| kind_of_file(text, bytes));
    let (bytes, entry, columns) = (
        bytes.unwrap_or_default(),
        entry.as_deref(),
        columns.as_deref(),
    );
    if entry.is_some() && kind != Kind::Ifs {
        return Err("--entry is for .ifs files.".into());
    }
    if columns.is_some() && !matches!(kind, Kind::Ifs | Kind::Table) {
        return Err("--columns is for tables and .ifs files.".into());
    }
    let mut link: Link = match kind {
        Kind::Link => text.parse()?,
        Kind::Png => {
            chaos_game::link_in_png(&[bytes, read_end(Path::new(text))].concat())?.parse()?
        }
        Kind::Ifs => {
            choose_reading(&choose_entry(&chaos_game::read_ifs(&bytes)?, entry)?.readings(columns)?)
        }
        Kind::Sequence => sequence::read(text, &bytes, rest.unwrap_or(Box::new(io::empty())))?,
        Kind::Table => choose_reading(&chaos_game::read_table(&bytes, columns)?),
    };
    if let Some(changes) = with {
        link = link.with(changes)?;
    }
    link.warnings()
        .iter()
        .for_each(|warning| eprintln!("warning: {warning}"));
    Ok(link)
}

/// A preset's name is a link, even beside a file of that name.
fn names_a_file(text: &str) -> bool {
    let path = Path::new(text);
    let is_link = text.contains("://")
        || PRESETS
            .iter()
            .any(|preset| preset.name.eq_ignore_ascii_case(text));
    let looks_like_path = text == "-" || text.contains('/') || path.extension().is_some();
    !is_link && (path.is_file() || (looks_like_path && !text.contains('=')))
}

/// What is nothing else is taken for a table.
fn kind_of_file(name: &str, start: &[u8]) -> Kind {
    let has_extension = |wanted| {
        Path::new(name)
            .extension()
            .is_some_and(|found| found.eq_ignore_ascii_case(wanted))
    };
    match () {
        () if has_extension("png") || start.starts_with(b"\x89PNG") => Kind::Png,
        () if has_extension("ifs") => Kind::Ifs,
        () if sequence::is_one(Path::new(name), start) => Kind::Sequence,
        () if chaos_game::looks_like_ifs(start) => Kind::Ifs,
        () => Kind::Table,
    }
}

/// The start of a file or of standard input, and the rest. What is too long for its kind is refused by whoever reads it.
fn read_start(name: &str) -> Outcome<(Vec<u8>, Box<dyn Read>)> {
    let read = || {
        let mut source: Box<dyn Read> = if name == "-" {
            Box::new(io::stdin())
        } else {
            Box::new(std::fs::File::open(name)?)
        };
        let mut bytes = Vec::new();
        source
            .by_ref()
            .take(8 << 20)
            .read_to_end(&mut bytes)
            .map(|_| (bytes, source))
    };
    Ok(read().map_err(|cause| format!("{name} cannot be read: {cause}"))?)
}

/// The end of a long file, and nothing of a short one.
fn read_end(path: &Path) -> Vec<u8> {
    let mut bytes = Vec::new();
    let _ = std::fs::File::open(path).and_then(|mut file| {
        file.seek(SeekFrom::End(-1 << 20))
            .and_then(|_| file.read_to_end(&mut bytes))
    });
    bytes
}

//! Turns a command's `LINK` argument, which may be a link or the name of a file, into a [`Link`].

use std::path::Path;

use chaos_game::{FileKind, Link, PRESETS, Reading};

use crate::arguments::{STANDARD_STREAM, Source};
use crate::ifs_entry::select_entry;
use crate::input::Input;
use crate::result::Result;
use crate::sequence::read_sequence;

/// Also applies `--with`, and prints the link's warnings.
pub fn read_link(source: &Source) -> Result<Link> {
    let mut link = if is_file_name(&source.link) {
        read_file(source)?
    } else {
        check_flags(source, None)?;
        source.link.parse()?
    };
    if let Some(changes) = &source.with {
        link = link.with(changes)?;
    }

    for warning in link.warnings() {
        eprintln!("warning: {warning}");
    }
    Ok(link)
}

/// The name of a preset is a link even if a file has that name. Text that only looks like a path
/// counts as a file name, so that a missing file is reported as such.
fn is_file_name(text: &str) -> bool {
    let is_url = text.contains("://");
    let is_preset = PRESETS
        .iter()
        .any(|preset| preset.name.eq_ignore_ascii_case(text));
    if is_url || is_preset {
        return false;
    }

    let path = Path::new(text);
    let looks_like_path =
        text == STANDARD_STREAM || text.contains('/') || path.extension().is_some();
    let looks_like_query = text.contains('=');
    path.is_file() || (looks_like_path && !looks_like_query)
}

fn read_file(source: &Source) -> Result<Link> {
    let name = &source.link;
    let input = Input::open(name).map_err(|cause| format!("{name} cannot be read: {cause}"))?;
    let kind = kind_of(&input, source)?;
    check_flags(source, Some(kind))?;

    let columns = source.columns.as_deref();
    match kind {
        FileKind::Png => {
            // The link is before or after the pixels. A file with no tail is all in its head.
            let tail = input.read_tail().unwrap_or_default();
            let link_text = chaos_game::link_in_png(&[input.head, tail].concat())?;
            Ok(link_text.parse()?)
        }
        FileKind::Maps => {
            let entries = chaos_game::read_maps(&input.head)?;
            let entry = select_entry(&entries, source.entry.as_deref())?;
            Ok(likeliest_link(&entry.readings(columns)?))
        }
        FileKind::Sequence => read_sequence(input),
        _ => Err(format!("{name} is a kind of file that the command line cannot read.").into()),
    }
}

/// An alphabet in `--with` says that a text is to be played as letters, whatever else it could be.
fn kind_of(input: &Input, source: &Source) -> Result<FileKind> {
    let kind = FileKind::detect(input.name, &input.head)?;
    let changes = source.with.as_deref().unwrap_or_default();
    let is_alphabet = |change: &str| change.to_ascii_lowercase().starts_with("alphabet=");
    if kind == FileKind::Maps && changes.split(['?', '&']).any(is_alphabet) {
        return Ok(FileKind::Sequence);
    }
    Ok(kind)
}

/// Rejects flags that do not apply to the source. `kind` is `None` if the source is not a file.
fn check_flags(source: &Source, kind: Option<FileKind>) -> Result {
    if source.entry.is_some() && kind != Some(FileKind::Maps) {
        return Err("--entry is for .ifs files, and for tables with several systems.".into());
    }
    if source.columns.is_some() && kind != Some(FileKind::Maps) {
        return Err("--columns is for tables and .ifs files.".into());
    }
    Ok(())
}

/// Takes the first interpretation of a table's columns. If it is a guess, prints the alternatives.
fn likeliest_link(readings: &[Reading]) -> Link {
    let likeliest = &readings[0];
    if likeliest.is_guess {
        eprintln!(
            "note: The table leaves its reading open. It was read as --columns {}",
            likeliest.columns
        );
        eprintln!("        {}", likeliest.about);
        for alternative in &readings[1..] {
            eprintln!("      It could also be --columns {}", alternative.columns);
            eprintln!("        {}", alternative.about);
        }
    }
    likeliest.link.clone()
}

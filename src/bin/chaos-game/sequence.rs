//! Sequence files as the source.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use chaos_game::Link;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::outcome::Outcome;

/// Files with these endings are sequences, whatever they start with.
const EXTENSIONS: [&str; 12] = [
    "fa", "fasta", "fna", "faa", "fas", "ffn", "fq", "fastq", "gb", "gbk", "seq", "gz",
];

pub fn is_one(path: &Path, start: &[u8]) -> bool {
    let ends_in = |known: &&str| {
        path.extension()
            .is_some_and(|own| own.eq_ignore_ascii_case(known))
    };
    // A table with no number in it is only a header.
    let is_header = ["csv", "tsv"].iter().any(ends_in) && !start.iter().any(u8::is_ascii_digit);
    EXTENSIONS.iter().any(ends_in) || (!is_header && chaos_game::is_sequence(start))
}

/// `start` is what has been read of the file, or of standard input.
pub fn read(name: &str, start: &[u8], rest: impl Read) -> Outcome<Link> {
    let (path, is_input) = (Path::new(name), name == "-");
    let shown = if is_input { "standard input" } else { name };
    // It draws only on a terminal.
    let bar = ProgressBar::no_length().with_finish(ProgressFinish::AndClear);
    bar.set_style(ProgressStyle::with_template(
        "reading {wide_bar} {bytes} {elapsed}",
    )?);
    let file = if path.is_file() && !is_input {
        File::open(path)
    } else {
        spool(bar.wrap_read(start.chain(rest)))
    };
    let file = file.map_err(|cause| format!("{shown} cannot be read: {cause}"))?;
    bar.set_length(file.metadata()?.len());
    let name = path
        .file_name()
        .filter(|_| !is_input)
        .map_or("input".into(), |name| name.to_string_lossy());
    let link = chaos_game::read_sequence(&name, file, |bytes| bar.set_position(bytes));
    Ok(link.map_err(|why| format!("{shown}: {why}"))?)
}

/// A sequence is read more than once, so a pipe's is kept in a file with no name, and not in memory.
fn spool(mut pipe: impl Read) -> io::Result<File> {
    let mut file = tempfile::tempfile()?;
    io::copy(&mut pipe, &mut file)?;
    Ok(file)
}

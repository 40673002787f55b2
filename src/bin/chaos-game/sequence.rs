//! Reads a sequence file, such as a genome, with a progress bar.

use std::fs::File;
use std::io::{self, Read};

use chaos_game::Link;

use crate::input::Input;
use crate::progress::progress_bar;
use crate::result::Result;

pub fn read_sequence(input: Input) -> Result<Link> {
    let path = input.path();
    let name_in_errors = if input.is_stdin() {
        "standard input"
    } else {
        input.name
    };
    let name_in_link = match path.file_name() {
        Some(file_name) if !input.is_stdin() => file_name.to_string_lossy(),
        _ => "input".into(),
    };
    let bar = progress_bar("reading {wide_bar} {bytes} {elapsed}")?;

    // A sequence is read more than once and may not fit in memory, so a pipe is copied to disk.
    let file = if path.is_file() && !input.is_stdin() {
        File::open(path)
    } else {
        let whole_input = input.head.as_slice().chain(input.rest);
        copy_to_temporary_file(bar.wrap_read(whole_input))
    };
    let file = file.map_err(|cause| format!("{name_in_errors} cannot be read: {cause}"))?;

    bar.set_length(file.metadata()?.len());
    chaos_game::read_sequence(&name_in_link, file, |bytes| bar.set_position(bytes))
        .map_err(|error| format!("{name_in_errors}: {error}").into())
}

fn copy_to_temporary_file(mut reader: impl Read) -> io::Result<File> {
    let mut file = tempfile::tempfile()?;
    io::copy(&mut reader, &mut file)?;
    Ok(file)
}

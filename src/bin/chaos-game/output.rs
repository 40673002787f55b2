//! Writes to standard output, or to a file that is either replaced in full or left as it was.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::Path;
use std::process;
use std::sync::Mutex;

use crate::arguments::STANDARD_STREAM;
use crate::result::Result;

/// The conventional exit code after SIGINT: 128 plus the signal's number.
const INTERRUPTED_EXIT_CODE: i32 = 130;

/// Held while a temporary file has a name. The Ctrl-C handler waits for it, so that the program
/// never exits and leaves that file behind.
static SAVE_LOCK: Mutex<()> = Mutex::new(());

/// Like `print!`, but it is not an error if the reader stops early, as `head` does.
pub fn print(text: &str) -> Result {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Calls `write` to produce the contents of `path`. If that fails or is interrupted, a regular file
/// at `path` is unchanged. `write` must flush its writer.
pub fn write_atomically(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result) -> Result {
    let write_error = |cause: io::Error| format!("{} cannot be written: {cause}", path.display());

    if path == Path::new(STANDARD_STREAM) {
        return write(&mut BufWriter::new(io::stdout().lock()));
    }
    // A device or a pipe cannot be replaced, only written to. A directory fails here, before any
    // work is done.
    if path.exists() && !path.is_file() {
        let device = File::create(path).map_err(write_error)?;
        return write(&mut BufWriter::new(device));
    }

    // Resolve symbolic links, so that the link stays and its target is replaced.
    let destination = path
        .canonicalize()
        .or_else(|_| std::path::absolute(path))
        .map_err(write_error)?;
    let directory = destination.parent().unwrap_or(&destination);

    // The slow part goes to an unnamed file, which disappears however the process ends.
    let mut contents = tempfile::tempfile_in(directory).map_err(write_error)?;
    write(&mut BufWriter::new(&mut contents))?;

    let _guard = SAVE_LOCK.lock();
    ctrlc::set_handler(|| {
        let _guard = SAVE_LOCK.lock();
        process::exit(INTERRUPTED_EXIT_CODE);
    })?;
    save(&mut contents, directory, &destination).map_err(write_error)?;
    Ok(())
}

/// Copies `contents` to a temporary file in `directory`, and renames that to `destination`.
fn save(contents: &mut File, directory: &Path, destination: &Path) -> io::Result<()> {
    // `File::create_new` gives the usual permissions. tempfile's own would be private.
    let mut temporary =
        tempfile::Builder::new().make_in(directory, |path| File::create_new(path))?;
    contents.rewind()?;
    io::copy(contents, temporary.as_file_mut())?;

    if let Ok(existing) = fs::metadata(destination) {
        temporary
            .as_file()
            .set_permissions(existing.permissions())?;
    }
    temporary.as_file().sync_all()?;
    temporary.persist(destination)?;
    Ok(())
}

//! Writing a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::Path;
use std::sync::Mutex;

use crate::outcome::Outcome;

/// Held while a half-written file has a name. An interruption waits for it.
static PUBLISHING: Mutex<()> = Mutex::new(());

pub fn write_whole(path: &Path, write: impl FnOnce(&mut dyn Write) -> Outcome) -> Outcome {
    let unwritable = |cause: io::Error| format!("{} cannot be written: {cause}", path.display());
    if path == Path::new("-") {
        return write(&mut BufWriter::new(io::stdout().lock()));
    }
    // A device or a pipe cannot be replaced, only written to. A folder fails here too, before any work is done.
    if path.exists() && !path.is_file() {
        return write(&mut BufWriter::new(File::create(path).map_err(unwritable)?));
    }
    // A symbolic link stays, and its target is replaced.
    let path = &path
        .canonicalize()
        .or_else(|_| std::path::absolute(path))
        .map_err(unwritable)?;
    let folder = path.parent().unwrap_or(path);

    // The long work goes into a file with no name, of which nothing is left however the process ends.
    let mut draft = tempfile::tempfile_in(folder).map_err(unwritable)?;
    write(&mut BufWriter::new(&mut draft))?;

    let _publishing = PUBLISHING.lock();
    ctrlc::set_handler(|| {
        let _published = PUBLISHING.lock();
        std::process::exit(130);
    })?;
    Ok(publish(&mut draft, folder, path).map_err(unwritable)?)
}

fn publish(draft: &mut File, folder: &Path, path: &Path) -> io::Result<()> {
    // Opened as any new file is, so that it gets the usual permissions.
    let mut named = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    draft.rewind()?;
    io::copy(draft, named.as_file_mut())?;
    if let Ok(existing) = fs::metadata(path) {
        named.as_file().set_permissions(existing.permissions())?;
    }
    named.as_file().sync_all()?;
    named.persist(path)?;
    Ok(())
}

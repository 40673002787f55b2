//! Opens a sequence file as a link, for native programs.

use std::io::{self, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::import::sequence::{ReadStatus, Scanner};
use crate::model::sequence::{ByteSource, SequenceFile, name_in_link};
use crate::model::{Error, Link};

const CHUNK_BYTES: usize = 256 * 1024;

/// The mutex keeps each seek together with its read when several threads share the file.
impl<File: Read + Seek + Send> ByteSource for Mutex<File> {
    fn read_at(&self, offset: u64) -> Result<Option<Vec<u8>>, Error> {
        let mut file = self.lock().unwrap_or_else(PoisonError::into_inner);
        match read_chunk(&mut *file, offset) {
            Ok(chunk) => Ok(Some(chunk)),
            Err(cause) => Err(Error::new(format!("The file cannot be read: {cause}"))),
        }
    }
}

fn read_chunk(mut file: impl Read + Seek, offset: u64) -> io::Result<Vec<u8>> {
    file.seek(SeekFrom::Start(offset))?;
    let mut chunk = Vec::with_capacity(CHUNK_BYTES);
    file.take(CHUNK_BYTES as u64).read_to_end(&mut chunk)?;
    Ok(chunk)
}

/// A link that plays a sequence file: FASTA, FASTQ, GenBank, PIR, plain text or a column of
/// numbers, gzipped or not.
///
/// This scans the whole file, and calls `progress` with the number of bytes scanned so far. The
/// link keeps the file open and reads it again for each picture, so memory does not grow with its
/// length. The link's text holds only `name`.
///
/// ```
/// let file = std::io::Cursor::new(">one\nGATTACA\n>two\nAANA\n");
/// let link = chaos_game::read_sequence("example.fa", file, |_| {})?.with("kmer=1")?;
/// // C and G are at the top, and A and T below them.
/// assert_eq!(chaos_game::render(&link, 2, 2)?.counts, [1, 1, 6, 2]);
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn read_sequence(
    name: &str,
    file: impl Read + Seek + Send + 'static,
    mut progress: impl FnMut(u64),
) -> Result<Link, Error> {
    let source: Arc<dyn ByteSource> = Arc::new(Mutex::new(file));
    let mut scanner = Scanner::new(source.clone());
    while scanner.advance()? != ReadStatus::End {
        progress(scanner.bytes_read());
    }
    let file = Arc::new(SequenceFile {
        source,
        summary: scanner.finish()?,
        read_error: OnceLock::new(),
    });

    let link: Link = format!("dice=file:{}", name_in_link(name)).parse()?;
    Ok(link.with_file(&|_| Some(file.clone())))
}

//! Sequence files on this machine.

use std::io::{self, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex, PoisonError};

use crate::import::sequence::Flow;
use crate::import::sequence::Scanner;
use crate::model::Error;
use crate::model::Link;
use crate::model::sequence::{ByteSource, SequenceFile, name_in_link};

const CHUNK_BYTES: usize = 1 << 18;

impl<File: Read + Seek + Send> ByteSource for Mutex<File> {
    fn read_at(&self, offset: u64) -> Result<Option<Vec<u8>>, Error> {
        let mut file = self.lock().unwrap_or_else(PoisonError::into_inner);
        let mut chunk = Vec::with_capacity(CHUNK_BYTES);
        let mut read = || -> io::Result<usize> {
            file.seek(SeekFrom::Start(offset))?;
            file.by_ref()
                .take(CHUNK_BYTES as u64)
                .read_to_end(&mut chunk)
        };
        read().map_err(|cause| Error::new(format!("The file cannot be read: {cause}")))?;
        Ok(Some(chunk))
    }
}

/// A link that plays a sequence file: FASTA, FASTQ, GenBank, plain text or a column of numbers, gzipped or not.
///
/// The file is checked to its end now, and `progress` is told how many of its bytes have been. The link keeps it, and
/// reads it again whenever it is drawn, so memory does not grow with its length. The link's text holds only `name`.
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
    let store: Arc<dyn ByteSource> = Arc::new(Mutex::new(file));
    let mut surveyor = Scanner::new(store.clone());
    while surveyor.advance()? != Flow::End {
        progress(surveyor.pass.offset);
    }
    let file = Arc::new(SequenceFile {
        source: store,
        summary: surveyor.finish()?,
        read_error: Default::default(),
    });
    let link: Link = format!("dice=file:{}", name_in_link(name)).parse()?;
    Ok(link.with_file(&|_| Some(file.clone())))
}

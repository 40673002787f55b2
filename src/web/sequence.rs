//! Sequence files, which the shell lends by name and hands over in chunks.

use std::cell::RefCell;
use std::sync::Arc;

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::js::{array, maybe, object};
use crate::import::sequence::Flow;
use crate::import::sequence::Scanner;
use crate::model::sequence::Source;
use crate::model::sequence::{ByteSource, SequenceFile, name_in_link};
use crate::model::sequence::{SYMBOLS, Summary};
use crate::model::{Error, Named};
use crate::model::{Key, Link};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The bytes of a file from an offset on, which are none at its end. Undefined while they are on their way. */
export type ChunkAt = (offset: number) => Uint8Array | undefined;
export interface Sequence {
  /** The name of the file that it needs. */
  file: string | undefined;
  /** False for built-in dice. */
  hasLetters: boolean;
  isNumbers: boolean;
  /** The letters that make a jump, and the others. Both are 0 while the file is not open. */
  letters: number;
  skipped: number;
  center: Point;
  /** The keys that it leaves nothing to do. */
  idleKeys: string[];
}
"#;

thread_local! {
    static READERS: RefCell<Vec<Function>> = const { RefCell::new(Vec::new()) };
    static LENT: RefCell<Vec<(String, Arc<SequenceFile>)>> = const { RefCell::new(Vec::new()) };
}

/// A place in `READERS`. A play must be able to change threads, and a function of the shell's cannot.
struct ShellStore(usize);

impl ByteSource for ShellStore {
    fn read_at(&self, offset: u64) -> Result<Option<Vec<u8>>, Error> {
        let chunk = READERS
            .with_borrow(|readers| readers[self.0].call1(&JsValue::NULL, &(offset as f64).into()));
        Ok(chunk
            .ok()
            .filter(|chunk| !chunk.is_undefined())
            .map(|chunk| chunk.unchecked_into::<Uint8Array>().to_vec()))
    }
}

fn store(chunk_at: Function) -> Arc<dyn ByteSource> {
    READERS.with_borrow_mut(|readers| {
        readers.push(chunk_at);
        Arc::new(ShellStore(readers.len() - 1))
    })
}

/// Gives a link its file, if that has been lent to this thread.
pub fn with_lent_file(link: Link) -> Link {
    link.with_file(&|wanted| {
        LENT.with_borrow(|lent| Some(lent.iter().find(|(name, _)| name == wanted)?.1.clone()))
    })
}

pub fn read_link(text: &str) -> Result<Link, Error> {
    text.parse().map(with_lent_file)
}

#[wasm_bindgen(js_name = nameInLink)]
pub fn safe_name(name: &str) -> String {
    name_in_link(name)
}

/// `survey` is what a `FileScanner` ended with.
#[wasm_bindgen(js_name = lendFile)]
pub fn lend_file(
    name: String,
    survey: &[f64],
    #[wasm_bindgen(unchecked_param_type = "ChunkAt")] chunk_at: Function,
) {
    let survey = Summary {
        counts: survey[..SYMBOLS].to_vec(),
        quantiles: survey[SYMBOLS..].to_vec(),
    };
    LENT.with_borrow_mut(|lent| {
        lent.push((
            name,
            Arc::new(SequenceFile {
                source: store(chunk_at),
                summary: survey,
                read_error: Default::default(),
            }),
        ))
    });
}

/// The first pass over a file.
#[wasm_bindgen]
pub struct FileScanner(Scanner);

#[wasm_bindgen]
impl FileScanner {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "ChunkAt")] chunk_at: Function) -> Self {
        Self(Scanner::new(store(chunk_at)))
    }

    /// Reads a little. Returns how many bytes it has read in all, or undefined at the end.
    pub fn advance(&mut self) -> Result<Option<f64>, Error> {
        Ok((self.0.advance()? != Flow::End).then_some(self.0.pass.offset as f64))
    }

    pub fn finish(&mut self) -> Result<Vec<f64>, Error> {
        let Summary {
            mut counts,
            quantiles: cuts,
        } = self.0.finish()?;
        counts.extend_from_slice(&cuts);
        Ok(counts)
    }
}

#[cfg(playground)]
#[wasm_bindgen]
impl FileScanner {
    /// The whole sequence, if it is short enough to live in a link.
    #[wasm_bindgen(js_name = shortText)]
    pub fn short_text(&self) -> Option<String> {
        self.0.short_text()
    }

    /// The name of the alphabet that suits the letters best.
    #[wasm_bindgen(js_name = likelyAlphabet)]
    pub fn likely_alphabet(&self) -> String {
        self.0.summary.likely_alphabet().into()
    }
}

/// Whether a file that starts with these bytes holds a sequence.
#[cfg(playground)]
#[wasm_bindgen(js_name = isSequence)]
pub fn is_sequence(head: &[u8]) -> bool {
    crate::import::sequence::is_sequence(head)
}

/// The warnings to show. Skipped letters are ordinary, and the playground tells of them beside the field for letters.
pub fn notices(link: &Link) -> impl Iterator<Item = &String> {
    let told = link
        .sequence
        .as_ref()
        .filter(|_| cfg!(playground))
        .and_then(|sequence| sequence.skipped_warning());
    link.warnings()
        .iter()
        .filter(move |&warning| Some(warning) != told.as_ref())
}

/// For `Settings`.
pub fn details(link: &Link) -> JsValue {
    maybe(link.sequence.as_ref().map(|sequence| {
        let (name, file) = if let Source::File(name, file) = &sequence.source {
            (Some(name), file)
        } else {
            (None, &None)
        };
        let length = sequence.length(link.count);
        object([
            ("file", maybe(name)),
            ("hasLetters", sequence.has_letters().into()),
            (
                "isNumbers",
                file.as_ref()
                    .is_some_and(|file| !file.summary.quantiles.is_empty())
                    .into(),
            ),
            (
                "letters",
                length.map_or(0.0, |length| length.letters as f64).into(),
            ),
            (
                "skipped",
                length.map_or(0.0, |length| length.skipped as f64).into(),
            ),
            (
                "idleKeys",
                array(
                    Key::IGNORED_WITH_SEQUENCE
                        .iter()
                        .chain(&[Key::Seed])
                        .map(|key| key.name()),
                ),
            ),
            ("center", link.game.center().xy().into()),
        ])
    }))
}

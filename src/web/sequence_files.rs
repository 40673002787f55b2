//! The sequence files that links on this thread can refer to by name. JavaScript supplies their
//! bytes in chunks.

use std::cell::RefCell;
use std::sync::Arc;

use js_sys::{Float64Array, Function, Uint8Array};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::types::from_js;
use crate::model::sequence::{self, ByteSource, SYMBOL_COUNT, SequenceFile, Summary};
use crate::model::{Error, Link};

thread_local! {
    /// A slot is empty once its `JsByteSource` has been dropped, and is then used again.
    static CHUNK_READERS: RefCell<Vec<Option<Function>>> = const { RefCell::new(Vec::new()) };
    static FILES: RefCell<Vec<NamedFile>> = const { RefCell::new(Vec::new()) };
}

struct NamedFile {
    name: String,
    file: Arc<SequenceFile>,
}

/// Returns some bytes of a file, from an offset on. They are empty at its end, and undefined until
/// they have loaded.
#[derive(Tsify)]
#[expect(dead_code, reason = "it only declares a JavaScript function's type")]
pub struct ChunkReader(fn(f64) -> Option<Uint8Array>);

/// A `ByteSource` must be `Send` and a JavaScript function is not, so this holds an index into
/// `CHUNK_READERS`.
struct JsByteSource {
    reader_index: usize,
}

impl ByteSource for JsByteSource {
    fn read_at(&self, offset: u64) -> Result<Option<Vec<u8>>, Error> {
        let offset = JsValue::from(offset as f64);
        let reader = CHUNK_READERS.with_borrow(|readers| readers[self.reader_index].clone());
        let result = reader.unwrap_throw().call1(&JsValue::NULL, &offset);
        match result {
            Ok(chunk) if !chunk.is_undefined() => {
                Ok(Some(chunk.unchecked_into::<Uint8Array>().to_vec()))
            }
            _ => Ok(None),
        }
    }
}

impl Drop for JsByteSource {
    fn drop(&mut self) {
        CHUNK_READERS.with_borrow_mut(|readers| readers[self.reader_index] = None);
    }
}

pub fn byte_source(read_chunk: Ts<ChunkReader>) -> Arc<dyn ByteSource> {
    CHUNK_READERS.with_borrow_mut(|readers| {
        let empty_slot = readers.iter().position(Option::is_none);
        let reader_index = empty_slot.unwrap_or_else(|| {
            readers.push(None);
            readers.len() - 1
        });
        readers[reader_index] = Some(read_chunk.js_value().unchecked_into());
        Arc::new(JsByteSource { reader_index })
    })
}

/// What a scan found out about a file. It is sent to the workers, so that they need not scan the
/// file again.
#[derive(Serialize, Deserialize, Tsify)]
pub struct FileSummary {
    /// How often each ASCII character occurs.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    counts: Float64Array,
    /// Empty unless the file is a column of numbers.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    quantiles: Float64Array,
}

impl From<Summary> for FileSummary {
    fn from(summary: Summary) -> Self {
        Self {
            counts: summary.counts.as_slice().into(),
            quantiles: summary.quantiles.as_slice().into(),
        }
    }
}

impl From<FileSummary> for Summary {
    fn from(summary: FileSummary) -> Self {
        debug_assert_eq!(summary.counts.length() as usize, SYMBOL_COUNT);
        Self {
            counts: summary.counts.to_vec(),
            quantiles: summary.quantiles.to_vec(),
        }
    }
}

/// Lets links on this thread play a file, as `dice=file:NAME`.
#[wasm_bindgen(js_name = addSequenceFile)]
pub fn add_sequence_file(name: String, summary: Ts<FileSummary>, read_chunk: Ts<ChunkReader>) {
    let file = Arc::new(SequenceFile {
        source: byte_source(read_chunk),
        summary: from_js(summary).into(),
        read_error: Default::default(),
    });
    FILES.with_borrow_mut(|files| files.push(NamedFile { name, file }));
}

/// Frees a file, once the last picture that plays it has been freed.
#[wasm_bindgen(js_name = removeSequenceFile)]
pub fn remove_sequence_file(name: &str) {
    FILES.with_borrow_mut(|files| files.retain(|named| named.name != name));
}

/// The form of a file's name that is safe in a link.
#[wasm_bindgen(js_name = nameInLink)]
pub fn name_in_link(name: &str) -> String {
    sequence::name_in_link(name)
}

/// Gives a link the file that it names, if that has been added.
pub fn attach_file(link: Link) -> Link {
    link.with_file(&|name| {
        FILES.with_borrow(|files| {
            let named = files.iter().find(|named| named.name == name)?;
            Some(named.file.clone())
        })
    })
}

/// Parses a link, and attaches its file.
pub fn parse_link(text: &str) -> Result<Link, Error> {
    text.parse().map(attach_file)
}

//! Reads the files that the playground opens: its own PNGs, tables of maps, `.ifs` files and
//! sequences.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::export::png_link;
use crate::import::{file_kind, ifs_file, maps_file, sequence, table};
use crate::model::Error;
use crate::web::file_scanner::FileScanner;
use crate::web::types::to_js;

#[wasm_bindgen(js_name = linkInPng)]
pub fn link_in_png(bytes: &[u8]) -> Result<String, Error> {
    png_link::link_in_png(bytes)
}

/// One way to interpret a table of numbers as maps.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    link: String,
    /// The names of the columns, in the table's order.
    columns: String,
    /// The interpretation in words.
    about: String,
    /// Whether the order of the columns was guessed.
    is_guess: bool,
    notes: Vec<String>,
}

fn readings_to_js(readings: Vec<table::Reading>) -> Vec<Ts<Reading>> {
    let convert = |reading: table::Reading| Reading {
        link: reading.link.to_string(),
        notes: reading.link.warnings().to_vec(),
        columns: reading.columns,
        about: reading.about,
        is_guess: reading.is_guess,
    };
    readings.into_iter().map(convert).map(to_js).collect()
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum FileKind {
    Png,
    Maps,
    Sequence,
}

/// Fails for an archive or another binary file. `head` is the start of the file.
#[wasm_bindgen(js_name = fileKind)]
pub fn file_kind(name: &str, head: &[u8]) -> Result<Ts<FileKind>, Error> {
    Ok(to_js(match file_kind::FileKind::detect(name, head)? {
        file_kind::FileKind::Png => FileKind::Png,
        file_kind::FileKind::Maps => FileKind::Maps,
        file_kind::FileKind::Sequence => FileKind::Sequence,
    }))
}

/// Whether the text has a system of several maps that can be drawn.
#[wasm_bindgen(js_name = holdsMaps)]
pub fn holds_maps(bytes: &[u8]) -> bool {
    file_kind::holds_maps(bytes)
}

#[derive(Serialize, Tsify)]
pub struct MapsEntry {
    name: String,
    /// Undefined if the entry is invalid.
    link: Option<String>,
    /// The link's warnings, or the error of an invalid entry.
    notes: Vec<String>,
}

/// A table, source code or an `.ifs` file. It may have a million entries, so they are converted
/// only when asked for.
#[wasm_bindgen]
pub struct MapsFile(Vec<ifs_file::IfsEntry>);

#[wasm_bindgen]
impl MapsFile {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Self, Error> {
        maps_file::read_maps(bytes).map(Self)
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.0.len()
    }

    pub fn entry(&self, index: usize) -> Ts<MapsEntry> {
        let entry = &self.0[index];
        let notes = match &entry.link {
            Ok(link) => link.warnings().to_vec(),
            Err(error) => vec![error.to_string()],
        };
        to_js(MapsEntry {
            name: entry.title(),
            link: entry.link.as_ref().ok().map(ToString::to_string),
            notes,
        })
    }

    /// An invalid entry has no readings.
    #[wasm_bindgen(js_name = readingsOf)]
    pub fn readings_of(&self, index: usize) -> Vec<Ts<Reading>> {
        readings_to_js(self.0[index].readings(None).unwrap_or_default())
    }
}

/// Whether a file that starts with these bytes holds a sequence.
#[wasm_bindgen(js_name = isSequence)]
pub fn is_sequence(head: &[u8]) -> bool {
    sequence::is_sequence(head)
}

#[wasm_bindgen]
impl FileScanner {
    /// The whole sequence, if it is short enough to go in a link.
    #[wasm_bindgen(js_name = shortText)]
    pub fn short_text(&self) -> Option<String> {
        self.0.short_text()
    }

    /// The name of the alphabet that fits the letters best.
    #[wasm_bindgen(js_name = likelyAlphabet)]
    pub fn likely_alphabet(&self) -> String {
        self.0.summary.likely_alphabet().into()
    }
}

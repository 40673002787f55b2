//! Reads the link from the text chunk of an exported PNG.

use std::io::Cursor;

use crate::model::Error;

/// The keyword of the text chunk that holds the link. Saved files have it, so it must never change.
pub const KEYWORD: &str = "chaos-game";

/// Limits the memory that a damaged or malicious file can take.
const MAX_METADATA_BYTES: usize = 4 << 20;

/// The length of the PNG signature and the IHDR chunk, with which every file starts.
const HEADER_BYTES: usize = 33;

/// A chunk is a 4-byte length, a 4-byte type, its data, and a 4-byte checksum.
const CHUNK_PREFIX_BYTES: usize = 8;
const CHUNK_OVERHEAD_BYTES: usize = CHUNK_PREFIX_BYTES + 4;

/// The start of an empty chunk of pixel data. The decoder reads metadata until it finds one.
const PIXEL_DATA_PREFIX: &[u8] = b"\0\0\0\0IDAT";

/// Returns the link in a PNG that this crate wrote. The pixels are not decoded, so for a long file
/// it is enough to pass its start followed by its end.
pub fn link_in_png(bytes: &[u8]) -> Result<String, Error> {
    link_before_pixels(bytes).or_else(|error| link_after_pixels(bytes).ok_or(error))
}

fn link_before_pixels(bytes: &[u8]) -> Result<String, Error> {
    let limits = png::Limits {
        bytes: MAX_METADATA_BYTES,
    };
    let mut decoder = png::Decoder::new_with_limits(Cursor::new(bytes), limits);
    decoder.set_ignore_iccp_chunk(true);
    let reader = decoder
        .read_info()
        .map_err(|_| Error::new("This file is not a PNG, or is damaged."))?;

    link_in_metadata(reader.info()).ok_or_else(|| {
        Error::new(
            "This PNG carries no chaos-game link. Screenshots never do, and many sites strip it \
             from uploads.",
        )
    })
}

/// We write a tEXt chunk, but a program that saves the file again may change it to zTXt or iTXt.
fn link_in_metadata(info: &png::Info) -> Option<String> {
    let plain_chunks = &info.uncompressed_latin1_text;
    if let Some(chunk) = plain_chunks.iter().find(|chunk| chunk.keyword == KEYWORD) {
        return Some(chunk.text.clone());
    }

    let compressed_chunks = &info.compressed_latin1_text;
    if let Some(chunk) = compressed_chunks
        .iter()
        .find(|chunk| chunk.keyword == KEYWORD)
    {
        let mut chunk = chunk.clone();
        chunk.decompress_text_with_limit(MAX_METADATA_BYTES).ok()?;
        return chunk.get_text().ok();
    }

    let utf8_chunks = &info.utf8_text;
    let mut chunk = utf8_chunks
        .iter()
        .find(|chunk| chunk.keyword == KEYWORD)?
        .clone();
    chunk.decompress_text_with_limit(MAX_METADATA_BYTES).ok()?;
    chunk.get_text().ok()
}

/// ImageMagick moves text chunks behind the pixels. This finds the last chunk with our keyword, and
/// builds a minimal PNG around it for the decoder to verify and decompress.
fn link_after_pixels(bytes: &[u8]) -> Option<String> {
    let chunk_start = bytes
        .windows(CHUNK_PREFIX_BYTES + KEYWORD.len())
        .rposition(starts_link_chunk)?;
    let rest = &bytes[chunk_start..];
    let data_length = u32::from_be_bytes(*rest.first_chunk()?) as usize;
    let chunk = rest.get(..data_length.checked_add(CHUNK_OVERHEAD_BYTES)?)?;

    let header = bytes.get(..HEADER_BYTES)?;
    link_before_pixels(&[header, chunk, PIXEL_DATA_PREFIX].concat()).ok()
}

fn starts_link_chunk(bytes: &[u8]) -> bool {
    let (prefix, data) = bytes.split_at(CHUNK_PREFIX_BYTES);
    let chunk_type = &prefix[4..];
    matches!(chunk_type, b"tEXt" | b"zTXt" | b"iTXt") && data.starts_with(KEYWORD.as_bytes())
}

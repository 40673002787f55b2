//! The link that a PNG carries.

use std::io::Cursor;

use crate::model::Error;

/// The keyword of the text chunk that holds the link. Files out in the world have it, so it never changes.
pub const KEYWORD: &str = "chaos-game";
const MOST_METADATA_BYTES: usize = 4 << 20;

/// The link in a PNG that we wrote. Of a long file, the start and the end together are enough.
pub fn link_in_png(bytes: &[u8]) -> Result<String, Error> {
    link_before_pixels(bytes).or_else(|error| link_after_pixels(bytes).ok_or(error))
}

/// ImageMagick moves text there. The last such chunk is put in front again, for the decoder to check and unpack.
fn link_after_pixels(bytes: &[u8]) -> Option<String> {
    const HEADER_BYTES: usize = 33;
    const NO_PIXELS: &[u8] = b"\0\0\0\0IDAT";
    let is_ours = |window: &[u8]| {
        matches!(&window[4..8], b"tEXt" | b"zTXt" | b"iTXt") && window[8..] == *KEYWORD.as_bytes()
    };
    let rest = &bytes[bytes.windows(8 + KEYWORD.len()).rposition(is_ours)?..];
    let chunk = rest.get(..(u32::from_be_bytes(*rest.first_chunk()?) as usize).checked_add(12)?)?;
    link_before_pixels(&[bytes.get(..HEADER_BYTES)?, chunk, NO_PIXELS].concat()).ok()
}

fn link_before_pixels(bytes: &[u8]) -> Result<String, Error> {
    let mut decoder = png::Decoder::new_with_limits(
        Cursor::new(bytes),
        png::Limits {
            bytes: MOST_METADATA_BYTES,
        },
    );
    decoder.set_ignore_iccp_chunk(true);
    let reader = decoder
        .read_info()
        .map_err(|_| Error::new("This file is not a PNG, or is damaged."))?;
    let info = reader.info();
    // Programs that save a PNG again may move its text into either of the other kinds of chunk.
    let plain = info
        .uncompressed_latin1_text
        .iter()
        .filter(|chunk| chunk.keyword == KEYWORD)
        .map(|chunk| Some(chunk.text.clone()));
    let packed = info
        .compressed_latin1_text
        .iter()
        .filter(|chunk| chunk.keyword == KEYWORD)
        .map(|chunk| {
            let mut chunk = chunk.clone();
            chunk
                .decompress_text_with_limit(MOST_METADATA_BYTES)
                .and_then(|()| chunk.get_text())
                .ok()
        });
    let unicode = info
        .utf8_text
        .iter()
        .filter(|chunk| chunk.keyword == KEYWORD)
        .map(|chunk| {
            let mut chunk = chunk.clone();
            chunk
                .decompress_text_with_limit(MOST_METADATA_BYTES)
                .and_then(|()| chunk.get_text())
                .ok()
        });
    plain.chain(packed).chain(unicode).next().flatten().ok_or_else(|| {
        Error::new("This PNG carries no chaos-game link. Screenshots never do, and many sites strip it from uploads.")
    })
}

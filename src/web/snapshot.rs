//! Compresses the pixels of a figure that is out of sight. The format is QOI, which is lossless, and
//! quick enough to decode within a frame. A browser's own decoders are asynchronous, and printing
//! does not wait for them.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = compressPixels)]
pub fn compress_pixels(rgba: &[u8], width: u32, height: u32) -> Vec<u8> {
    qoi::encode_to_vec(rgba, width, height).unwrap_throw()
}

/// Returns the RGBA bytes that `compressPixels` was given.
#[wasm_bindgen(js_name = decompressPixels)]
pub fn decompress_pixels(compressed: &[u8]) -> Vec<u8> {
    let (_, rgba) = qoi::decode_to_vec(compressed).unwrap_throw();
    rgba
}

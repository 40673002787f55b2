//! A streaming PNG encoder, which stores the picture's link in a text chunk.

use std::cell::RefCell;
use std::fmt::Display;
use std::io::{self, Write};
use std::rc::Rc;

use super::png_link::KEYWORD;
use crate::engine::Size;
use crate::model::look::Background;
use crate::model::{Error, Link};
use crate::paint::Rgba;

const PIXEL_CHUNK_BYTES: usize = 1 << 16;

/// Takes pixels and returns the file's bytes a part at a time, so neither is ever held in full.
pub struct PngEncoder {
    stream: png::StreamWriter<'static, SharedBuffer>,
    output: SharedBuffer,
    has_alpha: bool,
}

impl PngEncoder {
    pub fn new(link: &Link, size: Size) -> Result<Self, Error> {
        let has_alpha = matches!(link.look.background, Background::Transparent(_));
        let color_type = if has_alpha {
            png::ColorType::Rgba
        } else {
            png::ColorType::Rgb
        };

        let output = SharedBuffer::default();
        let mut encoder = png::Encoder::new(output.clone(), size.width, size.height);
        encoder.set_color(color_type);
        encoder.set_source_srgb(png::SrgbRenderingIntent::Perceptual);
        encoder.set_deflate_compression(png::DeflateCompression::Level(2));
        // These pictures repeat a few colors exactly. A filter would hide that from the compressor.
        encoder.set_filter(png::Filter::NoFilter);
        encoder
            .add_text_chunk(KEYWORD.into(), format!("?{link}"))
            .map_err(encoding_error)?;

        let writer = encoder.write_header().map_err(encoding_error)?;
        let stream = writer
            .into_stream_writer_with_size(PIXEL_CHUNK_BYTES)
            .map_err(encoding_error)?;
        Ok(Self {
            stream,
            output,
            has_alpha,
        })
    }

    /// Takes the next pixels, and returns the next bytes of the file, which may be none.
    pub fn encode(&mut self, pixels: &[Rgba]) -> Result<Vec<u8>, Error> {
        let written = if self.has_alpha {
            self.stream.write_all(pixels.as_flattened())
        } else {
            let rgb: Vec<[u8; 3]> = pixels.iter().map(|&[r, g, b, _]| [r, g, b]).collect();
            self.stream.write_all(rgb.as_flattened())
        };
        written.map_err(encoding_error)?;
        Ok(self.output.take())
    }

    /// Returns the last bytes of the file.
    pub fn finish(self) -> Result<Vec<u8>, Error> {
        self.stream.finish().map_err(encoding_error)?;
        Ok(self.output.take())
    }
}

fn encoding_error(cause: impl Display) -> Error {
    Error::new(format!("The PNG could not be encoded: {cause}"))
}

/// A buffer that can be emptied while the `png` crate owns a clone of it as its writer.
#[derive(Clone, Default)]
struct SharedBuffer(Rc<RefCell<Vec<u8>>>);

impl SharedBuffer {
    fn take(&self) -> Vec<u8> {
        self.0.take()
    }
}

impl Write for SharedBuffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

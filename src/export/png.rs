//! PNG files that carry their link, written row by row.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

use super::png_link::KEYWORD;
use crate::engine::Size;
use crate::model::Error;
use crate::model::Link;
use crate::model::look::Background;

/// Lets bytes be taken out while the encoder still owns its writer.
#[derive(Clone, Default)]
struct Outbox(Rc<RefCell<Vec<u8>>>);

impl Write for Outbox {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn failure(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("The PNG could not be encoded: {cause}"))
}

pub struct PngEncoder {
    stream: png::StreamWriter<'static, Outbox>,
    outbox: Outbox,
    has_alpha: bool,
}

impl PngEncoder {
    pub fn new(link: &Link, size: Size) -> Result<Self, Error> {
        let (outbox, has_alpha) = (
            Outbox::default(),
            matches!(link.look.background, Background::Transparent(_)),
        );
        let mut encoder = png::Encoder::new(outbox.clone(), size.width, size.height);
        encoder.set_color(if has_alpha {
            png::ColorType::Rgba
        } else {
            png::ColorType::Rgb
        });
        encoder.set_source_srgb(png::SrgbRenderingIntent::Perceptual);
        // These pictures have few colors, which repeat exactly. Filtering would only hide that from the compressor.
        encoder.set_deflate_compression(png::DeflateCompression::Level(2));
        encoder.set_filter(png::Filter::NoFilter);
        encoder
            .add_text_chunk(KEYWORD.into(), format!("?{link}"))
            .map_err(failure)?;
        let stream = encoder
            .write_header()
            .and_then(|writer| writer.into_stream_writer_with_size(1 << 16));
        Ok(Self {
            stream: stream.map_err(failure)?,
            outbox,
            has_alpha,
        })
    }

    /// Takes the next pixels, and returns the next bytes of the file.
    pub fn encode(&mut self, pixels: &[[u8; 4]]) -> Result<Vec<u8>, Error> {
        if self.has_alpha {
            self.stream.write_all(pixels.as_flattened())
        } else {
            self.stream.write_all(
                pixels
                    .iter()
                    .map(|&[r, g, b, _]| [r, g, b])
                    .collect::<Vec<_>>()
                    .as_flattened(),
            )
        }
        .map_err(failure)?;
        Ok(self.outbox.0.take())
    }

    pub fn finish(self) -> Result<Vec<u8>, Error> {
        self.stream.finish().map_err(failure)?;
        Ok(self.outbox.0.take())
    }
}

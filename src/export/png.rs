//! PNG files that carry their link, written row by row.

use std::cell::RefCell;
use std::io::{self, Cursor, Write};
use std::rc::Rc;

use crate::engine::Size;
use crate::game::Error;
use crate::game::link::Link;
use crate::game::look::Background;

/// The keyword of the text chunk that holds the link. Files out in the world have it, so it never changes.
const KEYWORD: &str = "chaos-game";
const MOST_METADATA_BYTES: usize = 4 << 20;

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
        let (outbox, has_alpha) = (Outbox::default(), link.look.background == Background::Transparent);
        let mut encoder = png::Encoder::new(outbox.clone(), size.width, size.height);
        encoder.set_color(if has_alpha { png::ColorType::Rgba } else { png::ColorType::Rgb });
        encoder.set_source_srgb(png::SrgbRenderingIntent::Perceptual);
        // These pictures have few colors, which repeat exactly. Filtering would only hide that from the compressor.
        encoder.set_deflate_compression(png::DeflateCompression::Level(2));
        encoder.set_filter(png::Filter::NoFilter);
        encoder.add_text_chunk(KEYWORD.into(), format!("?{link}")).map_err(failure)?;
        let stream = encoder.write_header().and_then(|writer| writer.into_stream_writer_with_size(1 << 16));
        Ok(Self { stream: stream.map_err(failure)?, outbox, has_alpha })
    }

    /// Takes the next pixels, and returns the next bytes of the file.
    pub fn encode(&mut self, pixels: &[[u8; 4]]) -> Result<Vec<u8>, Error> {
        if self.has_alpha {
            self.stream.write_all(pixels.as_flattened())
        } else {
            self.stream.write_all(pixels.iter().map(|&[r, g, b, _]| [r, g, b]).collect::<Vec<_>>().as_flattened())
        }
        .map_err(failure)?;
        Ok(self.outbox.0.take())
    }

    pub fn finish(self) -> Result<Vec<u8>, Error> {
        self.stream.finish().map_err(failure)?;
        Ok(self.outbox.0.take())
    }
}

/// The link in a PNG that we wrote. The start of the file, up to its pixels, is enough.
pub fn link_in_png(bytes: &[u8]) -> Result<String, Error> {
    let mut decoder = png::Decoder::new_with_limits(Cursor::new(bytes), png::Limits { bytes: MOST_METADATA_BYTES });
    decoder.set_ignore_iccp_chunk(true);
    let reader = decoder.read_info().map_err(|_| Error::new("This file is not a PNG, or is damaged."))?;
    let info = reader.info();
    // Programs that save a PNG again may move its text into either of the other kinds of chunk.
    let plain = info
        .uncompressed_latin1_text
        .iter()
        .filter(|chunk| chunk.keyword == KEYWORD)
        .map(|chunk| Some(chunk.text.clone()));
    let packed = info.compressed_latin1_text.iter().filter(|chunk| chunk.keyword == KEYWORD).map(|chunk| {
        let mut chunk = chunk.clone();
        chunk.decompress_text_with_limit(MOST_METADATA_BYTES).and_then(|()| chunk.get_text()).ok()
    });
    let unicode = info.utf8_text.iter().filter(|chunk| chunk.keyword == KEYWORD).map(|chunk| {
        let mut chunk = chunk.clone();
        chunk.decompress_text_with_limit(MOST_METADATA_BYTES).and_then(|()| chunk.get_text()).ok()
    });
    plain.chain(packed).chain(unicode).next().flatten().ok_or_else(|| {
        Error::new("This PNG carries no chaos-game link. Screenshots never do, and many sites strip it from uploads.")
    })
}

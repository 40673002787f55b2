//! Renders a PNG in windows of rows, so that a picture of any size fits in memory.
//!
//! The exposure depends on the histogram of the whole picture, so there are two passes: the first
//! finds the histogram, and the second paints. The top window is rendered last in the first pass
//! and kept for the second, so a picture with one window is rendered only once.

use std::ops::Range;

use super::output::Output;
use crate::export::png::PngEncoder;
use crate::model::look::Theme;
use crate::model::{Error, Link};
use crate::paint::{Histogram, Painter, Rgba};
use crate::picture::native::Window;
use crate::picture::{Poster, Scene};

/// The work that remains after the last window is rendered, as a fraction of rendering a window.
const FINAL_ENCODING_WORK: f64 = 0.1;

pub fn write_png(
    link: &Link,
    scene: &Scene,
    poster: &Poster,
    output: &mut Output,
    progress: &mut dyn FnMut(f64),
) -> Result<(), Error> {
    let top_rows = &poster.windows[0];
    let lower_windows = &poster.windows[1..];

    let total_work = (1 + 2 * lower_windows.len()) as f64 + FINAL_ENCODING_WORK;
    let mut work_done = 0.0;
    let mut render = |rows: &Range<u32>| {
        let report = |fraction: f64| progress((work_done + fraction) / total_work);
        let window = Window::play(scene, rows.clone(), poster.count, report);
        work_done += 1.0;
        window
    };

    let mut histograms = Vec::new();
    for rows in lower_windows {
        histograms.extend(render(rows)?.histogram.array);
    }
    let top_window = render(top_rows)?;
    histograms.extend(&top_window.histogram.array);

    let histogram = Histogram::sum(&histograms);
    let stats = scene.stats(&histogram, top_window.points);
    let painter = Painter::new(&link.look, link.paint_style(), Theme::Light, stats);
    let mut encoder = PngEncoder::new(link, scene.viewport.size)?;
    let mut pixels = vec![Rgba::default(); scene.viewport.size.width as usize];

    // This takes the window by value, to free it before the next one is rendered.
    let mut write_window = |window: Window| -> Result<(), Error> {
        for (counts, row) in window.rows() {
            painter.paint_row(counts, row, &mut pixels);
            output.write(&encoder.encode(&pixels)?)?;
        }
        Ok(())
    };
    write_window(top_window)?;
    for rows in lower_windows {
        write_window(render(rows)?)?;
    }
    output.write(&encoder.finish()?)
}

#[cfg(test)]
mod tests {
    use std::io::Cursor;

    use super::*;
    use crate::engine::Size;

    const SIZE: Size = Size {
        width: 900,
        height: 700,
    };

    fn decode_rgba(file: Vec<u8>) -> Vec<u8> {
        let mut decoder = png::Decoder::new(Cursor::new(file));
        decoder.set_transformations(png::Transformations::ALPHA);
        let mut reader = decoder.read_info().unwrap();
        let mut rgba = vec![0; 4 * SIZE.pixel_count() as usize];
        reader.next_frame(&mut rgba).unwrap();
        rgba
    }

    #[test]
    fn a_png_rendered_in_windows_equals_the_picture_rendered_at_once() {
        for text in [
            "n=6&count=2M&seed=1&color=vertex",
            "count=300&seed=1&bg=transparent",
        ] {
            let link: Link = text.parse().unwrap();
            let scene = Scene::new(&link, SIZE, 0).unwrap();
            let poster = Poster {
                windows: vec![0..233, 233..234, 234..SIZE.height],
                count: link.count,
            };
            let mut file = Vec::new();
            write_png(&link, &scene, &poster, &mut Output(&mut file), &mut |_| {}).unwrap();

            let expected = crate::render(&link, SIZE.width, SIZE.height).unwrap();
            assert!(decode_rgba(file) == expected.rgba, "{text}");
        }
    }
}

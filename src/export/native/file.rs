//! Files made on this machine's threads.

use std::io::Write;

use super::ifs::{ifs_warning, write_ifs};
use super::png::PngEncoder;
use super::{points, svg};
use crate::engine::{Size, fresh_seed};
use crate::model::Error;
use crate::model::Link;
use crate::paint::{Histogram, Painter, Theme};
use crate::picture::native::Window;
use crate::picture::{Poster, Scene};

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The painted picture, carrying its link.
    Png,
    /// A dot for each point, up to a count of one million.
    Svg,
    /// `x,y` for each point, or `x,y,z` in space, up to a count of one million.
    Csv,
    /// The counts, as a NumPy array of `uint32` with the shape (height, width).
    Npy,
    /// The maps, for Fractint and its like. A game with a rule, a hole or a sweep has none.
    Ifs,
    /// A point cloud, for Blender, MeshLab and their like, up to a count of one million.
    Ply,
}

/// Plays a link to its end and writes the file, in a few hundred megabytes at most, whatever the size.
/// `progress` is called now and then with the part that is done, from 0 to 1.
///
/// ```
/// let mut png = Vec::new();
/// chaos_game::export(&"preset=star&count=1M".parse()?, chaos_game::Format::Png, 640, 480, &mut png, |_| {})?;
/// assert_eq!(chaos_game::link_in_png(&png)?, "?n=5&rule=no-neighbor-after-repeat&count=1M");
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn export(
    link: &Link,
    format: Format,
    width: u32,
    height: u32,
    mut out: impl Write,
    mut progress: impl FnMut(f64),
) -> Result<(), Error> {
    let size = Size::new(width.into(), height.into())?;
    let scene = Scene::new(link, size, fresh_seed()?)?;
    let mut write = |bytes: &[u8]| out.write_all(bytes).map_err(unwritten);
    match format {
        Format::Png => png(
            link,
            &scene,
            Poster::new(link, &scene),
            &mut write,
            &mut progress,
        ),
        Format::Npy => npy(&scene, Poster::new(link, &scene), &mut write, &mut progress),
        Format::Ifs => write(write_ifs(link)?.as_bytes()),
        Format::Svg => write(svg::svg(link, &scene)?.as_bytes()),
        Format::Ply => write(points::ply(link, &scene)?.as_bytes()),
        Format::Csv => write(points::csv(link, &scene)?.as_bytes()),
    }?;
    progress(1.0);
    out.flush().map_err(unwritten)
}

/// What the user should know about a file of this kind, although it can be written.
pub fn export_warning(link: &Link, format: Format) -> Option<String> {
    ifs_warning(link).filter(|_| format == Format::Ifs)
}

fn unwritten(cause: std::io::Error) -> Error {
    Error::new(format!("The file could not be written: {cause}"))
}

type Sink<'a> = &'a mut dyn FnMut(&[u8]) -> Result<(), Error>;

fn png(
    link: &Link,
    scene: &Scene,
    poster: Poster,
    write: Sink,
    progress: &mut dyn FnMut(f64),
) -> Result<(), Error> {
    let (plays, mut played) = (2 * poster.windows.len() - 1, 0);
    let mut play = |index: usize| {
        played += 1;
        let report = |part: f64| progress(((played - 1) as f64 + part) / (plays as f64 + 0.1));
        Window::play(scene, poster.windows[index].clone(), poster.count, report)
    };
    // Exposure needs the whole picture's census, so all windows but the top one are played twice.
    let mut histograms = Vec::new();
    for index in 1..poster.windows.len() {
        histograms.extend(play(index)?.histogram.0);
    }
    let top = play(0)?;
    histograms.extend(&top.histogram.0);

    let size = scene.viewport.size;
    let painter = Painter::new(
        &link.look,
        link.paint_style(),
        Theme::Light,
        scene.stats(&Histogram::sum(&histograms), top.points),
    );
    let mut top = Some(top);
    let (mut encoder, mut pixels) = (
        PngEncoder::new(link, size)?,
        vec![[0; 4]; size.width as usize],
    );
    for index in 0..poster.windows.len() {
        for (counts, row) in top.take().map_or_else(|| play(index), Ok)?.rows() {
            painter.paint_row(counts, row, &mut pixels);
            write(&encoder.encode(&pixels)?)?;
        }
    }
    write(&encoder.finish()?)
}

fn npy(
    scene: &Scene,
    poster: Poster,
    write: Sink,
    progress: &mut dyn FnMut(f64),
) -> Result<(), Error> {
    let Size { width, height } = scene.viewport.size;
    // Version 1.0, with a header of 118 bytes, which starts the data on a multiple of 64.
    write(b"\x93NUMPY\x01\x00\x76\x00")?;
    let header =
        format!("{{'descr': '<u4', 'fortran_order': False, 'shape': ({height}, {width}), }}");
    write(format!("{header:<117}\n").as_bytes())?;
    for (index, rows) in poster.windows.iter().enumerate() {
        let report = |part: f64| progress((index as f64 + part) / poster.windows.len() as f64);
        for (counts, row) in Window::play(scene, rows.clone(), poster.count, report)?.rows() {
            write(
                counts
                    .row(row)
                    .iter()
                    .map(|count| count.to_le_bytes())
                    .collect::<Vec<_>>()
                    .as_flattened(),
            )?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_poster_made_window_by_window_is_the_whole_picture() {
        for text in [
            "n=6&count=2M&seed=1&color=vertex",
            "count=300&seed=1&bg=transparent",
        ] {
            let link: Link = text.parse().unwrap();
            let scene = Scene::new(
                &link,
                Size {
                    width: 900,
                    height: 700,
                },
                0,
            )
            .unwrap();
            let poster = Poster {
                windows: vec![0..233, 233..234, 234..700],
                count: link.count,
            };
            let mut file = Vec::new();
            png(
                &link,
                &scene,
                poster,
                &mut |bytes| file.write_all(bytes).map_err(unwritten),
                &mut |_| {},
            )
            .unwrap();

            let mut decoder = ::png::Decoder::new(std::io::Cursor::new(file));
            decoder.set_transformations(::png::Transformations::ALPHA);
            let mut pixels = vec![0; 900 * 700 * 4];
            let info = decoder
                .read_info()
                .unwrap()
                .next_frame(&mut pixels)
                .unwrap();
            let channels = info.color_type.samples();
            let whole = crate::render(&link, 900, 700).unwrap().rgba;
            assert!(
                pixels
                    .chunks(channels)
                    .zip(whole.chunks(4))
                    .all(|(ours, whole)| *ours == whole[..channels]),
                "{text}"
            );
        }
    }
}

//! Exports a link in any of the file formats.

use std::io::Write;

use super::npy::write_npy;
use super::output::Output;
use super::png::write_png;
use crate::engine::{Size, fresh_seed};
use crate::export::{hits, ifs, points, svg};
use crate::model::{Error, Link};
use crate::picture::cooperative::block_on;
use crate::picture::{Poster, Scene};

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The painted picture, with its link in a text chunk.
    Png,
    /// A dot for each point, up to a count of one million.
    Svg,
    /// `x,y` for each point, or `x,y,z` in 3D, up to a count of one million.
    Csv,
    /// The counts, as a NumPy array of `uint32` with the shape (height, width).
    Npy,
    /// The maps, for Fractint and similar programs. Only for games that choose among affine maps
    /// independently, so not for one with a rule, a hole or a sweep.
    Ifs,
    /// A point cloud, for Blender, MeshLab and similar programs, up to a count of one million.
    Ply,
}

/// Renders a link and writes it as a file. This takes at most a few hundred megabytes of memory,
/// whatever the size. `progress` is called from time to time with the fraction that is done.
///
/// ```
/// use chaos_game::{Format, export, link_in_png};
///
/// let link = "preset=star&count=1M".parse()?;
/// let mut png = Vec::new();
/// export(&link, Format::Png, 640, 480, &mut png, |_| {})?;
/// assert_eq!(link_in_png(&png)?, "?n=5&rule=no-neighbor-after-repeat&count=1M");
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
    let mut output = Output(&mut out);

    match format {
        Format::Png => {
            let poster = Poster::new(link, &scene);
            write_png(link, &scene, &poster, &mut output, &mut progress)?;
        }
        Format::Npy => {
            let poster = Poster::new(link, &scene);
            write_npy(&scene, &poster, &mut output, &mut progress)?;
        }
        Format::Ifs => output.write(ifs::write_ifs(link)?.as_bytes())?,
        Format::Svg => output.write(block_on(svg::write_svg(link, &scene))?.as_bytes())?,
        Format::Ply => output.write(block_on(points::write_ply(link, &scene))?.as_bytes())?,
        Format::Csv => output.write(block_on(points::write_csv(link, &scene))?.as_bytes())?,
    }
    progress(1.0);
    output.flush()
}

/// Returns a warning if the file can be written, but other programs may not open it, or it holds
/// only the start of a sequence.
pub fn export_warning(link: &Link, format: Format) -> Option<String> {
    match format {
        Format::Ifs => ifs::ifs_warning(link),
        Format::Svg | Format::Csv | Format::Ply => truncation_warning(link),
        Format::Png | Format::Npy => None,
    }
}

fn truncation_warning(link: &Link) -> Option<String> {
    let length = link.still_count()?;
    let count = hits::sample_count(link).ok()?;
    (count < length).then(|| {
        format!("The sequence makes {length} jumps, and the file has only the first {count}.")
    })
}

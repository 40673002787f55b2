//! The library's `render` function: a link's counts and pixels, in memory.

use super::window::Window;
use crate::engine::counts::allocate::try_zeroed_vec;
use crate::engine::{Size, fresh_seed};
use crate::model::look::Theme;
use crate::model::{Error, Link};
use crate::paint::Painter;
use crate::picture::scene::Scene;

/// A finished picture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Picture {
    /// How many points landed in each pixel, row by row from the top. The counts saturate, and
    /// never wrap.
    pub counts: Vec<u32>,
    /// Four bytes a pixel in the same order: sRGB, with straight alpha.
    pub rgba: Vec<u8>,
    /// How many points were played.
    pub points: u64,
    /// The view that was used: its center's x and y, and half the length of its shorter side.
    pub view: [f64; 3],
}

/// Plays a link to its end, on all cores.
///
/// ```
/// let picture = chaos_game::render(&"n=5&r=opt&count=10k".parse()?, 300, 200)?;
/// assert_eq!(picture.counts.iter().sum::<u32>(), 10_000);
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn render(link: &Link, width: u32, height: u32) -> Result<Picture, Error> {
    let size = Size::new(width.into(), height.into())?;
    let scene = Scene::new(link, size, fresh_seed()?)?;
    let window = Window::play(&scene, 0..height, link.still_count(), |_| {})?;

    let stats = scene.stats(&window.histogram, window.points);
    let painter = Painter::new(&link.look, link.paint_style(), Theme::Light, stats);
    let mut counts = try_zeroed_vec(size.pixel_count() as usize)?;
    let mut rgba = try_zeroed_vec(4 * size.pixel_count() as usize)?;
    let (pixels, _) = rgba.as_chunks_mut();
    for (band_counts, row) in window.rows() {
        let start = row as usize * width as usize;
        let end = start + width as usize;
        counts[start..end].copy_from_slice(band_counts.row(row));
        painter.paint_row(band_counts, row, &mut pixels[start..end]);
    }

    Ok(Picture {
        counts,
        rgba,
        points: window.points,
        view: scene.viewport.view.to_array(),
    })
}

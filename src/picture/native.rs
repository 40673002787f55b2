//! Plays a picture on this machine's threads.

use super::{Band, Scene, Schedule};
use crate::engine::{Size, fresh_seed};
use crate::game::Error;
use crate::game::link::Link;
use crate::paint::{Census, Painter, Theme};

/// A finished picture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Picture {
    /// Landings per pixel, row by row from the top. They saturate, and never wrap.
    pub counts: Vec<u32>,
    /// Four bytes a pixel in the same order: sRGB, with straight alpha.
    pub rgba: Vec<u8>,
    /// How many points were played.
    pub points: u64,
    /// The center's x and y, and half the length of the shorter side.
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
    let play = scene.play();
    let schedule = Schedule::new(link.count, size, play.cost());
    let cores = std::thread::available_parallelism().map_or(1, |cores| cores.get() as u32);
    let bands = play.bands(cores).into_iter().map(|rows| Band::new(&scene, scene.play(), rows));
    let mut bands = bands.collect::<Result<Vec<_>, _>>()?;
    let mut points = 0;
    let census = loop {
        points = schedule.next_check(points);
        std::thread::scope(|scope| {
            for band in &mut bands {
                scope.spawn(|| while !band.advance(points) {});
            }
        });
        let census = Census::sum(&bands.iter().flat_map(|band| band.census().0).collect::<Vec<_>>());
        if schedule.is_done(points, &census) {
            break census;
        }
    };
    let painter = Painter::new(&link.look, Theme::Light, &census, size);
    let mut picture = Picture { counts: Vec::new(), rgba: Vec::new(), points, view: scene.viewport.view.to_array() };
    let mut pixels = vec![[0; 4]; width as usize];
    for band in &bands {
        for row in band.rows.clone() {
            painter.paint_row(&band.counts, row, &mut pixels);
            picture.counts.extend(band.counts.row(row));
            picture.rgba.extend(pixels.as_flattened());
        }
    }
    Ok(picture)
}

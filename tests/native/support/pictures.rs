//! Parses links, renders them, and reads the resulting counts.

use chaos_game::{Error, Link, Picture};

use super::reference::Point;

/// The center's x and y, and half the side.
pub type View = [f64; 3];

#[track_caller]
pub fn parse(text: &str) -> Link {
    match text.parse() {
        Ok(link) => link,
        Err(error) => panic!("{text}: {error}"),
    }
}

/// The form in which the library writes this link.
#[track_caller]
pub fn canonical(text: &str) -> String {
    parse(text).to_string()
}

/// Reads a number of a canonical link, which is a decimal or a fraction.
pub fn parse_canonical_number(text: &str) -> f64 {
    let number = |text: &str| text.parse::<f64>().unwrap();
    match text.split_once('/') {
        Some((numerator, denominator)) => number(numerator) / number(denominator),
        None => number(text),
    }
}

/// Renders a square picture with a fixed seed, unless the link has its own.
pub fn draw(link: &str, side: u32) -> Picture {
    let seeded = if link.contains("seed=") {
        link.to_string()
    } else {
        format!("{link}&seed=1")
    };
    chaos_game::render(&parse(&seeded), side, side)
        .unwrap_or_else(|error| panic!("{link}: {error}"))
}

/// The error from parsing or rendering a link. Panics if there is none.
pub fn error_of(link: &str) -> Error {
    let result = link
        .parse()
        .and_then(|link| chaos_game::render(&link, 16, 16));
    result.map(|picture| picture.points).expect_err(link)
}

pub fn total(counts: &[u32]) -> u64 {
    counts.iter().map(|&count| u64::from(count)).sum()
}

/// The index of the pixel that holds a point, in a square picture whose first row is at the top.
pub fn pixel_of([center_x, center_y, half_side]: View, side: u32, (x, y): Point) -> Option<usize> {
    let to_pixel = |offset: f64| {
        let fraction = (offset / half_side + 1.0) / 2.0;
        if (0.0..1.0).contains(&fraction) {
            Some((fraction * f64::from(side)) as usize)
        } else {
            None
        }
    };
    let row = to_pixel(center_y - y)?;
    let column = to_pixel(x - center_x)?;
    Some(row * side as usize + column)
}

/// A pixel in which at least one point landed. `x` and `y` are its center, in the game's
/// coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HitPixel {
    pub x: f64,
    pub y: f64,
    pub count: f64,
}

impl HitPixel {
    pub fn distance_to(self, (x, y): Point) -> f64 {
        (self.x - x).hypot(self.y - y)
    }
}

/// The pixels of a square picture that have a count.
pub fn hit_pixels(picture: &Picture) -> impl Iterator<Item = HitPixel> {
    let side = picture.counts.len().isqrt();
    let [center_x, center_y, half_side] = picture.view;
    let offset = move |pixel: usize| ((pixel as f64 + 0.5) / side as f64 * 2.0 - 1.0) * half_side;

    let counts = picture.counts.iter().enumerate();
    counts
        .filter(|(_, count)| **count > 0)
        .map(move |(index, &count)| HitPixel {
            x: center_x + offset(index % side),
            y: center_y - offset(index / side),
            count: count.into(),
        })
}

/// The sum of the counts of the pixels in a region.
pub fn count_where(picture: &Picture, is_in_region: impl Fn(&HitPixel) -> bool) -> f64 {
    hit_pixels(picture)
        .filter(is_in_region)
        .map(|pixel| pixel.count)
        .sum()
}

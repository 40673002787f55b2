//! A record is a summary of a link's picture: coarse enough that different noise leaves it the
//! same, and fine enough that a different figure, view or color does not.
//!
//! The columns of a table of records are the link as typed, its canonical form, the view, the
//! density and the colors. "Ink" is how far the picture's colors are from its background. A picture
//! that is noisier than [`INK_TOLERANCE`] allows has its own tolerance in a sixth column.

use chaos_game::{Error, Link, Picture};

use crate::table;

const WIDTH: usize = 97;
const HEIGHT: usize = 65;
const CHANNELS: usize = 4;
const ALPHA: usize = 3;

/// Keys that are added to a link that does not set them.
const DEFAULTS: [(&str, &str); 2] = [("count", "2M"), ("seed", "1")];

const DENSITY_GRID: Grid = Grid {
    columns: 7,
    rows: 5,
};
const QUADRANTS: Grid = Grid {
    columns: 2,
    rows: 2,
};

/// How far each number of the view may move, as a fraction of the view's half side.
const VIEW_TOLERANCE: f64 = 0.005;

/// How far a color may move, as a fraction of the picture's strongest ink. The automatic exposure
/// depends on the counts, so another seed alone moves it by up to 0.018.
const INK_TOLERANCE: f64 = 0.025;

/// How far a picture may be from its record. The background must always be exact.
#[derive(Clone, Copy)]
pub enum Tolerance {
    /// Allows for another seed or sampling algorithm, and no more. Every new release uses this.
    NoiseOnly,
    /// For d68f2db alone. That release painted a pixel at an edge as if the figure covered all of
    /// it. Edges are anti-aliased since, which takes up to half of the ink from a thin figure at
    /// this size. It also split a transparent picture's ink differently between color and alpha,
    /// so only the background of such a picture is compared.
    HalfTheInk,
}

/// The first part of a record that is out of tolerance.
#[derive(Debug, PartialEq)]
enum Mismatch {
    CanonicalLink,
    View,
    Density,
    Colors,
}

/// A division of the picture into nearly equal cells.
#[derive(Clone, Copy)]
struct Grid {
    columns: usize,
    rows: usize,
}

impl Grid {
    /// Sums a function of the pixel's index over each cell, in row-major order.
    fn sums(self, value: impl Fn(usize) -> f64) -> Vec<f64> {
        let mut sums = vec![0.0; self.columns * self.rows];
        for y in 0..HEIGHT {
            for x in 0..WIDTH {
                let row = y * self.rows / HEIGHT;
                let column = x * self.columns / WIDTH;
                sums[row * self.columns + column] += value(y * WIDTH + x);
            }
        }
        sums
    }
}

struct Record {
    canonical_link: String,
    /// The center's x and y, and the half side.
    view: Vec<f64>,
    /// The points in each cell of [`DENSITY_GRID`], in thousandths of those played.
    density: Vec<f64>,
    /// The RGBA of the top left pixel.
    background: Vec<f64>,
    /// For each channel, its sum over each quadrant, divided by a quarter of the picture's area.
    /// The sides are odd, so the quadrants differ in size, and a value can exceed 255.
    quadrant_colors: Vec<f64>,
    /// The ink tolerance under [`Tolerance::NoiseOnly`].
    ink_tolerance: f64,
}

impl Record {
    fn render(link_text: &str) -> Result<Self, Error> {
        let link: Link = link_text.parse()?;
        let picture = render_with_defaults(&link)?;
        Ok(Self::of_picture(link.to_string(), &picture))
    }

    fn of_picture(canonical_link: String, picture: &Picture) -> Self {
        let points = picture.points as f64;
        let density = DENSITY_GRID.sums(|pixel| 1000.0 * f64::from(picture.counts[pixel]) / points);

        let mut background = Vec::new();
        let mut quadrant_colors = Vec::new();
        for channel in 0..CHANNELS {
            let level = |pixel: usize| f64::from(picture.rgba[CHANNELS * pixel + channel]);
            background.push(level(0));
            quadrant_colors.extend(quadrant_means(level));
        }

        Self {
            canonical_link,
            view: picture.view.into(),
            density,
            background,
            quadrant_colors,
            ink_tolerance: INK_TOLERANCE,
        }
    }

    /// Reads a row of a table. Returns `None` if it has only a link so far.
    fn parse(row: &str) -> Option<Self> {
        let fields: Vec<&str> = row.split('\t').collect();
        let [_link, canonical_link, view, density, colors, ..] = fields[..] else {
            return None;
        };
        let colors = parse_numbers(colors);
        let (background, quadrant_colors) = colors.split_at(CHANNELS);
        let ink_tolerance = match fields.get(5) {
            Some(own_tolerance) => own_tolerance.parse().unwrap(),
            None => INK_TOLERANCE,
        };
        Some(Self {
            canonical_link: canonical_link.to_string(),
            view: parse_numbers(view),
            density: parse_numbers(density),
            background: background.to_vec(),
            quadrant_colors: quadrant_colors.to_vec(),
            ink_tolerance,
        })
    }

    fn to_row(&self, link_text: &str) -> String {
        let canonical_link = &self.canonical_link;
        let view = join_numbers(&self.view, |value| format!("{value:e}"));
        let density = join_numbers(&self.density, |value| format!("{value:.0}"));
        let background = join_numbers(&self.background, |value| format!("{value:.0}"));
        let colors = join_numbers(&self.quadrant_colors, |value| format!("{value:.2}"));
        format!("{link_text}\t{canonical_link}\t{view}\t{density}\t{background} {colors}")
    }

    fn compare(&self, expected: &Self, tolerance: Tolerance) -> Result<(), Mismatch> {
        if self.canonical_link != expected.canonical_link {
            return Err(Mismatch::CanonicalLink);
        }

        let half_side = self.view[2];
        if !all_within(&self.view, &expected.view, VIEW_TOLERANCE * half_side) {
            return Err(Mismatch::View);
        }

        let max_thousandths = match tolerance {
            Tolerance::NoiseOnly => 2.0,
            Tolerance::HalfTheInk => 4.0,
        };
        if !all_within(&self.density, &expected.density, max_thousandths) {
            return Err(Mismatch::Density);
        }

        let ink_matches = match tolerance {
            Tolerance::NoiseOnly => self.has_same_ink(expected),
            Tolerance::HalfTheInk => self.has_at_least_half_the_ink(expected),
        };
        if self.background != expected.background || !ink_matches {
            return Err(Mismatch::Colors);
        }
        Ok(())
    }

    /// Whether each channel of each quadrant is within a small fraction of the strongest ink.
    fn has_same_ink(&self, expected: &Self) -> bool {
        /// A table holds colors to two decimals.
        const ROUNDING_ERROR: f64 = 0.005;

        let empty_picture = expected
            .background
            .iter()
            .flat_map(|&level| quadrant_means(|_| level));
        let mut max_ink = 0.0_f64;
        for (color, empty) in expected.quadrant_colors.iter().zip(empty_picture) {
            max_ink = max_ink.max((color - empty).abs());
        }

        let max_difference = expected.ink_tolerance * max_ink + ROUNDING_ERROR;
        all_within(
            &self.quadrant_colors,
            &expected.quadrant_colors,
            max_difference,
        )
    }

    /// Whether the ink is the expected ink times one factor from 50% to 100%, which keeps its hue.
    fn has_at_least_half_the_ink(&self, expected: &Self) -> bool {
        const MAX_LEVELS: f64 = 8.0;

        let is_transparent = expected.background[ALPHA] == 0.0;
        if is_transparent {
            return true;
        }

        let actual_ink = self.rgb_minus_background();
        let expected_ink = expected.rgb_minus_background();
        (50..=100).step_by(5).any(|percent| {
            let factor = f64::from(percent) / 100.0;
            let scaled: Vec<f64> = expected_ink.iter().map(|ink| factor * ink).collect();
            all_within(&actual_ink, &scaled, MAX_LEVELS)
        })
    }

    fn rgb_minus_background(&self) -> Vec<f64> {
        let channels = self
            .quadrant_colors
            .chunks(QUADRANTS.columns * QUADRANTS.rows);
        let mut differences = Vec::new();
        for (colors, background) in channels.zip(&self.background[..ALPHA]) {
            differences.extend(colors.iter().map(|color| color - background));
        }
        differences
    }
}

fn render_with_defaults(link: &Link) -> Result<Picture, Error> {
    let canonical_link = link.to_string();
    let mut missing = Vec::new();
    for (key, value) in DEFAULTS {
        if !canonical_link.contains(&format!("{key}=")) {
            missing.push(format!("{key}={value}"));
        }
    }
    chaos_game::render(&link.with(&missing.join("&"))?, WIDTH as u32, HEIGHT as u32)
}

/// One channel of [`Record::quadrant_colors`], given that channel's level at each pixel.
fn quadrant_means(level: impl Fn(usize) -> f64) -> Vec<f64> {
    let quarter_area = (WIDTH * HEIGHT) as f64 / 4.0;
    QUADRANTS.sums(|pixel| level(pixel) / quarter_area)
}

fn all_within(actual: &[f64], expected: &[f64], max_difference: f64) -> bool {
    let is_close = |(actual, expected): (&f64, &f64)| (actual - expected).abs() <= max_difference;
    actual.len() == expected.len() && actual.iter().zip(expected).all(is_close)
}

fn parse_numbers(text: &str) -> Vec<f64> {
    text.split(' ')
        .map(|number| number.parse().unwrap())
        .collect()
}

fn join_numbers(values: &[f64], format: impl Fn(&f64) -> String) -> String {
    values.iter().map(format).collect::<Vec<_>>().join(" ")
}

fn check_row(row: &str, tolerance: Tolerance) -> Result<(), String> {
    let link = row.split('\t').next().unwrap();
    let actual = Record::render(link).map_err(|error| format!("error: {link}: {error}"))?;
    let Some(expected) = Record::parse(row) else {
        return Err(format!("no record: {}", actual.to_row(link)));
    };
    actual
        .compare(&expected, tolerance)
        .map_err(|mismatch| format!("{mismatch:?} changed: {}", actual.to_row(link)))
}

/// Checks that every link of a table draws the picture of its record. A failure prints the current
/// rows, so a new release's table is made by running this on a list of bare links.
#[track_caller]
pub fn assert_pictures_match(records: &str, tolerance: Tolerance) {
    table::assert_all_rows(records, |row| check_row(row, tolerance));
}

mod tests;

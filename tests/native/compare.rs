//! Ways to draw a picture and to compare two.

use chaos_game::Picture;

use crate::literal::{Literal, Point};

/// Draws a square picture with a fixed seed, unless the link has its own.
pub fn draw(link: &str, side: u32) -> Picture {
    let seeded = if link.contains("seed=") {
        link.to_string()
    } else {
        format!("{link}&seed=1")
    };
    let parsed = seeded
        .parse()
        .unwrap_or_else(|error| panic!("{link}: {error}"));
    chaos_game::render(&parsed, side, side).unwrap_or_else(|error| panic!("{link}: {error}"))
}

pub fn error_of(link: &str) -> chaos_game::Error {
    let drawn = link
        .parse()
        .and_then(|link| chaos_game::render(&link, 16, 16));
    drawn.map(|picture| picture.points).expect_err(link)
}

pub fn total(counts: &[u32]) -> u64 {
    counts.iter().map(|&count| u64::from(count)).sum()
}

pub fn pixel_of([cx, cy, h]: [f64; 3], side: u32, (x, y): Point) -> Option<usize> {
    let along = |offset: f64| {
        Some((offset / h + 1.0) / 2.0)
            .filter(|at| (0.0..1.0).contains(at))
            .map(|at| (at * f64::from(side)) as usize)
    };
    Some(along(cy - y)? * side as usize + along(x - cx)?)
}

/// The center and count of each lit pixel of a square picture.
pub fn lit(picture: &Picture) -> impl Iterator<Item = (Point, f64)> {
    let (side, [cx, cy, h]) = (picture.counts.len().isqrt(), picture.view);
    let offset = move |pixel: usize| ((pixel as f64 + 0.5) / side as f64 * 2.0 - 1.0) * h;
    let center = move |at: usize| (cx + offset(at % side), cy - offset(at / side));
    picture
        .counts
        .iter()
        .enumerate()
        .filter(|(_, count)| **count > 0)
        .map(move |(at, &count)| (center(at), count.into()))
}

pub fn literal_counts(
    game: &dyn Literal,
    view: [f64; 3],
    side: u32,
    points: usize,
    seed: u64,
) -> Vec<u32> {
    let mut counts = vec![0; (side * side) as usize];
    game.play(points, seed, &mut |point| {
        pixel_of(view, side, point)
            .into_iter()
            .for_each(|at| counts[at] += 1)
    });
    counts
}

/// The two-sample χ² for each degree of freedom. It is near 1 for independent points from one density.
pub fn chi_square(a: &[u32], b: &[u32]) -> f64 {
    let ratio = (total(b) as f64 / total(a) as f64).sqrt();
    let cells = a
        .iter()
        .zip(b)
        .map(|(&a, &b)| (f64::from(a), f64::from(b)))
        .filter(|(a, b)| a + b > 0.0);
    let terms: Vec<f64> = cells
        .map(|(a, b)| (a * ratio - b / ratio).powi(2) / (a + b))
        .collect();
    terms.iter().sum::<f64>() / terms.len() as f64
}

#[track_caller]
pub fn assert_same_density(label: &str, a: &[u32], b: &[u32]) {
    assert!(
        total(a).min(total(b)) > 2000,
        "{label}: only {} and {} points to compare",
        total(a),
        total(b)
    );
    let chi_square = chi_square(a, b);
    assert!(chi_square < 1.35, "{label}: χ² is {chi_square} a pixel");
}

/// The side is odd and the view off center, so that no line of a figure lies along the edge between two pixels.
#[track_caller]
pub fn assert_plays_as(link: &str, game: &dyn Literal) {
    let (side, points) = (97, 1_000_000);
    let fitted = draw(&format!("{link}&count={points}"), side);
    let [cx, cy, h] = fitted.view;
    let view = [cx + 0.00123 * h, cy + 0.00271 * h, h];
    let picture = draw(
        &format!("{link}&count={points}&view={},{},{h}", view[0], view[1]),
        side,
    );
    // A literal play often stays within a pixel from one jump to the next, and χ² needs independent points.
    let (mut literal, mut jumps) = (vec![0; picture.counts.len()], 0);
    game.play(4 * points, 7, &mut |point| {
        jumps += 1;
        pixel_of(view, side, point)
            .filter(|_| jumps % 8 == 0)
            .into_iter()
            .for_each(|at| literal[at] += 1);
    });
    assert_same_density(link, &picture.counts, &literal);
}

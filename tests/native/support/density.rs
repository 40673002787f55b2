//! Compares the library's counts with a reference implementation's, by a chi-squared test.

use super::pictures::{View, draw, pixel_of, total};
use super::reference::Reference;
use super::reference_3d::{Camera, Projected, Reference3d};

/// Two pictures whose reduced χ² is below this are taken to have the same density.
pub const MAX_CHI_SQUARE: f64 = 1.35;

/// With fewer points in view, the test could not tell two densities apart.
const MIN_POINTS: u64 = 2000;

/// Plays a reference game into a square picture.
pub fn reference_counts(
    game: &dyn Reference,
    view: View,
    side: u32,
    points: usize,
    seed: u64,
) -> Vec<u32> {
    let mut counts = vec![0; (side * side) as usize];
    game.play(points, seed, &mut |point| {
        if let Some(pixel) = pixel_of(view, side, point) {
            counts[pixel] += 1;
        }
    });
    counts
}

/// The two-sample χ² per degree of freedom. It is near 1 for independent points from one density.
pub fn chi_square(first: &[u32], second: &[u32]) -> f64 {
    let scale = (total(second) as f64 / total(first) as f64).sqrt();

    let mut sum = 0.0;
    let mut degrees_of_freedom = 0.0;
    for (&a, &b) in first.iter().zip(second) {
        let a = f64::from(a);
        let b = f64::from(b);
        if a + b > 0.0 {
            sum += (a * scale - b / scale).powi(2) / (a + b);
            degrees_of_freedom += 1.0;
        }
    }
    sum / degrees_of_freedom
}

#[track_caller]
pub fn assert_same_density(label: &str, first: &[u32], second: &[u32]) {
    let totals = [total(first), total(second)];
    assert!(
        totals.iter().all(|&points| points > MIN_POINTS),
        "{label}: only {totals:?} points to compare"
    );

    let chi_square = chi_square(first, second);
    assert!(
        chi_square < MAX_CHI_SQUARE,
        "{label}: χ² is {chi_square} a pixel"
    );
}

/// Asserts that a link draws the same density as a reference game.
#[track_caller]
pub fn assert_plays_as(link: &str, game: &dyn Reference) {
    const POINTS: usize = 1_000_000;
    // Successive points of the reference often share a pixel, and χ² needs independent points.
    const THINNING: usize = 8;
    // The side is odd and the view off center, so that no line of a figure lies along the edge
    // between two pixels.
    const SIDE: u32 = 97;

    let [x, y, half_side] = draw(&format!("{link}&count={POINTS}"), SIDE).view;
    let x = x + 0.00123 * half_side;
    let y = y + 0.00271 * half_side;
    let picture = draw(
        &format!("{link}&count={POINTS}&view={x},{y},{half_side}"),
        SIDE,
    );

    let mut expected = vec![0; picture.counts.len()];
    let mut jumps = 0;
    game.play(4 * POINTS, 7, &mut |point| {
        jumps += 1;
        if jumps % THINNING == 0
            && let Some(pixel) = pixel_of([x, y, half_side], SIDE, point)
        {
            expected[pixel] += 1;
        }
    });

    assert_same_density(link, &picture.counts, &expected);
}

/// Asserts that a link draws the same density as a 3D reference game, seen at an oblique angle.
#[track_caller]
pub fn assert_plays_as_3d(link: &str, game: &dyn Reference3d) {
    let camera = Camera::OBLIQUE;
    let link = format!("{link}&{}", camera.keys());
    assert_plays_as(&link, &Projected { game, camera });
}

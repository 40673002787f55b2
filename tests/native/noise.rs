//! At an equal count, a picture has no more variance than the reference game, although the library
//! reuses points.

use crate::support::density::reference_counts;
use crate::support::pictures::draw;
use crate::support::reference::{Polygon, regular};

const SIDE: u32 = 512;

/// The squared difference between two pictures, after summing each over square blocks. For
/// independent pictures its expectation is twice their variance.
fn squared_difference(first: &[u32], second: &[u32], block_side: usize) -> f64 {
    let side = SIDE as usize;
    let blocks_across = side / block_side;

    let mut differences = vec![0.0; blocks_across * blocks_across];
    for (pixel, (&a, &b)) in first.iter().zip(second).enumerate() {
        let row = pixel / side / block_side;
        let column = pixel % side / block_side;
        differences[row * blocks_across + column] += f64::from(a) - f64::from(b);
    }
    differences.iter().map(|value| value * value).sum()
}

/// A number proportional to the variance that each point adds to the pictures.
fn noise_per_point(pictures: &[Vec<u32>], points: usize, block_side: usize) -> f64 {
    let differences = pictures
        .chunks(2)
        .map(|pair| squared_difference(&pair[0], &pair[1], block_side));
    differences.sum::<f64>() / points as f64
}

/// Each variance is estimated from `picture_count` pictures, which are compared in pairs.
fn assert_no_noisier(link: &str, game: &Polygon, count: usize, picture_count: u64) {
    let pictures: Vec<_> = (0..picture_count)
        .map(|seed| draw(&format!("{link}&count={count}&seed={seed}"), SIDE))
        .collect();
    let view = pictures[0].view;
    let actual: Vec<_> = pictures.into_iter().map(|picture| picture.counts).collect();

    // The reference's variance grows in proportion to its count, so a shorter run is enough.
    let reference_count = count.min(500_000);
    let reference: Vec<_> = (0..picture_count)
        .map(|seed| reference_counts(game, view, SIDE, reference_count, seed))
        .collect();

    // Larger blocks are fewer, and give a rougher estimate.
    for (block_side, max_ratio) in [(1, 1.03), (4, 1.05), (16, 1.1), (64, 1.1)] {
        let actual_noise = noise_per_point(&actual, count, block_side);
        let reference_noise = noise_per_point(&reference, reference_count, block_side);
        let ratio = actual_noise / reference_noise;
        println!("{link}, {count} points, blocks of {block_side}: {ratio:.3}");
        assert!(
            ratio < max_ratio,
            "{link} at {count} points is {ratio} times as noisy in blocks of {block_side}"
        );
    }
}

#[test]
fn no_noisier_than_the_reference_at_any_scale() {
    let games = [
        ("n=3", regular(3)),
        ("n=4", regular(4)),
        ("n=6", regular(6)),
        ("n=5&rule=no-repeat", regular(5).ban(&[0])),
        (
            "n=12&ban=0;1,-1;6",
            regular(12).ban(&[0]).ban(&[1, -1]).ban(&[6]),
        ),
        ("n=5&r=0.35", regular(5).ratio(0.35)),
        ("n=3&r=0.25", regular(3).ratio(0.25)),
        ("n=12&r=0.2", regular(12).ratio(0.2)),
        ("n=3&r=0.02", regular(3).ratio(0.02)),
        (
            "n=4&jump=side&r=1/3",
            regular(4).jump_to_side().ratio(1.0 / 3.0),
        ),
        ("n=5&jump=side", regular(5).jump_to_side()),
    ];
    for (link, game) in games {
        for count in [50_000, 30_000_000] {
            assert_no_noisier(link, &game, count, 6);
        }
    }
}

#[test]
fn walkers_that_share_a_deck_are_no_noisier_than_the_reference() {
    let pentagon = || regular(5).hole(0.0, 0.0, 0.2);
    let games = [
        ("n=5&hole=0,0,0.2", pentagon()),
        ("n=5&hole=0,0,0.2&rule=no-repeat", pentagon().ban(&[0])),
    ];
    // The ratio is near 1 at every scale, so it takes many pictures to tell it from the limits.
    for (link, game) in games {
        assert_no_noisier(link, &game, 50_000, 200);
        assert_no_noisier(link, &game, 2_000_000, 120);
    }
}

#[test]
fn the_filled_square_is_uniform_and_its_noise_has_no_pattern() {
    // The view is exactly the square, and the count is this many for each pixel.
    const MEAN: f64 = 200.0;
    let picture = draw("n=4&view=0,0,0.7071067811865476&count=52428800", SIDE);
    let counts = picture.counts.iter();
    let noise: Vec<f64> = counts.map(|&count| f64::from(count) - MEAN).collect();

    let autocorrelation = |lag: usize| {
        let products = noise.iter().zip(&noise[lag..]).map(|(a, b)| a * b / MEAN);
        products.sum::<f64>() / noise.len() as f64
    };

    // Independent points give 1 at lag 0, and 0 at any other lag. Giving a piece of k pixels its
    // exact share of the points takes up to 1/k off both, and here k is 16 or more. A repeating
    // pattern would add to them.
    let max_reduction = 1.0 / 16.0;
    let variance = autocorrelation(0);
    assert!(
        (1.0 - max_reduction..1.01).contains(&variance),
        "variance {variance}"
    );
    for lag in (0..18).map(|power| 1 << power) {
        let correlation = autocorrelation(lag);
        assert!(
            (-max_reduction..0.03).contains(&correlation),
            "{correlation} at a lag of {lag}"
        );
    }
}

//! Speed is not bought with noise: at equal count, a picture is as close to the truth as a literal play.

use crate::compare::*;
use crate::games::{banned, with_r};
use crate::literal::{Polygon, regular};

const SIDE: u32 = 512;
const PAIRS: u64 = 3;

/// The squared difference between two independent pictures, in square blocks, which is twice their variance.
fn difference(a: &[u32], b: &[u32], block: usize) -> f64 {
    let side = SIDE as usize;
    let mut blocks = vec![0.0; (side / block).pow(2)];
    for (at, (&a, &b)) in a.iter().zip(b).enumerate() {
        blocks[at / side / block * (side / block) + at % side / block] +=
            f64::from(a) - f64::from(b);
    }
    blocks
        .iter()
        .map(|difference| difference * difference)
        .sum()
}

fn assert_no_noisier(link: &str, game: &Polygon, count: usize) {
    let ours: Vec<_> = (0..2 * PAIRS)
        .map(|seed| draw(&format!("{link}&count={count}&seed={seed}"), SIDE))
        .collect();
    // A literal play's variance grows in proportion to its count, so a shorter one stands in for it.
    let shorter = count.min(500_000);
    let literal: Vec<_> = (0..2 * PAIRS)
        .map(|seed| literal_counts(game, ours[0].view, SIDE, shorter, seed))
        .collect();
    // Fewer blocks give a rougher estimate.
    for (block, allowance) in [(1, 1.03), (4, 1.05), (16, 1.1), (64, 1.1)] {
        let our_noise: f64 = ours
            .chunks(2)
            .map(|pair| difference(&pair[0].counts, &pair[1].counts, block))
            .sum();
        let their_noise: f64 = literal
            .chunks(2)
            .map(|pair| difference(&pair[0], &pair[1], block))
            .sum();
        let ratio = our_noise / count as f64 / (their_noise / shorter as f64);
        println!("{link}, {count} points, blocks of {block}: {ratio:.3}");
        assert!(
            ratio < allowance,
            "{link} at {count} points is {ratio} times as noisy in blocks of {block}"
        );
    }
}

#[test]
fn no_noisier_than_a_literal_play_at_any_scale() {
    let games = [
        ("n=3", regular(3)),
        ("n=4", regular(4)),
        ("n=6", regular(6)),
        ("n=5&rule=no-repeat", banned(5, &[&[0]])),
        ("n=12&ban=0;1,-1;6", banned(12, &[&[0], &[1, -1], &[6]])),
        ("n=5&r=0.35", with_r(0.35, regular(5))),
        ("n=3&r=0.25", with_r(0.25, regular(3))),
        ("n=12&r=0.2", with_r(0.2, regular(12))),
        ("n=3&r=0.02", with_r(0.02, regular(3))),
        (
            "n=4&jump=side&r=1/3",
            Polygon {
                side: true,
                ..with_r(1.0 / 3.0, regular(4))
            },
        ),
        (
            "n=5&jump=side",
            Polygon {
                side: true,
                ..regular(5)
            },
        ),
    ];
    for (link, game) in games {
        for count in [50_000, 30_000_000] {
            assert_no_noisier(link, &game, count);
        }
    }
}

#[test]
fn the_filled_square_is_even_and_its_noise_does_not_repeat() {
    let picture = draw("n=4&view=0,0,0.7071067811865476&count=52428800", SIDE);
    let noise: Vec<f64> = picture
        .counts
        .iter()
        .map(|&count| f64::from(count) - 200.0)
        .collect();
    let correlation = |lag: usize| {
        noise
            .iter()
            .zip(&noise[lag..])
            .map(|(a, b)| a * b / 200.0)
            .sum::<f64>()
            / noise.len() as f64
    };
    // A literal play has 1 at no lag, and 0 at any other. Giving a piece of k pixels its exact share takes up to 1/k
    // off both, and here k is 16 or more. A pattern that repeats would add to them.
    let evened = 1.0 / 16.0;
    assert!(
        (1.0 - evened..1.01).contains(&correlation(0)),
        "variance {}",
        correlation(0)
    );
    for lag in (0..18).map(|power| 1 << power) {
        assert!(
            (-evened..0.03).contains(&correlation(lag)),
            "{} at a lag of {lag}",
            correlation(lag)
        );
    }
}

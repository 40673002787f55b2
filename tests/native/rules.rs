//! Tests rules whose Markov chain is reducible, periodic or has dead ends, and games that diverge
//! or degenerate.

use crate::support::density::reference_counts;
use crate::support::pictures::{HitPixel, count_where, draw, error_of, hit_pixels, pixel_of};
use crate::support::reference::{regular, vertex};

/// Asserts how often each vertex is chosen in the long run.
#[track_caller]
fn assert_frequencies(keys: &str, expected: &[f64]) {
    // With r = 1 every point lands on its target.
    let n = expected.len();
    let picture = draw(&format!("n={n}&r=1&count=1M&{keys}"), 101);

    for (k, expected) in expected.iter().enumerate() {
        let actual = count_where(&picture, |pixel| pixel.distance_to(vertex(n, k)) < 0.05) / 1e6;
        assert!(
            (actual - expected).abs() < 2e-3,
            "{keys}: vertex {k} has {actual}, not {expected}"
        );
    }
}

#[test]
fn weights_are_renormalized_over_the_allowed_targets() {
    // The chain is reversible. Its stationary distribution is proportional to w·(W − w), where W is
    // the total weight.
    assert_frequencies(
        "rule=no-repeat&weights=3;1;2",
        &[9.0 / 22.0, 5.0 / 22.0, 8.0 / 22.0],
    );
}

#[test]
fn each_closed_class_is_drawn_in_proportion_to_the_starts_that_reach_it() {
    assert_frequencies(
        "rule=no-neighbor&weights=9;1;9;3",
        &[0.25, 0.125, 0.25, 0.375],
    );
    // Only repeating the last choice is allowed.
    assert_frequencies("ban=1,2&weights=5;1;1", &[1.0 / 3.0; 3]);
}

#[test]
fn a_start_in_a_transient_state_counts_where_it_is_absorbed() {
    const SIDE: u32 = 97;
    const STARTS: usize = 250_000;
    let picture = draw("ban=1,2&when=repeat&weights=1;2;4&count=1M", SIDE);
    let game = regular(3)
        .ban(&[1, 2])
        .when_repeat()
        .weights(&[1.0, 2.0, 4.0])
        .starts(STARTS);
    let reference = reference_counts(&game, picture.view, SIDE, STARTS, 3);

    for k in 0..3 {
        let pixel = pixel_of(picture.view, SIDE, vertex(3, k)).unwrap();
        let actual = f64::from(picture.counts[pixel]) / 1e6;
        let expected = f64::from(reference[pixel]) / STARTS as f64;
        assert!((actual - expected).abs() < 4e-3, "vertex {k}");
    }
}

#[test]
fn a_state_that_leads_only_to_a_dead_end_is_never_entered() {
    // Only the opposite target is allowed. Target 1 leads to 3, which has weight 0, so 0 and 2
    // alternate.
    assert_frequencies("ban=0,1,3&weights=1;1;1;0", &[0.5, 0.0, 0.5, 0.0]);
    // Steps are +1 or +3, and 2 and 4 have weight 0. Target 1 is a dead end and 5 is transient, so
    // 0 and 3 alternate.
    assert_frequencies(
        "ban=0,2,4,5&weights=1;1;0;1;0;1",
        &[0.5, 0.0, 0.0, 0.5, 0.0, 0.0],
    );
}

#[test]
fn a_rule_that_always_halts_is_an_error() {
    for link in [
        "n=3&ban=0,1,2",
        // Steps of +1 or +2 all lead to target 2, from which both have weight 0.
        "n=5&ban=0,3,4&weights=1;1;1;0;0",
        "rule=no-repeat&weights=0;1;0",
    ] {
        assert!(error_of(link).to_string().contains("halt"), "{link}");
    }
}

#[test]
fn a_rule_that_leaves_one_choice_draws_its_cycle() {
    let picture = draw("n=3&ban=0,2&count=3000", 99);
    let counts_to_nearest_ten: Vec<f64> = hit_pixels(&picture)
        .map(|pixel| (pixel.count / 10.0).round() * 10.0)
        .collect();
    assert_eq!(counts_to_nearest_ten, [1000.0; 3]);
}

#[test]
fn a_nearly_reducible_chain_gets_its_stationary_distribution() {
    // Targets 0 and 1 are neighbors, and play crosses between them only through the rare target 3.
    // The chain is reversible, so a target's frequency is proportional to its weight times the
    // weight that it allows: 1 to 4.
    assert_frequencies(
        "rule=no-neighbor&weights=1e9;2e9;0;1;0",
        &[0.2, 0.8, 0.0, 0.0, 0.0],
    );
}

#[test]
fn games_that_diverge_or_never_converge_say_why() {
    for (link, key, cause) in [
        ("turn=120", "turn", "infinity"),
        ("r=1&turn=60", "turn", "infinity"),
        ("n=4&jump=side&turn=170", "turn", "infinity"),
        ("n=2&jump=side", "jump", "parallel"),
        ("r=1e-9", "r", "close to 0"),
    ] {
        let error = error_of(link);
        assert_eq!(error.key(), Some(key), "{link}: {error}");
        assert!(error.to_string().contains(cause), "{link}: {error}");
    }
}

#[test]
fn degenerate_polygons_draw_their_point_or_line() {
    let pixels_of = |link| hit_pixels(&draw(link, 51)).collect::<Vec<_>>();

    let only_pixel = HitPixel {
        x: 2.0,
        y: 3.0,
        count: 1000.0,
    };
    assert_eq!(pixels_of("points=2,3;2,3;2,3&count=1000"), [only_pixel]);
    assert_eq!(pixels_of("weights=0;0;1&count=1000").len(), 1);

    let line = pixels_of("points=0,1;1,1;3,1&count=9000");
    assert!(line.iter().all(|pixel| pixel.y == 1.0));
}

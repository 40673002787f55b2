//! Every polygon game and Julia set draws the density of its reference, with an exact count and no
//! stray point.

use chaos_game::{PRESETS, render};

use crate::support::density::{
    MAX_CHI_SQUARE, assert_plays_as, assert_same_density, chi_square, reference_counts,
};
use crate::support::pictures::{draw, hit_pixels, parse, pixel_of, total};
use crate::support::reference::{Julia, Polygon, regular, vertex};
use crate::support::reference_3d::PHI;

#[test]
fn each_classic_preset_matches_its_reference() {
    let two_thirds = 2.0 / 3.0;
    let tall_triangle = Polygon::new(&[(0.0, 0.0), (1.0, 0.0), (0.5, 1.0)]);
    let presets = [
        ("sierpinski", regular(3)),
        ("biased", regular(3).weights(&[3.0, 1.0, 2.0])),
        ("tall-triangle", tall_triangle),
        ("tetrahedron", regular(3).center()),
        ("filled-square", regular(4)),
        ("pentagon", regular(5)),
        ("hexagon", regular(6)),
        ("cantor-dust", regular(4).jump_to_side().ratio(two_thirds)),
        ("triangle-no-repeat", regular(3).ban(&[0])),
        ("square-no-repeat", regular(4).ban(&[0])),
        ("pentagon-no-repeat", regular(5).ban(&[0])),
        ("hexagon-no-repeat", regular(6).ban(&[0])),
        ("hexagon-web", regular(6).ban(&[1, -1]).ban(&[1, -1])),
        ("star", regular(5).ban(&[1, -1]).when_repeat()),
        ("square-lace", regular(4).ban(&[1, -1]).when_repeat()),
        ("square-no-next", regular(4).ban(&[1])),
        ("t-square", regular(4).ban(&[2])),
        ("vicsek", regular(4).center().ratio(two_thirds)),
        ("carpet", regular(4).midpoints().ratio(two_thirds)),
        ("pentaflake", regular(5).ratio(PHI - 1.0)),
        ("overshoot", regular(5).ban(&[1, -1]).ratio(1.5)),
        ("diagonals", regular(4).ban(&[1, -1]).starts(100_000)),
    ];

    for (name, game) in presets {
        assert_plays_as(&format!("preset={name}"), &game);
    }
    assert_plays_as("preset=julia", &Julia::RABBIT);
}

#[test]
fn the_chi_squared_test_tells_similar_games_apart() {
    let picture = draw("n=5&count=1M", 97);
    for similar in [
        regular(5).ratio(0.503),
        regular(5).weights(&[1.1, 1.0, 1.0, 1.0, 1.0]),
    ] {
        let counts = reference_counts(&similar, picture.view, 97, 2_000_000, 7);
        assert!(chi_square(&picture.counts, &counts) > MAX_CHI_SQUARE);
    }
}

#[test]
fn ratios_turns_and_jumps_to_a_side_match_the_reference() {
    assert_plays_as("n=2&r=0.6", &regular(2).ratio(0.6));
    assert_plays_as("n=3&turn=25", &regular(3).turn(25.0));
    assert_plays_as(
        "n=3&r=0.5;0.6;1.3&turn=0;-20;10",
        &regular(3)
            .ratios(&[0.5, 0.6, 1.3])
            .turns(&[0.0, -20.0, 10.0]),
    );
    assert_plays_as(
        "n=5&jump=side&r=0.8&turn=15",
        &regular(5).jump_to_side().ratio(0.8).turn(15.0),
    );
    assert_plays_as(
        "n=3&jump=side&extra=center",
        &regular(3).jump_to_side().center(),
    );
    // One jump lengthens distances, and the game contracts only on average.
    assert_plays_as(
        "n=3&r=0.7&turn=0;0;100",
        &regular(3).ratio(0.7).turns(&[0.0, 0.0, 100.0]),
    );
}

#[test]
fn bans_combine_with_other_keys_as_in_the_reference() {
    assert_plays_as("n=4&ban=;0", &regular(4).ban(&[]).ban(&[0]));
    assert_plays_as("n=5&rule=no-opposite", &regular(5).ban(&[2, 3]));
    assert_plays_as("n=4&rule=no-triple", &regular(4).ban(&[0]).when_repeat());
    assert_plays_as(
        "n=4&extra=center&ban=0,1",
        &regular(4).center().ban(&[0, 1]),
    );
    assert_plays_as(
        "n=4&rule=no-repeat&weights=5;1;2;0",
        &regular(4).ban(&[0]).weights(&[5.0, 1.0, 2.0, 0.0]),
    );
    assert_plays_as(
        "n=12&ban=0;1,-1;6&r=0.7",
        &regular(12).ban(&[0]).ban(&[1, -1]).ban(&[6]).ratio(0.7),
    );
    assert_plays_as(
        "n=7&ban=1;2,3&weights=1;2;3;4;5;6;7",
        &regular(7)
            .ban(&[1])
            .ban(&[2, 3])
            .weights(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0]),
    );
    assert_plays_as(
        "n=4&extra=center,midpoints&ban=0,1;3&r=0.7&turn=5",
        &regular(4)
            .center()
            .midpoints()
            .ban(&[0, 1])
            .ban(&[3])
            .ratio(0.7)
            .turn(5.0),
    );
    assert_plays_as(
        "n=8&jump=side&ban=0;4&r=0.9",
        &regular(8).jump_to_side().ban(&[0]).ban(&[4]).ratio(0.9),
    );
}

#[test]
fn the_default_view_holds_every_point_and_is_well_filled() {
    let presets = PRESETS.iter().take(23).map(|preset| preset.link);
    let hard_to_bound = [
        "r=1.99",
        "n=5&r=1.8",
        "n=4&turn=40",
        "n=6&r=1.2&turn=-30",
        "julia=2,0",
        "julia=-0.3,0",
        "n=5&jump=side&r=1.6",
    ];

    for link in presets.chain(hard_to_bound) {
        let picture = draw(&format!("{link}&count=3M"), 120);
        assert_eq!(total(&picture.counts), 3_000_000, "{link}");

        let [center_x, center_y, half_side] = picture.view;
        let extent = hit_pixels(&picture)
            .map(|pixel| f64::max((pixel.x - center_x).abs(), (pixel.y - center_y).abs()))
            .fold(0.0, f64::max);
        assert!(extent > 0.45 * half_side, "{link} is too small in its view");
    }
}

#[test]
fn the_count_is_exact_for_any_shape_of_picture() {
    for (count, width, height) in [
        (1, 1, 1),
        (7, 300, 2),
        (1001, 3, 200),
        (8_388_609, 257, 129),
        (20_000_003, 640, 480),
    ] {
        for game in ["n=5&rule=no-repeat", "preset=julia"] {
            let link = parse(&format!("{game}&count={count}"));
            let picture = render(&link, width, height).unwrap();
            assert_eq!(picture.points, count, "{game} at {width}×{height}");
            assert_eq!(total(&picture.counts), count, "{game} at {width}×{height}");
        }
    }
}

#[test]
fn the_first_point_of_a_slowly_mixing_game_is_already_stationary() {
    const SEEDS: u32 = 300;
    for r in [0.01f64, 1.99] {
        // Each coordinate is a sum of r(1−r)^k times a vertex's coordinate, so its variance is
        // r/(2−r) · 1/2.
        let expected_deviation = (r / (2.0 - r) / 2.0).sqrt();
        let half_side = 5.0 * expected_deviation;

        let mut sum_of_squares = 0.0;
        for seed in 0..SEEDS {
            let link = format!("r={r}&count=1&seed={seed}&view=0,0,{half_side}");
            let picture = draw(&link, 101);
            let first = hit_pixels(&picture).next().expect("a point within 5σ");
            sum_of_squares += first.x * first.x;
        }

        let deviation = (sum_of_squares / f64::from(SEEDS)).sqrt();
        assert!(
            (deviation / expected_deviation - 1.0).abs() < 0.15,
            "r={r}: {deviation}, not {expected_deviation}"
        );
    }
}

#[test]
fn no_point_falls_in_the_triangles_middle_hole() {
    for seed in 0..50 {
        let picture = draw(&format!("count=200&seed={seed}"), 200);
        // The hole's inscribed circle has radius 1/4.
        assert!(hit_pixels(&picture).all(|pixel| pixel.distance_to((0.0, 0.0)) > 0.24));
    }
}

#[test]
fn r_opt_gives_the_known_ratios_at_which_the_copies_touch() {
    for (n, expected) in [
        (3, 0.5),
        (4, 0.5),
        (5, 0.618),
        (6, 0.667),
        (7, 0.692),
        (8, 0.707),
        (9, 0.742),
        (10, 0.764),
    ] {
        let picture = draw(&format!("n={n}&r=opt&count=2M"), 500);
        let squares =
            hit_pixels(&picture).map(|pixel| (pixel.x * pixel.x + pixel.y * pixel.y) * pixel.count);
        let mean_square = squares.sum::<f64>() / 2e6;

        // The mean squared distance from the center is r/(2−r).
        let ratio = 2.0 * mean_square / (1.0 + mean_square);
        assert!((ratio - expected).abs() < 1e-3, "n={n}");
    }
}

#[test]
fn a_one_in_a_million_target_is_hit_that_often() {
    let picture = draw("n=3&r=1&weights=999999;0;1&count=300M", 31);
    let top = pixel_of(picture.view, 31, vertex(3, 2)).unwrap();
    let hits = f64::from(picture.counts[top]);
    // Four standard deviations of a Poisson count.
    assert!((hits - 300.0).abs() < 4.0 * 300f64.sqrt(), "{hits}");
}

#[test]
fn the_scale_and_position_of_the_points_do_not_matter() {
    let plain = draw("points=0,0;4,0;1,3&count=1M", 97);
    for points in [
        "0,0;4e299,0;1e299,3e299",
        "0,0;4e-300,0;1e-300,3e-300",
        "1e9,0;1000000004,0;1000000001,3",
    ] {
        let extreme = draw(&format!("points={points}&count=1M&seed=2"), 97);
        assert_same_density(points, &plain.counts, &extreme.counts);
    }
}

#[test]
fn counts_repeat_only_with_the_same_seed() {
    let counts = |keys: &str| {
        let link = parse(&format!("n=5&count=9k&{keys}"));
        render(&link, 80, 60).unwrap().counts
    };
    assert_eq!(counts("seed=3"), counts("seed=3&color=vertex&palette=ink"));
    assert_ne!(counts("seed=3"), counts("seed=4"));
    assert_ne!(counts(""), counts(""));
}

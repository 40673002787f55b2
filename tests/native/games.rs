//! Every kind of game draws what a literal play draws, whole and with no stray dot.

use chaos_game::PRESETS;

use crate::compare::*;
use crate::literal::{Julia, Literal, Polygon, corner, regular};

pub fn banned(n: usize, ban: &[&[i64]]) -> Polygon {
    Polygon {
        ban: ban.iter().map(|list| list.to_vec()).collect(),
        ..regular(n)
    }
}

pub fn with_r(r: f64, game: Polygon) -> Polygon {
    Polygon { r: vec![r], ..game }
}

fn classics() -> Vec<(&'static str, Box<dyn Literal>)> {
    let after_repeat = |n| Polygon {
        only_after_repeat: true,
        ..banned(n, &[&[1, -1]])
    };
    let polygons = [
        ("sierpinski", regular(3)),
        (
            "biased",
            Polygon {
                weights: vec![3.0, 1.0, 2.0],
                ..regular(3)
            },
        ),
        (
            "tall-triangle",
            Polygon {
                vertices: vec![(0.0, 0.0), (1.0, 0.0), (0.5, 1.0)],
                ..regular(3)
            },
        ),
        (
            "tetrahedron",
            Polygon {
                center: true,
                ..regular(3)
            },
        ),
        ("filled-square", regular(4)),
        ("pentagon", regular(5)),
        ("hexagon", regular(6)),
        (
            "cantor-dust",
            Polygon {
                side: true,
                ..with_r(2.0 / 3.0, regular(4))
            },
        ),
        ("triangle-no-repeat", banned(3, &[&[0]])),
        ("square-no-repeat", banned(4, &[&[0]])),
        ("pentagon-no-repeat", banned(5, &[&[0]])),
        ("hexagon-no-repeat", banned(6, &[&[0]])),
        ("hexagon-web", banned(6, &[&[1, -1], &[1, -1]])),
        ("star", after_repeat(5)),
        ("square-lace", after_repeat(4)),
        ("square-no-next", banned(4, &[&[1]])),
        ("t-square", banned(4, &[&[2]])),
        (
            "vicsek",
            Polygon {
                center: true,
                ..with_r(2.0 / 3.0, regular(4))
            },
        ),
        (
            "carpet",
            Polygon {
                midpoints: true,
                ..with_r(2.0 / 3.0, regular(4))
            },
        ),
        ("pentaflake", with_r((5f64.sqrt() - 1.0) / 2.0, regular(5))),
        ("overshoot", with_r(1.5, banned(5, &[&[1, -1]]))),
        (
            "diagonals",
            Polygon {
                starts: 100_000,
                ..banned(4, &[&[1, -1]])
            },
        ),
    ];
    let mut games: Vec<(_, Box<dyn Literal>)> = vec![("julia", Box::new(Julia((-0.123, 0.745))))];
    games.extend(polygons.map(|(name, game)| (name, Box::new(game) as Box<dyn Literal>)));
    games
}

#[test]
fn each_classic_preset_is_its_literal_game() {
    for (name, game) in classics() {
        assert_plays_as(&format!("preset={name}"), game.as_ref());
    }
}

#[test]
fn the_comparison_tells_near_games_apart() {
    let picture = draw("n=5&count=1M", 97);
    for near in [
        with_r(0.503, regular(5)),
        Polygon {
            weights: vec![1.1, 1.0, 1.0, 1.0, 1.0],
            ..regular(5)
        },
    ] {
        assert!(
            chi_square(
                &picture.counts,
                &literal_counts(&near, picture.view, 97, 2_000_000, 7)
            ) > 1.35
        );
    }
}

#[test]
fn keys_combine_as_in_the_literal_game() {
    let games = [
        ("n=2&r=0.6", with_r(0.6, regular(2))),
        (
            "n=3&turn=25",
            Polygon {
                turn: vec![25.0],
                ..regular(3)
            },
        ),
        (
            "n=3&r=0.5;0.6;1.3&turn=0;-20;10",
            Polygon {
                r: vec![0.5, 0.6, 1.3],
                turn: vec![0.0, -20.0, 10.0],
                ..regular(3)
            },
        ),
        (
            "n=5&jump=side&r=0.8&turn=15",
            Polygon {
                side: true,
                turn: vec![15.0],
                ..with_r(0.8, regular(5))
            },
        ),
        (
            "n=3&jump=side&extra=center",
            Polygon {
                side: true,
                center: true,
                ..regular(3)
            },
        ),
        ("n=4&ban=;0", banned(4, &[&[], &[0]])),
        ("n=5&rule=no-opposite", banned(5, &[&[2, 3]])),
        (
            "n=4&rule=no-triple",
            Polygon {
                only_after_repeat: true,
                ..banned(4, &[&[0]])
            },
        ),
        (
            "n=4&extra=center&ban=0,1",
            Polygon {
                center: true,
                ..banned(4, &[&[0, 1]])
            },
        ),
        (
            "n=4&rule=no-repeat&weights=5;1;2;0",
            Polygon {
                weights: vec![5.0, 1.0, 2.0, 0.0],
                ..banned(4, &[&[0]])
            },
        ),
        (
            "n=12&ban=0;1,-1;6&r=0.7",
            with_r(0.7, banned(12, &[&[0], &[1, -1], &[6]])),
        ),
        (
            "n=7&ban=1;2,3&weights=1;2;3;4;5;6;7",
            Polygon {
                weights: (1..8).map(f64::from).collect(),
                ..banned(7, &[&[1], &[2, 3]])
            },
        ),
        (
            "n=4&extra=center,midpoints&ban=0,1;3&r=0.7&turn=5",
            Polygon {
                center: true,
                midpoints: true,
                turn: vec![5.0],
                ..with_r(0.7, banned(4, &[&[0, 1], &[3]]))
            },
        ),
        (
            "n=8&jump=side&ban=0;4&r=0.9",
            Polygon {
                side: true,
                ..with_r(0.9, banned(8, &[&[0], &[4]]))
            },
        ),
        // One jump lengthens distances, and the game shrinks only on average.
        (
            "n=3&r=0.7&turn=0;0;100",
            Polygon {
                turn: vec![0.0, 0.0, 100.0],
                ..with_r(0.7, regular(3))
            },
        ),
    ];
    for (link, game) in games {
        assert_plays_as(link, &game);
    }
}

#[test]
fn the_default_view_holds_every_point_and_is_well_filled() {
    let others = [
        "r=1.99",
        "n=5&r=1.8",
        "n=4&turn=40",
        "n=6&r=1.2&turn=-30",
        "julia=2,0",
        "julia=-0.3,0",
        "n=5&jump=side&r=1.6",
    ];
    for link in PRESETS
        .iter()
        .map(|preset| preset.link)
        .take(23)
        .chain(others)
    {
        let picture = draw(&format!("{link}&count=3M"), 120);
        assert_eq!(total(&picture.counts), 3_000_000, "{link}");
        let reach = lit(&picture)
            .map(|((x, y), _)| (x - picture.view[0]).abs().max((y - picture.view[1]).abs()));
        assert!(
            reach.fold(0.0, f64::max) > 0.45 * picture.view[2],
            "{link} is lost in its view"
        );
    }
}

#[test]
fn count_is_exact_at_any_shape_of_picture() {
    for (count, width, height) in [
        (1, 1, 1),
        (7, 300, 2),
        (1001, 3, 200),
        (8_388_609, 257, 129),
        (20_000_003, 640, 480),
    ] {
        for game in ["n=5&rule=no-repeat", "preset=julia"] {
            let picture = chaos_game::render(
                &format!("{game}&count={count}").parse().unwrap(),
                width,
                height,
            )
            .unwrap();
            assert_eq!(
                (picture.points, total(&picture.counts)),
                (count, count),
                "{game} at {width}×{height}"
            );
        }
    }
}

/// Each coordinate is a sum of r(1−r)^k times a corner's, with variance r/(2−r) · 1/2.
#[test]
fn slow_games_start_in_their_long_run() {
    for r in [0.01f64, 1.99] {
        let deviation = (r / (2.0 - r) / 2.0).sqrt();
        let firsts: Vec<f64> = (0..300)
            .map(|seed| {
                draw(
                    &format!("r={r}&count=1&seed={seed}&view=0,0,{}", 5.0 * deviation),
                    101,
                )
            })
            .map(|picture| lit(&picture).next().expect("a first point within 5σ").0.0)
            .collect();
        let measured = (firsts.iter().map(|x| x * x).sum::<f64>() / 300.0).sqrt();
        assert!(
            (measured / deviation - 1.0).abs() < 0.15,
            "r={r}: {measured} for {deviation}"
        );
    }
}

#[test]
fn no_dot_falls_in_the_triangles_middle_hole() {
    for seed in 0..50 {
        // The hole's inscribed circle has radius 1/4.
        assert!(
            lit(&draw(&format!("count=200&seed={seed}"), 200)).all(|((x, y), _)| x.hypot(y) > 0.24)
        );
    }
}

#[test]
fn just_touching_has_the_known_ratios() {
    for (n, r) in [
        (3, 0.5),
        (4, 0.5),
        (5, 0.618),
        (6, 0.667),
        (7, 0.692),
        (8, 0.707),
        (9, 0.742),
        (10, 0.764),
    ] {
        // The variance of the distance from the center gives the ratio away.
        let picture = draw(&format!("n={n}&r=opt&count=2M"), 500);
        let square = lit(&picture)
            .map(|((x, y), count)| (x * x + y * y) * count)
            .sum::<f64>()
            / 2e6;
        assert!((2.0 * square / (1.0 + square) - r).abs() < 1e-3, "n={n}");
    }
}

#[test]
fn a_one_in_a_million_target_is_hit_that_often() {
    let picture = draw("n=3&r=1&weights=999999;0;1&count=300M", 31);
    let top = picture.counts[pixel_of(picture.view, 31, corner(3, 2)).unwrap()];
    assert!(
        (f64::from(top) - 300.0).abs() < 4.0 * 300f64.sqrt(),
        "{top}"
    );
}

#[test]
fn the_scale_and_place_of_the_points_do_not_matter() {
    let plain = draw("points=0,0;4,0;1,3&count=1M", 97);
    for points in [
        "0,0;4e299,0;1e299,3e299",
        "0,0;4e-300,0;1e-300,3e-300",
        "1e9,0;1000000004,0;1000000001,3",
    ] {
        assert_same_density(
            points,
            &plain.counts,
            &draw(&format!("points={points}&count=1M&seed=2"), 97).counts,
        );
    }
}

#[test]
fn a_seed_repeats_and_no_seed_does_not() {
    let counts = |link: &str| {
        chaos_game::render(&link.parse().unwrap(), 80, 60)
            .unwrap()
            .counts
    };
    assert_eq!(
        counts("n=5&count=9k&seed=3"),
        counts("n=5&count=9k&seed=3&color=vertex&palette=ink")
    );
    assert_ne!(counts("n=5&count=9k&seed=3"), counts("n=5&count=9k&seed=4"));
    assert_ne!(counts("n=5&count=9k"), counts("n=5&count=9k"));
}

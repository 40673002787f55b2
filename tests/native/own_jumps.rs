//! Tests the games that `map` and `allow` define, against literal plays and mathematics.

use std::f64::consts::{PI, TAU};

use chaos_game::{Format, describe, export};
use num_complex::Complex64 as C;

use crate::support::density::{assert_plays_as, assert_same_density, reference_counts};
use crate::support::literal::{Literal, Names, literal};
use crate::support::pictures::{count_where, draw, error_of, hit_pixels, parse, pixel_of, total};
use crate::support::reference::{regular, vertex};

const SIDE: u32 = 97;

fn halfway(Names { z, t, .. }: Names) -> C {
    (z + t) / 2.0
}

fn fixed_length(Names { z, t, d, .. }: Names) -> C {
    z + 0.9 * (t - z) / d
}

fn corner(n: usize, k: usize) -> C {
    let (x, y) = vertex(n, k);
    C::new(x, y)
}

#[test]
fn a_formula_has_the_density_of_its_literal_play() {
    let games = [
        ("map=z+0.9(t-z)/d", literal(3, fixed_length)),
        (
            "n=5&map=0.8t*sqrt(z/t+0.5)",
            literal(5, |Names { z, t, .. }| 0.8 * t * (z / t + 0.5).sqrt()),
        ),
        (
            "n=5&map=0.9(z+a*t)/(1+a*conj(t)*z)&a=0.7",
            literal(5, |Names { z, t, .. }| {
                0.9 * (z + 0.7 * t) / (1.0 + 0.7 * t.conj() * z)
            }),
        ),
        (
            "n=5&map=z+(0.5+0.15sin(3d))*(t-z)",
            literal(5, |Names { z, t, d, .. }| {
                z + (0.5 + 0.15 * (3.0 * d).sin()) * (t - z)
            }),
        ),
        (
            "n=4&map=(z+t+b*s)/2.6+0.1(j-k)/n&b=0.3-0.2i",
            literal(4, |Names { z, t, s, j, k, .. }| {
                (z + t + C::new(0.3, -0.2) * s) / 2.6 + 0.1 * (j as f64 - k as f64) / 4.0
            }),
        ),
        (
            "map=z+(0.5+0.2u)*exp(0.5i*v)*(t-z)",
            literal(3, |Names { z, t, u, v, .. }| {
                z + C::from_polar(0.5 + 0.2 * u, 0.5 * v) * (t - z)
            }),
        ),
        (
            "map=sqrt(z+1);-sqrt(z+1);sqrt(z-0.3i);-sqrt(z-0.3i)",
            literal(4, |Names { z, k, .. }| {
                let constant = [C::new(-1.0, 0.0), C::new(0.0, 0.3)][k / 2];
                (z - constant).sqrt() * [1.0, -1.0][k % 2]
            }),
        ),
        (
            "map=(sin(1.4y)-cos(2.3x),sin(2.4x)-cos(2.1y))",
            literal(3, |Names { z, .. }| {
                let re = (1.4 * z.im).sin() - (2.3 * z.re).cos();
                C::new(re, (2.4 * z.re).sin() - (2.1 * z.im).cos())
            }),
        ),
    ];
    for (link, game) in games {
        assert_plays_as(link, &game);
    }
}

#[test]
fn a_condition_has_the_density_of_its_literal_play() {
    let games = [
        (
            "n=6&allow=d<1.5",
            literal(6, halfway).only_if(|names, _| names.d < 1.5),
        ),
        (
            "n=5&allow=k!=j and abs(w)>0.2",
            literal(5, halfway).only_if(|names, w| names.k != names.j && w.norm() > 0.2),
        ),
        // Both the choice and `u` are drawn again.
        (
            "n=4&allow=u<d/3",
            literal(4, halfway).only_if(|names, _| names.u < names.d / 3.0),
        ),
        (
            "map=z+0.9(t-z)/d&allow=t!=s",
            literal(3, fixed_length).only_if(|names, _| names.k != names.j),
        ),
        (
            "julia=-1,0.2&allow=k=0 or im(w)>-0.3",
            literal(2, |Names { z, k, .. }| {
                (z - C::new(-1.0, 0.2)).sqrt() * [1.0, -1.0][k]
            })
            .only_if(|names, w| names.k == 0 || w.im > -0.3),
        ),
        // The fixed points of these maps are the corners of a right triangle.
        (
            "ifs=0.5,0,0,0.5,0,0;0.5,0,0,0.5,1,0;0.5,0,0,0.5,0,1&allow=d<2.2",
            Literal {
                targets: vec![C::new(0.0, 0.0), C::new(2.0, 0.0), C::new(0.0, 2.0)],
                ..literal(3, halfway).only_if(|names, _| names.d < 2.2)
            },
        ),
    ];
    for (link, game) in games {
        assert_plays_as(link, &game);
    }
}

#[test]
fn the_other_keys_work_with_a_formula_as_without_it() {
    let pentagon = || regular(5).ratio(0.6);
    let games = [
        ("rule=no-repeat", pentagon().ban(&[0])),
        (
            "weights=1;2;3;4;20",
            pentagon().weights(&[1.0, 2.0, 3.0, 4.0, 20.0]),
        ),
        ("hole=0.1,0,0.25", pentagon().hole(0.1, 0.0, 0.25)),
        ("sweep=0.8", pentagon().sweep(0.8)),
        ("morph=0.8", pentagon()),
        ("start=3,3", pentagon()),
    ];
    for (keys, game) in games {
        assert_plays_as(&format!("n=5&r=0.6&map=(1-r)*z+r*t&{keys}"), &game);
    }

    let swept = literal(3, |Names { z, t, d, phase, .. }| {
        z + (0.8 + 0.2 * phase) * (t - z) / d
    });
    assert_plays_as("r=0.8&sweep=1&map=z+r*(t-z)/d", &swept);
}

#[test]
fn a_condition_sees_the_sides_and_moves_of_a_game() {
    // Only the first move passes.
    let first_move = regular(5).moves(&[[0.6, 9.0, 1.0]]);
    assert_plays_as("n=5&moves=0.6,9,1;0.3,0,1&allow=r>0.5", &first_move);

    // This holds for every jump, if `t` is the nearest point of the side.
    let to_sides = regular(5).jump_to_side().ratio(0.7);
    let link = "n=5&jump=side&r=0.7&allow=abs(abs(w-t)-0.3d)<0.001";
    assert_plays_as(link, &to_sides);
}

#[test]
fn formulas_are_in_the_coordinates_before_rotation_and_at_any_scale() {
    // A quarter turn of a jump that tells x from y. The corners turn too, and so does the jump.
    let turned = Literal {
        targets: (0..3).map(|k| corner(3, k) * C::i()).collect(),
        ..literal(3, |Names { z, t, .. }| {
            (z + t) / 2.0 + 0.2 * z.im * z.im * C::i()
        })
    };
    assert_plays_as("map=(z+t)/2+0.2x^2&rotate=90", &turned);

    let far_away = Literal {
        targets: vec![C::new(900.0, 0.0), C::new(940.0, 0.0), C::new(920.0, 30.0)],
        ..literal(3, halfway).only_if(|names, w| names.k == 0 || w.re < 935.0)
    };
    let link = "points=900,0;940,0;920,30&map=(z+t)/2&allow=k=0 or re(w)<935";
    assert_plays_as(link, &far_away);
}

#[test]
fn halfway_to_a_uniform_point_of_the_circle_has_a_mean_square_of_a_third() {
    // E|z|² = (E|z|² + 1) / 4
    let picture = draw("map=(z+exp(2pi*i*u))/2&count=4M", 512);
    let squares = hit_pixels(&picture).map(|p| p.count * (p.x * p.x + p.y * p.y));
    let mean = squares.sum::<f64>() / 4e6;
    assert!((mean - 1.0 / 3.0).abs() < 5e-4, "{mean}");
}

#[test]
fn the_logistic_map_keeps_its_arcsine_law_in_f32() {
    // Left alone, an orbit in f32 soon lands on 0 and stays there.
    let picture = draw("map=(4x*(1-x),x)&view=0.5,0.5,0.5&count=40M", 100);
    for edge in [0.01, 0.3, 0.9] {
        let fraction = count_where(&picture, |pixel| pixel.x < edge) / 40e6;
        let expected = 2.0 / PI * f64::asin(edge.sqrt());
        assert!(
            (fraction - expected).abs() < 2e-3,
            "{fraction} below {edge}"
        );
    }
}

#[test]
fn a_deep_view_of_a_formula_matches_its_literal_play() {
    let (x, y) = vertex(3, 0);
    let view = [x + 0.9e-6, y + 0.8e-6, 1e-6];
    let game = Literal {
        weights: vec![8.0, 1.0, 1.0],
        ..literal(3, |Names { z, t, d, .. }| {
            t + (z - t) * (0.5 + 0.1 * d.sin())
        })
    };

    let [x, y, half_side] = view;
    let link = format!("weights=8;1;1&map=t+(z-t)*(0.5+0.1sin(d))&view={x},{y},{half_side}");
    let actual = draw(&format!("{link}&count=8M"), SIDE).counts;
    let expected = reference_counts(&game, view, SIDE, 8_000_000, 3);
    assert_same_density(&link, &actual, &expected);
}

#[test]
fn a_lost_walker_starts_afresh_and_its_warm_up_is_not_drawn() {
    for loss in ["1/0", "log(0)", "exp(1000+z)", "1e30"] {
        let link = format!("map=if(u<0.01,{loss},(z+t)/2)");
        assert_plays_as(&link, &regular(3));

        // Step mode has a walker of its own, which starts at a corner here.
        for keys in ["count=300001", "count=5000&start=0,1"] {
            let picture = draw(&format!("{link}&{keys}"), SIDE);
            assert_eq!(total(&picture.counts), picture.points, "{link}");
            // The largest gap holds a disc of radius 1/4.
            let in_gap = count_where(&picture, |pixel| pixel.distance_to((0.0, 0.0)) < 0.23);
            assert_eq!(in_gap, 0.0, "{link}&{keys}");
        }
    }
}

#[test]
fn a_slow_game_is_warmed_up_for_as_long_as_it_needs() {
    // E|z|² = (1 − r)² E|z|² + r², so it is r / (2 − r).
    let picture = draw("map=z+0.005(t-z)&view=0,0,1&count=8M", 1000);
    let squares = hit_pixels(&picture).map(|p| p.count * (p.x * p.x + p.y * p.y));
    let mean = squares.sum::<f64>() / 8e6;
    assert!((mean / (0.005 / 1.995) - 1.0).abs() < 0.02, "{mean}");
}

/// Plays choices from a start, and counts the landings in a picture's view.
fn counts_of_path(view: [f64; 3], start: C, choices: &[usize], n: usize) -> Vec<u32> {
    let mut counts = vec![0; (SIDE * SIDE) as usize];
    let mut z = start;
    let mut s = corner(n, choices[0]);
    for &k in choices {
        let t = corner(n, k);
        z = (z + t + s / 3.0) / 2.5 + 0.1 * z * z;
        s = t;
        counts[pixel_of(view, SIDE, (z.re, z.im)).unwrap()] += 1;
    }
    counts
}

#[test]
fn sequences_and_picks_make_exactly_their_jumps() {
    let map = "map=(z+t+s/3)/2.5+0.1z^2&view=0.01,0.02,1.5";

    let picture = draw(&format!("{map}&alphabet=pqrs&sequence=rppsqrq"), SIDE);
    let expected = counts_of_path(picture.view, C::ZERO, &[2, 0, 0, 3, 1, 2, 1], 4);
    assert_eq!(picture.counts, expected);

    // The condition cannot forbid the first jump, which has none before it.
    let keys = "start=0.3,0.1&picks=0;2;1;0&step=4";
    let picture = draw(&format!("{map}&{keys}"), SIDE);
    let expected = counts_of_path(picture.view, C::new(0.3, 0.1), &[0, 2, 1, 0], 3);
    assert_eq!(picture.counts, expected);
    for seed in 0..8 {
        let keys = format!("picks=0;2;1;0&step=4&seed={seed}");
        let with_condition = draw(&format!("allow=k!=j&{keys}"), SIDE);
        assert_eq!(with_condition.counts, draw(&keys, SIDE).counts);
    }
}

#[test]
fn colors_by_vertex_are_those_of_the_same_game_without_a_formula() {
    let keys = "color=vertex&count=20M&view=0,0.25,1";
    let plain = draw(keys, SIDE).rgba;
    let with_formula = draw(&format!("{keys}&map=(z+t)/2"), SIDE).rgba;

    let differences = plain.iter().zip(&with_formula).map(|(a, b)| a.abs_diff(*b));
    let mean_difference = differences.map(f64::from).sum::<f64>() / plain.len() as f64;
    assert!(mean_difference < 0.5, "{mean_difference}");
}

#[test]
fn the_view_fits_the_figure_and_not_its_strays() {
    // A circle of radius 3 around (10, 0), and one point in a hundred far from it.
    let link = "map=if(v<0.01,1000/u,10+3exp(2pi*i*u))&count=1";
    let [x, y, half_side] = draw(link, SIDE).view;
    assert!((x - 10.0).hypot(y) < 0.1, "{x}, {y}");
    assert!((3.0..3.6).contains(&half_side), "{half_side}");

    // A part that has a tenth of the points is no stray.
    let picture = draw("map=if(v<0.1,8,0)+exp(2pi*i*u)&count=10k", SIDE);
    assert_eq!(total(&picture.counts), 10_000);

    // Half of a Cauchy distribution is within 1 of its center.
    let [_, _, half_side] = draw("map=(tan(pi*u),tan(pi*v))&count=1", SIDE).view;
    assert!((3.0..50.0).contains(&half_side), "{half_side}");
}

#[test]
fn a_formula_with_no_figure_says_why() {
    for (link, key, cause) in [
        ("map=2z+t", "map", "flies off"),
        ("map=1.05z+t", "map", "flies off"),
        ("map=exp(exp(9z)+9)", "map", "flies off"),
        ("map=z+t", "map", "wanders off"),
        ("map=z/0", "map", "divides by zero"),
        ("map=t/(z-z)", "map", "divides by zero"),
        ("map=z/(a-1)", "map", "divides by zero"),
        ("map=(z+t)/k", "map", "divides by zero"),
        ("map=mod(x,0)", "map", "divides by zero"),
        ("map=z", "map", "sticks at one point"),
        ("map=z/2+1", "map", "sticks at one point"),
        ("map=z^2", "map", "sticks at one point"),
        ("map=z+1e-5(t-z)", "map", "settles too slowly"),
        ("allow=1<0", "allow", "forbids every jump"),
        ("allow=u<0", "allow", "forbids every jump"),
        ("allow=u<1e-4", "allow", "forbids every jump"),
        ("map=z/2+t&hole=0,0,9", "hole", "forbids every jump"),
        ("allow=abs(w)<abs(z)", "allow", "blocks every jump from"),
        ("allow=d<0.9", "allow", "stick at one place"),
    ] {
        let error = error_of(link);
        assert_eq!(error.key(), Some(key), "{link}");
        assert!(error.to_string().contains(cause), "{link}: {error}");
        assert_eq!(describe(&parse(link)).unwrap_err(), error);
    }
}

#[test]
fn a_costly_formula_is_refused_and_a_long_cheap_one_is_played() {
    let sum_of = |term: fn(usize) -> String| (1..=200).map(term).collect::<Vec<_>>().join("+");

    let error = error_of(&format!("map={}", sum_of(|k| format!("sin({k}z)"))));
    assert!(error.to_string().contains("too costly"), "{error}");

    // These terms are worked out once, and are the roots of unity, whose sum is 0.
    let roots = sum_of(|k| format!("exp({k}pi*i/100)"));
    assert_plays_as(&format!("map=(z+t)/2+({roots})"), &regular(3));
}

#[test]
fn exports_list_a_formulas_points_and_refuse_to_call_it_affine() {
    let link = parse("map=exp(2pi*i*u)&count=500&seed=1&view=0,0,2");
    let mut file = Vec::new();
    export(&link, Format::Csv, 100, 100, &mut file, |_| {}).unwrap();
    let text = String::from_utf8(file).unwrap();
    let mut quadrants = [0; 4];
    for row in text.lines().skip(1) {
        let numbers: Vec<f64> = row.split(',').map(|cell| cell.parse().unwrap()).collect();
        let point = C::new(numbers[0], numbers[1]);
        assert!((point.norm() - 1.0).abs() < 1e-3, "{row}");
        quadrants[(point.arg().rem_euclid(TAU) / TAU * 4.0) as usize % 4] += 1;
    }
    assert_eq!(quadrants.iter().sum::<u32>(), 500);
    assert!(quadrants.iter().all(|&count| count > 90), "{quadrants:?}");

    let refusal = export(&link, Format::Ifs, 100, 100, &mut Vec::new(), |_| {});
    assert!(refusal.unwrap_err().to_string().contains("formula"));
    assert!(describe(&link).unwrap().dimension.is_none());
}

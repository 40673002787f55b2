//! A zoomed picture is the one that the plain game would converge to.

use crate::compare::*;
use crate::games::{banned, with_r};
use crate::literal::{Julia, Literal, Point, Polygon, corner, regular};

const SIDE: u32 = 48;

fn jump(game: &Polygon, k: usize, p: Point) -> Point {
    let ((sin, cos), r) = (game.turn[0].to_radians().sin_cos(), game.r[0]);
    let (dx, dy) = (game.vertices[k].0 - p.0, game.vertices[k].1 - p.1);
    (
        p.0 + r * (cos * dx - sin * dy),
        p.1 + r * (sin * dx + cos * dy),
    )
}

/// The points that took `word` as their last jumps, `times` over, are a small copy of those that took it once.
/// So a view within the first copy shows the same as its image, as long as no other copy reaches in.
fn assert_self_similar(link: &str, game: &Polygon, word: &[usize], view: [f64; 3], times: usize) {
    let (mut center, mut edge) = ((view[0], view[1]), (view[2], 0.0));
    for &k in word.iter().cycle().take(word.len() * times) {
        let (origin, image) = (jump(game, k, (0.0, 0.0)), jump(game, k, (1.0, 0.0)));
        let factor = (image.0 - origin.0, image.1 - origin.1);
        (center, edge) = (
            jump(game, k, center),
            (
                edge.0 * factor.0 - edge.1 * factor.1,
                edge.0 * factor.1 + edge.1 * factor.0,
            ),
        );
    }
    assert!(
        edge.0 > 0.0 && edge.0 < 3e-12 && (edge.1 / edge.0).abs() < 1e-6,
        "{link}: the copy is {edge:?} wide"
    );
    let deep = draw(
        &format!("{link}&count=40k&view={},{},{}", center.0, center.1, edge.0),
        SIDE,
    );
    assert!(
        total(&deep.counts) > 30_000,
        "{link}: only {} points landed",
        total(&deep.counts)
    );
    assert_same_density(
        link,
        &deep.counts,
        &literal_counts(game, view, SIDE, 600_000, 5),
    );
}

#[test]
fn a_trillion_times_deep_is_a_copy_of_the_whole() {
    let inside = [-0.3123, -0.2871, 0.2013];
    assert_self_similar("n=3", &regular(3), &[0, 2, 1], inside, 13);
    assert_self_similar(
        "weights=3;1;2",
        &Polygon {
            weights: vec![3.0, 1.0, 2.0],
            ..regular(3)
        },
        &[1, 2],
        inside,
        19,
    );
    assert_self_similar(
        "r=1.4",
        &with_r(1.4, regular(3)),
        &[0, 1],
        [0.013, 0.021, 2.4],
        15,
    );
    // Each jump shrinks by 0.39 and turns by −24°, so thirty of them turn two full circles.
    let (sin, cos) = 24f64.to_radians().sin_cos();
    let (x, y) = (1.0 - 0.39 * cos, 0.39 * sin);
    let (r, turn) = (x.hypot(y), y.atan2(x).to_degrees());
    let turning = Polygon {
        turn: vec![turn],
        ..with_r(r, regular(3))
    };
    assert_self_similar(
        &format!("r={r}&turn={turn}"),
        &turning,
        &[0, 1, 1],
        [0.013, 0.021, 1.2],
        10,
    );
}

#[test]
fn a_rule_with_history_holds_at_depth() {
    // The view lies where the last two choices were 0 and then 2, so the word that follows is always allowed.
    let lace = Polygon {
        only_after_repeat: true,
        ..banned(4, &[&[1, -1]])
    };
    assert_self_similar(
        "preset=square-lace",
        &lace,
        &[1, 0, 2],
        [0.1771, 0.1763, 0.17],
        13,
    );
    let weighted = Polygon {
        weights: vec![1.0, 2.0, 3.0, 4.0],
        ..banned(4, &[&[0]])
    };
    assert_self_similar(
        "n=4&rule=no-repeat&weights=1;2;3;4",
        &weighted,
        &[1, 3, 2],
        [0.3531, 0.3523, 0.35],
        13,
    );
}

#[test]
fn a_vanishingly_rare_corner_can_be_reached() {
    // Forty jumps at odds of 1e-12 each are less likely than the smallest f64.
    let (x, y) = corner(3, 2);
    let picture = draw(
        &format!("weights=1;1;2e-12&count=10k&view={x},{y},1e-12"),
        SIDE,
    );
    assert!(total(&picture.counts) > 9000);
}

#[test]
fn overlapping_games_match_brute_force() {
    let games: [(&str, [f64; 3], Box<dyn Literal>); 7] = [
        ("n=6", [0.113, 0.207, 0.05], Box::new(regular(6))),
        (
            "preset=pentagon-no-repeat",
            [0.213, 0.307, 0.04],
            Box::new(banned(5, &[&[0]])),
        ),
        (
            "n=12&r=0.2",
            [0.113, 0.207, 0.035],
            Box::new(with_r(0.2, regular(12))),
        ),
        (
            "n=5&r=1.5&rule=no-neighbor",
            [0.113, 0.407, 0.2],
            Box::new(with_r(1.5, banned(5, &[&[1, -1]]))),
        ),
        (
            "n=5&jump=side&r=0.8",
            [0.213, 0.507, 0.06],
            Box::new(Polygon {
                side: true,
                ..with_r(0.8, regular(5))
            }),
        ),
        (
            "n=8&ban=0;1,-1",
            [0.113, 0.407, 0.06],
            Box::new(banned(8, &[&[0], &[1, -1]])),
        ),
        (
            "preset=julia",
            [-1.21, 0.5, 0.08],
            Box::new(Julia((-0.123, 0.745))),
        ),
    ];
    for (link, view @ [x, y, h], game) in games {
        let brute = literal_counts(game.as_ref(), view, SIDE, 12_000_000, 9);
        // Past the opening, so that both plans are in it.
        assert_same_density(
            link,
            &draw(&format!("{link}&count=17M&view={x},{y},{h}"), SIDE).counts,
            &brute,
        );
    }
}

#[test]
fn a_julia_set_keeps_its_shape_at_depth() {
    // For c = 0 it is the unit circle, evenly covered: this close, a straight line.
    let (x, y) = (0.6, 0.8);
    let picture = draw(&format!("julia=0,0&count=1M&view={x},{y},1e-12"), SIDE);
    assert!(total(&picture.counts) > 20_000);
    let pixel = 2e-12 / f64::from(SIDE);
    assert!(lit(&picture).all(|((px, py), _)| ((px - x) * x + (py - y) * y).abs() < 0.8 * pixel));
    let on_left: f64 = lit(&picture)
        .filter(|((px, _), _)| *px < x)
        .map(|(_, count)| count)
        .sum();
    assert!((on_left / total(&picture.counts) as f64 - 0.5).abs() < 0.02);
}

#[test]
fn an_empty_view_gives_zeros_whatever_the_count() {
    for link in [
        "view=0,0,0.1",
        "view=1e300,0,1",
        "n=6&view=5,5,1e-9",
        "preset=julia&view=3,3,0.1",
    ] {
        let picture = draw(&format!("{link}&count=1T"), SIDE);
        assert_eq!(
            (picture.points, total(&picture.counts)),
            (1_000_000_000_000, 0),
            "{link}"
        );
    }
}

#[test]
fn a_view_beyond_the_precision_limit_is_refused() {
    let error = error_of("view=0,1,1e-15");
    assert!(error.key() == Some("view") && error.to_string().contains("precision"));
}

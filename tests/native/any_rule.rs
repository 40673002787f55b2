//! Forbidden runs, tables of odds, rules on maps, and obstacles, each against a play that just draws until it is legal.

use crate::compare::*;
use crate::literal::{Literal, Point, corner};

/// `factor` says by how much a jump's odds are multiplied, from 0 to 1: given the choices so far with it last, the
/// point, and where it would land.
struct Plain<J, F> {
    choices: usize,
    jump: J,
    factor: F,
}

impl<J: Fn(usize, Point) -> Point, F: Fn(&[usize], Point, Point) -> f64> Literal for Plain<J, F> {
    fn play(&self, points: usize, mut seed: u64, land: &mut dyn FnMut(Point)) {
        let mut random = || {
            seed = seed
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407);
            (seed >> 11) as f64 / (1u64 << 53) as f64
        };
        let (mut made, mut point) = (vec![0, 1], (0.61, 0.43));
        while made.len() < points + 100 {
            made.push((random() * self.choices as f64) as usize);
            let to = (self.jump)(made[made.len() - 1], point);
            if random() >= (self.factor)(&made, point, to) {
                made.pop();
                continue;
            }
            point = to;
            if made.len() > 100 {
                land(point);
            }
        }
    }
}

#[track_caller]
fn assert_polygon(link: &str, n: usize, factor: impl Fn(&[usize], Point, Point) -> f64) {
    let jump = |k: usize, (x, y): Point| ((x + corner(n, k).0) / 2.0, (y + corner(n, k).1) / 2.0);
    assert_plays_as(
        &format!("n={n}&{link}"),
        &Plain {
            choices: n,
            jump,
            factor,
        },
    );
}

fn unless(is_forbidden: bool) -> f64 {
    f64::from(!is_forbidden)
}

fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

#[test]
fn no_run_spells_a_forbidden_word() {
    let words: [&[usize]; 4] = [&[0, 2], &[1, 1, 3], &[1, 3, 1, 1], &[3, 2, 3, 2, 3, 2]];
    let spells = |made: &[usize]| words.iter().any(|word| made.ends_with(word));
    assert_polygon("forbid=0,2;1,1,3;1,3,1,1;3,2,3,2,3,2", 4, |made, _, _| {
        unless(spells(made))
    });
    let repeats = |made: &[usize]| made[made.len() - 1] == made[made.len() - 3];
    assert_polygon("forbid=0,2;1,1,3;1,3,1,1&ban=;0", 4, |made, _, _| {
        unless(spells(made) || repeats(made))
    });
}

#[test]
fn odds_multiply_the_weights_by_the_last_choice() {
    let (odds, weights) = (
        [[1.0, 1.0, 0.0], [0.0, 1.0, 1.0], [2.0, 0.0, 1.0]],
        [1.0, 3.0, 1.0],
    );
    let factor = |made: &[usize], _, _| {
        odds[made[made.len() - 2]][made[made.len() - 1]] * weights[made[made.len() - 1]] / 6.0
    };
    assert_polygon("odds=1,1,0;0,1,1;2,0,1&weights=1;3;1", 3, factor);
}

#[test]
fn the_dimension_follows_from_the_forbidden_words() {
    // Without 0,0 the number of runs grows as the larger root of x² = 2x + 2.
    let found = chaos_game::describe(&"forbid=0,0".parse().unwrap())
        .unwrap()
        .dimension
        .unwrap();
    assert!((found.value - (1.0 + 3f64.sqrt()).log2()).abs() < 1e-6 && found.exact);
}

#[test]
fn rules_work_on_maps() {
    let jump = |k: usize, (x, y): Point| {
        [
            (x / 2.0, y / 2.0),
            (0.5 - y / 2.0, x / 2.0),
            (x / 2.0 + 0.5, 0.4 * y + 0.5),
        ][k]
    };
    let factor = |made: &[usize], _, _| {
        unless(made.ends_with(&[2, 0, 2]) || (made[made.len() - 2] + 1) % 3 == made[made.len() - 1])
    };
    let link =
        "ifs=0.5,0,0,0.5,0,0,1;0,-0.5,0.5,0,0.5,0,1;0.5,0,0,0.4,0.5,0.5,1&ban=1&forbid=2,0,2";
    assert_plays_as(
        link,
        &Plain {
            choices: 3,
            jump,
            factor,
        },
    );
    // A polygon's rule does not outlast the polygon.
    assert_eq!(
        "preset=star&ifs=0.5,0,0,0.5,0,0,1"
            .parse::<chaos_game::Link>()
            .unwrap()
            .to_string(),
        "ifs=0.5,0,0,0.5,0,0,1"
    );
}

#[test]
fn holes_and_a_cutout_refuse_the_jumps_that_land_in_them() {
    let in_holes = |to: Point| distance(to, (0.3, 0.1)) < 0.15 || distance(to, (-0.3, -0.3)) < 0.1;
    assert_polygon("hole=0.3,0.1,0.15;-0.3,-0.3,0.1", 4, |_, _, to| {
        unless(in_holes(to))
    });
    // A bow tie, whose two halves are inside by the even-odd rule.
    let in_bow = |(x, y): Point| x.abs() < 0.3 && y.abs() < x.abs() * 2.0 / 3.0;
    assert_polygon(
        "cutout=-0.3,-0.2;0.3,0.2;0.3,-0.2;-0.3,0.2&hole=0,0.5,0.1",
        5,
        |_, _, to| unless(in_bow(to) || distance(to, (0.0, 0.5)) < 0.1),
    );
}

#[test]
fn avoid_goes_by_the_distance_from_the_point() {
    let rank = |k: usize, from: Point| {
        (0..5)
            .filter(|&other| distance(corner(5, other), from) < distance(corner(5, k), from))
            .count()
    };
    assert_polygon("avoid=2,-1", 5, |made, from, _| {
        unless(matches!(rank(made[made.len() - 1], from), 1 | 4))
    });
}

#[test]
fn parts_that_never_meet_keep_their_weight_though_a_hole_is_in_one() {
    let picture = draw("n=4&rule=no-neighbor&hole=0.35,0.35,0.1&count=2M", 100);
    let rising: f64 = lit(&picture)
        .filter(|((x, y), _)| x * y > 0.0)
        .map(|(_, count)| count)
        .sum();
    assert!((rising / 2e6 - 0.5).abs() < 0.02, "{rising}");
}

#[test]
fn dead_ends_and_bad_values_name_their_key() {
    for (link, key) in [
        ("n=2&forbid=0,0;1,1;0,1,0", "forbid"),
        ("n=2&odds=0,1;0,0", "odds"),
        ("avoid=1,2,3", "avoid"),
        ("cutout=-9,-9;9,-9;0,9", "cutout"),
        ("forbid=0,3", "forbid"),
        ("forbid=0", "forbid"),
        ("odds=1,1;1,1", "odds"),
        ("avoid=0", "avoid"),
        ("cutout=0,0;1,1", "cutout"),
    ] {
        assert_eq!(error_of(link).key(), Some(key), "{link}");
    }
}

//! Tests `circles`, `group` and `traces`, against Descartes' theorem and literal plays.

use chaos_game::{Picture, describe};
use num_complex::Complex64 as C;

use crate::support::density::{assert_plays_as, assert_same_density, reference_counts};
use crate::support::gasket::{Gap, gap, gasket_pixels};
use crate::support::literal::{Literal, Names, literal};
use crate::support::pictures::{
    View, canonical, draw, error_of, hit_pixels, parse, pixel_of, total,
};
use crate::support::random::Random;
use crate::support::reference::Reference;

const SIDE: u32 = 301;
const ROOT_3: f64 = 1.732_050_807_568_877_2;

const GASKET: &str = "circles=2,0,√3;-1,√3,√3;-1,-√3,√3;0,0,2-√3";
const GASKET_MIRRORS: [[f64; 3]; 4] = [
    [2.0, 0.0, ROOT_3],
    [-1.0, ROOT_3, ROOT_3],
    [-1.0, -ROOT_3, ROOT_3],
    [0.0, 0.0, 2.0 - ROOT_3],
];

/// Three that cross at 60°, and one that touches them all.
const CROSSING: &str = "circles=2,0,2;-1,√3,2;-1,-√3,2;0,0,-4";

/// The traced set, with as few played points as can be.
fn draw_whole(link: &str) -> Picture {
    draw(&format!("{link}&whole=on&count=1&palette=ink"), SIDE)
}

fn draw_whole_at(link: &str, [x, y, half_side]: View) -> Picture {
    draw_whole(&format!("{link}&view={x},{y},{half_side}"))
}

fn inked_pixels(picture: &Picture) -> Vec<bool> {
    picture.rgba.chunks(4).map(|rgba| rgba[0] < 235).collect()
}

#[track_caller]
fn assert_shows(label: &str, picture: &Picture, touched: &[bool]) {
    let inked = inked_pixels(picture);
    let expected = touched.iter().filter(|&&is_touched| is_touched).count();
    let shown = touched
        .iter()
        .zip(&inked)
        .filter(|&(&a, &b)| a && b)
        .count();
    assert!(
        expected >= SIDE as usize / 2,
        "{label}: only {expected} pixels"
    );
    assert!(
        shown as f64 >= 0.98 * expected as f64,
        "{label}: {shown} of {expected}"
    );
}

#[track_caller]
fn assert_is_gasket(link: &str, gaps: [Gap; 4], view: View) {
    let label = format!("{link} at {view:?}");
    let picture = draw_whole_at(link, view);
    let pixels = gasket_pixels(gaps, view, SIDE as usize);
    assert_shows(&label, &picture, &pixels.touched);

    let inked = inked_pixels(&picture);
    let blots = inked.iter().zip(&pixels.in_gap).filter(|&(&a, &b)| a && b);
    assert_eq!(blots.count(), 0, "{label}");
}

/// Views of the whole, and at a million times of two cusps and of some points that play reaches.
fn views_of(game: &Literal, cusps: [C; 2]) -> Vec<View> {
    let mut views = vec![[0.003, 0.001, 1.05]];
    for cusp in cusps {
        views.extend(
            [1e-2, 1e-6].map(|size| [cusp.re + 0.113 * size, cusp.im + 0.271 * size, size]),
        );
    }
    let mut points = Vec::new();
    game.play(400, 1, &mut |(x, y)| points.push([x, y, 1e-6]));
    views.extend(&points[..6]);
    views
}

fn invert(z: C, [x, y, radius]: [f64; 3]) -> C {
    let center = C::new(x, y);
    center + radius * radius / (z - center).conj()
}

fn is_outside(z: C, [x, y, radius]: [f64; 3]) -> bool {
    ((z - C::new(x, y)).norm() > radius.abs()) == (radius > 0.0)
}

/// The literal game with a constant list of circles.
macro_rules! mirrors {
    ($circles:expr) => {
        literal($circles.len(), |Names { z, k, .. }| invert(z, $circles[k]))
            .only_if(|Names { z, k, .. }, _| is_outside(z, $circles[k]))
    };
}

/// Choices 2 and 3 are the inverses of the two maps.
fn apply(maps: [[C; 4]; 2], choice: usize, z: C) -> C {
    let [a, b, c, d] = maps[choice % 2];
    if choice < 2 {
        (a * z + b) / (c * z + d)
    } else {
        (d * z - b) / (a - c * z)
    }
}

fn never_undoes(Names { k, j, .. }: Names, _: C) -> bool {
    k != (j + 2) % 4
}

fn gasket_maps() -> [[C; 4]; 2] {
    let (one, i) = (C::ONE, C::I);
    [[one, C::ZERO, -2.0 * i, one], [one - i, one, one, one + i]]
}

fn gasket_group() -> Literal {
    literal(4, |Names { z, k, .. }| apply(gasket_maps(), k, z)).only_if(never_undoes)
}

fn recipe(ta: C, tb: C) -> [[C; 4]; 2] {
    let i = C::I;
    // For conjugate traces this is real, and in this form exactly so.
    let discriminant = (ta * tb).powu(2) - 4.0 * (ta * ta + tb * tb) + C::ZERO;
    let tab = (ta * tb - discriminant.sqrt()) / 2.0;
    let z0 = (tab - 2.0) * tb / (tb * tab - 2.0 * ta + 2.0 * i * tab);
    let upper = (ta * tab - 2.0 * tb + 4.0 * i) / ((2.0 * tab + 4.0) * z0);
    let lower = (ta * tab - 2.0 * tb - 4.0 * i) * z0 / (2.0 * tab - 4.0);
    let a = [ta / 2.0, upper, lower, ta / 2.0];
    let b = [tb / 2.0 - i, tb / 2.0, tb / 2.0, tb / 2.0 + i];

    // The recipe is right if the product has the trace that it aims for.
    let trace = a[0] * b[0] + a[1] * b[2] + a[2] * b[1] + a[3] * b[3];
    assert!((trace - tab).norm() < 1e-12);
    [a, b]
}

#[test]
fn the_gasket_of_four_circles_is_whole_and_has_no_ink_in_its_gaps() {
    let radius = 2.0 * ROOT_3 - 3.0;
    let inner = |degrees: f64| gap(C::from_polar(1.0 - radius, degrees.to_radians()), radius);
    let gaps = [gap(C::ZERO, -1.0), inner(60.0), inner(180.0), inner(300.0)];
    let cusps = [
        C::new(-1.0, 0.0),
        C::from_polar(2.0 - ROOT_3, 120f64.to_radians()),
    ];
    for view in views_of(&mirrors!(GASKET_MIRRORS), cusps) {
        assert_is_gasket(GASKET, gaps, view);
    }
    // Play then hardly leaves one cusp, but the set is the same.
    let loaded = format!("{GASKET}&weights=1e6;1e6;1;1");
    assert_is_gasket(&loaded, gaps, [0.003, 0.001, 1.05]);
}

#[test]
fn the_gasket_of_two_maps_is_whole_and_has_no_ink_in_its_gaps() {
    let gaps = [
        gap(C::ZERO, -1.0),
        gap(C::new(0.5, 0.0), 0.5),
        gap(C::new(-0.5, 0.0), 0.5),
        gap(C::new(0.0, 2.0 / 3.0), 1.0 / 3.0),
    ];
    // The first is fixed by the commutator. The second is where the last two gaps touch.
    let cusps = [C::ONE, C::new(-0.2, 0.4)];
    for view in views_of(&gasket_group(), cusps) {
        assert_is_gasket("traces=2,2", gaps, view);
    }
    assert_is_gasket("group=1,0,-2i,1;1-i,1,1,1+i", gaps, [3e-7, 1e-7, 1e-6]);
}

#[test]
fn four_circles_in_a_square_give_exactly_the_unit_circle() {
    let link = "circles=1,1,1;-1,1,1;-1,-1,1;1,-1,1";
    let picture = draw_whole(link);
    let pixel_size = 2.0 * picture.view[2] / f64::from(SIDE);

    let mut touched = vec![false; picture.counts.len()];
    for step in 0..100_000 {
        let z = C::from_polar(1.0, f64::from(step));
        touched[pixel_of(picture.view, SIDE, (z.re, z.im)).unwrap()] = true;
    }
    assert_shows(link, &picture, &touched);
    let inked = inked_pixels(&picture);
    let strays = inked.iter().zip(&touched).filter(|&(&a, &b)| a && !b);
    assert!(strays.count() < 10);

    let played = draw(&format!("{link}&count=100k"), SIDE);
    assert!(hit_pixels(&played).all(|p| (p.distance_to((0.0, 0.0)) - 1.0).abs() < pixel_size));
}

/// A limit set is its own image under every word. So the images of its points under the prefixes of
/// one long word crowd around that word's limit, at every scale.
#[track_caller]
fn assert_is_whole(
    link: &str,
    letters: usize,
    map: &dyn Fn(usize, C) -> C,
    inverse: fn(usize) -> usize,
) {
    let mut random = Random::new(5);
    // Letters often repeat the one before last, or the last, which leads into cusps and spirals.
    let mut word_of = |length: usize| {
        let mut word = vec![random.weighted_index(&vec![1.0; letters])];
        while word.len() < length {
            let mut weights = vec![1.0; letters];
            weights[word[word.len().saturating_sub(2)]] += letters as f64;
            weights[inverse(word[word.len() - 1])] = 0.0;
            word.push(random.weighted_index(&weights));
        }
        word
    };
    let image = |word: &[usize], z: C| word.iter().rev().fold(z, |z, &letter| map(letter, z));
    let start = C::new(0.01, 0.02);
    let points: Vec<C> = (0..30_000).map(|_| image(&word_of(150), start)).collect();

    let mut cases = vec![(draw_whole(link), Vec::new())];
    for _ in 0..3 {
        let word = word_of(150);
        let center = image(&word, start);
        cases.push((draw_whole_at(link, [center.re, center.im, 1e-6]), word));
    }
    for (picture, word) in cases {
        let mut touched = vec![false; picture.counts.len()];
        for length in 0..=word.len().min(60) {
            for z in points.iter().map(|&z| image(&word[..length], z)) {
                if let Some(pixel) = pixel_of(picture.view, SIDE, (z.re, z.im)) {
                    touched[pixel] = true;
                }
            }
        }
        assert_shows(&format!("{link} at {:?}", picture.view), &picture, &touched);
    }
}

#[test]
fn spirals_and_a_double_cusp_are_whole_at_any_zoom() {
    for (ta, tb) in [
        (C::new(1.87, 0.1), C::new(1.87, -0.1)),
        (C::new(1.91, 0.05), C::new(3.0, 0.0)),
        (
            C::new(1.95859103011179, -0.01127856061177),
            C::new(2.0, 0.0),
        ),
    ] {
        let maps = recipe(ta, tb);
        let link = format!("traces={ta},{tb}");
        assert_is_whole(&link, 4, &|k, z| apply(maps, k, z), |k| (k + 2) % 4);
    }
}

#[test]
fn crossing_circles_are_whole_at_any_zoom() {
    let mut circles = vec![[0.0, 0.0, (10f64.sqrt() - 2f64.sqrt()) / ROOT_3]];
    for step in 0..6 {
        let center = C::from_polar(2.0, f64::from(step) * 60f64.to_radians());
        circles.push([center.re, center.im, 2.0 / ROOT_3]);
    }
    assert_is_whole("preset=porthole", 7, &|k, z| invert(z, circles[k]), |k| k);
}

#[test]
fn circles_have_the_density_of_their_literal_play() {
    const CROSSING_MIRRORS: [[f64; 3]; 4] = [
        [2.0, 0.0, 2.0],
        [-1.0, ROOT_3, 2.0],
        [-1.0, -ROOT_3, 2.0],
        [0.0, 0.0, -4.0],
    ];
    const OVERLAPPING: [[f64; 3]; 4] = [
        [1.0, 0.0, 0.8],
        [-0.5, 0.8, 0.95],
        [-0.5, -0.8, 0.9],
        [2.0, 1.0, 0.7],
    ];
    const FAR_AWAY: [[f64; 3]; 4] = [
        [9000.0, 0.0, 20.0],
        [9040.0, 0.0, 19.0],
        [9020.0, 30.0, 15.0],
        [9020.0, 0.0, -60.0],
    ];
    let gasket = || mirrors!(GASKET_MIRRORS);
    assert_plays_as(GASKET, &gasket());
    assert_plays_as(CROSSING, &mirrors!(CROSSING_MIRRORS));
    assert_plays_as(
        "circles=1,0,0.8;-0.5,0.8,0.95;-0.5,-0.8,0.9;2,1,0.7",
        &mirrors!(OVERLAPPING),
    );
    assert_plays_as(
        "circles=9000,0,20;9040,0,19;9020,30,15;9020,0,-60",
        &mirrors!(FAR_AWAY),
    );

    let weights = vec![1.0, 2.0, 3.0, 4.0];
    assert_plays_as(
        &format!("{GASKET}&weights=1;2;3;4"),
        &Literal {
            weights,
            ..gasket()
        },
    );
    let with_rule = gasket().only_if(|Names { k, j, .. }, _| k != j && k != (j + 1) % 4);
    assert_plays_as(&format!("{GASKET}&ban=1"), &with_rule);
    let with_hole = gasket().only_if(|Names { k, j, .. }, w| k != j && (w - 0.2).norm() > 0.1);
    assert_plays_as(&format!("{GASKET}&hole=0.2,0,0.1"), &with_hole);

    let turned = literal(4, |Names { z, k, .. }| {
        C::I * invert(z / C::I, GASKET_MIRRORS[k])
    });
    assert_plays_as(
        &format!("{GASKET}&rotate=90"),
        &turned.only_if(|names, _| names.k != names.j),
    );
}

#[test]
fn groups_have_the_density_of_their_literal_play() {
    assert_plays_as("traces=2,2", &gasket_group());
    // The coefficients need not have a determinant of 1.
    assert_plays_as("group=3,0,-6i,3;1+i,i,i,-1+i", &gasket_group());
    // A condition that always holds sends the game to the block walker.
    assert_plays_as("traces=2,2&allow=x<9", &gasket_group());

    let weights = vec![1.0, 2.0, 3.0, 4.0];
    assert_plays_as(
        "traces=2,2&weights=1;2;3;4",
        &Literal {
            weights,
            ..gasket_group()
        },
    );
    let with_rule = gasket_group().only_if(|Names { k, j, .. }, _| k == j || k == (j + 3) % 4);
    assert_plays_as("traces=2,2&ban=1", &with_rule);

    let not_discrete = literal(4, |Names { z, k, .. }| {
        apply(recipe(C::new(1.5, 0.1), C::new(1.7, 0.0)), k, z)
    });
    assert_plays_as("traces=1.5+0.1i,1.7", &not_discrete.only_if(never_undoes));
}

#[test]
fn a_zoomed_view_has_the_true_density_and_gets_many_of_the_points() {
    for (link, game, view) in [
        (GASKET, mirrors!(GASKET_MIRRORS), [0.141, 0.012, 0.03]),
        ("traces=2,2", gasket_group(), [0.071, 0.293, 0.03]),
    ] {
        let [x, y, half_side] = view;
        let actual = draw(&format!("{link}&view={x},{y},{half_side}&count=1M"), 61).counts;
        assert_same_density(
            link,
            &actual,
            &reference_counts(&game, view, 61, 8_000_000, 3),
        );

        let mut point = (0.0, 0.0);
        game.play(400, 2, &mut |last| point = last);
        let deep = draw(
            &format!("{link}&view={},{},1e-6&count=100k", point.0, point.1),
            61,
        );
        assert!(total(&deep.counts) > 30_000, "{link}");
    }
}

#[test]
fn step_mode_makes_one_reflection_at_a_time_and_never_an_outward_one() {
    let keys = "start=0.1,0.3&picks=0;3;1&step=3&view=0.01,0.02,1";
    let picture = draw(&format!("{GASKET}&{keys}"), SIDE);
    let mut expected = vec![0; picture.counts.len()];
    let mut z = C::new(0.1, 0.3);
    for choice in [0, 3, 1] {
        z = invert(z, GASKET_MIRRORS[choice]);
        expected[pixel_of(picture.view, SIDE, (z.re, z.im)).unwrap()] += 1;
    }
    assert!(picture.counts == expected);

    // The start is in circle 0, so that pick is refused.
    let refused = draw(
        &format!("{GASKET}&start=0.9,0&picks=0&step=1&view=0,0,2"),
        SIDE,
    );
    let landing = hit_pixels(&refused).next().unwrap();
    assert!(landing.distance_to((2.0, 0.0)) > ROOT_3);
}

#[test]
fn colors_by_the_last_choice_reach_the_cusps() {
    let keys = "color=vertex&colors=f00,0f0,00f,ff0&bg=000&view=0,0,1.05";
    for count in ["count=1&whole=on", "count=5M"] {
        let picture = draw(&format!("{GASKET}&{keys}&{count}"), SIDE);
        let mut checked = 0;
        for (pixel, rgba) in picture.rgba.chunks(4).enumerate() {
            let coordinate = |index: usize| (index as f64 + 0.5) / f64::from(SIDE) * 2.1 - 1.05;
            let z = C::new(
                coordinate(pixel % SIDE as usize),
                -coordinate(pixel / SIDE as usize),
            );
            if rgba[..3] != [0, 0, 0] && (z - 2.0).norm() < ROOT_3 - 0.01 {
                assert!(
                    rgba[0] > 2 * rgba[1].max(rgba[2]),
                    "{count}: {rgba:?} at {z}"
                );
                checked += 1;
            }
        }
        assert!(checked > 1000, "{count}: {checked}");
    }
}

#[test]
fn a_set_through_infinity_gets_a_view_of_its_middle() {
    // The set is a strip 2 high, which repeats every 2 along.
    let [x, y, half_side] = draw("group=1,2,0,1;1,0,i,1&count=1", SIDE).view;
    assert!(
        x.hypot(y) < 1.0 && (1.5..8.0).contains(&half_side),
        "{x}, {y}, {half_side}"
    );

    let [x, y, half_side] = draw("preset=compass-rose&count=1", SIDE).view;
    assert!(
        x.hypot(y) < 0.1 && (2.0..3.0).contains(&half_side),
        "{x}, {y}, {half_side}"
    );
}

#[test]
fn a_set_that_cannot_be_traced_shows_its_points_and_says_why() {
    for (link, reason) in [
        ("traces=1.5+0.1i,1.7", "not discrete"),
        ("traces=1.9,2.1", "not discrete"),
        ("traces=1.8+0.01i,2", "not discrete"),
        ("group=1,0.5,0,1;1,0,0.5i,1", "not discrete"),
        ("group=1,1,0,1;0,-1,1,0", "does nothing"),
        (
            "circles=1,0,0.8;-0.5,0.8,0.95;-0.5,-0.8,0.9",
            "cross at 90°",
        ),
        ("preset=porthole&ban=1", "with a rule"),
    ] {
        let warnings = parse(&format!("{link}&whole=on")).warnings().join(" ");
        assert!(warnings.contains(reason), "{link}: {warnings}");
        let picture = draw(&format!("{link}&whole=on&count=100k"), SIDE);
        assert!(total(&picture.counts) > 30_000, "{link}");
    }
    // These maps both fix infinity, and their points spread too far for any view to hold.
    assert!(parse("group=1,0,0,2i;1,1,0,3").warnings()[0].contains("not discrete"));
    // Three decimals are enough to touch.
    let rounded = "circles=2,0,1.732;-1,1.732,1.732;-1,-1.732,1.732;0,0,0.268";
    assert!(parse(rounded).warnings().is_empty());
    assert!(parse("group=2,0,0,1").warnings()[0].contains("at most two points"));
}

#[test]
fn a_bad_game_is_an_error_that_names_the_cause() {
    for (link, cause) in [
        ("group=1,0,i,1;1,2,2,4", "Map 1 of group is singular"),
        ("group=0,0,0,0", "singular"),
        ("group=1,2,3", "1 to 8 maps"),
        (
            "circles=0,0,1;3,0,0",
            "Circle 1 of circles has a radius of 0",
        ),
        ("circles=0,0,1", "2 to 64"),
        ("circles=0,0,1;1,0,1", "trap the point"),
        ("circles=0,0,1;1,0,1;0.5,0.5,1", "trap the point"),
        ("circles=0,0,-1;5,0,-1", "trap the point"),
        ("traces=2,0", "divides by zero"),
        ("traces=2", "two complex numbers"),
        ("weights=1;2&traces=2,2", "4 numbers"),
    ] {
        let error = error_of(link);
        assert_eq!(error.key(), link.split('=').next(), "{link}");
        assert!(error.to_string().contains(cause), "{link}: {error}");
    }
}

#[test]
fn the_keys_are_read_forgivingly_and_written_safely() {
    for typed in [
        "traces=1.87+0.1i,3",
        "traces=1.87 0.1i,3",
        "TRACES = 1.87 + .1I ; 6/2",
        "traces=(1.87,0.1),(3,0)",
    ] {
        assert_eq!(canonical(typed), "traces=1.87%2B0.1i,3", "{typed}");
    }
    assert_eq!(
        canonical("group=1, 0, −2i, 1; 1-i,1,1,1+i"),
        "group=1,0,-2i,1;1-1i,1,1,1%2B1i"
    );
    assert_eq!(canonical("preset=biased&traces=2,2"), "traces=2,2");
    assert_eq!(canonical("traces=2,2&whole=on"), "traces=2,2");
    assert!(describe(&parse(GASKET)).unwrap().dimension.is_none());
}

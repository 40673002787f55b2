//! Games in space land where a literal play does, at any zoom.

use chaos_game::{Link, PRESETS};

use crate::compare::*;
use crate::literal_in_space::*;

const ASLANT: Camera = Camera(27.0, -19.0, 0.0);

#[track_caller]
pub fn assert_seen_as(link: &str, game: &dyn InSpace) {
    assert_plays_as(&format!("{link}&{}", ASLANT.keys()), &Seen(game, ASLANT));
}

pub fn rising(count: usize) -> (Vec<f64>, String) {
    let weights: Vec<f64> = (1..=count).map(|weight| weight as f64).collect();
    let key = format!(
        "weights={}",
        weights
            .iter()
            .map(f64::to_string)
            .collect::<Vec<_>>()
            .join(";")
    );
    (weights, key)
}

#[test]
fn each_solid_has_its_targets_in_order_and_its_touching_ratio() {
    let dodecahedral = (5.0 + 5f64.sqrt()) / 10.0;
    for (solid, opt) in [
        ("tetrahedron", 0.5),
        ("cube", 0.5),
        ("octahedron", 0.5),
        ("icosahedron", PHI - 1.0),
        ("dodecahedron", dodecahedral),
    ] {
        assert_seen_as(&format!("solid={solid}&r=opt"), &Targets::of(solid, opt));
        let game = Targets::of(solid, 0.8).with_midpoints().with([0.0; 3]);
        let (weights, key) = rising(game.places.len());
        assert_seen_as(
            &format!("solid={solid}&extra=midpoints,center&r=0.8&{key}"),
            &Targets { weights, ..game },
        );
    }
}

#[test]
fn ratios_may_differ_and_overshoot_and_points_may_be_anywhere() {
    let game = Targets {
        r: vec![0.4, 0.6, 1.3, 0.7],
        ..Targets::of("tetrahedron", 0.5)
    };
    assert_seen_as("solid=tetrahedron&r=0.4;0.6;1.3;0.7", &game);
    let far = vec![
        [100.0, 0.0, 7.0],
        [102.0, 0.0, 7.0],
        [100.0, 3.0, 8.0],
        [101.0, 1.0, 4.0],
        [99.0, 1.0, 5.0],
    ];
    let link = "points=100,0,7;102,0,7;100,3,8;101,1,4;99,1,5&r=0.6&extra=center";
    assert_seen_as(link, &Targets::new(far, 0.6).with([100.4, 1.0, 6.2]));
    let level = vec![[0.0, 0.0, 1.0], [1.0, 0.0, 1.0], [0.0, 1.0, 1.0]];
    assert_seen_as("points=0,0,1;1,0,1;0,1,1", &Targets::new(level, 0.5));
}

#[test]
fn a_neighbor_shares_an_edge_and_the_opposite_is_the_farthest() {
    let cases: [(&str, &str, Bar); 8] = [
        ("tetrahedron", "rule=no-repeat", |_, [last, _], next| {
            next == last
        }),
        ("octahedron", "rule=no-triple", |_, past, next| {
            past == [next; 2]
        }),
        (
            "icosahedron",
            "rule=no-neighbor",
            |solid, [last, _], next| solid.are_neighbors(last, next),
        ),
        (
            "dodecahedron",
            "rule=no-neighbor",
            |solid, [last, _], next| solid.are_neighbors(last, next),
        ),
        ("cube", "rule=no-opposite", |solid, [last, _], next| {
            solid.is_farthest(last, next)
        }),
        (
            "cube",
            "rule=no-neighbor-after-repeat",
            |solid, [last, before], next| last == before && solid.are_neighbors(last, next),
        ),
        ("cube", "forbid=0,3;1,2,5", |_, [last, before], next| {
            [last, next] == [0, 3] || [before, last, next] == [1, 2, 5]
        }),
        (
            "tetrahedron",
            "odds=1,1,1,0;0,1,1,1;1,1,1,1;1,1,0,1",
            |_, [last, _], next| [[0, 3], [1, 0], [3, 2]].contains(&[last, next]),
        ),
    ];
    for (solid, rule, bars) in cases {
        assert_seen_as(
            &format!("solid={solid}&r=0.6&{rule}"),
            &Targets {
                bars,
                ..Targets::of(solid, 0.6)
            },
        );
    }
}

#[test]
fn systems_of_maps_play_as_written() {
    let systems: Vec<&str> = PRESETS
        .iter()
        .filter_map(|preset| preset.link.split('&').next()?.strip_prefix("ifs3="))
        .collect();
    assert!(systems.len() >= 3);
    // The romanesco's point creeps, so a literal play's points are far from independent.
    for maps in systems.into_iter().filter(|maps| !maps.contains("0.985")) {
        assert_seen_as(&format!("ifs3={maps}"), &Maps(maps));
    }
    let dense = "0.4,0.1,-0.2,0.05,0.3,0.15,-0.1,0.2,0.45,1,2,3,2;-0.3,0.2,0.1,0.25,0.4,-0.1,0.1,0,0.35,-1,0.5,0,1;\
                 0.2,0,0.3,0,-0.5,0.1,-0.3,0.1,0.2,0,-2,1,3";
    assert_seen_as(&format!("ifs3={dense}"), &Maps(dense));
}

#[test]
fn the_camera_yaws_then_pitches_then_rotates_and_the_shade_changes_no_count() {
    let (weights, key) = rising(4);
    let game = Targets {
        weights,
        ..Targets::of("tetrahedron", 0.5)
    };
    for camera in [
        Camera(0.0, 0.0, 0.0),
        Camera(130.0, 50.0, 35.0),
        Camera(-400.0, 200.0, 0.0),
        Camera(20.0, 90.0, 0.0),
    ] {
        let link = format!("solid=tetrahedron&{key}&{}", camera.keys());
        assert_plays_as(&format!("{link}&shade=xray"), &Seen(&game, camera));
        let [xray, solid] =
            ["xray", "solid"].map(|shade| draw(&format!("{link}&shade={shade}&count=100k"), 64));
        assert!(
            xray.counts == solid.counts && xray.rgba != solid.rgba,
            "{link}"
        );
    }
}

#[test]
fn along_an_edge_the_pyramid_fills_a_square_evenly() {
    let half = 1.0 / 3f64.sqrt();
    let picture = draw(
        &format!("solid=tetrahedron&camera=0,0&view=0,0,{half}&count=4096k"),
        64,
    );
    assert!(
        picture
            .counts
            .iter()
            .all(|count| count.abs_diff(1000) < 160),
        "{:?}",
        picture.counts
    );
}

#[test]
fn a_fitted_view_holds_the_figure_from_every_side() {
    for preset in ["pyramid", "sponge", "square-pyramid", "frond", "acacia"] {
        for camera in ["0,0", "45,35", "-120,-60", "90,90"] {
            let picture = draw(&format!("preset={preset}&camera={camera}&count=50k"), 64);
            assert_eq!(total(&picture.counts), 50_000, "{preset} from {camera}");
        }
    }
}

#[test]
fn a_trillion_times_deep_a_corner_is_a_copy_of_the_whole() {
    let sponge = Targets::of("cube", 2.0 / 3.0).with_midpoints();
    for (link, game, corner, jumps) in [
        ("solid=tetrahedron", Targets::of("tetrahedron", 0.5), 3, 39),
        ("preset=sponge", sponge, 7, 25),
    ] {
        // This corner is on the outline, so nothing lies before or behind it.
        let ((x, y), shrink) = (ASLANT.sees(game.places[corner]), 1.0 - game.r[0]);
        let view_after = |jumps: i32| {
            let scale = shrink.powi(jumps);
            [x - 0.12 * scale, y - 0.17 * scale, 0.44 * scale]
        };
        let (near, [cx, cy, h]) = (view_after(1), view_after(jumps));
        let deep = draw(
            &format!("{link}&{}&view={cx},{cy},{h}&count=40k", ASLANT.keys()),
            32,
        );
        assert!(
            h < 1e-12 && total(&deep.counts) > 30_000,
            "{link}: only {} points landed",
            total(&deep.counts)
        );
        assert_same_density(
            link,
            &deep.counts,
            &literal_counts(&Seen(&game, ASLANT), near, 32, 2_000_000, 5),
        );
    }
}

#[test]
fn step_mode_jumps_through_space() {
    let (vertices, camera) = (vertices_of("octahedron"), ASLANT);
    let mut place = [0.3, -0.2, 0.9];
    let picture = draw(
        &format!(
            "solid=octahedron&r=0.6&start=0.3,-0.2,0.9&picks=5;1;2&step=3&{}",
            camera.keys()
        ),
        200,
    );
    for pick in [5, 1, 2] {
        place = toward(place, vertices[pick], 0.6);
        assert_eq!(
            picture.counts[pixel_of(picture.view, 200, camera.sees(place)).unwrap()],
            1
        );
    }
    assert_eq!(total(&picture.counts), 3);
}

#[test]
fn what_has_no_meaning_in_space_is_an_error_that_says_so() {
    let flat = [
        "turn=10",
        "jump=side",
        "hole=0,0,0.2",
        "cutout=0,0;1,0;0,1",
        "moves=0.5,9,1",
        "avoid=1",
        "sweep=0.6",
        "sequence=gatc",
        "dice=lcg",
    ];
    for game in ["solid=cube", "points=0,0,0;1,0,0;0,1,1", "preset=frond"] {
        for key in flat {
            let error = error_of(&format!("{game}&{key}"));
            assert_eq!(error.key(), key.split('=').next(), "{error}");
            assert!(error.to_string().contains("space"), "{error}");
        }
    }
    assert_eq!(
        "solid=cube&turn=0&jump=vertex"
            .parse::<Link>()
            .unwrap()
            .to_string(),
        "solid=cube"
    );
    for (link, key) in [
        ("solid=cube&rule=no-next", "rule"),
        ("solid=cube&ban=2", "ban"),
        (
            "solid=tetrahedron&rule=no-neighbor&forbid=0,0;1,1;2,2;3,3",
            "forbid",
        ),
    ] {
        assert_eq!(error_of(link).key(), Some(key), "{}", error_of(link));
    }
}

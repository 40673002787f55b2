//! 3D games draw the density of their reference, from any camera and at any zoom.

use chaos_game::PRESETS;

use crate::support::density::{
    assert_plays_as, assert_plays_as_3d, assert_same_density, reference_counts,
};
use crate::support::pictures::{canonical, draw, error_of, pixel_of, total};
use crate::support::reference_3d::{
    Ban, Camera, Ifs3, PHI, Polyhedron, Projected, ascending_weights, lerp, vertices_of,
    weights_key,
};

#[test]
fn each_solid_has_its_targets_in_order_and_its_touching_ratio() {
    for (solid, touching_ratio) in [
        ("tetrahedron", 0.5),
        ("cube", 0.5),
        ("octahedron", 0.5),
        ("icosahedron", PHI - 1.0),
        ("dodecahedron", (5.0 + 5f64.sqrt()) / 10.0),
    ] {
        let game = Polyhedron::solid(solid, touching_ratio);
        assert_plays_as_3d(&format!("solid={solid}&r=opt"), &game);

        let mut game = Polyhedron::solid(solid, 0.8)
            .with_midpoints()
            .with_target([0.0; 3]);
        game.weights = ascending_weights(game.targets.len());
        let weights = weights_key(&game.weights);
        let link = format!("solid={solid}&extra=midpoints,center&r=0.8&{weights}");
        assert_plays_as_3d(&link, &game);
    }
}

#[test]
fn ratios_may_differ_and_overshoot() {
    let mut game = Polyhedron::solid("tetrahedron", 0.5);
    game.ratios = vec![0.4, 0.6, 1.3, 0.7];
    assert_plays_as_3d("solid=tetrahedron&r=0.4;0.6;1.3;0.7", &game);
}

#[test]
fn points_may_be_far_from_the_origin_or_coplanar() {
    let far = vec![
        [100.0, 0.0, 7.0],
        [102.0, 0.0, 7.0],
        [100.0, 3.0, 8.0],
        [101.0, 1.0, 4.0],
        [99.0, 1.0, 5.0],
    ];
    let centroid = [100.4, 1.0, 6.2];
    assert_plays_as_3d(
        "points=100,0,7;102,0,7;100,3,8;101,1,4;99,1,5&r=0.6&extra=center",
        &Polyhedron::new(far, 0.6).with_target(centroid),
    );

    let coplanar = vec![[0.0, 0.0, 1.0], [1.0, 0.0, 1.0], [0.0, 1.0, 1.0]];
    assert_plays_as_3d("points=0,0,1;1,0,1;0,1,1", &Polyhedron::new(coplanar, 0.5));
}

#[track_caller]
fn assert_rule(solid: &str, rule: &str, ban: Ban) {
    let mut game = Polyhedron::solid(solid, 0.6);
    game.ban = ban;
    assert_plays_as_3d(&format!("solid={solid}&r=0.6&{rule}"), &game);
}

#[test]
fn a_neighbor_shares_an_edge_and_the_opposite_is_the_farthest() {
    let neighbor: Ban = |solid, [last, _], next| solid.are_neighbors(last, next);
    assert_rule("icosahedron", "rule=no-neighbor", neighbor);
    assert_rule("dodecahedron", "rule=no-neighbor", neighbor);

    let opposite: Ban = |solid, [last, _], next| solid.is_farthest(last, next);
    assert_rule("cube", "rule=no-opposite", opposite);

    let neighbor_after_repeat: Ban =
        |solid, [last, before], next| last == before && solid.are_neighbors(last, next);
    assert_rule(
        "cube",
        "rule=no-neighbor-after-repeat",
        neighbor_after_repeat,
    );
}

#[test]
fn rules_that_need_no_geometry_work_as_in_2d() {
    let repeat: Ban = |_, [last, _], next| next == last;
    assert_rule("tetrahedron", "rule=no-repeat", repeat);

    let triple: Ban = |_, history, next| history == [next; 2];
    assert_rule("octahedron", "rule=no-triple", triple);

    let forbidden: Ban =
        |_, [last, before], next| [last, next] == [0, 3] || [before, last, next] == [1, 2, 5];
    assert_rule("cube", "forbid=0,3;1,2,5", forbidden);

    let zero_odds: Ban = |_, [last, _], next| [[0, 3], [1, 0], [3, 2]].contains(&[last, next]);
    assert_rule(
        "tetrahedron",
        "odds=1,1,1,0;0,1,1,1;1,1,1,1;1,1,0,1",
        zero_odds,
    );
}

#[test]
fn systems_of_maps_play_as_written() {
    let preset_systems: Vec<&str> = PRESETS
        .iter()
        .filter_map(|preset| preset.link.split('&').next()?.strip_prefix("ifs3="))
        .collect();
    assert!(preset_systems.len() >= 3);

    for maps in preset_systems {
        // The romanesco's main map barely contracts, so the reference's points are too correlated
        // for χ².
        let is_romanesco = maps.contains("0.985");
        if !is_romanesco {
            assert_plays_as_3d(&format!("ifs3={maps}"), &Ifs3(maps));
        }
    }

    let dense_matrices = "0.4,0.1,-0.2,0.05,0.3,0.15,-0.1,0.2,0.45,1,2,3,2;\
                          -0.3,0.2,0.1,0.25,0.4,-0.1,0.1,0,0.35,-1,0.5,0,1;\
                          0.2,0,0.3,0,-0.5,0.1,-0.3,0.1,0.2,0,-2,1,3";
    assert_plays_as_3d(&format!("ifs3={dense_matrices}"), &Ifs3(dense_matrices));
}

#[test]
fn the_camera_yaws_then_pitches_then_rotates_and_the_shade_changes_no_count() {
    let mut game = Polyhedron::solid("tetrahedron", 0.5);
    game.weights = ascending_weights(4);
    let weights = weights_key(&game.weights);

    for camera in [
        Camera::new(0.0, 0.0, 0.0),
        Camera::new(130.0, 50.0, 35.0),
        Camera::new(-400.0, 200.0, 0.0),
        Camera::new(20.0, 90.0, 0.0),
    ] {
        let link = format!("solid=tetrahedron&{weights}&{}", camera.keys());
        let projected = Projected {
            game: &game,
            camera,
        };
        assert_plays_as(&format!("{link}&shade=xray"), &projected);

        let xray = draw(&format!("{link}&shade=xray&count=100k"), 64);
        let solid = draw(&format!("{link}&shade=solid&count=100k"), 64);
        assert!(xray.counts == solid.counts, "{link}");
        assert!(xray.rgba != solid.rgba, "{link}");
    }
}

#[test]
fn seen_along_an_edge_the_tetrahedron_fills_a_square_evenly() {
    let half_side = 1.0 / 3f64.sqrt();
    let link = format!("solid=tetrahedron&camera=0,0&view=0,0,{half_side}&count=4096k");
    for count in draw(&link, 64).counts {
        // Five standard deviations.
        assert!(count.abs_diff(1000) < 160, "{count}");
    }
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

/// Asserts that the view near a vertex looks the same after `jumps` jumps toward it as after one.
/// The vertex must be on the silhouette, so that no other part of the figure lies in front of it or
/// behind it.
fn assert_vertex_is_self_similar(link: &str, game: &Polyhedron, vertex: usize, jumps: i32) {
    const SIDE: u32 = 32;
    let camera = Camera::OBLIQUE;
    let (vertex_x, vertex_y) = camera.project(game.targets[vertex]);
    let view_after = |jumps: i32| {
        let scale = (1.0 - game.ratios[0]).powi(jumps);
        [
            vertex_x - 0.12 * scale,
            vertex_y - 0.17 * scale,
            0.44 * scale,
        ]
    };

    let [x, y, half_side] = view_after(jumps);
    assert!(half_side < 1e-12, "{link}: the view is not deep");
    let keys = format!("{}&view={x},{y},{half_side}&count=40k", camera.keys());
    let deep = draw(&format!("{link}&{keys}"), SIDE);
    let hits = total(&deep.counts);
    assert!(hits > 30_000, "{link}: only {hits} points landed");

    let projected = Projected { game, camera };
    let shallow = reference_counts(&projected, view_after(1), SIDE, 2_000_000, 5);
    assert_same_density(link, &deep.counts, &shallow);
}

#[test]
fn zoomed_a_trillion_times_a_corner_is_a_copy_of_the_whole() {
    let tetrahedron = Polyhedron::solid("tetrahedron", 0.5);
    assert_vertex_is_self_similar("solid=tetrahedron", &tetrahedron, 3, 39);

    let sponge = Polyhedron::solid("cube", 2.0 / 3.0).with_midpoints();
    assert_vertex_is_self_similar("preset=sponge", &sponge, 7, 25);
}

#[test]
fn step_mode_jumps_in_3d() {
    let camera = Camera::OBLIQUE;
    let link = "solid=octahedron&r=0.6&start=0.3,-0.2,0.9&picks=5;1;2&step=3";
    let picture = draw(&format!("{link}&{}", camera.keys()), 200);
    assert_eq!(total(&picture.counts), 3);

    let vertices = vertices_of("octahedron");
    let mut point = [0.3, -0.2, 0.9];
    for pick in [5, 1, 2] {
        point = lerp(point, vertices[pick], 0.6);
        let pixel = pixel_of(picture.view, 200, camera.project(point)).unwrap();
        assert_eq!(picture.counts[pixel], 1);
    }
}

#[test]
fn a_key_that_has_no_meaning_in_3d_is_an_error_that_says_so() {
    let only_2d = [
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
        for pair in only_2d {
            let error = error_of(&format!("{game}&{pair}"));
            assert_eq!(error.key(), pair.split('=').next(), "{error}");
            assert!(error.to_string().contains("space"), "{error}");
        }
    }

    // Their default values are harmless.
    assert_eq!(canonical("solid=cube&turn=0&jump=vertex"), "solid=cube");
}

#[test]
fn a_rule_that_cannot_be_played_in_3d_names_its_key() {
    for (link, key) in [
        ("solid=cube&rule=no-next", "rule"),
        ("solid=cube&ban=2", "ban"),
        (
            "solid=tetrahedron&rule=no-neighbor&forbid=0,0;1,1;2,2;3,3",
            "forbid",
        ),
    ] {
        let error = error_of(link);
        assert_eq!(error.key(), Some(key), "{error}");
    }
}

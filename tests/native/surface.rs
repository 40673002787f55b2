//! `shade=solid` paints the nearest surface, whole, lit and with no speckle.

use chaos_game::Picture;

use crate::compare::*;
use crate::literal_in_space::*;

const SIDE: u32 = 240;
const CAMERA: Camera = Camera(-34.0, 24.0, 0.0);
/// Half the side of the cube.
const HALF: f64 = 0.5773502691896258;

fn shaded(link: &str) -> Picture {
    draw(&format!("{link}&{}&bg=transparent", CAMERA.keys()), SIDE)
}

fn pixel_at(picture: &Picture, place: Place) -> &[u8] {
    &picture.rgba[4 * pixel_of(picture.view, SIDE, CAMERA.sees(place)).unwrap()..][..4]
}

fn lightness(pixel: &[u8]) -> i32 {
    pixel[..3]
        .iter()
        .map(|&channel| i32::from(channel))
        .sum::<i32>()
        / 3
}

/// Places spread over the face of the cube that is square to an axis, clear of its edges.
fn on_face(axis: usize) -> impl Iterator<Item = Place> {
    (0..1600).map(move |at| {
        let mut place = [
            HALF,
            f64::from(at / 40) / 40.0 - 0.5,
            f64::from(at % 40) / 40.0 - 0.5,
        ];
        place.rotate_right(axis);
        place
    })
}

#[test]
fn a_filled_cube_has_three_even_faces_each_with_a_light_of_its_own() {
    let picture = shaded("solid=cube&colors=888");
    let mut means = [0, 1, 2].map(|axis| {
        let pixels: Vec<&[u8]> = on_face(axis)
            .map(|place| pixel_at(&picture, place))
            .collect();
        assert!(
            pixels.iter().all(|pixel| pixel[3] == 255),
            "a pinhole in face {axis}"
        );
        let steps = pixels
            .chunks(40)
            .flat_map(|row| row.windows(2))
            .map(|pair| (lightness(pair[0]) - lightness(pair[1])).abs());
        assert!(
            steps.clone().max() <= Some(4),
            "a speck of {:?} levels in face {axis}",
            steps.max()
        );
        pixels.iter().map(|pixel| lightness(pixel)).sum::<i32>() / 1600
    });
    means.sort_unstable();
    assert!(
        means[1] - means[0] > 12 && means[2] - means[1] > 12,
        "{means:?}"
    );
}

#[test]
fn the_nearest_copy_hides_the_others() {
    let colors = ["000", "f00", "000", "0f0", "000", "00f", "000", "000"];
    for more in ["", "&count=20M"] {
        let picture = shaded(&format!(
            "solid=cube&color=vertex&colors={}{more}",
            colors.join(";")
        ));
        for (channel, [x, y]) in [[-0.3, -0.3], [0.3, -0.3], [-0.3, 0.3]]
            .into_iter()
            .enumerate()
        {
            let pixel = pixel_at(&picture, [x, y, HALF]);
            assert!(
                (0..3).all(|other| (pixel[other] > 60) == (other == channel)),
                "{pixel:?} at {x},{y}{more}"
            );
        }
    }
}

#[test]
fn a_hollow_is_darker_than_an_outer_face_that_looks_the_same_way() {
    // Mean lightness where the sponge is solid, along the floor of the tunnel and along the top.
    let picture = shaded("preset=sponge&colors=888");
    let along = |y: f64, z: f64| {
        (0..20)
            .map(|at| {
                lightness(pixel_at(
                    &picture,
                    [HALF * (f64::from(at) / 100.0 - 0.3), y, z],
                ))
            })
            .sum::<i32>()
            / 20
    };
    let (floor, top) = (along(-HALF / 3.0, HALF * 0.4), along(HALF, HALF * 0.4));
    assert!(floor + 20 < top, "{floor} against {top}");
}

#[test]
fn the_surface_covers_what_play_reaches_and_no_more() {
    for link in [
        "preset=pyramid",
        "preset=sponge",
        "preset=coral",
        "solid=cube&r=0.45&rule=no-repeat",
        "solid=octahedron&r=1.5",
        "preset=acacia",
        "preset=sponge&view=0.15,0.14,0.02",
    ] {
        let (surface, played) = (
            shaded(link),
            shaded(&format!("{link}&shade=xray&count=30M")).counts,
        );
        let (side, alpha) = (SIDE as usize, |at: usize| surface.rgba[4 * at + 3]);
        let round = |at: usize| (0..9).map(move |near| at + near / 3 * side + near % 3 - side - 1);
        let inner = (side..side * (side - 1)).filter(|at| (1..side - 1).contains(&(at % side)));
        let missed = inner
            .clone()
            .filter(|&at| played[at] > 0 && round(at).all(|near| alpha(near) == 0))
            .count();
        let added = inner
            .clone()
            .filter(|&at| alpha(at) > 0 && round(at).all(|near| played[near] == 0))
            .count();
        let covered = inner.filter(|&at| alpha(at) > 0).count();
        assert!(
            covered > 3000 && missed == 0 && added * 200 < covered,
            "{link}: {missed} missed, {added} added, of {covered}"
        );
    }
}

#[test]
fn a_finished_surface_owes_nothing_to_the_dice() {
    for preset in ["sponge", "frond", "stella-octangula"] {
        let [one, other] = [1, 2].map(|seed| shaded(&format!("preset={preset}&seed={seed}")));
        assert!(
            one.rgba == other.rgba && one.counts != other.counts,
            "{preset}"
        );
    }
}

#[test]
fn a_corner_looks_the_same_a_trillion_times_closer() {
    let (x, y) = CAMERA.sees([HALF; 3]);
    let [near, deep] = [3, 25]
        .map(|jumps| shaded(&format!("preset=sponge&view={x},{y},{}", 3f64.powi(-jumps))).rgba);
    let difference: u64 = near
        .iter()
        .zip(&deep)
        .map(|(a, b)| u64::from(a.abs_diff(*b)))
        .sum();
    let darkest = deep.chunks(4).map(lightness).min().unwrap();
    assert!(
        deep.chunks(4).any(|pixel| lightness(pixel) > darkest + 100),
        "the deep picture is blank"
    );
    assert!(
        difference < 6 * near.len() as u64,
        "they differ by {} levels",
        difference / near.len() as u64
    );
}

#[test]
fn a_figure_of_a_few_points_is_drawn_as_dots() {
    let picture = draw("solid=tetrahedron&rule=no-neighbor&bg=transparent", 900);
    let strong = picture
        .rgba
        .chunks(4)
        .filter(|pixel| pixel[3] > 127)
        .count();
    assert!(
        (4 * 20..4 * 40).contains(&strong),
        "{strong} pixels for four dots of radius 3"
    );
}

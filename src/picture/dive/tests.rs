//! Checks that a dive's loop is seamless, by playing the game at both of its ends.

use super::Dive;
use crate::engine::Size;
use crate::math::number::format_list;
use crate::model::Link;
use crate::model::presets::PRESETS;
use crate::picture::cooperative::block_on;
use crate::picture::{Band, Scene};

const SIZE: Size = Size {
    width: 48,
    height: 30,
};
const POINTS: u64 = 1 << 20;

/// The fraction of the hits that lands in each pixel, at a depth that is not wrapped into the loop.
fn density_at(link: &Link, dive: &Dive, depth: f64) -> Vec<f64> {
    let (view, rotate) = dive.unwrapped_at(depth);
    let view = format_list(&view.to_array(), ",");
    let changes = format!("view={view}&rotate={rotate}&count={POINTS}");
    let scene = Scene::new(&link.with(&changes).unwrap(), SIZE, 1).unwrap();
    let band = block_on(Band::render_whole(&scene, POINTS)).unwrap();

    let rows = (0..SIZE.height).flat_map(|row| band.counts.row(row));
    let counts: Vec<f64> = rows.map(|&count| f64::from(count)).collect();
    let hits: f64 = counts.iter().sum();
    assert!(hits > 0.1 * POINTS as f64, "{link} has only {hits} hits");
    counts.iter().map(|count| count / hits).collect()
}

/// The total variation distance between the pictures at the loop's start and some periods later.
fn mismatch_after(link: &Link, periods: f64) -> f64 {
    let dive = Dive::new(link, SIZE).unwrap_or_else(|error| panic!("{link}: {error}"));
    let first = density_at(link, &dive, dive.loop_start);
    let later = density_at(link, &dive, dive.loop_start + periods * dive.period);
    let differences = first.iter().zip(later).map(|(a, b)| (a - b).abs());
    differences.sum::<f64>() / 2.0
}

/// Sampling noise alone gives up to about 0.02.
const MAX_MISMATCH: f64 = 0.04;

#[test]
fn every_preset_that_allows_a_dive_has_a_seamless_one() {
    let links = PRESETS.iter().map(|preset| preset.link.parse().unwrap());
    let diving: Vec<Link> = links
        .filter(|link: &Link| link.unmet_dive_requirement().is_none())
        .collect();
    assert!(diving.len() > 40);
    for link in diving {
        let mismatch = mismatch_after(&link, 1.0);
        assert!(mismatch < MAX_MISMATCH, "{link}: {mismatch}");
    }
}

#[test]
fn a_dive_is_seamless_from_a_view_and_with_a_rotation() {
    for text in [
        "view=0.2,-0.5,0.01",
        "rotate=33&view=0.3,0.1,0.5",
        "n=5&r=0.7&turn=11&rule=no-repeat&rotate=-70",
        "points=100,100;101,100;100,103&r=0.5;0.6;0.7&weights=1;2;5",
        "ifs=-0.5,0,0,0.5,0,0,1;0.4,0,0,-0.4,1,0,1;0,0.4,0.4,0,0.3,1,2",
    ] {
        let mismatch = mismatch_after(&text.parse().unwrap(), 1.0);
        assert!(mismatch < MAX_MISMATCH, "{text}: {mismatch}");
    }
}

#[test]
fn the_picture_changes_within_a_loop() {
    assert!(mismatch_after(&"n=3".parse().unwrap(), 0.5) > 0.3);
}

#[test]
fn a_dive_starts_at_the_view_of_its_link_and_never_leaves_its_loop() {
    let link: Link = "view=0.1,0.2,0.9&rotate=10".parse().unwrap();
    let dive = Dive::new(&link, SIZE).unwrap();
    let (start, rotate) = dive.at_depth(0.0);
    assert!((start.center - link.view.unwrap().center).length() < 1e-12);
    assert_eq!((start.half_side, rotate), (0.9, 10.0));

    let (first, _) = dive.at_depth(dive.loop_start + 0.25);
    let (later, _) = dive.at_depth(dive.loop_start + 0.25 + 1000.0 * dive.period);
    assert!((later.half_side / first.half_side - 1.0).abs() < 1e-9);
}

#[test]
fn a_view_with_no_self_similar_place_is_an_error() {
    for text in ["view=0,0,0.1", "n=7&r=0.3&view=0.01,0.02,0.001"] {
        let error = Dive::new(&text.parse().unwrap(), SIZE).unwrap_err();
        assert!(error.to_string().contains("No place in this view"));
    }
}

//! The files of a game in space hold its points and its maps.

use chaos_game::Format;
use ply_rs_bw::parser::Parser;
use ply_rs_bw::ply::{DefaultElement, Property};

use crate::literal_in_space::*;
use crate::space::{assert_seen_as, rising};

fn exported(link: &str, format: Format) -> String {
    let mut file = Vec::new();
    chaos_game::export(&link.parse().unwrap(), format, 512, 512, &mut file, |_| {}).unwrap();
    String::from_utf8(file).unwrap()
}

fn places_in_csv(link: &str) -> Vec<Place> {
    let text = exported(link, Format::Csv);
    let place = |line: &str| {
        line.split(',')
            .map(|cell| cell.parse().unwrap())
            .collect::<Vec<f64>>()
            .try_into()
            .unwrap()
    };
    text.strip_prefix("x,y,z\n")
        .unwrap()
        .lines()
        .map(place)
        .collect()
}

/// A point of the sponge has, at each place in base 3, a 1 in at most one of its coordinates.
fn is_in_sponge(place: Place, levels: i32) -> bool {
    let in_unit_cube = place.map(|value| (value * 3f64.sqrt() + 1.0) / 2.0);
    let is_middle =
        |value: f64, level: i32| (0.3334..0.6666).contains(&(value * 3f64.powi(level)).fract());
    in_unit_cube
        .iter()
        .all(|value| (-1e-6..1.0 + 1e-6).contains(value))
        && (0..levels).all(|level| {
            in_unit_cube
                .iter()
                .filter(|&&value| is_middle(value, level))
                .count()
                < 2
        })
}

#[test]
fn a_csv_holds_the_whole_figure_in_its_own_coordinates() {
    let places = places_in_csv("preset=sponge&camera=50,20&rotate=30&count=20k&seed=1");
    assert_eq!(places.len(), 20_000);
    assert!(places.iter().all(|&place| is_in_sponge(place, 6)));
    for corner in vertices_of("cube") {
        let near = places
            .iter()
            .filter(|&&place| (0..3).all(|axis| (place[axis] - corner[axis]).abs() < 0.3849))
            .count();
        assert!(
            near.abs_diff(1000) < 130,
            "{near} of 20,000 points in one of 20 copies"
        );
    }
}

#[test]
fn another_reader_finds_the_same_points_in_a_ply() {
    for link in [
        "preset=sponge&count=3000&seed=1",
        "preset=frond&count=3000&seed=1",
    ] {
        let ply = Parser::<DefaultElement>::new()
            .read_ply(&mut exported(link, Format::Ply).as_bytes())
            .unwrap();
        let number = |property: &Property| {
            if let Property::Double(value) = property {
                *value
            } else {
                f64::NAN
            }
        };
        let places: Vec<Place> = ply.payload["vertex"]
            .iter()
            .map(|vertex| ["x", "y", "z"].map(|axis| number(&vertex[axis])))
            .collect();
        assert!(
            places.len() == 3000 && places == places_in_csv(link),
            "{link}"
        );
    }
}

#[test]
fn a_solid_goes_to_an_ifs_file_and_back() {
    let (weights, key) = rising(6);
    let entries = chaos_game::read_ifs(
        exported(&format!("solid=octahedron&r=0.6&{key}"), Format::Ifs).as_bytes(),
    )
    .unwrap();
    let link = entries[0].link.as_ref().unwrap().to_string();
    assert!(link.starts_with("ifs3="), "{link}");
    assert_seen_as(
        &link,
        &Targets {
            weights,
            ..Targets::of("octahedron", 0.6)
        },
    );
}

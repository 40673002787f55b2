//! Exporting a 3D game: its points as CSV and PLY, and its maps as an `.ifs` file.

use chaos_game::Format;
use ply_rs_bw::parser::Parser;
use ply_rs_bw::ply::{DefaultElement, Property};

use crate::support::density::assert_plays_as_3d;
use crate::support::reference_3d::{
    Point3, Polyhedron, ascending_weights, vertices_of, weights_key,
};

fn export(link: &str, format: Format) -> String {
    let mut file = Vec::new();
    chaos_game::export(&link.parse().unwrap(), format, 512, 512, &mut file, |_| {}).unwrap();
    String::from_utf8(file).unwrap()
}

fn csv_points(link: &str) -> Vec<Point3> {
    let parse_row = |row: &str| {
        let coordinates: Vec<f64> = row.split(',').map(|cell| cell.parse().unwrap()).collect();
        coordinates.try_into().unwrap()
    };
    let csv = export(link, Format::Csv);
    let rows = csv.strip_prefix("x,y,z\n").unwrap();
    rows.lines().map(parse_row).collect()
}

/// Reads the export with an independent PLY library.
fn ply_points(link: &str) -> Vec<Point3> {
    let coordinate = |property: &Property| match property {
        Property::Double(value) => *value,
        other => panic!("{other:?} is not a double"),
    };
    let file = export(link, Format::Ply);
    let parser = Parser::<DefaultElement>::new();
    let ply = parser.read_ply(&mut file.as_bytes()).unwrap();
    ply.payload["vertex"]
        .iter()
        .map(|vertex| ["x", "y", "z"].map(|axis| coordinate(&vertex[axis])))
        .collect()
}

/// In the Menger sponge in the unit cube, at most one coordinate has a 1 at each base-3 digit. This
/// checks the first `digits` of them.
fn is_in_sponge(point: Point3, digits: i32) -> bool {
    // The game's cube has its corners on the unit sphere.
    let point = point.map(|value| (value * 3f64.sqrt() + 1.0) / 2.0);
    let is_in_cube = point.iter().all(|x| (-1e-6..1.0 + 1e-6).contains(x));

    let count_ones = |digit: i32| {
        // The middle third, narrowed to allow for rounding.
        let is_one = |x: &&f64| (0.3334..0.6666).contains(&(*x * 3f64.powi(digit)).fract());
        point.iter().filter(is_one).count()
    };
    is_in_cube && (0..digits).all(|digit| count_ones(digit) <= 1)
}

#[test]
fn a_csv_holds_the_whole_figure_in_its_own_coordinates() {
    /// The side of each of the sponge's 20 pieces: a third of 2/√3.
    const PIECE_SIDE: f64 = 0.3849;
    /// About four standard deviations of a binomial count, with 20,000 trials at 1/20.
    const COUNT_TOLERANCE: usize = 130;

    let points = csv_points("preset=sponge&camera=50,20&rotate=30&count=20k&seed=1");
    assert_eq!(points.len(), 20_000);
    assert!(points.iter().all(|&point| is_in_sponge(point, 6)));

    for corner in vertices_of("cube") {
        let is_in_piece =
            |point: &&Point3| (0..3).all(|axis| (point[axis] - corner[axis]).abs() < PIECE_SIDE);
        let count = points.iter().filter(is_in_piece).count();
        assert!(
            count.abs_diff(1000) < COUNT_TOLERANCE,
            "{count} of 20,000 points in one of 20 pieces"
        );
    }
}

#[test]
fn a_ply_holds_the_same_points_as_a_csv() {
    for link in [
        "preset=sponge&count=3000&seed=1",
        "preset=frond&count=3000&seed=1",
    ] {
        let points = ply_points(link);
        assert_eq!(points.len(), 3000, "{link}");
        assert!(points == csv_points(link), "{link}");
    }
}

#[test]
fn a_solid_is_exported_as_an_ifs_file_and_read_back() {
    let mut octahedron = Polyhedron::solid("octahedron", 0.6);
    octahedron.weights = ascending_weights(6);
    let link = format!(
        "solid=octahedron&r=0.6&{}",
        weights_key(&octahedron.weights)
    );
    let entries = chaos_game::read_ifs(export(&link, Format::Ifs).as_bytes()).unwrap();

    let imported = entries[0].link.as_ref().unwrap().to_string();
    assert!(imported.starts_with("ifs3="), "{imported}");
    assert_plays_as_3d(&imported, &octahedron);
}

//! Tests the fractal dimension that `describe` reports against known values.

use chaos_game::Dimension;

use crate::support::pictures::parse;
use crate::support::reference_3d::PHI;

fn dimension(link: &str) -> Option<Dimension> {
    chaos_game::describe(&parse(link)).unwrap().dimension
}

/// Asserts the value of a link's dimension, and returns the dimension.
#[track_caller]
fn assert_value(link: &str, expected: f64) -> Dimension {
    let dimension = dimension(link).unwrap_or_else(|| panic!("{link} has no dimension"));
    let actual = dimension.value;
    assert!(
        (actual - expected).abs() < 1e-8,
        "{link}: {actual}, not {expected}"
    );
    dimension
}

#[track_caller]
fn assert_exact(link: &str, expected: f64) {
    let dimension = assert_value(link, expected);
    assert!(dimension.exact, "{link} is called an upper bound");
}

#[track_caller]
fn assert_upper_bound(link: &str, expected: f64) {
    let dimension = assert_value(link, expected);
    assert!(!dimension.exact, "{link} is called exact");
}

#[test]
fn it_is_exact_where_the_copies_do_not_overlap() {
    let sierpinski = 3f64.log2();
    for preset in [
        "sierpinski",
        "biased",
        "tall-triangle",
        "square-no-repeat",
        "square-no-next",
        "t-square",
    ] {
        assert_exact(&format!("preset={preset}"), sierpinski);
    }

    assert_exact("preset=filled-square", 2.0);
    assert_exact("preset=triangle-no-repeat", 1.0);
    assert_exact("preset=square-lace", (2.0 + 2f64.sqrt()).log2());
    assert_exact("preset=vicsek", 5f64.log(3.0));
    assert_exact("preset=carpet", 8f64.log(3.0));
    assert_exact("preset=pentaflake", 5f64.log(PHI * PHI));
    assert_exact("preset=diagonals", 1.0);
    assert_exact("preset=koch", 4f64.log(3.0));
    assert_exact("n=2&r=2/3", 2f64.log(3.0));
    assert_exact("n=4&weights=1;1;1;0", sierpinski);
    assert_exact("r=1.3", 3f64.log(1.0 / 0.3));
    assert_exact("r=1", 0.0);
    assert_exact("ban=0,2", 0.0);

    // Moran's equation is x + x² = 1, for x = 2^−s.
    assert_exact("n=2&r=1/2;3/4", PHI.log2());
    // The same equation, since each vertex has two successors, which shrink by 1/2 and 1/4.
    assert_exact("n=4&r=1/2;1/2;3/4;3/4&ban=0,2", PHI.log2());

    // Each jump scales by |1 − 0.7·e^(10°i)|.
    let scale = (1.49 - 1.4 * 10f64.to_radians().cos()).sqrt();
    assert_exact("r=0.7&turn=10", -3f64.log(scale));
}

#[test]
fn it_is_an_upper_bound_where_the_copies_may_overlap() {
    assert_upper_bound("preset=tetrahedron", 2.0);
    assert_upper_bound("n=5", 2.0);
    assert_upper_bound("n=6", 2.0);
    assert_upper_bound("preset=pentagon-no-repeat", 2.0);
    assert_upper_bound("r=0.1", 2.0);
    assert_upper_bound("r=0.49", -3f64.log(0.51));
    assert_upper_bound("n=5&r=0.618", -5f64.log(0.382));
    assert_upper_bound("n=2&r=0.4", -2f64.log(0.6));
    assert_upper_bound("points=0,0;0,0;1,0&r=0.8", 3f64.log(5.0));
    assert_upper_bound("n=2&moves=0.8,0,1;0.8,0,1", 4f64.log(5.0));
}

#[test]
fn in_3d_it_is_exact_where_the_copies_at_most_touch() {
    assert_exact("solid=tetrahedron", 2.0);
    assert_exact("solid=cube", 3.0);
    assert_exact("solid=octahedron", 6f64.log2());
    assert_exact("solid=icosahedron&r=opt", 12f64.log(1.0 + PHI));
    assert_exact("solid=dodecahedron&r=opt", 20f64.log(2.0 + PHI));
    assert_exact("preset=sponge", 20f64.log(3.0));
    assert_exact("preset=square-pyramid", 5f64.log2());
    assert_exact("solid=cube&extra=center&r=2/3", 2.0);
    assert_exact("solid=cube&rule=no-neighbor", 5f64.log2());
    assert_exact("solid=tetrahedron&rule=no-repeat", 3f64.log2());
    assert_exact("points=0,0,1;1,0,1;0,1,1", 3f64.log2());
    assert_exact("points=0,0,0;1,2,3&r=2/3", 2f64.log(3.0));
    assert_exact(
        "ifs3=0,-0.25,0,0.25,0,0,0,0,0.25,0,0,0;0.25,0,0,0,0.25,0,0,0,-0.25,1,1,1",
        0.5,
    );

    // Moran's equation is 8x + 12x² = 1, for x = (√2 − 1)^s.
    let x = (7f64.sqrt() - 2.0) / 6.0;
    assert_exact("preset=jerusalem-cube", x.log(2f64.sqrt() - 1.0));

    assert_upper_bound("solid=tetrahedron&r=0.499", -4f64.log(0.501));
    assert_upper_bound("solid=icosahedron&r=0.617", -12f64.log(0.383));
    assert_upper_bound("solid=dodecahedron", 3.0);
}

#[test]
fn games_that_are_not_self_similar_have_none() {
    for link in [
        "preset=cantor-dust",
        "preset=julia",
        "n=4&hole=0,0,0.3",
        "sweep=0.6",
        "preset=fern",
        "preset=frond",
        "r=0.7&turn=0;0;100",
    ] {
        assert!(dimension(link).is_none(), "{link}");
    }
}

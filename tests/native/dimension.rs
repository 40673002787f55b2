//! The dimension from the rule.

fn dimension(link: &str) -> Option<(f64, bool)> {
    chaos_game::describe(&link.parse().unwrap())
        .unwrap()
        .dimension
        .map(|found| (found.value, found.exact))
}

#[track_caller]
fn assert_dimension(link: &str, value: f64, exact: bool) {
    let found = dimension(link).unwrap_or_else(|| panic!("{link} has none"));
    assert!(
        (found.0 - value).abs() < 1e-8 && found.1 == exact,
        "{link}: {found:?}, not {value}"
    );
}

#[test]
fn it_is_exact_where_the_copies_do_not_overlap() {
    let (gasket, golden) = (3f64.log2(), (1.0 + 5f64.sqrt()) / 2.0);
    for name in [
        "sierpinski",
        "biased",
        "tall-triangle",
        "square-no-repeat",
        "square-no-next",
        "t-square",
    ] {
        assert_dimension(&format!("preset={name}"), gasket, true);
    }
    for (link, value) in [
        ("preset=filled-square", 2.0),
        ("preset=triangle-no-repeat", 1.0),
        ("preset=square-lace", (2.0 + 2f64.sqrt()).log2()),
        ("preset=vicsek", 5f64.log(3.0)),
        ("preset=carpet", 8f64.log(3.0)),
        ("preset=pentaflake", 5f64.log(golden * golden)),
        ("preset=diagonals", 1.0),
        ("preset=koch", 4f64.log(3.0)),
        ("n=2&r=2/3", 2f64.log(3.0)),
        ("n=4&weights=1;1;1;0", gasket),
        // x + x² = 1 for x = 2^−s.
        ("n=2&r=1/2;3/4", golden.log2()),
        // Each corner's two successors shrink by 1/2 and 1/4, in turn with those of the other diagonal.
        ("n=4&r=1/2;1/2;3/4;3/4&ban=0,2", golden.log2()),
        ("r=1.3", 3f64.log(1.0 / 0.3)),
        (
            "r=0.7&turn=10",
            -3f64.log((1.49 - 1.4 * 10f64.to_radians().cos()).sqrt()),
        ),
        ("r=1", 0.0),
        ("ban=0,2", 0.0),
    ] {
        assert_dimension(link, value, true);
    }
}

#[test]
fn it_is_an_upper_bound_where_they_may() {
    for link in [
        "preset=tetrahedron",
        "n=5",
        "n=6",
        "preset=pentagon-no-repeat",
        "r=0.1",
    ] {
        assert_dimension(link, 2.0, false);
    }
    assert_dimension("r=0.49", -3f64.log(0.51), false);
    assert_dimension("n=5&r=0.618", -5f64.log(0.382), false);
    assert_dimension("n=2&r=0.4", -2f64.log(0.6), false);
    assert_dimension("points=0,0;0,0;1,0&r=0.8", 3f64.log(5.0), false);
    assert_dimension("n=2&moves=0.8,0,1;0.8,0,1", 4f64.log(5.0), false);
}

#[test]
fn in_space_it_is_exact_where_the_copies_at_most_touch() {
    let golden = (1.0 + 5f64.sqrt()) / 2.0;
    for (link, value) in [
        ("solid=tetrahedron", 2.0),
        ("solid=cube", 3.0),
        ("solid=octahedron", 6f64.log2()),
        ("solid=icosahedron&r=opt", 12f64.log(1.0 + golden)),
        ("solid=dodecahedron&r=opt", 20f64.log(2.0 + golden)),
        ("preset=sponge", 20f64.log(3.0)),
        ("preset=square-pyramid", 5f64.log2()),
        ("solid=cube&extra=center&r=2/3", 2.0),
        ("solid=cube&rule=no-neighbor", 5f64.log2()),
        ("solid=tetrahedron&rule=no-repeat", 3f64.log2()),
        ("points=0,0,1;1,0,1;0,1,1", 3f64.log2()),
        ("points=0,0,0;1,2,3&r=2/3", 2f64.log(3.0)),
        (
            "ifs3=0,-0.25,0,0.25,0,0,0,0,0.25,0,0,0;0.25,0,0,0,0.25,0,0,0,-0.25,1,1,1",
            0.5,
        ),
    ] {
        assert_dimension(link, value, true);
    }
    // 8x + 12x² = 1, for x = (√2 − 1)^s.
    assert_dimension(
        "preset=jerusalem-cube",
        ((7f64.sqrt() - 2.0) / 6.0).log(2f64.sqrt() - 1.0),
        true,
    );
    assert_dimension("solid=tetrahedron&r=0.499", -4f64.log(0.501), false);
    assert_dimension("solid=icosahedron&r=0.617", -12f64.log(0.383), false);
    assert_dimension("solid=dodecahedron", 3.0, false);
    assert_eq!(dimension("preset=frond"), None);
}

#[test]
fn some_games_have_none() {
    for link in [
        "preset=cantor-dust",
        "preset=julia",
        "n=4&hole=0,0,0.3",
        "sweep=0.6",
        "preset=fern",
        "r=0.7&turn=0;0;100",
    ] {
        assert_eq!(dimension(link), None, "{link}");
    }
}

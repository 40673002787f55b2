//! Editing a link, as the controls and the element's attributes do. Reading and writing are in tests/native/links.rs.

use super::Link;

fn edit(link: &str, changes: &[(&str, &str)]) -> (String, Vec<(&'static str, String)>) {
    let (link, rejected) =
        Link::salvage(link, changes.iter().map(|&(key, value)| (key.into(), value.into())).collect());
    (link.to_string(), rejected.into_iter().map(|bad| (bad.error.key().unwrap_or(""), bad.text)).collect())
}

#[test]
fn a_change_takes_the_place_of_what_it_stands_in_for() {
    for (link, change, expected) in [
        ("points=0,0;1,0;0,1&r=0.6", ("n", "5"), "n=5&r=0.6"),
        ("julia=0,1", ("n", "5"), "n=5"),
        ("n=5&r=0.6&palette=ink", ("julia", "0,1"), "julia=0,1&palette=ink"),
        ("n=5&view=0,0,1&count=5", ("preset", "hexagon"), "n=6&count=5"),
        ("n=5&ban=2&when=repeat", ("rule", "no-next"), "n=5&rule=no-next"),
        ("n=5&rule=no-triple", ("ban", "2"), "n=5&ban=2&when=repeat"),
        ("n=5&rule=no-triple", ("ban", ""), "n=5"),
        ("n=5&r=0.6", ("r", " "), "n=5"),
    ] {
        assert_eq!(edit(link, &[change]), (expected.into(), vec![]), "{link} with {change:?}");
    }
}

#[test]
fn a_bad_value_is_set_aside_with_its_text() {
    assert_eq!(edit("n=5&r=0.6", &[("r", "1&n=7")]), ("n=5&r=0.6".into(), vec![("r", "1&n=7".into())]));
    assert_eq!(edit("N=Five&r=0.6&bg=x", &[]), ("r=0.6".into(), vec![("n", "Five".into()), ("bg", "x".into())]));
    assert_eq!(edit("weights=3;1;2", &[("n", "4")]), ("n=4".into(), vec![("weights", "3;1;2".into())]));
    assert_eq!(edit("preset=biased&n=4", &[]).0, "n=4");
}

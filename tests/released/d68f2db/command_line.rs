//! A script that uses every command and flag, and reads each kind of file as it was written then.

use std::process::{Command, Output};

const STAR: &str = "n=5&rule=no-neighbor-after-repeat&count=300&seed=1&palette=ember";

fn run(arguments: &[&str]) -> Output {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/d68f2db");
    Command::new(env!("CARGO_BIN_EXE_chaos-game"))
        .current_dir(folder)
        .args(arguments)
        .output()
        .unwrap()
}

#[track_caller]
fn bytes(arguments: &[&str]) -> Vec<u8> {
    let Output {
        status,
        stdout,
        stderr,
    } = run(arguments);
    assert!(status.success(), "{}", String::from_utf8_lossy(&stderr));
    stdout
}

#[track_caller]
fn text(arguments: &[&str]) -> String {
    String::from_utf8(bytes(arguments)).unwrap()
}

#[test]
fn render_takes_its_flags() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.png");
    let size_after = |flags: &[&str]| {
        bytes(&[&["render", "count=9"], flags, &[path.to_str().unwrap()]].concat());
        let png = std::fs::read(&path).unwrap();
        [16, 20].map(|at| u32::from_be_bytes(png[at..at + 4].try_into().unwrap()))
    };
    assert_eq!(size_after(&["-o"]), [1024, 1024]);
    assert_eq!(size_after(&["-s", "7", "--output"]), [7, 7]);
    for size in ["30x20", "30X20", "30×20"] {
        assert_eq!(size_after(&["--size", size, "-o"]), [30, 20]);
    }
    let csv = text(&[
        "render",
        "biased.ifs",
        "--entry",
        "chaos-game",
        "--with",
        "count=5",
        "--format",
        "csv",
        "-o",
        "-",
    ]);
    assert_eq!(csv.lines().count(), 6);
}

#[test]
fn describe_and_presets_print_as_they_did() {
    assert_eq!(
        text(&["describe", "N=5&R=opt&ban=0"]),
        "link: ?n=5&r=opt&rule=no-repeat\ndimension: 1.44042 (exact)\n"
    );
    assert!(text(&["describe", "star.png"]).starts_with(&format!("link: ?{STAR}\n")));
    assert!(
        text(&[
            "describe",
            "biased.ifs",
            "--entry",
            "chaos-game",
            "--with",
            "seed=3"
        ])
        .contains("0.5&seed=3\n")
    );
    let json: serde_json::Value =
        serde_json::from_str(&text(&["describe", "r=2/3", "--json"])).unwrap();
    let known = [
        &json["link"],
        &json["warnings"],
        &json["dimension"]["value"],
        &json["dimension"]["exact"],
    ];
    assert_eq!(
        known.map(ToString::to_string),
        ["\"r=2/3\"", "[]", "1.0", "true"]
    );

    let presets = text(&["presets"]);
    for released in include_str!("presets.txt").lines() {
        assert!(
            presets
                .lines()
                .any(|line| line.split_whitespace().eq(released.split_whitespace())),
            "{released}"
        );
    }
}

#[test]
fn help_version_and_exit_statuses_stay() {
    for flag in ["-h", "--help", "help"] {
        assert!(text(&[flag]).contains("render"));
    }
    for flag in ["-V", "--version"] {
        assert!(text(&[flag]).starts_with("chaos-game "));
    }
    assert_eq!(run(&["describe", "r=7"]).status.code(), Some(1));
    assert_eq!(
        run(&["describe", "n=3", "--no-such-flag"]).status.code(),
        Some(2)
    );
}

/// Other programs read these, so what they find there stays. The points are noise, and may differ.
#[test]
fn exports_keep_their_layout() {
    let made =
        |format: &str| bytes(&["render", STAR, "-s", "24x16", "--format", format, "-o", "-"]);
    let (npy, stored) = (made("npy"), include_bytes!("star.npy"));
    assert_eq!((&npy[..128], npy.len()), (&stored[..128], stored.len()));

    let shape = |csv: &str| {
        let is_pair = |line: &&str| {
            line.split(',')
                .filter(|number| number.parse::<f64>().is_ok())
                .count()
                == 2
        };
        (
            csv.lines().next().map(String::from),
            csv.lines().filter(is_pair).count(),
        )
    };
    assert_eq!(
        shape(&String::from_utf8(made("csv")).unwrap()),
        shape(include_str!("star.csv"))
    );

    let head = |svg: &str| svg.lines().take(2).collect::<String>();
    assert_eq!(
        head(&String::from_utf8(made("svg")).unwrap()),
        head(include_str!("star.svg"))
    );

    let ifs = text(&[
        "render",
        "points=0,0;2,0;0,2&weights=1;1;2",
        "--format",
        "ifs",
        "-o",
        "-",
    ]);
    assert_eq!(ifs, include_str!("biased.ifs"));
    assert_eq!(
        chaos_game::link_in_png(&made("png")),
        chaos_game::link_in_png(include_bytes!("star.png"))
    );
}

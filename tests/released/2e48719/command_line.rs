//! Uses every flag, source and format that this release added to the command line, on files that
//! the release read or wrote.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::table;

/// The link of exports/pyramid.*.
const PYRAMID: &str = "solid=tetrahedron&camera=10,20&count=20&seed=1&colors=c00;fc0";

/// A path in this release's folder.
fn stored(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/released/2e48719")
        .join(name)
}

fn stored_text(name: &str) -> String {
    fs::read_to_string(stored(name)).unwrap()
}

/// The program with these arguments, to be run in this release's folder.
fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_chaos-game"));
    command.current_dir(stored(".")).args(arguments);
    command
}

/// Runs a command that must succeed, and returns its standard output.
#[track_caller]
fn stdout_of(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap();
    assert!(
        output.status.success(),
        "{command:?}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    output.stdout
}

#[track_caller]
fn text_of(command: &mut Command) -> String {
    String::from_utf8(stdout_of(command)).unwrap()
}

/// The canonical link that `describe` prints for a source and its flags.
#[track_caller]
fn described_link(arguments: &[&str]) -> String {
    let text = text_of(command(&["describe"]).args(arguments));
    let first_line = text.lines().next().unwrap();
    first_line.strip_prefix("link: ?").unwrap().to_string()
}

/// A command that renders a source to standard output, at the size of the stored exports.
fn export_command(source: &str, format: &str) -> Command {
    command(&[
        "render", source, "--size", "24x16", "--format", format, "-o", "-",
    ])
}

/// The lines of a file of points, with each row of numbers replaced by how many it has. The points
/// themselves are noise, which a later release may change.
fn layout_of(text: &str, separator: char) -> Vec<String> {
    let mut layout = Vec::new();
    for line in text.lines() {
        let fields: Vec<&str> = line.split(separator).collect();
        if fields.iter().all(|field| field.parse::<f64>().is_ok()) {
            layout.push(format!("{} numbers", fields.len()));
        } else {
            layout.push(line.to_string());
        }
    }
    layout
}

#[test]
fn stored_files_open_as_the_same_links() {
    table::assert_all_rows(include_str!("files.tsv"), |row| {
        let (file, expected) = row.split_once('\t').unwrap();
        let actual = described_link(&[file]);
        if actual == expected {
            Ok(())
        } else {
            Err(format!("{file} opens as {actual}"))
        }
    });
}

#[test]
fn columns_names_the_columns_or_the_rows_of_a_table() {
    assert_eq!(
        described_link(&["tables/unlabeled.tsv", "--columns", "a,b,c,d,e,f,p"]),
        "ifs=0.5,0,0,0,0.5,0,0.5;0.3,-0.4,1,0.4,0.3,0,0.5"
    );
    assert_eq!(
        described_link(&["tables/unlabeled.tsv", "--columns", "a,b,f,c,d,e,skip"]),
        "ifs=0.5,0,0,0.5,0,0,0.5;0.3,-0.4,0.4,0.3,0,1,0.5"
    );
    assert_eq!(
        described_link(&[
            "tables/transposed.txt",
            "--columns",
            "rows:f,e,a,b,c,d,cumulative"
        ]),
        "ifs=0.4,0,0,0.4,0,0,0.25;0.3,-0.4,0.4,0.3,0.25,1,0.35;0,0.6,-0.6,0,1,-0.5,0.4"
    );
}

#[test]
fn entry_chooses_between_a_flat_and_a_3d_entry_of_one_name() {
    assert_eq!(
        described_link(&["tables/entries.ifs", "--entry", "diagonal"]),
        "ifs=0.5,0,0,0.5,0,0,0.5;0.5,0,0,0.5,1,1,0.5"
    );
    assert_eq!(
        described_link(&["tables/entries.ifs", "--entry", "diagonal (3D)"]),
        "ifs3=0.5,0,0,0,0.5,0,0,0,0.5,0,0,0,0.5;0.5,0,0,0,0.5,0,0,0,0.5,1,1,1,0.5"
    );
}

#[test]
fn a_dash_reads_any_kind_of_file_from_standard_input() {
    let describe_stdin = |file: &str| {
        let input = File::open(stored(file)).unwrap();
        text_of(command(&["describe", "-"]).stdin(input))
    };
    for file in [
        "tables/commas.csv",
        "exports/pyramid.ifs",
        "exports/pyramid.png",
    ] {
        assert_eq!(
            describe_stdin(file),
            text_of(&mut command(&["describe", file])),
            "{file}"
        );
    }
    assert_eq!(
        describe_stdin("sequences/two.fa.gz"),
        "link: ?dice=file:input\nletters: 30\nskipped: 2\n"
    );
}

#[test]
fn describe_as_json_has_the_length_of_a_sequence() {
    let text = text_of(&mut command(&["describe", "sequences/two.fa", "--json"]));
    let json: serde_json::Value = serde_json::from_str(&text).unwrap();
    assert_eq!(json["sequence"]["letters"], 30);
    assert_eq!(json["sequence"]["skipped"], 2);
}

#[test]
fn every_sequence_format_gives_the_stored_kmer_counts() {
    let expected = fs::read(stored("exports/two-kmers.npy")).unwrap();
    for name in ["two.fa", "two.fa.gz", "two.fq", "two.gb"] {
        let mut render = command(&["render", &format!("sequences/{name}")]);
        render.args([
            "--with", "kmer=2", "--size", "4", "--format", "npy", "-o", "-",
        ]);
        assert_eq!(stdout_of(&mut render), expected, "{name}");
    }
}

#[test]
fn exports_without_noise_are_identical() {
    let maps = text_of(&mut export_command(PYRAMID, "ifs"));
    assert_eq!(maps, stored_text("exports/pyramid.ifs"));

    let points = text_of(&mut export_command("sequences/two.fa", "csv"));
    assert_eq!(points, stored_text("exports/two.csv"));
}

#[test]
fn exports_of_random_points_keep_their_layout() {
    let assert_layout = |link: &str, format: &str, separator: char, file: &str| {
        let actual = layout_of(&text_of(&mut export_command(link, format)), separator);
        assert_eq!(actual, layout_of(&stored_text(file), separator), "{file}");
    };
    assert_layout(PYRAMID, "csv", ',', "exports/pyramid.csv");
    assert_layout(PYRAMID, "ply", ' ', "exports/pyramid.ply");
    assert_layout("count=20&seed=1", "ply", ' ', "exports/flat.ply");
}

#[test]
fn an_exported_png_carries_the_same_link() {
    let actual = stdout_of(&mut export_command(PYRAMID, "png"));
    let expected = fs::read(stored("exports/pyramid.png")).unwrap();
    assert_eq!(
        chaos_game::link_in_png(&actual).unwrap(),
        chaos_game::link_in_png(&expected).unwrap()
    );
}

#[test]
fn the_extension_ply_chooses_the_format() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.ply");
    stdout_of(command(&["render", PYRAMID, "-o"]).arg(&path));
    assert!(fs::read(path).unwrap().starts_with(b"ply\n"));
}

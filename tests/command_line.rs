//! The command line, as a script would use it.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn command(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_chaos-game"));
    command.current_dir(folder).args(arguments);
    command
}

#[track_caller]
fn succeed(folder: &Path, arguments: &[&str]) -> String {
    let Output { status, stdout, stderr } = command(folder, arguments).output().unwrap();
    assert!(status.success() && stderr.is_empty(), "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

#[track_caller]
fn fail(folder: &Path, arguments: &[&str]) -> String {
    let Output { status, stderr, .. } = command(folder, arguments).output().unwrap();
    assert!(matches!(status.code(), Some(1 | 2)), "{arguments:?}: {status}");
    String::from_utf8(stderr).unwrap()
}

fn files(folder: &Path) -> Vec<String> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn all_formats_hold_the_same_points() {
    let folder = tempfile::tempdir().unwrap();
    let made = |name: &str| {
        succeed(folder.path(), &["render", "n=5&count=20k&seed=4&view=0,0,1", "--size", "90x60", "-o", name]);
        fs::read(folder.path().join(name)).unwrap()
    };
    let npy = made("out.npy");
    assert!(npy.starts_with(b"\x93NUMPY\x01\x00\x76\x00{'descr': '<u4', 'fortran_order': False, 'shape': (60, 90), }"));
    let counts: Vec<u32> = npy[128..].as_chunks().0.iter().map(|&bytes| u32::from_le_bytes(bytes)).collect();
    assert_eq!((npy[127], counts.len(), counts.iter().sum::<u32>()), (b'\n', 90 * 60, 20_000));

    let csv = String::from_utf8(made("out.CSV")).unwrap();
    let mut binned = vec![0; 90 * 60];
    for (x, y) in csv.strip_prefix("x,y\n").unwrap().lines().map(|line| line.split_once(',').unwrap()) {
        let (x, y): (f64, f64) = (x.parse().unwrap(), y.parse().unwrap());
        binned[(30.0 - 30.0 * y) as usize * 90 + (45.0 + 30.0 * x) as usize] += 1;
    }
    assert_eq!(binned, counts);

    let svg = String::from_utf8(made("out.svg")).unwrap();
    assert!(svg.matches("h1").count() == 20_000 && svg.contains("?n=5&amp;view="));

    let mut pixels = vec![0; 90 * 60 * 3];
    png::Decoder::new(std::io::Cursor::new(made("out.png"))).read_info().unwrap().next_frame(&mut pixels).unwrap();
    assert!(pixels.chunks(3).zip(&counts).all(|(pixel, &count)| (*pixel == pixels[..3]) == (count == 0)));
    assert!(succeed(folder.path(), &["describe", "out.png"]).contains("?n=5&view=0,0,1&count=20k&seed=4\n"));
}

#[test]
fn presets_and_describe_print_links() {
    let here = Path::new(".");
    let presets = succeed(here, &["presets"]);
    assert!(presets.lines().any(|line| line.split_whitespace().eq(["carpet", "n=4&extra=midpoints&r=2/3"])));
    assert!(
        succeed(here, &["describe", "https://example.org/?N=5&ban=0", "--json"])
            .contains(r#""link":"n=5&rule=no-repeat""#)
    );
    assert!(fail(here, &["describe", "turn=170"]).contains("infinity"));
    let warned = command(here, &["describe", "rulle=x"]).output().unwrap();
    assert!(warned.status.success() && String::from_utf8_lossy(&warned.stderr).contains("“rule”"));
}

#[test]
fn a_failed_run_says_why_and_leaves_files_as_they_were() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.csv"), "precious").unwrap();
    for (arguments, cause) in [
        (&["r=7", "-o", "old.csv"][..], "r=7"),
        (&["count=2M", "-o", "old.csv"], "at most 1M"),
        (&["n=3", "-o", "old.csv", "--size", "20000x5"], "16384"),
        (&["n=3", "-o", "old.csv", "--size", "big"], "1920x1080"),
        (&["ban=0,1,2", "-o", "new.png"], "halt"),
        (&["n=3", "-o", "new.jpg"], "png, svg"),
        (&["count=1T", "-o", "missing/new.png"], "missing/new.png"),
        (&["absent.png", "-o", "new.png"], "absent.png"),
        (&["old.csv", "-o", "new.png"], "no rows of numbers"),
    ] {
        let message = fail(folder.path(), &[&["render"], arguments].concat());
        assert!(message.contains(cause), "{message}");
        assert_eq!(files(folder.path()), ["old.csv"]);
        assert_eq!(fs::read(folder.path().join("old.csv")).unwrap(), b"precious");
    }
}

#[test]
fn a_killed_run_leaves_files_as_they_were() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.png"), "precious").unwrap();
    let mut child = command(folder.path(), &["render", "count=1T", "-o", "old.png"]).spawn().unwrap();
    std::thread::sleep(std::time::Duration::from_millis(400));
    assert!(child.try_wait().unwrap().is_none());
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(files(folder.path()), ["old.png"]);
    assert_eq!(fs::read(folder.path().join("old.png")).unwrap(), b"precious");
}

#[test]
fn an_ifs_file_is_drawn_by_entry() {
    let folder = tempfile::tempdir().unwrap();
    let here = folder.path();
    fs::write(here.join("MANY.IFS"), include_str!("files/sampler.ifs")).unwrap();
    let list = fail(here, &["render", "MANY.IFS", "-o", "out.png"]);
    assert!(list.contains("--entry") && list.contains("\n  3halves\n") && list.contains("\n  solid (3D)\n"), "{list}");
    assert!(fail(here, &["describe", "MANY.IFS", "--entry", "unclosed"]).contains("line 39"));

    succeed(here, &["render", "MANY.IFS", "--entry", "Last", "-o", "one.ifs"]);
    succeed(here, &["render", "one.ifs", "--with", "count=1k", "-o", "out.png"]);
    let expected = "link: ?ifs=0.5,0,0,0.5,0,0,0.5;0.5,0,0,0.5,1,1,0.5&count=1k\ndimension: 1.00000 (exact)\n";
    assert_eq!(succeed(here, &["describe", "out.png"]), expected);
}

#[test]
fn a_name_means_the_flat_entry_unless_it_has_the_mark() {
    let folder = tempfile::tempdir().unwrap();
    let solid = "{ .5 0 0 0 .5 0 0 0 .5 0 0 0 1  .5 0 0 0 .5 0 0 0 .5 1 2 3 1 }";
    let file = format!("twin (3D) {solid}\ntwin {{ .5 0 0 .5 0 0 1  .5 0 0 .5 1 2 1 }}\nlone(3d) {solid}");
    fs::write(folder.path().join("both.ifs"), file).unwrap();
    for (name, key) in [("twin", "ifs"), ("TWIN", "ifs"), ("twin (3D)", "ifs3"), ("Twin(3d)", "ifs3"), ("lone", "ifs3")]
    {
        let described = succeed(folder.path(), &["describe", "both.ifs", "--entry", name]);
        assert!(described.starts_with(&format!("link: ?{key}=0.5,")), "{name}: {described}");
    }
}

#[test]
fn an_ifs_file_that_is_too_large_for_others_comes_with_a_warning() {
    let warning =
        |n: &str| command(Path::new("."), &["render", n, "--format", "ifs", "-o", "-"]).output().unwrap().stderr;
    assert!(warning("n=63").is_empty() && String::from_utf8(warning("n=64")).unwrap().contains("64 maps"));
}

#[test]
fn a_table_comes_from_a_file_or_a_pipe_and_a_guess_is_told() {
    let folder = tempfile::tempdir().unwrap();
    let here = folder.path();
    let expected = "link: ?ifs=0.5,0,0,0.5,0,0,0.5;0.3,-0.4,0.4,0.3,1,0,0.5\n";
    fs::write(here.join("maps"), ".5 0 0 0 .5 0 .5\n.3 -.4 1 .4 .3 0 .5\n").unwrap();
    assert!(succeed(here, &["describe", "maps", "--columns", "a,b,e,c,d,f,p"]).starts_with(expected));

    let piped = command(here, &["describe", "-"]).stdin(fs::File::open(here.join("maps")).unwrap()).output().unwrap();
    let note = String::from_utf8(piped.stderr).unwrap();
    assert!(piped.stdout.starts_with(expected.as_bytes()));
    assert!(note.contains("read as --columns a,b,e,c,d,f,p") && note.contains("be --columns a,b,c,d,e,f,p"), "{note}");
    assert!(fail(here, &["describe", "n=5", "--columns", "a,b,c,d,e,f"]).contains("is for tables"));
}

#[test]
fn a_sequence_comes_from_a_file_of_any_name_or_from_a_pipe() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("My genes"), ">one\nGATTACA\n>two\nAANA\n").unwrap();
    let described = command(folder.path(), &["describe", "My genes"]).output().unwrap();
    assert_eq!(String::from_utf8(described.stdout).unwrap(), "link: ?dice=file:my-genes\nletters: 10\nskipped: 1\n");

    let arguments = ["render", "-", "--with", "kmer=1", "-s", "2", "--format", "npy", "-o", "-"];
    let input = fs::File::open(folder.path().join("My genes")).unwrap();
    let Output { stdout, stderr, .. } = command(folder.path(), &arguments).stdin(input).output().unwrap();
    assert_eq!(stdout[128..], [1u32, 1, 6, 2].map(u32::to_le_bytes).concat());
    assert!(String::from_utf8(stderr).unwrap().contains("1 of 11 letters was skipped"));
}

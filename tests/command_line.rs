//! Runs the built `chaos-game` program, and checks its output, exit status and files.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::fs::{self, File};
use std::io::Cursor;
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

/// The length of the header of the program's `.npy` files. The counts follow it.
const NPY_HEADER_LEN: usize = 128;

/// The contents of a file that a run must not damage.
const OLD_CONTENTS: &[u8] = b"precious";

/// A temporary working directory for the program.
struct WorkDir(TempDir);

impl WorkDir {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// The names of all files, hidden ones included.
    fn file_names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect()
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_chaos-game"));
        command.current_dir(self.0.path()).args(args);
        command
    }

    fn run(&self, args: &[&str]) -> Output {
        self.command(args).output().unwrap()
    }

    /// Runs the program with the file `input_name` as its standard input.
    fn run_with_stdin(&self, args: &[&str], input_name: &str) -> Output {
        let input = File::open(self.path(input_name)).unwrap();
        self.command(args).stdin(input).output().unwrap()
    }

    /// Asserts that the program succeeds without a warning, and returns its standard output.
    #[track_caller]
    fn expect_success(&self, args: &[&str]) -> String {
        let output = self.run(args);
        assert_eq!(text(&output.stderr), "", "{args:?}");
        assert!(output.status.success(), "{args:?}: {}", output.status);
        text(&output.stdout).to_owned()
    }

    /// Asserts that the program fails without a panic, and returns its standard error.
    #[track_caller]
    fn expect_failure(&self, args: &[&str]) -> String {
        let output = self.run(args);
        let status = output.status;
        assert!(matches!(status.code(), Some(1 | 2)), "{args:?}: {status}");
        text(&output.stderr).to_owned()
    }

    /// Asserts that `name` is the only file, and that it still holds `OLD_CONTENTS`.
    #[track_caller]
    fn assert_only_old_file(&self, name: &str) {
        assert_eq!(self.file_names(), [name]);
        assert_eq!(self.read(name), OLD_CONTENTS);
    }
}

fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap()
}

#[track_caller]
fn assert_contains(text: &str, expected: &str) {
    assert!(text.contains(expected), "{expected:?} is not in {text:?}");
}

#[track_caller]
fn assert_starts_with(text: &str, expected: &str) {
    assert!(
        text.starts_with(expected),
        "{expected:?} does not start {text:?}"
    );
}

fn npy_counts(npy: &[u8]) -> Vec<u32> {
    let (words, remainder) = npy[NPY_HEADER_LEN..].as_chunks();
    assert!(remainder.is_empty());
    words.iter().map(|&word| u32::from_le_bytes(word)).collect()
}

/// Counts the points of a CSV export in each pixel, for `view=0,0,1` and a landscape picture.
fn csv_counts(csv: &str, width: usize, height: usize) -> Vec<u32> {
    let center_column = width as f64 / 2.0;
    let center_row = height as f64 / 2.0;
    let pixels_per_unit = height as f64 / 2.0;

    let mut counts = vec![0; width * height];
    for line in csv.strip_prefix("x,y\n").unwrap().lines() {
        let (x, y) = line.split_once(',').unwrap();
        let x: f64 = x.parse().unwrap();
        let y: f64 = y.parse().unwrap();
        let column = (center_column + pixels_per_unit * x) as usize;
        let row = (center_row - pixels_per_unit * y) as usize;
        counts[row * width + column] += 1;
    }
    counts
}

fn png_pixels(png: &[u8], pixel_count: usize) -> Vec<[u8; 3]> {
    let mut pixels = vec![[0; 3]; pixel_count];
    let mut reader = png::Decoder::new(Cursor::new(png)).read_info().unwrap();
    reader.next_frame(pixels.as_flattened_mut()).unwrap();
    pixels
}

#[test]
fn all_formats_hold_the_same_points() {
    const WIDTH: usize = 90;
    const HEIGHT: usize = 60;
    let dir = WorkDir::new();
    let render = |name: &str| {
        let link = "n=5&count=20k&seed=4&view=0,0,1";
        dir.expect_success(&["render", link, "--size", "90x60", "-o", name]);
        dir.read(name)
    };

    let npy = render("out.npy");
    assert!(npy.starts_with(
        b"\x93NUMPY\x01\x00\x76\x00{'descr': '<u4', 'fortran_order': False, 'shape': (60, 90), }"
    ));
    assert_eq!(npy[NPY_HEADER_LEN - 1], b'\n');
    let counts = npy_counts(&npy);
    assert_eq!(counts.len(), WIDTH * HEIGHT);
    assert_eq!(counts.iter().sum::<u32>(), 20_000);

    let csv = render("out.CSV");
    assert_eq!(csv_counts(text(&csv), WIDTH, HEIGHT), counts);

    // The SVG's path has one `h1` command for each point.
    let svg = render("out.svg");
    assert_eq!(text(&svg).matches("h1").count(), 20_000);
    assert!(text(&svg).contains("?n=5&amp;view="));

    let pixels = png_pixels(&render("out.png"), WIDTH * HEIGHT);
    let background = pixels[0];
    for (index, &pixel) in pixels.iter().enumerate() {
        assert_eq!(pixel == background, counts[index] == 0, "pixel {index}");
    }
    let description = dir.expect_success(&["describe", "out.png"]);
    assert_contains(&description, "?n=5&view=0,0,1&count=20k&seed=4\n");
}

#[test]
fn presets_lists_names_and_links() {
    let presets = WorkDir::new().expect_success(&["presets"]);
    let carpet = ["carpet", "n=4&extra=midpoints&r=2/3"];
    assert!(
        presets
            .lines()
            .any(|line| line.split_whitespace().eq(carpet))
    );
}

#[test]
fn describe_prints_the_canonical_link_errors_and_warnings() {
    let dir = WorkDir::new();

    let json = dir.expect_success(&["describe", "https://example.org/?N=5&ban=0", "--json"]);
    assert_contains(&json, r#""link":"n=5&rule=no-repeat""#);

    let error = dir.expect_failure(&["describe", "turn=170"]);
    assert_contains(&error, "infinity");

    let misspelled = dir.run(&["describe", "rulle=x"]);
    assert!(misspelled.status.success());
    assert_contains(text(&misspelled.stderr), "“rule”");
}

#[test]
fn a_failed_run_explains_the_error_and_changes_no_file() {
    let dir = WorkDir::new();
    dir.write("old.csv", OLD_CONTENTS);

    let cases: &[(&[&str], &str)] = &[
        (&["r=7", "-o", "old.csv"], "r=7"),
        (&["count=2M", "-o", "old.csv"], "at most 1M"),
        (&["n=3", "-o", "old.csv", "--size", "20000x5"], "16384"),
        (&["n=3", "-o", "old.csv", "--size", "big"], "1920x1080"),
        (&["ban=0,1,2", "-o", "new.png"], "halt"),
        (&["n=3", "-o", "new.jpg"], "png, svg"),
        (&["count=1T", "-o", "missing/new.png"], "missing/new.png"),
        (&["absent.png", "-o", "new.png"], "absent.png"),
        (
            &["old.csv", "--entry", "x", "-o", "new.png"],
            "--entry is for",
        ),
    ];
    for &(render_args, expected_error) in cases {
        let args = [&["render"], render_args].concat();
        assert_contains(&dir.expect_failure(&args), expected_error);
        dir.assert_only_old_file("old.csv");
    }
}

#[test]
fn entry_selects_one_system_of_an_ifs_file() {
    let dir = WorkDir::new();
    dir.write("MANY.IFS", include_str!("files/sampler.ifs"));

    let entry_list = dir.expect_failure(&["render", "MANY.IFS", "-o", "out.png"]);
    assert_contains(&entry_list, "--entry");
    assert_contains(&entry_list, "\n  3halves\n");
    assert_contains(&entry_list, "\n  solid (3D)\n");

    let syntax_error = dir.expect_failure(&["describe", "MANY.IFS", "--entry", "unclosed"]);
    assert_contains(&syntax_error, "line 39");

    dir.expect_success(&["render", "MANY.IFS", "--entry", "Last", "-o", "one.ifs"]);
    dir.expect_success(&["render", "one.ifs", "--with", "count=1k", "-o", "out.png"]);
    assert_eq!(
        dir.expect_success(&["describe", "out.png"]),
        "link: ?ifs=0.5,0,0,0.5,0,0,0.5;0.5,0,0,0.5,1,1,0.5&count=1k\n\
         dimension: 1.00000 (exact)\n"
    );
}

#[test]
fn an_entry_name_without_the_3d_suffix_prefers_the_2d_entry() {
    let dir = WorkDir::new();
    let maps_2d = "{ .5 0 0 .5 0 0 1  .5 0 0 .5 1 2 1 }";
    let maps_3d = "{ .5 0 0 0 .5 0 0 0 .5 0 0 0 1  .5 0 0 0 .5 0 0 0 .5 1 2 3 1 }";
    let file = format!("twin (3D) {maps_3d}\ntwin {maps_2d}\nlone(3d) {maps_3d}");
    dir.write("both.ifs", file);

    let cases = [
        ("twin", "ifs"),
        ("TWIN", "ifs"),
        ("twin (3D)", "ifs3"),
        ("Twin(3d)", "ifs3"),
        ("lone", "ifs3"),
    ];
    for (entry, expected_key) in cases {
        let description = dir.expect_success(&["describe", "both.ifs", "--entry", entry]);
        let expected = format!("link: ?{expected_key}=0.5,");
        assert!(description.starts_with(&expected), "{entry}: {description}");
    }
}

#[test]
fn an_ifs_export_warns_if_it_has_too_many_maps_for_other_programs() {
    let dir = WorkDir::new();
    let export = |link: &str| dir.run(&["render", link, "--format", "ifs", "-o", "-"]);

    assert_eq!(text(&export("n=63").stderr), "");
    assert_contains(text(&export("n=64").stderr), "64 maps");
}

#[test]
fn a_table_is_read_from_a_file_or_stdin_and_guessed_columns_are_reported() {
    let dir = WorkDir::new();
    dir.write("maps", ".5 0 0 0 .5 0 .5\n.3 -.4 1 .4 .3 0 .5\n");
    let expected_link = "link: ?ifs=0.5,0,0,0.5,0,0,0.5;0.3,-0.4,0.4,0.3,1,0,0.5\n";

    let description = dir.expect_success(&["describe", "maps", "--columns", "a,b,e,c,d,f,p"]);
    assert_starts_with(&description, expected_link);

    let guessed = dir.run_with_stdin(&["describe", "-"], "maps");
    assert_starts_with(text(&guessed.stdout), expected_link);
    assert_contains(text(&guessed.stderr), "read as --columns a,b,e,c,d,f,p");
    assert_contains(text(&guessed.stderr), "be --columns a,b,c,d,e,f,p");

    let error = dir.expect_failure(&["describe", "n=5", "--columns", "a,b,c,d,e,f"]);
    assert_contains(&error, "is for tables");
}

#[test]
fn a_sequence_is_read_from_a_file_of_any_name_or_from_stdin() {
    let dir = WorkDir::new();
    dir.write("My genes", ">one\nGATTACA\n>two\nAANA\n");

    let described = dir.run(&["describe", "My genes"]);
    assert_eq!(
        text(&described.stdout),
        "link: ?dice=file:my-genes\nletters: 10\nskipped: 1\n"
    );

    let args = [
        "render", "-", "--with", "kmer=1", "-s", "2", "--format", "npy", "-o", "-",
    ];
    let rendered = dir.run_with_stdin(&args, "My genes");
    assert_eq!(npy_counts(&rendered.stdout), [1, 1, 6, 2]);
    assert_contains(text(&rendered.stderr), "1 of 11 letters was skipped");
}

#[test]
fn entry_selects_one_system_of_source_code() {
    let dir = WorkDir::new();
    let code = "line = [[.5, 0, 0, .5, 0, 0, 1], [.5, 0, 0, .5, 1, 0, 1]]\n\
                dust = [[.3, 0, 0, .3, 0, 0, 1], [.3, 0, 0, .3, 1, 0, 2]]\n";
    dir.write("two.py", code);

    let entry_list = dir.expect_failure(&["describe", "two.py"]);
    assert_contains(&entry_list, "--entry NAME:\n  line\n  dust\n");

    let args = [
        "describe",
        "two.py",
        "--entry",
        "dust",
        "--columns",
        "a,b,c,d,e,f,p",
    ];
    let expected_link = "link: ?ifs=0.3,0,0,0.3,0,0,1;0.3,0,0,0.3,1,0,2\n";
    assert_starts_with(&dir.expect_success(&args), expected_link);
}

#[test]
fn the_contents_of_a_file_decide_how_it_is_read() {
    let dir = WorkDir::new();
    let expected_link = "link: ?ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,0,1\n";
    for name in ["maps.ifs", "maps.fa", "maps.png", "maps.gz"] {
        dir.write(name, "a b c d e f p\n.5 0 0 .5 0 0 1\n.5 0 0 .5 1 0 1\n");
        assert_starts_with(&dir.expect_success(&["describe", name]), expected_link);
    }

    dir.write("header.csv", "a,b,c,d,e,f,p\n");
    assert_contains(
        &dir.expect_failure(&["describe", "header.csv"]),
        "no rows of numbers",
    );

    dir.write("genes.ifs", b"PK\x03\x04\x14\0\x08\0secret {\x1b[2J}");
    let error = dir.expect_failure(&["describe", "genes.ifs"]);
    assert_eq!(
        error,
        "error: This file is a zip archive: unpack it first.\n"
    );
}

#[test]
fn with_an_alphabet_any_text_is_played_as_letters() {
    let dir = WorkDir::new();
    dir.write("code.txt", "maps = [[.5, 0, 0, .5, 0, 0]]");
    let described = dir.run(&["describe", "code.txt", "--with", "alphabet=letters"]);
    assert_contains(text(&described.stdout), "letters: 4\n");
}

/// Sends real signals to a running render.
#[cfg(unix)]
mod signals {
    use std::os::unix::process::ExitStatusExt;
    use std::process::{self, Child, ExitStatus};
    use std::sync::Once;
    use std::thread;
    use std::time::{Duration, Instant};

    use super::*;

    const SIGINT: i32 = 2;
    const SIGKILL: i32 = 9;
    /// The conventional exit code of a program that handles SIGINT.
    const INTERRUPTED_EXIT_CODE: i32 = 128 + SIGINT;

    /// A link that takes many minutes to render.
    const SLOW_LINK: &str = "count=1T";

    /// A running program. It is killed on drop, so that a failed test does not leave it behind.
    struct Process(Child);

    impl Process {
        fn spawn(dir: &WorkDir, args: &[&str]) -> Self {
            // A shell's background job ignores SIGINT, and its children inherit that. If this
            // process has a handler instead, they start with the default action, as on a terminal.
            static HANDLE_SIGINT: Once = Once::new();
            HANDLE_SIGINT.call_once(|| {
                ctrlc::set_handler(|| process::exit(INTERRUPTED_EXIT_CODE)).unwrap();
            });

            Self(dir.command(args).spawn().unwrap())
        }

        fn send_signal(&self, signal: i32) {
            let kill = format!("kill -{signal} {}", self.0.id());
            let status = Command::new("sh").args(["-c", &kill]).status().unwrap();
            assert!(status.success());
        }

        fn has_exited(&mut self) -> bool {
            self.0.try_wait().unwrap().is_some()
        }

        fn has_used_a_second_of_cpu(&self) -> bool {
            let pid = self.0.id().to_string();
            let output = Command::new("ps")
                .args(["-o", "time=", "-p", &pid])
                .output()
                .unwrap();
            assert!(output.status.success());

            // Linux prints 00:00:01, and macOS prints 0:01.23.
            let whole_seconds = text(&output.stdout).split('.').next().unwrap();
            whole_seconds.contains(|digit| ('1'..='9').contains(&digit))
        }

        /// Start-up takes milliseconds, so a second of CPU time means that it is rendering.
        fn wait_until_rendering(&mut self) {
            wait_until("the render is under way", || {
                assert!(!self.has_exited(), "the render ended by itself");
                self.has_used_a_second_of_cpu()
            });
        }

        fn wait_for_exit(&mut self) -> ExitStatus {
            wait_until("the program exits", || self.has_exited());
            self.0.wait().unwrap()
        }
    }

    impl Drop for Process {
        fn drop(&mut self) {
            let _ = self.0.kill();
            let _ = self.0.wait();
        }
    }

    fn wait_until(description: &str, mut condition: impl FnMut() -> bool) {
        const TIMEOUT: Duration = Duration::from_secs(60);
        const POLL_INTERVAL: Duration = Duration::from_millis(2);

        let start = Instant::now();
        while !condition() {
            assert!(
                start.elapsed() < TIMEOUT,
                "timed out waiting until {description}"
            );
            thread::sleep(POLL_INTERVAL);
        }
    }

    /// Starts a slow render to `output_name`, and asserts that `signal` ends it.
    fn end_render_with_signal(dir: &WorkDir, output_name: &str, signal: i32) {
        let mut render = Process::spawn(dir, &["render", SLOW_LINK, "-o", output_name]);
        render.wait_until_rendering();
        render.send_signal(signal);
        assert_eq!(render.wait_for_exit().signal(), Some(signal));
    }

    #[test]
    fn ctrl_c_during_a_render_creates_no_file() {
        let dir = WorkDir::new();
        end_render_with_signal(&dir, "new.png", SIGINT);
        assert_eq!(dir.file_names(), Vec::<String>::new());
    }

    #[test]
    fn ctrl_c_during_a_render_keeps_the_existing_output() {
        let dir = WorkDir::new();
        dir.write("old.png", OLD_CONTENTS);
        end_render_with_signal(&dir, "old.png", SIGINT);
        dir.assert_only_old_file("old.png");
    }

    #[test]
    fn sigkill_during_a_render_keeps_the_existing_output() {
        let dir = WorkDir::new();
        dir.write("old.png", OLD_CONTENTS);
        end_render_with_signal(&dir, "old.png", SIGKILL);
        dir.assert_only_old_file("old.png");
    }

    /// A finished render is copied to a temporary file beside the output, which is then renamed.
    /// Ctrl-C in that moment must let the rename happen, or the temporary file would remain.
    #[test]
    fn ctrl_c_while_saving_leaves_a_complete_output_and_no_temporary_file() {
        // The file has 64 MB, so that saving it takes long enough to be interrupted.
        const SIDE: usize = 4096;
        // On a busy machine the program may finish saving before the signal is sent.
        const MAX_ATTEMPTS: usize = 20;

        let side = SIDE.to_string();
        let args = ["render", "count=1k", "--size", &side, "-o", "old.npy"];
        for _ in 0..MAX_ATTEMPTS {
            let dir = WorkDir::new();
            dir.write("old.npy", OLD_CONTENTS);
            let has_temporary_file = || dir.file_names().len() > 1;

            let mut render = Process::spawn(&dir, &args);
            wait_until("the program saves", || {
                has_temporary_file() || render.has_exited()
            });
            if render.has_exited() {
                continue;
            }
            render.send_signal(SIGINT);
            let was_still_saving = has_temporary_file();
            let status = render.wait_for_exit();

            // After the rename, the signal handler and the end of `main` race to exit.
            assert!(
                matches!(status.code(), Some(0 | INTERRUPTED_EXIT_CODE)),
                "{status}"
            );
            assert_eq!(dir.file_names(), ["old.npy"]);
            let counts = npy_counts(&dir.read("old.npy"));
            assert_eq!(counts.len(), SIDE * SIDE);
            assert_eq!(counts.iter().sum::<u32>(), 1000);
            if was_still_saving {
                return;
            }
        }
        panic!("the signal never arrived while the program was saving");
    }
}

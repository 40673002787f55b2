//! Tables of maps, as people publish them.

use chaos_game::{Reading, looks_like_ifs, read_ifs, read_table};

const SYSTEM: &str = "ifs=0.4,0,0,0.4,0,0,0.25;0.3,-0.4,0.4,0.3,1,0.25,0.35;0,0.6,-0.6,0,-0.5,1,0.4";
const PLAIN: &str = ".4 0 0 .4 0 0 .25\n.3 -.4 .4 .3 1 .25 .35\n0 .6 -.6 0 -.5 1 .4\n";
const NUMBERED: &str = "1 .4 0 0 .4 0 0 .25\n2 .3 -.4 .4 .3 1 .25 .35\n3 0 .6 -.6 0 -.5 1 .4\n";
const BY_EQUATION: &str = ".4 0 0 0 .4 0 .25\n.3 -.4 1 .4 .3 .25 .35\n0 .6 -.5 -.6 0 1 .4\n";
const RUNNING: &str = ".4 0 0 .4 0 0 .25\n.3 -.4 .4 .3 1 .25 .6\n0 .6 -.6 0 -.5 1 1\n";
const TRANSPOSED: &str = ".4 .3 0\n0 -.4 .6\n0 .4 -.6\n.4 .3 0\n0 1 -.5\n0 .25 1\n.25 .35 .4\n";
const COMMAS: &str = "0,4 0 0 0,4 0 0 0,25\n0,3 -0,4 0,4 0,3 1 0,25 0,35\n0 0,6 -0,6 0 -0,5 1 0,4\n";

#[track_caller]
fn read(text: &str) -> Vec<Reading> {
    read_table(text.as_bytes(), None).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

fn links(readings: &[Reading]) -> Vec<String> {
    readings.iter().map(|reading| reading.link.to_string()).collect()
}

#[track_caller]
fn refusal(text: &str, columns: Option<&str>) -> String {
    read_table(text.as_bytes(), columns).expect_err(text).to_string()
}

#[test]
fn labels_leave_no_doubt_in_any_encoding() {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files/tables")).unwrap() {
        let text = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.as_bytes(), &utf16, text.replace("\r\n", "\n").replace('\n', "\r").as_bytes()] {
            let readings = read_table(bytes, None).unwrap_or_else(|error| panic!("{text}\n{error}"));
            assert_eq!(links(&readings), [SYSTEM], "{text}");
            assert!(!readings[0].is_guess && !looks_like_ifs(bytes), "{text}");
            assert_eq!(readings[0].link.warnings(), [""; 0], "{text}");
        }
    }
}

#[test]
fn numbers_alone_are_a_guess_and_the_likeliest_is_first() {
    let usual = "a,b,c,d,e,f,p";
    for (text, columns) in [
        (PLAIN, usual),
        (COMMAS, usual),
        (&COMMAS.replace(' ', ";"), usual),
        (&PLAIN.replace('\n', " "), usual),
        (&format!("{},,,", PLAIN.replace(' ', "|")), usual),
        (&PLAIN.replace(" 0 ", "\t0 "), usual),
        (&PLAIN.replace(' ', ",").replace('\n', ";"), usual),
        (&format!("x' = a x + b y + e, y' = c x + d y + f\n{PLAIN}"), usual),
        (&format!("M = [{}];", PLAIN.replace('\n', ";")), usual),
        ("[[[[.4,0],[0,.4]],[0,0],.25],[[[.3,-.4],[.4,.3]],[1,.25],.35],[[[0,.6],[-.6,0]],[-.5,1],.4]]", usual),
        ("{{2/5,0,0,.4,0,0,.25},\n{.3,-.4,.4,.3,Sqrt[1],.25,.35},{0,.6,-.6,0,-.5,1,.4}}", usual),
        ("f1 .4 0 0 .4 0 0 .25 stem\nf2 .3 -.4 .4 .3 1 .25 .35 leaf 2 of 3\nf3 0 .6 -.6 0 -.5 1 .4", usual),
        (".25 .4 0 0 .4 0 0\n.35 .3 -.4 .4 .3 1 .25\n.4 0 .6 -.6 0 -.5 1", "p,a,b,c,d,e,f"),
        (NUMBERED, "skip,a,b,c,d,e,f,p"),
        (BY_EQUATION, "a,b,e,c,d,f,p"),
        (RUNNING, "a,b,c,d,e,f,cumulative"),
        (TRANSPOSED, "rows:a,b,c,d,e,f,p"),
    ] {
        let readings = read(text);
        assert_eq!((&links(&readings)[0][..], &readings[0].columns[..]), (SYSTEM, columns), "{text}");
        for reading in &readings {
            let again = read_table(text.as_bytes(), Some(&reading.columns)).unwrap();
            assert!(reading.is_guess && !again[0].is_guess && again[0].link == reading.link, "{text}");
        }
    }
    for text in [BY_EQUATION, RUNNING] {
        assert!(read(text).iter().any(|reading| reading.columns == usual), "{text}");
    }
}

#[test]
fn scales_and_angles_make_a_matrix() {
    // r = 1/2 at θ = 90°, and s = 1/4 at φ = 180°.
    let expected = "ifs=0,0,0.5,-0.25,1,2,1";
    for text in [
        "r s θ φ e f\n.5 .25 90 180 1 2",
        "phi,theta,s,r,e,f\n180°,90°,.25,.5,1,2",
        "r s φ ψ e f\n.5 .25 π/2 π 1 2",
        "r=.5 s=.25 θ=90 φ=180 e=1 f=2",
        "r .5\ns .25\nθ 90\nφ 180\ne 1\nf 2",
    ] {
        assert_eq!(links(&read(text)), [expected], "{text}");
    }
    assert_eq!(links(&read_table(b"r s \xe8 \xf6 e f\n.5 .25 90 180 1 2", None).unwrap()), [expected]);
    let columns: Vec<_> = read("scale angle e f\n.5 1.57 0 0\n.5 0 1 0").into_iter().map(|it| it.columns).collect();
    assert_eq!(columns, ["r,theta-rad,e,f", "r,theta,e,f"]);
}

#[test]
fn a_bad_cell_or_a_short_row_is_named_by_its_line() {
    let csv = format!("Title\n\na,b,c,d,e,f,p\n{}", PLAIN.replace(' ', ","));
    for (text, message) in [
        (csv.replace("-.4", "oops"), "Line 5: “oops” is not a number."),
        (csv.replace("-.4", "(.4)"), "Line 5: “(.4)” is not a number."),
        (csv.replace(".35", "#DIV/0!"), "Line 5: “#DIV/0!” is not a number."),
        (csv.replace("-.4", ""), "Line 5: this row is short"),
        (csv.replace(",.35", ""), "Line 5: this row is short"),
        (csv.replace(".35", "0,35"), "Line 5: this row is long"),
        (csv.replace(",f,", ",g,"), "Line 3: among the labels that start here, nothing is named f."),
        (csv.replace(",p", ",a"), "a is named twice"),
        (csv.repeat(2), "Line 9: a second table"),
        (PLAIN.replace("-.6", "O.6"), "Line 3: “O.6” is not a number."),
        (PLAIN.replace("-.6", "1/0"), "Line 3: “1/0” is not a number."),
        (format!("{PLAIN}.5 0"), "Line 4: this row is short"),
        ("[[.5,0,0,.5,0,0],\n[.5,0,0,.5,1],\n[.5,0,0,.5,0,1]]".into(), "Line 2: this row is short"),
        ("a=.5 b=0 c=0 d=.5 e=0 f=0\na=.5 b=0 c=0 d=.5 e=1".into(), "Line 2: this map has no “f”."),
        (".5 0 0 0 .5 0 0 0 .5 0 0 0 1\n".repeat(2), "three dimensions"),
    ] {
        assert!(refusal(&text, None).contains(message), "{text}\n{}", refusal(&text, None));
    }
}

#[test]
fn numbers_are_never_dropped_in_silence() {
    let headed = format!("a b c d e f p\n{PLAIN}");
    assert!(read(&format!("{headed}f4 0.5"))[0].link.warnings()[0].starts_with("Line 5 is not a row"));
    assert!(read(&format!("{headed}? x x x x x x"))[0].link.warnings()[0].starts_with("Line 5 is not a row"));
    let foreign = read(&headed.replace(" p", " Häufigkeit"));
    assert!(foreign[0].is_guess && foreign[0].link.to_string() == SYSTEM);
    assert!(foreign[1].link.warnings()[0].contains("“Häufigkeit” were passed over"));
}

#[test]
fn columns_overrule_a_header_and_must_fit() {
    let mislabeled = format!("a b c d e f p\n{BY_EQUATION}");
    assert_eq!(links(&read_table(mislabeled.as_bytes(), Some("A, B, E, C, D, F, P")).unwrap()), [SYSTEM]);
    assert!(refusal(PLAIN, Some("a,b,c,d,e,f")).contains("7 columns of numbers, and 6 are named"));
    assert!(refusal(PLAIN, Some("a,b,c,d,e,f,q")).contains("“q” names no column"));
    assert!(refusal(BY_EQUATION, Some("a,b,cumulative,c,d,e,f")).starts_with("Line 3: the sum"));
}

#[test]
fn limits_are_stated() {
    let row = ".1 0 0 .1 1 1 1\n";
    assert_eq!(links(&read(&row.repeat(256)))[0].split(';').count(), 256);
    assert!(refusal(&row.repeat(257), None).contains("limit is 256"));
    assert!(refusal(&" ".repeat((256 << 10) + 1), None).contains("256 KB"));
    assert!(refusal(&"[".repeat(100_000), None).contains("32 deep"));
    assert!(refusal("PK\u{3}\u{4}\0\0", None).contains("CSV"));
}

#[test]
fn a_table_between_an_entrys_braces_is_not_misread_in_silence() {
    let entry = |body: &str| read_ifs(format!("x {{ {body}}}").as_bytes()).unwrap().remove(0);
    let headed = format!("a b e c d f p\n{BY_EQUATION}");
    for body in [COMMAS, &COMMAS.replace(' ', ";"), &COMMAS.replace(' ', ", "), NUMBERED, TRANSPOSED, &headed] {
        let link = entry(body).link.unwrap();
        assert_eq!((&link.to_string()[..], link.warnings().is_empty()), (SYSTEM, body == headed), "{body}");
    }
    // These are sound Fractint entries too, and keep that meaning.
    for body in [BY_EQUATION, RUNNING] {
        let readings = entry(body).readings(None).unwrap();
        assert_eq!((&readings[0].columns[..], &links(&readings)[1][..]), ("a,b,c,d,e,f,p", SYSTEM));
        assert!(entry(body).link.unwrap().warnings()[0].contains("leave a doubt"));
    }
    assert_eq!(links(&entry(BY_EQUATION).readings(Some("a,b,e,c,d,f,p")).unwrap()), [SYSTEM]);
    assert!(entry(&format!("{}\n", PLAIN.replace('\n', ";"))).link.unwrap().warnings()[0].contains("are a comment"));
    for body in [PLAIN, &PLAIN.replace(' ', "\n"), &PLAIN.replace('\n', " ;a;b;c\n")] {
        assert_eq!(*entry(body).link.unwrap(), SYSTEM.parse().unwrap(), "{body}");
    }
    assert!(looks_like_ifs(include_bytes!("../files/sampler.ifs")) && looks_like_ifs(b"{ notes }\nx {1}"));
    assert!(!looks_like_ifs(b"int main() { double m[][6] = {{1}}; }"));
}

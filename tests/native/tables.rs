//! Tables of maps, as people publish them.

use chaos_game::{Reading, looks_like_ifs, read_ifs, read_table};

const SYSTEM: &str =
    "ifs=0.4,0,0,0.4,0,0,0.25;0.3,-0.4,0.4,0.3,1,0.25,0.35;0,0.6,-0.6,0,-0.5,1,0.4";
const PLAIN: &str = ".4 0 0 .4 0 0 .25\n.3 -.4 .4 .3 1 .25 .35\n0 .6 -.6 0 -.5 1 .4\n";
const NUMBERED: &str = "1 .4 0 0 .4 0 0 .25\n2 .3 -.4 .4 .3 1 .25 .35\n3 0 .6 -.6 0 -.5 1 .4\n";
const BY_EQUATION: &str = ".4 0 0 0 .4 0 .25\n.3 -.4 1 .4 .3 .25 .35\n0 .6 -.5 -.6 0 1 .4\n";
const RUNNING: &str = ".4 0 0 .4 0 0 .25\n.3 -.4 .4 .3 1 .25 .6\n0 .6 -.6 0 -.5 1 1\n";
const TRANSPOSED: &str = ".4 .3 0\n0 -.4 .6\n0 .4 -.6\n.4 .3 0\n0 1 -.5\n0 .25 1\n.25 .35 .4\n";
const COMMAS: &str =
    "0,4 0 0 0,4 0 0 0,25\n0,3 -0,4 0,4 0,3 1 0,25 0,35\n0 0,6 -0,6 0 -0,5 1 0,4\n";
const SPACE: &str = ".5 0 0 0 .5 0 0 0 .5 1 2 3 .25\n.3 -.4 0 .4 .3 0 0 0 .5 -1 0 2 .35\n0 0 .5 .5 0 0 0 .5 0 0 4 1 .4\n";
const SPACE_MAPS: [&str; 3] = [
    "0.5,0,0,0,0.5,0,0,0,0.5,1,2,3",
    "0.3,-0.4,0,0.4,0.3,0,0,0,0.5,-1,0,2",
    "0,0,0.5,0.5,0,0,0,0.5,0,0,4,1",
];

#[track_caller]
fn read(text: &str) -> Vec<Reading> {
    read_table(text.as_bytes(), None).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

fn links(readings: &[Reading]) -> Vec<String> {
    readings
        .iter()
        .map(|reading| reading.link.to_string())
        .collect()
}

#[track_caller]
fn refusal(text: &str, columns: Option<&str>) -> String {
    read_table(text.as_bytes(), columns)
        .expect_err(text)
        .to_string()
}

#[test]
fn labels_leave_no_doubt_in_any_encoding() {
    for file in
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files/tables")).unwrap()
    {
        let text = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let utf16: Vec<u8> = format!("\u{feff}{text}")
            .encode_utf16()
            .flat_map(u16::to_be_bytes)
            .collect();
        for bytes in [
            text.as_bytes(),
            &utf16,
            text.replace("\r\n", "\n").replace('\n', "\r").as_bytes(),
        ] {
            let readings =
                read_table(bytes, None).unwrap_or_else(|error| panic!("{text}\n{error}"));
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
        (
            &format!("x' = a x + b y + e, y' = c x + d y + f\n{PLAIN}"),
            usual,
        ),
        (&format!("M = [{}];", PLAIN.replace('\n', ";")), usual),
        (
            "[[[[.4,0],[0,.4]],[0,0],.25],[[[.3,-.4],[.4,.3]],[1,.25],.35],[[[0,.6],[-.6,0]],[-.5,1],.4]]",
            usual,
        ),
        (
            "{{2/5,0,0,.4,0,0,.25},\n{.3,-.4,.4,.3,Sqrt[1],.25,.35},{0,.6,-.6,0,-.5,1,.4}}",
            usual,
        ),
        (
            "f1 .4 0 0 .4 0 0 .25 stem\nf2 .3 -.4 .4 .3 1 .25 .35 leaf 2 of 3\nf3 0 .6 -.6 0 -.5 1 .4",
            usual,
        ),
        (
            ".25 .4 0 0 .4 0 0\n.35 .3 -.4 .4 .3 1 .25\n.4 0 .6 -.6 0 -.5 1",
            "p,a,b,c,d,e,f",
        ),
        (NUMBERED, "skip,a,b,c,d,e,f,p"),
        (BY_EQUATION, "a,b,e,c,d,f,p"),
        (RUNNING, "a,b,c,d,e,f,cumulative"),
        (TRANSPOSED, "rows:a,b,c,d,e,f,p"),
    ] {
        let readings = read(text);
        assert_eq!(
            (&links(&readings)[0][..], &readings[0].columns[..]),
            (SYSTEM, columns),
            "{text}"
        );
        for reading in &readings {
            let again = read_table(text.as_bytes(), Some(&reading.columns)).unwrap();
            assert!(
                reading.is_guess && !again[0].is_guess && again[0].link == reading.link,
                "{text}"
            );
        }
    }
    for text in [BY_EQUATION, RUNNING] {
        assert!(
            read(text).iter().any(|reading| reading.columns == usual),
            "{text}"
        );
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
    assert_eq!(
        links(&read_table(b"r s \xe8 \xf6 e f\n.5 .25 90 180 1 2", None).unwrap()),
        [expected]
    );
    let columns: Vec<_> = read("scale angle e f\n.5 1.57 0 0\n.5 0 1 0")
        .into_iter()
        .map(|it| it.columns)
        .collect();
    assert_eq!(columns, ["r,theta-rad,e,f", "r,theta,e,f"]);
}

#[test]
fn a_bad_cell_or_a_short_row_is_named_by_its_line() {
    let csv = format!("Title\n\na,b,c,d,e,f,p\n{}", PLAIN.replace(' ', ","));
    for (text, message) in [
        (
            csv.replace("-.4", "oops"),
            "Line 5: “oops” is not a number.",
        ),
        (
            csv.replace("-.4", "(.4)"),
            "Line 5: “(.4)” is not a number.",
        ),
        (
            csv.replace(".35", "#DIV/0!"),
            "Line 5: “#DIV/0!” is not a number.",
        ),
        (csv.replace("-.4", ""), "Line 5: this row is short"),
        (csv.replace(",.35", ""), "Line 5: this row is short"),
        (csv.replace(".35", "0,35"), "Line 5: this row is long"),
        (
            csv.replace(",f,", ",g,"),
            "Line 3: among the labels that start here, nothing is named f.",
        ),
        (csv.replace(",p", ",a"), "a is named twice"),
        (csv.repeat(2), "Line 9: a second table"),
        (
            PLAIN.replace("-.6", "O.6"),
            "Line 3: “O.6” is not a number.",
        ),
        (
            PLAIN.replace("-.6", "1/0"),
            "Line 3: “1/0” is not a number.",
        ),
        (format!("{PLAIN}.5 0"), "Line 4: this row is short"),
        (
            "[[.5,0,0,.5,0,0],\n[.5,0,0,.5,1],\n[.5,0,0,.5,0,1]]".into(),
            "Line 2: this row is short",
        ),
        (
            "a=.5 b=0 c=0 d=.5 e=0 f=0\na=.5 b=0 c=0 d=.5 e=1".into(),
            "Line 2: this map has no “f”.",
        ),
        (
            format!("{SPACE}.5 0 0 0 .5 0 0 0 .5 0 0"),
            "Line 4: this row is short",
        ),
        (
            format!("a b c d e f g h i j k q p\n{SPACE}"),
            "nothing is named l.",
        ),
        (".5 0 0 0 .5 0 0 0 .5 0 0\n".repeat(2), "or 13 in 3D"),
        (
            ".5 0 0 1 0 .5 0 1 0 0 .5 1 0 0 1 1\n".repeat(2),
            "must have 0 0 0 1",
        ),
    ] {
        assert!(
            refusal(&text, None).contains(message),
            "{text}\n{}",
            refusal(&text, None)
        );
    }
}

#[test]
fn numbers_are_never_dropped_in_silence() {
    let headed = format!("a b c d e f p\n{PLAIN}");
    assert!(
        read(&format!("{headed}f4 0.5"))[0].link.warnings()[0].starts_with("Line 5 is not a row")
    );
    assert!(
        read(&format!("{headed}? x x x x x x"))[0].link.warnings()[0]
            .starts_with("Line 5 is not a row")
    );
    let foreign = read(&headed.replace(" p", " Häufigkeit"));
    assert!(foreign[0].is_guess && foreign[0].link.to_string() == SYSTEM);
    assert!(foreign[1].link.warnings()[0].contains("“Häufigkeit” were passed over"));
}

#[test]
fn columns_overrule_a_header_and_must_fit() {
    let mislabeled = format!("a b c d e f p\n{BY_EQUATION}");
    assert_eq!(
        links(&read_table(mislabeled.as_bytes(), Some("A, B, E, C, D, F, P")).unwrap()),
        [SYSTEM]
    );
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
    let entry = |body: &str| {
        read_ifs(format!("x {{ {body}}}").as_bytes())
            .unwrap()
            .remove(0)
    };
    let headed = format!("a b e c d f p\n{BY_EQUATION}");
    for body in [
        COMMAS,
        &COMMAS.replace(' ', ";"),
        &COMMAS.replace(' ', ", "),
        NUMBERED,
        TRANSPOSED,
        &headed,
    ] {
        let link = entry(body).link.unwrap();
        assert_eq!(
            (&link.to_string()[..], link.warnings().is_empty()),
            (SYSTEM, body == headed),
            "{body}"
        );
    }
    // These are sound Fractint entries too, and keep that meaning.
    for body in [BY_EQUATION, RUNNING] {
        let readings = entry(body).readings(None).unwrap();
        assert_eq!(
            (&readings[0].columns[..], &links(&readings)[1][..]),
            ("a,b,c,d,e,f,p", SYSTEM)
        );
        assert!(entry(body).link.unwrap().warnings()[0].contains("leave a doubt"));
    }
    assert_eq!(
        links(&entry(BY_EQUATION).readings(Some("a,b,e,c,d,f,p")).unwrap()),
        [SYSTEM]
    );
    assert!(
        entry(&format!("{}\n", PLAIN.replace('\n', ";")))
            .link
            .unwrap()
            .warnings()[0]
            .contains("are a comment")
    );
    for body in [
        PLAIN,
        &PLAIN.replace(' ', "\n"),
        &PLAIN.replace('\n', " ;a;b;c\n"),
    ] {
        assert_eq!(
            *entry(body).link.unwrap(),
            SYSTEM.parse().unwrap(),
            "{body}"
        );
    }
    assert!(
        looks_like_ifs(include_bytes!("../files/sampler.ifs"))
            && looks_like_ifs(b"{ notes }\nx {1}")
    );
    assert!(!looks_like_ifs(b"int main() { double m[][6] = {{1}}; }"));
}

/// Each map of `SPACE` in a form whose capital letters stand for its numbers.
fn in_space(form: &str) -> String {
    let fill = |line: &str| {
        let number = |sign| {
            "ABCDEFGHIJKLP"
                .find(sign)
                .and_then(|at| line.split(' ').nth(at))
        };
        form.chars()
            .map(|sign| number(sign).map_or(sign.to_string(), String::from))
            .collect::<String>()
    };
    SPACE.lines().map(fill).collect()
}

/// Without odds, the maps have a third each, since all have the volume 1/8.
fn space_link(has_odds: bool) -> String {
    let odds = if has_odds {
        ["0.25", "0.35", "0.4"]
    } else {
        ["0.33333"; 3]
    };
    let maps: Vec<_> = SPACE_MAPS
        .iter()
        .zip(odds)
        .map(|(map, odds)| format!("{map},{odds}"))
        .collect();
    format!("ifs3={}", maps.join(";"))
}

#[test]
fn labels_name_maps_in_space() {
    let by_equation = in_space("A B C J D E F K G H I L P\n");
    for text in [
        format!("a b c d e f g h i j k l p\n{SPACE}"),
        format!(
            "p,j,k,l,a,b,c,d,e,f,g,h,i\n{}",
            in_space("P,J,K,L,A,B,C,D,E,F,G,H,I\n")
        ),
        format!("a11 a12 a13 a21 a22 a23 a31 a32 a33 tx ty tz p\n{SPACE}"),
        format!("m11 m12 m13 m14 m21 m22 m23 m24 m31 m32 m33 m34 weight\n{by_equation}"),
        format!("m00 m01 m02 m03 m10 m11 m12 m13 m20 m21 m22 m23 weight\n{by_equation}"),
        in_space("a=A b=B c=C d=D e=E f=F g=G h=H i=I j=J k=K l=L p=P\n"),
    ] {
        let readings = read(&text);
        assert_eq!(links(&readings), [space_link(true)], "{text}");
        assert!(
            !readings[0].is_guess && readings[0].link.warnings().is_empty(),
            "{text}"
        );
    }
    // Some authors letter each equation in turn.
    assert!(
        links(&read(&format!("a b c d e f g h i j k l p\n{by_equation}")))
            .contains(&space_link(true))
    );
}

#[test]
fn numbers_alone_may_be_maps_in_space() {
    for form in [
        "A B C D E F G H I J K L P\n",
        "A,B,C,D,E,F,G,H,I,J,K,L\n",
        "P A B C D E F G H I J K L\n",
        "A B C J D E F K G H I L P\n",
        "A B C\nD E F\nG H I\nJ K L\n\n",
        "A B C J\nD E F K\nG H I L\n\n",
        "A B C J\nD E F K\nG H I L\n0 0 0 1\n\n",
        "A D G 0 B E H 0 C F I 0 J K L 1\n",
        "[[[A,B,C],[D,E,F],[G,H,I]],[J,K,L],P],",
        "{\"matrix\": [[A,B,C],[D,E,F],[G,H,I]], \"offset\": [J,K,L], \"p\": P},",
        "[[A,B,C,J],[D,E,F,K],[G,H,I,L]],",
        "[[A,B,C,J],[D,E,F,K],[G,H,I,L],[0,0,0,1]],",
    ] {
        let text = if form.ends_with(',') {
            format!("[{}]", in_space(form))
        } else {
            in_space(form)
        };
        let readings = read(&text);
        assert_eq!(
            links(&readings)[0],
            space_link(form.contains('P')),
            "{text}"
        );
        for reading in &readings {
            let again = read_table(text.as_bytes(), Some(&reading.columns)).unwrap();
            assert!(
                reading.is_guess && !again[0].is_guess && again[0].link == reading.link,
                "{text}"
            );
        }
    }
    assert!(
        read(SPACE)
            .iter()
            .any(|reading| reading.columns == "a,d,g,b,e,h,c,f,i,j,k,l,p")
    );
}

#[test]
fn the_maps_decide_between_the_plane_and_space() {
    // Both have 7 rows of 13 numbers.
    let solid: String = (0..7)
        .map(|at| format!(".3 0 0 0 .3 0 0 0 .3 {at} 1 0 1\n"))
        .collect();
    let row = |number: &str| format!("{number} ").repeat(13) + "\n";
    let flat = [
        row(".2"),
        row("0"),
        row("0"),
        row(".2"),
        "0 1 2 3 4 0 1 2 3 4 0 1 2\n".into(),
        row("1"),
        row("1"),
    ];
    assert_eq!(read(&solid)[0].columns, "a,b,c,d,e,f,g,h,i,j,k,l,p");
    assert_eq!(read(&flat.concat())[0].columns, "rows:a,b,c,d,e,f,p");
    assert_eq!(
        links(&read(".5 0 0 .5 0 0 .5 0 0 .5 1 0"))[0],
        "ifs=0.5,0,0,0.5,0,0,0.5;0.5,0,0,0.5,1,0,0.5"
    );
    // Flat 3 × 3 matrices are not taken for nine maps that run down the columns.
    let homogeneous: String = (0..12)
        .map(|at| format!(".2 0 {at} 0 .2 1 0 0 1\n"))
        .collect();
    assert!(refusal(&homogeneous, None).contains("this row has 9"));
    assert!(refusal(SPACE, Some("a,b,c,d,e,f,g,h,i,j,k,theta,p")).contains("only for flat maps"));
}

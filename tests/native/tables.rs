//! Reading tables of affine maps, in the forms in which people publish them.

use std::fs;

use chaos_game::{IfsEntry, Reading, looks_like_ifs, read_ifs, read_table};

/// The system that each of the 2D tables below holds, as do those in tests/files/tables.
const LINK_2D: &str =
    "ifs=0.4,0,0,0.4,0,0,0.25;0.3,-0.4,0.4,0.3,1,0.25,0.35;0,0.6,-0.6,0,-0.5,1,0.4";
const PLAIN: &str = ".4 0 0 .4 0 0 .25\n.3 -.4 .4 .3 1 .25 .35\n0 .6 -.6 0 -.5 1 .4\n";
const NUMBERED: &str = "1 .4 0 0 .4 0 0 .25\n2 .3 -.4 .4 .3 1 .25 .35\n3 0 .6 -.6 0 -.5 1 .4\n";
const BY_EQUATION: &str = ".4 0 0 0 .4 0 .25\n.3 -.4 1 .4 .3 .25 .35\n0 .6 -.5 -.6 0 1 .4\n";
const CUMULATIVE: &str = ".4 0 0 .4 0 0 .25\n.3 -.4 .4 .3 1 .25 .6\n0 .6 -.6 0 -.5 1 1\n";
const TRANSPOSED: &str = ".4 .3 0\n0 -.4 .6\n0 .4 -.6\n.4 .3 0\n0 1 -.5\n0 .25 1\n.25 .35 .4\n";
const DECIMAL_COMMAS: &str =
    "0,4 0 0 0,4 0 0 0,25\n0,3 -0,4 0,4 0,3 1 0,25 0,35\n0 0,6 -0,6 0 -0,5 1 0,4\n";
const STANDARD_COLUMNS: &str = "a,b,c,d,e,f,p";

const PLAIN_3D: &str = "\
.5 0 0 0 .5 0 0 0 .5 1 2 3 .25
.3 -.4 0 .4 .3 0 0 0 .5 -1 0 2 .35
0 0 .5 .5 0 0 0 .5 0 0 4 1 .4
";
const LINK_3D: &str = "ifs3=\
    0.5,0,0,0,0.5,0,0,0,0.5,1,2,3,0.25;\
    0.3,-0.4,0,0.4,0.3,0,0,0,0.5,-1,0,2,0.35;\
    0,0,0.5,0.5,0,0,0,0.5,0,0,4,1,0.4";
/// Without probabilities the maps get a third each, since all scale volume by 1/8.
const LINK_3D_BY_VOLUME: &str = "ifs3=\
    0.5,0,0,0,0.5,0,0,0,0.5,1,2,3,0.33333;\
    0.3,-0.4,0,0.4,0.3,0,0,0,0.5,-1,0,2,0.33333;\
    0,0,0.5,0.5,0,0,0,0.5,0,0,4,1,0.33333";

#[track_caller]
fn read(text: &str) -> Vec<Reading> {
    read_table(text.as_bytes(), None).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

fn links(readings: &[Reading]) -> Vec<String> {
    let link = |reading: &Reading| reading.link.to_string();
    readings.iter().map(link).collect()
}

fn columns(readings: &[Reading]) -> Vec<&str> {
    readings.iter().map(|it| it.columns.as_str()).collect()
}

#[track_caller]
fn assert_error(text: &str, columns: Option<&str>, expected: &str) {
    let error = read_table(text.as_bytes(), columns).expect_err(text);
    assert!(error.to_string().contains(expected), "{text}\n{error}");
}

/// Each reading is a guess, and naming its columns gives the same link for certain.
#[track_caller]
fn assert_guesses_can_be_confirmed(text: &str, readings: &[Reading]) {
    for guess in readings {
        let confirmed = read_table(text.as_bytes(), Some(&guess.columns)).unwrap();
        assert!(guess.is_guess, "{text}");
        assert!(!confirmed[0].is_guess, "{text}");
        assert_eq!(confirmed[0].link, guess.link, "{text}");
    }
}

fn ifs_entry(body: &str) -> IfsEntry {
    let file = format!("x {{ {body}}}");
    read_ifs(file.as_bytes()).unwrap().remove(0)
}

/// Writes each map of `PLAIN_3D` by a template, in which capital letters stand for its numbers.
fn format_3d(template: &str) -> String {
    let mut text = String::new();
    for map in PLAIN_3D.lines() {
        let numbers: Vec<&str> = map.split(' ').collect();
        for character in template.chars() {
            match "ABCDEFGHIJKLP".find(character) {
                Some(index) => text.push_str(numbers[index]),
                None => text.push(character),
            }
        }
    }
    text
}

#[test]
fn labeled_tables_are_unambiguous_in_any_encoding() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files/tables");
    for file in fs::read_dir(folder).unwrap() {
        let text = fs::read_to_string(file.unwrap().path()).unwrap();
        let utf16: Vec<u8> = format!("\u{feff}{text}")
            .encode_utf16()
            .flat_map(u16::to_be_bytes)
            .collect();
        let carriage_returns = text.replace("\r\n", "\n").replace('\n', "\r");

        for bytes in [text.as_bytes(), &utf16, carriage_returns.as_bytes()] {
            let readings =
                read_table(bytes, None).unwrap_or_else(|error| panic!("{text}\n{error}"));
            assert_eq!(links(&readings), [LINK_2D], "{text}");
            assert!(!readings[0].is_guess, "{text}");
            assert!(readings[0].link.warnings().is_empty(), "{text}");
            assert!(!looks_like_ifs(bytes), "{text}");
        }
    }
}

#[test]
fn unlabeled_numbers_are_read_in_any_syntax() {
    for text in [
        PLAIN,
        DECIMAL_COMMAS,
        &DECIMAL_COMMAS.replace(' ', ";"),
        &PLAIN.replace('\n', " "),
        &format!("{},,,", PLAIN.replace(' ', "|")),
        &PLAIN.replace(" 0 ", "\t0 "),
        &PLAIN.replace(' ', ",").replace('\n', ";"),
        &format!("x' = a x + b y + e, y' = c x + d y + f\n{PLAIN}"),
        &format!("M = [{}];", PLAIN.replace('\n', ";")),
        "[[[.4,0,0,.4],[0,0],.25],[[.3,-.4,.4,.3],[1,.25],.35],[[0,.6,-.6,0],[-.5,1],.4]]",
        "{{2/5,0,0,.4,0,0,.25},\n{.3,-.4,.4,.3,Sqrt[1],.25,.35},{0,.6,-.6,0,-.5,1,.4}}",
        "f1 .4 0 0 .4 0 0 .25 stem\nf2 .3 -.4 .4 .3 1 .25 .35 leaf 2 of 3\nf3 0 .6 -.6 0 -.5 1 .4",
    ] {
        let readings = read(text);
        assert_eq!(links(&readings)[0], LINK_2D, "{text}");
        assert_eq!(readings[0].columns, STANDARD_COLUMNS, "{text}");
        assert_guesses_can_be_confirmed(text, &readings);
    }
}

#[test]
fn the_likeliest_layout_of_unlabeled_numbers_comes_first() {
    let probability_first = ".25 .4 0 0 .4 0 0\n.35 .3 -.4 .4 .3 1 .25\n.4 0 .6 -.6 0 -.5 1";
    for (text, expected_columns) in [
        (probability_first, "p,a,b,c,d,e,f"),
        (NUMBERED, "skip,a,b,c,d,e,f,p"),
        (BY_EQUATION, "a,b,e,c,d,f,p"),
        (CUMULATIVE, "a,b,c,d,e,f,cumulative"),
        (TRANSPOSED, "rows:a,b,c,d,e,f,p"),
    ] {
        let readings = read(text);
        assert_eq!(links(&readings)[0], LINK_2D, "{text}");
        assert_eq!(readings[0].columns, expected_columns, "{text}");
        assert_guesses_can_be_confirmed(text, &readings);
    }

    for text in [BY_EQUATION, CUMULATIVE] {
        assert!(columns(&read(text)).contains(&STANDARD_COLUMNS), "{text}");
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

    let greek_code_page = b"r s \xe8 \xf6 e f\n.5 .25 90 180 1 2";
    let readings = read_table(greek_code_page, None).unwrap();
    assert_eq!(links(&readings), [expected]);
}

#[test]
fn small_angles_may_be_radians() {
    let readings = read("scale angle e f\n.5 1.57 0 0\n.5 0 1 0");
    assert_eq!(columns(&readings), ["r,theta-rad,e,f", "r,theta,e,f"]);
}

#[test]
fn an_error_in_a_csv_file_names_its_line() {
    let csv = format!("Title\n\na,b,c,d,e,f,p\n{}", PLAIN.replace(' ', ","));
    let missing_label = "Line 3: among the labels that start here, nothing is named f.";
    for (original, replacement, message) in [
        ("-.4", "oops", "Line 5: “oops” is not a number."),
        ("-.4", "(.4)", "Line 5: “(.4)” is not a number."),
        (".35", "#DIV/0!", "Line 5: “#DIV/0!” is not a number."),
        ("-.4", "", "Line 5: this row is short"),
        (",.35", "", "Line 5: this row is short"),
        (".35", "0,35", "Line 5: this row is long"),
        (",f,", ",g,", missing_label),
        (",p", ",a", "a is named twice"),
    ] {
        assert_error(&csv.replace(original, replacement), None, message);
    }
    assert_error(&csv.repeat(2), None, "Line 9: a second table");
}

#[test]
fn an_error_in_other_syntaxes_names_its_line() {
    let letter_for_zero = PLAIN.replace("-.6", "O.6");
    let division_by_zero = PLAIN.replace("-.6", "1/0");
    let short_row = format!("{PLAIN}.5 0");
    let short_list = "[[.5,0,0,.5,0,0],\n[.5,0,0,.5,1],\n[.5,0,0,.5,0,1]]";
    let missing_key = "a=.5 b=0 c=0 d=.5 e=0 f=0\na=.5 b=0 c=0 d=.5 e=1";

    assert_error(&letter_for_zero, None, "Line 3: “O.6” is not a number.");
    assert_error(&division_by_zero, None, "Line 3: “1/0” is not a number.");
    assert_error(&short_row, None, "Line 4: this row is short");
    assert_error(short_list, None, "Line 2: this row is short");
    assert_error(missing_key, None, "Line 2: this map has no “f”.");
}

#[test]
fn an_error_in_a_3d_table_is_explained_in_3d_terms() {
    let eleven_numbers = ".5 0 0 0 .5 0 0 0 .5 0 0";
    let short_row = format!("{PLAIN_3D}{eleven_numbers}");
    let missing_label = format!("a b c d e f g h i j k q p\n{PLAIN_3D}");
    let all_rows_short = format!("{eleven_numbers}\n").repeat(2);
    let projective_matrices = ".5 0 0 1 0 .5 0 1 0 0 .5 1 0 0 1 1\n".repeat(2);

    assert_error(&short_row, None, "Line 4: this row is short");
    assert_error(&missing_label, None, "nothing is named l.");
    assert_error(&all_rows_short, None, "or 13 in 3D");
    assert_error(&projective_matrices, None, "must have 0 0 0 1");
}

#[test]
fn numbers_are_never_dropped_without_a_warning() {
    let with_header = format!("a b c d e f p\n{PLAIN}");
    for last_line in ["f4 0.5", "? x x x x x x"] {
        let readings = read(&format!("{with_header}{last_line}"));
        assert!(readings[0].link.warnings()[0].starts_with("Line 5 is not a row"));
    }

    let german = read(&with_header.replace(" p", " Häufigkeit"));
    assert!(german[0].is_guess);
    assert_eq!(german[0].link.to_string(), LINK_2D);
    assert!(german[1].link.warnings()[0].contains("“Häufigkeit” were passed over"));
}

#[test]
fn named_columns_override_a_header_and_must_fit() {
    let mislabeled = format!("a b c d e f p\n{BY_EQUATION}");
    let readings = read_table(mislabeled.as_bytes(), Some("A, B, E, C, D, F, P")).unwrap();
    assert_eq!(links(&readings), [LINK_2D]);

    let too_few = "7 columns of numbers, and 6 are named";
    assert_error(PLAIN, Some("a,b,c,d,e,f"), too_few);
    assert_error(PLAIN, Some("a,b,c,d,e,f,q"), "“q” names no column");
    let angle_in_3d = "a,b,c,d,e,f,g,h,i,j,k,theta,p";
    assert_error(PLAIN_3D, Some(angle_in_3d), "only for flat maps");

    let falling_sum = read_table(BY_EQUATION.as_bytes(), Some("a,b,cumulative,c,d,e,f"));
    let message = falling_sum.unwrap_err().to_string();
    assert!(message.starts_with("Line 3: the sum"), "{message}");
}

#[test]
fn errors_state_the_limits() {
    let row = ".1 0 0 .1 1 1 1\n";
    assert_eq!(links(&read(&row.repeat(256)))[0].split(';').count(), 256);
    assert_error(&row.repeat(257), None, "limit is 256");
    assert_error(&" ".repeat((256 << 10) + 1), None, "256 KB");
    assert_error(&"[".repeat(100_000), None, "32 deep");

    let xlsx_start = "PK\u{3}\u{4}\0\0";
    assert_error(xlsx_start, None, "CSV");
}

#[test]
fn a_table_in_an_ifs_entry_has_a_warning_unless_it_has_a_header() {
    let with_header = format!("a b e c d f p\n{BY_EQUATION}");
    for body in [
        DECIMAL_COMMAS,
        &DECIMAL_COMMAS.replace(' ', ";"),
        &DECIMAL_COMMAS.replace(' ', ", "),
        NUMBERED,
        TRANSPOSED,
        &with_header,
    ] {
        let link = ifs_entry(body).link.unwrap();
        assert_eq!(link.to_string(), LINK_2D, "{body}");
        assert_eq!(link.warnings().is_empty(), body == with_header, "{body}");
    }
}

#[test]
fn a_table_that_is_also_a_valid_ifs_entry_is_read_as_in_fractint_first() {
    for body in [BY_EQUATION, CUMULATIVE] {
        let entry = ifs_entry(body);
        let readings = entry.readings(None).unwrap();
        assert_eq!(readings[0].columns, STANDARD_COLUMNS);
        assert_eq!(links(&readings)[1], LINK_2D);
        assert!(entry.link.unwrap().warnings()[0].contains("leave a doubt"));
    }

    let named = ifs_entry(BY_EQUATION).readings(Some("a,b,e,c,d,f,p"));
    assert_eq!(links(&named.unwrap()), [LINK_2D]);
}

#[test]
fn maps_after_a_semicolon_in_an_ifs_entry_are_a_comment_with_a_warning() {
    let one_line = format!("{}\n", PLAIN.replace('\n', ";"));
    let link = ifs_entry(&one_line).link.unwrap();
    assert!(link.warnings()[0].contains("are a comment"));
}

#[test]
fn an_ordinary_ifs_entry_is_not_taken_for_a_table() {
    let number_per_line = PLAIN.replace(' ', "\n");
    let with_comments = PLAIN.replace('\n', " ;a;b;c\n");
    for body in [PLAIN, &number_per_line, &with_comments] {
        let link = ifs_entry(body).link.unwrap();
        assert_eq!(*link, LINK_2D.parse().unwrap(), "{body}");
    }
}

#[test]
fn an_ifs_file_is_told_from_source_code() {
    assert!(looks_like_ifs(include_bytes!("../files/sampler.ifs")));
    assert!(looks_like_ifs(b"{ notes }\nx {1}"));
    assert!(!looks_like_ifs(b"int main() { double m[][6] = {{1}}; }"));
}

#[test]
fn labels_name_the_columns_of_3d_maps() {
    let by_equation = format_3d("A B C J D E F K G H I L P\n");
    let reordered = format_3d("P,J,K,L,A,B,C,D,E,F,G,H,I\n");
    for text in [
        format!("a b c d e f g h i j k l p\n{PLAIN_3D}"),
        format!("p,j,k,l,a,b,c,d,e,f,g,h,i\n{reordered}"),
        format!("a11 a12 a13 a21 a22 a23 a31 a32 a33 tx ty tz p\n{PLAIN_3D}"),
        format!("m11 m12 m13 m14 m21 m22 m23 m24 m31 m32 m33 m34 weight\n{by_equation}"),
        format!("m00 m01 m02 m03 m10 m11 m12 m13 m20 m21 m22 m23 weight\n{by_equation}"),
        format_3d("a=A b=B c=C d=D e=E f=F g=G h=H i=I j=J k=K l=L p=P\n"),
        format_3d("[[[A,B,C],[D,E,F],[G,H,I]],[J,K,L],P]\n"),
        format_3d("{offset: [J,K,L], p: P, matrix: [[A,B,C],[D,E,F],[G,H,I]]}\n"),
        format_3d("[[A,B,C,J],[D,E,F,K],[G,H,I,L]] P\n"),
        format_3d(
            "x' = A x + B y + C z + J\ny' = D x + E y + F z + K\nz' = G x + H y + I z + L\np = P\n",
        ),
    ] {
        let readings = read(&text);
        assert_eq!(links(&readings), [LINK_3D], "{text}");
        assert!(!readings[0].is_guess, "{text}");
        assert!(readings[0].link.warnings().is_empty(), "{text}");
    }

    // Some authors assign the letters to each equation in turn.
    let readings = read(&format!("a b c d e f g h i j k l p\n{by_equation}"));
    assert!(links(&readings).iter().any(|link| link == LINK_3D));
}

#[test]
fn unlabeled_numbers_may_be_3d_maps() {
    for template in [
        "A B C D E F G H I J K L P\n",
        "A,B,C,D,E,F,G,H,I,J,K,L\n",
        "P A B C D E F G H I J K L\n",
        "A B C J D E F K G H I L P\n",
        "A B C\nD E F\nG H I\nJ K L\n\n",
        "A B C J\nD E F K\nG H I L\n\n",
        "A B C J\nD E F K\nG H I L\n0 0 0 1\n\n",
        "A D G 0 B E H 0 C F I 0 J K L 1\n",
        "[[A,B,C,D,E,F,G,H,I],[J,K,L],P],",
        "[[A,B,C],[D,E,F],[G,H,I],[J,K,L]],",
        "{tz: L, m: [A,B,C, D,E,F, G,H,I], tx: J, ty: K, probability: P, color: [9, 8, 7]},",
        "[[A,B,C,J],[D,E,F,K],[G,H,I,L],[0,0,0,1]],",
    ] {
        let mut text = format_3d(template);
        let is_list_item = template.ends_with(',');
        if is_list_item {
            text = format!("[{text}]");
        }
        let expected = if template.contains('P') {
            LINK_3D
        } else {
            LINK_3D_BY_VOLUME
        };

        let readings = read(&text);
        assert_eq!(links(&readings)[0], expected, "{text}");
        assert_guesses_can_be_confirmed(&text, &readings);
    }

    let column_major = "a,d,g,b,e,h,c,f,i,j,k,l,p";
    assert!(columns(&read(PLAIN_3D)).contains(&column_major));
}

#[test]
fn the_maps_decide_between_2d_and_3d() {
    // Both tables have 7 rows of 13 numbers.
    let rows_3d: String = (0..7)
        .map(|x| format!(".3 0 0 0 .3 0 0 0 .3 {x} 1 0 1\n"))
        .collect();
    let constant_row = |number: &str| format!("{number} ").repeat(13) + "\n";
    let columns_2d = [
        constant_row(".2"),
        constant_row("0"),
        constant_row("0"),
        constant_row(".2"),
        "0 1 2 3 4 0 1 2 3 4 0 1 2\n".into(),
        constant_row("1"),
        constant_row("1"),
    ];
    assert_eq!(read(&rows_3d)[0].columns, "a,b,c,d,e,f,g,h,i,j,k,l,p");
    assert_eq!(read(&columns_2d.concat())[0].columns, "rows:a,b,c,d,e,f,p");

    let twelve_numbers = read(".5 0 0 .5 0 0 .5 0 0 .5 1 0");
    let two_2d_maps = "ifs=0.5,0,0,0.5,0,0,0.5;0.5,0,0,0.5,1,0,0.5";
    assert_eq!(links(&twelve_numbers)[0], two_2d_maps);

    // Twelve homogeneous 2D matrices are not taken for nine 3D maps that run down the columns.
    let homogeneous: String = (0..12)
        .map(|x| format!(".2 0 {x} 0 .2 1 0 0 1\n"))
        .collect();
    let readings = read(&homogeneous);
    assert_eq!(columns(&readings), ["a,b,e,c,d,f,0,0,1"]);
    assert_error(
        &homogeneous.replace("0 0 1\n", "0 1 1\n"),
        None,
        "must have 0 0 1",
    );
}

#[test]
fn the_letters_a_to_f_may_run_through_each_equation() {
    let by_equation = read(&format!("a b c d e f p\n{BY_EQUATION}"));
    assert_eq!(columns(&by_equation), ["a,b,e,c,d,f,p", STANDARD_COLUMNS]);
    assert_eq!(links(&by_equation)[0], LINK_2D);

    // A formula in the text settles it, even for a custom that the numbers could never show.
    let stated = read(&format!("# x' = ax + by + c\na b c d e f p\n{BY_EQUATION}"));
    assert_eq!(columns(&stated), ["a,b,e,c,d,f,p"]);
    let canvas = read("// x' = a*x + c*y + e\n{a: .3, b: .4, c: -.4, d: .3, e: 1, f: 2}");
    assert_eq!(links(&canvas), ["ifs=0.3,-0.4,0.4,0.3,1,2,1"]);

    // Subscripts leave no doubt, however odd the maps are.
    let subscripts = read(&format!("a11 a12 a21 a22 tx ty p\n{BY_EQUATION}"));
    assert_eq!(columns(&subscripts), [STANDARD_COLUMNS]);
}

#[test]
fn a_number_may_have_thousands_separators() {
    for cell in ["1.250,5", "1,250.5", "1'250.5", "1\u{202f}250,5"] {
        let readings = read(&format!("a;b;c;d;e;f\n1/2;0;0;1/2;-{cell};{cell}"));
        assert_eq!(
            links(&readings),
            ["ifs=0.5,0,0,0.5,-1250.5,1250.5,1"],
            "{cell}"
        );
        assert!(readings[0].link.warnings().is_empty(), "{cell}");
    }
}

#[test]
fn a_cell_may_hold_both_scales_or_the_whole_shift() {
    // r = 1/2 and s = 1/4, at 90°.
    let expected = "ifs=0,-0.25,0.5,0,1,2,1;0,-0.5,0.5,0,0,0,1";
    for text in [
        "scale & angle & translation & p \\\\\n(.5, .25) & 90 & (1, 2) & 1 \\\\\n(.5, .5) & 90 & (0, 0) & 1",
        "r;s;angle;shift;p\n0,5;0,25;90;\"(1,0; 2)\";1\n0,5;0,5;90;\"(0; 0)\";1",
        "[{scale: [.5, .25], rotate: 90, x: 1, y: 2, p: 1}, {scale: [.5, .5], rotate: 90, x: 0, y: 0, p: 1}]",
    ] {
        assert_eq!(links(&read(text)), [expected], "{text}");
    }
}

#[test]
fn odds_that_sum_to_1_twice_get_a_warning() {
    let twice = read(&format!("a b c d e f p\n{PLAIN}{PLAIN}"));
    assert!(twice[0].link.warnings()[0].starts_with("Line 5: the odds above already sum to 1"));
}

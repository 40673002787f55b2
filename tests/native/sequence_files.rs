//! Each format of sequence file, as it is saved and as it is damaged.

use std::io::{Cursor, Write};

use chaos_game::{Error, Link, describe, is_sequence, read_sequence, render};
use flate2::{Compression, write::GzEncoder};

use crate::sequences::{made_up, plain_count};

const SAMPLES: [&str; 3] = [
    include_str!("../files/sequences/two.fa"),
    include_str!("../files/sequences/two.fq"),
    include_str!("../files/sequences/two.gb"),
];
const RECORDS: [&str; 2] = ["GATTACAGATTACAacgtNNacgu", "CCGGTTAA"];

fn open(bytes: impl AsRef<[u8]>) -> Result<Link, Error> {
    read_sequence("test", Cursor::new(bytes.as_ref().to_vec()), |_| {})
}

fn counts(bytes: impl AsRef<[u8]>, k: u32) -> Vec<u32> {
    assert!(is_sequence(bytes.as_ref()));
    render(
        &open(bytes).unwrap().with(&format!("kmer={k}")).unwrap(),
        1 << k,
        1 << k,
    )
    .unwrap()
    .counts
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// The same text, as different programs save it.
fn savings(text: &str, member_bytes: usize) -> [Vec<u8>; 7] {
    [
        text.into(),
        text.trim_end().into(),
        format!("\u{feff}\n{}", text.replace('\n', " \r\n")).into(),
        text.replace('\n', "\r").into(),
        format!("\u{feff}{text}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        gzip(text.as_bytes()),
        text.as_bytes()
            .chunks(member_bytes)
            .chain([&[][..]])
            .flat_map(gzip)
            .collect(),
    ]
}

#[test]
fn every_format_in_every_saving_holds_the_same_words() {
    for (at, bytes) in SAMPLES
        .iter()
        .flat_map(|sample| savings(sample, 7))
        .enumerate()
    {
        assert_eq!(counts(&bytes, 3), plain_count(&RECORDS, 3), "{at}");
        let length = describe(&open(&bytes).unwrap()).unwrap().sequence.unwrap();
        assert_eq!((length.letters, length.skipped), (30, 2), "{at}");
    }
    assert_eq!(
        counts("; a cat\n>one\nAC\u{a0}G\n;at\nT>two tag\nTT", 2),
        plain_count(&["ACGT", "TT"], 2)
    );
    assert_eq!(counts("ACG\nTéTT\n", 2), plain_count(&["ACGT", "TT"], 2));
}

#[test]
fn words_and_headers_span_the_pieces_that_a_long_file_is_read_in() {
    let letters = made_up("ACGTACGTACGTACGTacgtN", 700_000);
    let records: Vec<&str> = letters
        .as_bytes()
        .chunks(997)
        .map(|record| str::from_utf8(record).unwrap())
        .collect();
    let header = "a cat at a tag é ".repeat(20);
    let fasta = records
        .iter()
        .map(|record| format!(">{header}\n{}\n{}\n", &record[..60], &record[60..]));
    let fastq = records
        .iter()
        .map(|record| format!("@{header}\n{record}\n+\n{}\n", "@".repeat(record.len())));
    let expected = plain_count(&records, 6);
    for text in [fasta.collect::<String>(), fastq.collect()] {
        assert!(
            savings(&text, 60_000)
                .iter()
                .all(|bytes| counts(bytes, 6) == expected)
        );
    }
}

#[test]
fn a_column_of_numbers_is_cut_into_equal_shares() {
    // In rising order: -12 and -0.25, 0.5 and 3, 7.5 and 40, 1250.25 and 2000.
    let (column, expected) = (
        include_str!("../files/sequences/column.csv"),
        plain_count(&["TACT", "GAGC"], 2),
    );
    let continental = column.replace('.', ",").replace("1250", "1.250");
    for text in [
        column.into(),
        continental,
        column.replace("1250.25", "\"1,250.25\""),
        column.replace('\n', ";;\n"),
    ] {
        assert!(
            savings(&text, 7)
                .iter()
                .all(|bytes| counts(bytes, 2) == expected),
            "{text}"
        );
    }
    // Four values get a corner each, however unequal their shares.
    assert_eq!(
        counts("5\n5\n5\n5\n5\n6\n9\n7\n", 2),
        plain_count(&["AAAAATCG"], 2)
    );
    // Past the sample's size, the shares of a rising column are still equal to within its error.
    let rising: String = (0..1_400_000).map(|number| format!("{number}\n")).collect();
    assert!(
        counts(rising, 1)
            .iter()
            .all(|count| count.abs_diff(350_000) < 2000)
    );
}

#[test]
fn a_damaged_file_is_refused_with_its_cause() {
    let [fasta, fastq, genbank] = SAMPLES;
    let zipped = gzip(fasta.as_bytes());
    let mut flipped = zipped.clone();
    flipped[zipped.len() - 6] ^= 1;
    for (bytes, cause) in [
        (&zipped[..zipped.len() - 3], "cut short"),
        (&flipped[..], "damaged"),
        (
            &fastq.as_bytes()[..fastq.len() - 3],
            "middle of a FASTQ record",
        ),
        (
            b"@one\nACGT\n+\nIII\n@two\nA\n+\nI\n",
            "Line 5: this FASTQ record does not have one quality",
        ),
        (
            &genbank.as_bytes()[..genbank.len() - 3],
            "middle of a record",
        ),
        (b"1\n2\n3\n4 5\n6\n", "Line 4: “4 5” is not one number"),
        (b"1,234\n987\n", "decimals or thousands"),
        (b">only a header\n", "no sequence"),
        (b"<html>Not found</html>", "web page"),
        (b"PK\x03\x04ACGT", "not a text file"),
    ] {
        let message = open(bytes).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn tables_and_links_are_not_taken_for_sequences() {
    let ifs = include_str!("../files/sampler.ifs");
    for text in [
        ifs,
        "",
        "x,y\n1,5\n2,7\n",
        "0.5 0 0 0.5 0 0\n0.5 0 0 0.5 1 0\n",
        "1 0 0 1 0 0\n",
        "preset=fern",
    ] {
        assert!(!is_sequence(text.as_bytes()), "{text}");
    }
    assert!(!is_sequence(
        format!(
            "[\n{0},\n{0}\n]",
            " [\n  0.5,\n  0,\n  0,\n  0.5,\n  1,\n  0\n ]"
        )
        .as_bytes()
    ));
    assert!(
        is_sequence(b"3.1415926535 8979323846 2643383279\n")
            && is_sequence(b"Call me by any name you like.")
    );
}

#[test]
fn a_file_that_shrinks_after_it_was_opened_is_an_error() {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(SAMPLES[0].as_bytes()).unwrap();
    let link = read_sequence("test", file.try_clone().unwrap(), |_| {}).unwrap();
    file.set_len(25).unwrap();
    assert!(
        render(&link, 8, 8)
            .unwrap_err()
            .to_string()
            .contains("changed")
    );
}

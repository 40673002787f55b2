//! Reading each format of sequence file, in every encoding, and when it is damaged.

use std::io::Write;

use chaos_game::{describe, is_sequence, read_sequence, render};

use crate::support::sequence_files::{
    SHORT_MEMBER_BYTES, assert_error, encodings, gzip, kmer_counts, open,
};
use crate::support::sequences::{random_letters, reference_kmer_counts};

const FASTA: &str = include_str!("../files/sequences/two.fa");
const FASTQ: &str = include_str!("../files/sequences/two.fq");
const GENBANK: &str = include_str!("../files/sequences/two.gb");
/// The records that each of those three files holds.
const RECORDS: [&str; 2] = ["GATTACAGATTACAacgtNNacgu", "CCGGTTAA"];

#[test]
fn every_format_in_every_encoding_gives_the_same_kmers() {
    let files = [FASTA, FASTQ, GENBANK].map(|text| encodings(text, SHORT_MEMBER_BYTES));
    for (index, file) in files.iter().flatten().enumerate() {
        assert_eq!(
            kmer_counts(file, 3),
            reference_kmer_counts(&RECORDS, 3),
            "{index}"
        );

        let length = describe(&open(file).unwrap()).unwrap().sequence.unwrap();
        assert_eq!(length.letters, 30, "{index}");
        assert_eq!(length.skipped, 2, "{index}");
    }
}

#[test]
fn headers_and_unknown_letters_interrupt_kmers_but_comments_and_spaces_do_not() {
    let expected = reference_kmer_counts(&["ACGT", "TT"], 2);
    let untidy_fasta = "; a cat\n>one\nAC\u{a0}G\n;at\nT>two tag\nTT";
    assert_eq!(kmer_counts(untidy_fasta, 2), expected);
    assert_eq!(kmer_counts("ACG\nTéTT\n", 2), expected);
}

#[test]
fn kmers_and_headers_span_the_chunks_of_a_long_file() {
    let letters = random_letters("ACGTACGTACGTACGTacgtN", 700_000);
    let records: Vec<&str> = letters
        .as_bytes()
        .chunks(997)
        .map(|record| str::from_utf8(record).unwrap())
        .collect();

    // Most of the header's letters would count as DNA if it were misread.
    let header = "a cat at a tag é ".repeat(20);
    let mut fasta = String::new();
    let mut fastq = String::new();
    for record in &records {
        let (first_line, second_line) = record.split_at(60);
        let qualities = "@".repeat(record.len());
        fasta += &format!(">{header}\n{first_line}\n{second_line}\n");
        fastq += &format!("@{header}\n{record}\n+\n{qualities}\n");
    }

    let expected = reference_kmer_counts(&records, 6);
    for text in [fasta, fastq] {
        for (index, file) in encodings(&text, 60_000).iter().enumerate() {
            assert!(kmer_counts(file, 6) == expected, "encoding {index}");
        }
    }
}

#[test]
fn a_column_of_numbers_is_binned_by_quartile() {
    // The quartiles hold -12 and -0.25, 0.5 and 3, 7.5 and 40, and 1250.25 and 2000.
    let column = include_str!("../files/sequences/column.csv");
    let expected = reference_kmer_counts(&["TACT", "GAGC"], 2);

    let decimal_commas = column.replace('.', ",").replace("1250", "1.250");
    let thousands_comma = column.replace("1250.25", "\"1,250.25\"");
    let empty_cells = column.replace('\n', ";;\n");
    for text in [column, &decimal_commas, &thousands_comma, &empty_cells] {
        for file in encodings(text, SHORT_MEMBER_BYTES) {
            assert_eq!(kmer_counts(file, 2), expected, "{text}");
        }
    }
}

#[test]
fn four_distinct_values_get_one_target_each_however_rare() {
    let counts = kmer_counts("5\n5\n5\n5\n5\n6\n9\n7\n", 2);
    assert_eq!(counts, reference_kmer_counts(&["AAAAATCG"], 2));
}

#[test]
fn a_column_longer_than_the_reservoir_has_nearly_equal_bins() {
    let rising: String = (0..1_400_000).map(|number| format!("{number}\n")).collect();
    for count in kmer_counts(rising, 1) {
        assert!(count.abs_diff(350_000) < 2000, "{count}");
    }
}

#[test]
fn a_damaged_file_is_refused_with_its_cause() {
    let truncated = |file: &[u8]| file[..file.len() - 3].to_vec();
    let compressed = gzip(FASTA.as_bytes());
    let mut wrong_checksum = compressed.clone();
    wrong_checksum[compressed.len() - 6] ^= 1;

    assert_error(truncated(&compressed), "cut short");
    assert_error(wrong_checksum, "damaged");
    assert_error(truncated(FASTQ.as_bytes()), "middle of a FASTQ record");
    assert_error(
        "@one\nACGT\n+\nIII\n@two\nA\n+\nI\n",
        "Line 5: this FASTQ record does not have one quality",
    );
    assert_error(truncated(GENBANK.as_bytes()), "middle of a record");
    assert_error("1\n2\n3\n4 5\n6\n", "Line 4: “4 5” is not one number");
    assert_error("1,234\n987\n", "decimals or thousands");
    assert_error(">only a header\n", "no sequence");
    assert_error("<html>Not found</html>", "web page");
    assert_error("PK\x03\x04ACGT", "not a text file");
}

#[test]
fn zeros_after_the_last_gzip_member_are_ignored() {
    let padded = |zeros: usize| [gzip(b">one\nGATT"), gzip(b"ACA\n"), vec![0; zeros]].concat();
    // The last padding is longer than a chunk of the file.
    for zeros in [1, 9, 512, 300_000] {
        let counts = kmer_counts(padded(zeros), 3);
        assert_eq!(counts, reference_kmer_counts(&["GATTACA"], 3), "{zeros}");
    }

    // A hole in a file is no padding, and neither are zeros in place of a member's end.
    assert_error([padded(512), gzip(b"ACGT")].concat(), "damaged");
    let member = gzip(FASTA.as_bytes());
    assert_error([&member[..member.len() - 8], &[0; 512]].concat(), "damaged");
}

#[test]
fn tables_and_links_are_not_taken_for_sequences() {
    let json_map = " [\n  0.5,\n  0,\n  0,\n  0.5,\n  1,\n  0\n ]";
    for text in [
        include_str!("../files/sampler.ifs"),
        "",
        "x,y\n1,5\n2,7\n",
        "0.5 0 0 0.5 0 0\n0.5 0 0 0.5 1 0\n",
        "1 0 0 1 0 0\n",
        "preset=fern",
        &format!("[\n{json_map},\n{json_map}\n]"),
    ] {
        assert!(!is_sequence(text.as_bytes()), "{text}");
    }
}

#[test]
fn digits_and_prose_are_sequences() {
    assert!(is_sequence(b"3.1415926535 8979323846 2643383279\n"));
    assert!(is_sequence(b"Call me by any name you like."));
}

#[test]
fn a_file_that_is_truncated_after_it_was_opened_is_an_error() {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(FASTA.as_bytes()).unwrap();
    let link = read_sequence("test", file.try_clone().unwrap(), |_| {}).unwrap();

    file.set_len(25).unwrap();
    let error = render(&link, 8, 8).unwrap_err();
    assert!(error.to_string().contains("changed"), "{error}");
}

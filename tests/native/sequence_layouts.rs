//! Sequences among position numbers, names and titles: none of those is ever played as letters.

use chaos_game::{Link, describe, is_sequence};

use crate::support::sequence_files::{
    SHORT_MEMBER_BYTES, assert_error, encodings, kmer_counts, open,
};
use crate::support::sequences::{random_letters, reference_kmer_counts};

/// Asserts that the text holds exactly these records of DNA, however it is saved.
#[track_caller]
fn assert_records(text: &str, records: &[&str]) {
    let expected = reference_kmer_counts(records, 4);
    for (index, file) in encodings(text, SHORT_MEMBER_BYTES).iter().enumerate() {
        assert!(kmer_counts(file, 4) == expected, "{index}: {text:.200}");
        assert_eq!(length(file, "dna"), (records.concat().len() as u64, 0));
    }
}

/// Asserts that the text is taken for a sequence and then refused, however it is saved.
#[track_caller]
fn assert_refused(text: &str, reason: &str) {
    for file in encodings(text, SHORT_MEMBER_BYTES) {
        assert!(is_sequence(&file), "{text}");
        assert_error(file, reason);
    }
}

/// The numbers of played and of skipped letters.
#[track_caller]
fn length(file: impl AsRef<[u8]>, alphabet: &str) -> (u64, u64) {
    let link = open(file).unwrap().with(&format!("alphabet={alphabet}"));
    let length = describe(&link.unwrap()).unwrap().sequence.unwrap();
    (length.letters, length.skipped)
}

/// Writes a line from its blocks of letters, and the positions of the first and the last letter.
type Layout = fn(&str, usize, usize) -> String;

const LAYOUTS: [Layout; 5] = [
    |blocks, first, _| format!("{first:9} {blocks}\n"),
    |blocks, _, last| format!("     {blocks:66}{last:9}\n"),
    |blocks, first, last| format!("{first}\t{blocks}\t{last}\n"),
    |blocks, first, _| format!("{} {blocks}\n", first - 1),
    |blocks, first, last| {
        let ruler = (first + 9..=last).step_by(10);
        let ruler: String = ruler.map(|position| format!("{position:10} ")).collect();
        format!("{ruler}\n{blocks}\n\n")
    },
];

/// Sixty letters to a line, in blocks of ten.
fn numbered(letters: &str, layout: Layout) -> String {
    let mut text = String::new();
    for (index, line) in letters.as_bytes().chunks(60).enumerate() {
        let blocks = line.chunks(10).collect::<Vec<_>>().join(&b' ');
        let before = 60 * index;
        let blocks = str::from_utf8(&blocks).unwrap();
        text += &layout(blocks, before + 1, before + line.len());
    }
    text
}

#[test]
fn position_numbers_break_no_word() {
    // The longest goes on after the part of the file that decides its format.
    for letter_count in [12, 145, 9000] {
        let letters = random_letters("acgt", letter_count);
        for layout in LAYOUTS {
            let block = numbered(&letters, layout);
            assert_records(&format!(">a\n{block}>b 2\n{block}"), &[&letters, &letters]);
            assert_records(&format!("{block}//\n{block}//\n"), &[&letters, &letters]);
        }
    }
}

#[test]
fn position_numbers_are_found_wherever_the_first_8_kib_end() {
    let letters = random_letters("ACDEFGHIKLMNPQRSTVWY", 130);
    for layout in LAYOUTS {
        let records = format!(">one\n{}", numbered(&letters, layout)).repeat(70);
        for shift in 0..350 {
            let text = format!(">{}\n{records}", "x".repeat(shift));
            assert_eq!(length(text, "protein"), (70 * 130, 0), "{shift}");
        }
    }
}

#[test]
fn positions_may_start_anywhere_count_down_and_leave_out_gaps() {
    assert_records("601 gattacagat\n611 taca\n", &["gattacagattaca"]);
    assert_records("14 gattacagat\n4 taca\n", &["gattacagattaca"]);
    assert_records("1 gat tac aga\n10 tta\n", &["gattacagatta"]);
    assert_eq!(length(">a\n1 gat---acag\n8 taca\n", "dna"), (11, 3));
}

#[test]
fn a_numbered_record_may_follow_a_long_plain_one() {
    let plain = random_letters("ACGT", 9000);
    let text = format!(">a\n{plain}\n>b\n1 gattacagat\n11 taca\n");
    assert_records(&text, &[&plain, "gattacagattaca"]);
}

#[test]
fn the_end_of_a_genbank_or_embl_record_is_read_alone() {
    let origin = "ORIGIN\n        1 gattacagat\n       11 taca\n";
    let features = "FEATURES             Location/Qualifiers\n     gene   1..14\n";
    let embl = "SQ   Sequence 14 BP; 6 A; 2 C; 2 G; 4 T;\n     gattacagat taca   14\n//\n";
    for text in [origin, &format!("{features}{origin}//\n"), embl] {
        assert_records(text, &["gattacagattaca"]);
    }
    assert_error(origin.repeat(2), "Line 4: the record before");
}

#[test]
fn digits_that_are_no_positions_are_kept() {
    assert_eq!(length(">pi\n3141592653 5897932384\n", "digits"), (20, 0));
    assert_eq!(length(">die\n1 6 2 4\n3 3 5\n", "123456"), (7, 0));
    assert_eq!(length(">hex\n3 243f6a88\n", "0123456789abcdef"), (9, 0));
    assert_eq!(length(">a\nGATTACAGATTACA\n>b\n1 2\n", "digits"), (2, 14));
    assert_eq!(length("1 In the start\n12 And then\n", "letters"), (17, 3));
    assert_eq!(length("GATTACAGAT 5 GATTACAGAT", "dna"), (20, 1));

    // These numbers count the reads, which must not be joined.
    let reads = kmer_counts("1 GATTACAGATTACA\n2 CCGGTTAACCGGTT\n", 4);
    let expected = reference_kmer_counts(&["GATTACAGATTACA", "CCGGTTAACCGGTT"], 4);
    assert_eq!(reads, expected);
}

#[test]
fn digits_far_down_a_file_of_residues_are_not_dropped_in_silence() {
    let genome = random_letters("ACGT", 9000);
    for digits in ["31415926535897932384", "1 6 2 4"] {
        let text = format!(">a\n{genome}\n>b\n{digits}\n");
        assert_error(text, "a record of digits ends here");
    }
}

#[test]
fn pir_is_read_without_its_titles_and_annotations() {
    let records =
        ">DL;one\nA cat gene\n GATTACAGAT TACA\n CC*\nC;Note: a > t\n\n>DC;two\n\nACGT*\n";
    assert_records(records, &["GATTACAGATTACACC", "ACGT"]);
    let expected = ["GATTACAGATTACACC", "ACGT"].repeat(150);
    assert_records(&records.repeat(150), &expected);

    let long = random_letters("ACGT", 9000);
    assert_records(&format!(">DL;one\nCAT\n{long}*\n"), &[&long]);

    assert_error(">DL;a\nA cat\nACGT\n>DL;b\n", "Line 4: the PIR record");
    assert_error(">DL;a\nA cat\nACGT\n", "middle of a PIR record");
}

#[test]
fn fasta_may_have_a_header_like_that_of_pir() {
    let text = ">P1;size=3\nGATTACA\nGATT\n>P2;size=1\nACGT\n";
    assert_records(text, &["GATTACAGATT", "ACGT"]);
}

#[test]
fn alignments_and_annotations_are_refused_by_name() {
    for (name, text) in [
        ("PHYLIP", " 2 6\nrat       GATTAC\nbat       GATTAT\n"),
        (
            "PHYLIP",
            "2 12 I\nRattus_ratGATTAC\nMyotis_myoGATTAT\n\nAG\n",
        ),
        (
            "PHYLIP",
            "2 20\nrat MKWVTFISLL\nbat MKWVTFISLV\n\nFLFSSAYSRG\n",
        ),
        ("PHYLIP", "2 6\n\nrat\ngat tac\nbat\ngat tat\n"),
        ("PHYLIP", "2 4\nHedgehogs1AACC\nWoodpeckerAACA\n"),
        ("PHYLIP", "2 5\nrat 01101\nbat 01?01\n"),
        (
            "Clustal",
            "CLUSTAL O(1.2.4)\n\nrat GATT\nbat GATA\n    ***\n",
        ),
        ("Clustal", "MUSCLE (3.8)\n\nrat GATT\nbat GATA\n"),
        ("Stockholm", "# STOCKHOLM 1.0\n#=GF ID tag\nrat GAUU\n//\n"),
        ("NEXUS", "#NEXUS\nbegin data;\nmatrix\nrat GATT\n;\nend;\n"),
        ("MEGA", "#mega\n!Title cats;\n#rat\nGATT\n"),
        ("MAF", "##maf version=1\na score=1\ns rat.1 0 4 + 9 GATT\n"),
        ("MSF", "!!NA_MULTIPLE_ALIGNMENT 1.0\n\n//\nrat GATT\n"),
        (
            "MSF",
            "PileUp\n\n MSF: 4 Type: N Check: 17 ..\n//\nrat GATT\n",
        ),
        ("GCG", "A cat\n\ncat Length: 4 Check: 17 ..\n\n 1 GATT\n"),
        (
            "SAM",
            "@HD\tVN:1.6\nr\t4\t*\t0\t0\t*\t*\t0\t0\tGATT\tIIII\n",
        ),
        ("GFF", "##gff-version 3\n##FASTA\ncat\n"),
        ("GTF", "1\tme\texon\t1\t90\t.\t+\t.\tgene_id \"cat\";\n"),
        ("BED", "track name=cats\nchr1\t10\t90\tcat\n"),
        ("VCF", "##fileformat=VCFv4.2\n1\t5\t.\tA\tG\t9\tPASS\t.\n"),
        ("GFA", "H\tVN:Z:1.0\nS\t1\tGATT\n"),
        ("BLAST", "BLASTN 2.16.0+\n\nQuery= cat\n>rat\nLength=4\n"),
        ("PHD", "BEGIN_SEQUENCE cat\nBEGIN_DNA\ng 9 6\nEND_DNA\n"),
        ("PDB", "HEADER    MADE UP\nSEQRES   1 A    2  MET LYS\n"),
    ] {
        assert_refused(text, name);
        assert_refused(text, "as FASTA");
    }
}

#[test]
fn a_name_or_a_title_in_any_other_layout_is_refused_with_its_line() {
    let protein = "MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGE";
    for (text, label) in [
        ("Human\nGATTACAGATTACA\n", "“Human”"),
        ("My cats\n>one\nGATTACAGATTACA\n", "“My”"),
        ("rat GATTACAG\nbat GATTACAT\n", "“rat”"),
        ("id,sequence\n1,GATTACAGATTACA\n", "“id”"),
        ("GATTACAGATTACA\trat\tliver\n", "“liver”"),
        ("r1\t4\t*\t0\t0\t*\t*\t0\t0\tGATTACAG\tIIIIIIII\n", "“r”"),
        (&format!("Albumin\n{protein}\n"), "“Albumin”"),
        (&format!("ALBU {protein}\n"), "“ALBU”"),
        ("Albumin\nMKWVTFISLL FLFSSAYSRG VFRRDAHKSE\n", "“Albumin”"),
        ("ALBU\n1 mkwvtfisll flfssaysrg vfrrdahkse\n", "“ALBU”"),
    ] {
        assert_refused(text, label);
    }
    assert_error("GATTACAG\n\nexon 2\nGATTACAG\n", "Line 3: “exon”");
}

#[test]
fn prose_and_other_alphabets_are_played_whole() {
    for text in [
        "Clustal is a program.\n> So they say.\n",
        "ORIGIN OF THE WORD\nNobody knows.\n",
        "#megabytes\nwere once a lot\n",
        "12 25\nDear diary, unfortunately it rained.\n",
        "The primer GATTACAG binds here, and the rest of this sentence is English.\n",
        "HHTHHHTHHT\nTTTHTTTTHT\n",
        "abbbabbb\naacaacaaca\n",
        "CHAPTERONE\nITWASADARKANDSTORMYNIGHTANDTHERAINFELL\n",
        "GATTACAGATTACA\nRYK\n",
        "atg gat tac aga\nGATTACAG gt ag GATTACAG\n",
    ] {
        // A line that starts with `>` is a header.
        let played = text.lines().filter(|line| !line.starts_with('>'));
        let letters = played.flat_map(str::bytes).filter(u8::is_ascii_alphabetic);
        assert_eq!(length(text, "letters").0, letters.count() as u64, "{text}");
    }
}

#[test]
fn tables_of_maps_are_not_taken_for_phylip_or_gff() {
    for text in [
        "2 6\n0.5 0 0 0.5 0 0\n0.5 0 0 0.5 1 0\n",
        "2 6\nscale angle xshift yshift\n0.500000 0 0 0\n",
        "1 0 0 1 0 0 - 1\n0.5 0 0 0.5 0 0 - 1\n",
        "2 2\nA B C D E F\n1/2 0 0 1/2 10 20\n",
    ] {
        assert!(!is_sequence(text.as_bytes()), "{text}");
    }
}

#[test]
fn letters_in_a_link_are_read_as_those_in_a_file() {
    let parse = |text: &str| format!("sequence={}", text.replace('\n', "%0A")).parse::<Link>();
    for text in [">a\n1 gattacagat\n11 taca", "1 gattacagat 11 taca"] {
        let link = parse(text).unwrap().to_string();
        assert_eq!(link, "sequence=gattacagattaca");
    }

    let error = parse("CLUSTAL W\n\nrat GATT").unwrap_err();
    assert_eq!(error.key(), Some("sequence"));
    assert!(error.to_string().contains("Clustal"), "{error}");
}

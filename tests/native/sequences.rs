//! Tests games whose choices come from a sequence, against plain k-mer counting and jumps worked
//! out in advance.

use std::iter::successors;

use chaos_game::{Format, describe, export, render};

use crate::support::pictures::{canonical, parse};
use crate::support::sequences::{random_letters, reference_kmer_counts};

fn counts(link: &str, side: u32) -> Vec<u32> {
    render(&parse(link), side, side).unwrap().counts
}

/// The points of a game in order, read from its CSV export.
fn points(link: &str) -> Vec<[f64; 2]> {
    let mut file = Vec::new();
    export(&parse(link), Format::Csv, 1000, 1000, &mut file, |_| {}).unwrap();

    let parse_row = |row: &str| {
        let (x, y) = row.split_once(',').unwrap();
        [x.parse().unwrap(), y.parse().unwrap()]
    };
    let csv = String::from_utf8(file).unwrap();
    csv.lines().skip(1).map(parse_row).collect()
}

#[test]
fn kmer_counts_are_exact_even_after_long_runs_of_one_letter() {
    let runs = ["A", "G", "T", "C"].map(|letter| letter.repeat(100) + &random_letters("ACGT", 40));
    let letters = runs.concat() + &random_letters("ACGTACGTACGTacgtacgtuN", 20_000);

    for k in [1, 2, 3, 7, 11] {
        let actual = counts(&format!("kmer={k}&sequence={letters}"), 1 << k);
        assert!(actual == reference_kmer_counts(&[&letters], k), "k = {k}");
    }
}

#[test]
fn no_kmer_spans_two_records_or_an_unknown_letter() {
    assert_eq!(
        counts("kmer=2&sequence=ac gt;tt", 4),
        reference_kmer_counts(&["ACGT", "TT"], 2)
    );
    assert_eq!(
        counts("kmer=2&sequence=acgtnacgt&count=6", 4),
        reference_kmer_counts(&["ACGT", "AC"], 2)
    );
}

#[test]
fn cells_fill_their_pixels_and_pixels_sum_their_cells() {
    let letters = random_letters("ACGT", 5000);
    let link = format!("kmer=3&sequence={letters}");
    let cells = reference_kmer_counts(&[&letters], 3);

    // At 24 pixels, each of the 8×8 cells covers 3×3 of them.
    let enlarged: Vec<u32> = (0..24 * 24)
        .map(|pixel| cells[pixel / 24 / 3 * 8 + pixel % 24 / 3])
        .collect();
    assert_eq!(counts(&link, 24), enlarged);

    // At 4 pixels, a 3-mer counts as its last two letters. The sequence's first two letters end no
    // 3-mer.
    assert_eq!(counts(&link, 4), reference_kmer_counts(&[&letters[1..]], 2));

    let reversed: Vec<u32> = cells.iter().rev().copied().collect();
    assert_eq!(counts(&format!("{link}&rotate=180"), 8), reversed);
    assert_eq!(counts(&format!("{link}&rotate=90"), 8)[0], cells[7]);
}

#[test]
fn a_single_kmer_is_painted_in_its_cell_and_not_as_a_dot() {
    let rgba = render(&parse("kmer=3&sequence=cat"), 8, 8).unwrap().rgba;
    let background = &rgba[..4];
    let painted = rgba.chunks(4).filter(|&pixel| pixel != background);
    assert_eq!(painted.count(), 1);
}

#[test]
fn each_letter_is_one_jump_in_order_and_a_break_returns_to_the_start() {
    let on_square = |keys: &str| points(&format!("points=0,0;1,0;1,1;0,1&{keys}"));
    assert_eq!(
        on_square("sequence=GaNu"),
        [[0.75, 0.75], [0.375, 0.375], [0.75, 0.25]]
    );
    assert_eq!(
        on_square("sequence=c-c&start=1,0&r=0.75"),
        [[0.25, 0.75], [0.25, 0.75]]
    );
    assert_eq!(
        on_square("sequence=zw&alphabet=wxyz"),
        [[0.25, 0.75], [0.125, 0.375]]
    );
    assert_eq!(on_square("sequence=ggg&step=1"), [[0.75, 0.75]]);
    assert_eq!(
        on_square("dice=cycle&count=3"),
        [[0.25, 0.25], [0.625, 0.125], [0.8125, 0.5625]]
    );
    assert_eq!(
        points("ifs=0.5,0,0,0.5,0,0;0.5,0,0,0.5,1,1&alphabet=01&sequence=10"),
        [[1.0, 1.0], [0.5, 0.5]]
    );
}

#[test]
fn play_ends_with_the_sequence() {
    let picture = render(&parse("sequence=gattaca&count=1M"), 64, 64).unwrap();
    assert_eq!(picture.points, 7);
}

/// Asserts that `dice=<name>` makes these choices among four targets, by comparing the counts of
/// their 4-mers.
#[track_caller]
fn assert_dice(name: &str, choices: impl Iterator<Item = usize>) {
    let letters: String = choices
        .take(30_000)
        .map(|choice| ['A', 'T', 'G', 'C'][choice])
        .collect();
    let actual = counts(&format!("dice={name}&kmer=4&count=30k"), 16);
    assert_eq!(actual, reference_kmer_counts(&[&letters], 4), "{name}");
}

fn is_prime(n: &usize) -> bool {
    let mut divisors = (2..).take_while(|divisor| divisor * divisor <= *n);
    divisors.all(|divisor| !n.is_multiple_of(divisor))
}

#[test]
fn built_in_dice_follow_their_formulas() {
    let last_digits = (7..).filter(is_prime).map(|prime| prime % 10);
    let index_of = |digit| [1, 3, 7, 9].iter().position(|&d| d == digit).unwrap();
    assert_dice("primes", last_digits.map(index_of));

    let lcg = successors(Some(1u64), |x| Some((5 * x + 1) % (1 << 32)));
    assert_dice("lcg", lcg.map(|x| x as usize >> 30));

    let logistic = successors(Some(0.1), |x| Some(3.99 * x * (1.0 - x)));
    assert_dice("logistic", logistic.skip(1).map(|x| (4.0 * x) as usize));
}

#[test]
fn made_up_dna_has_a_quarter_of_the_cg_that_chance_would_give() {
    let cell_of = |word| {
        let cells = reference_kmer_counts(&[word], 2);
        cells.iter().position(|&count| count == 1).unwrap()
    };
    let cells = counts("dice=dna&kmer=2", 4);
    let ratio = |word, other| f64::from(cells[cell_of(word)]) / f64::from(cells[cell_of(other)]);
    assert!((ratio("CG", "CT") - 0.25).abs() < 0.01);
    assert!((ratio("GC", "GT") - 1.0).abs() < 0.03);
}

#[test]
fn links_with_a_sequence_have_a_canonical_form() {
    for (typed, expected) in [
        ("N=4&Sequence=GAT+TA%20CA&alphabet=DNA", "sequence=gattaca"),
        (
            "sequence=>one%0AAC*%0A>two%0AGT&kmer=2",
            "kmer=2&sequence=ac-;gt",
        ),
        (
            "sequence=centre&alphabet=letters",
            "alphabet=letters&sequence=centre",
        ),
        (
            "sequence=mkv&alphabet=protein&r=opt&n=20",
            "alphabet=protein&sequence=mkv",
        ),
        (
            "sequence=mkv&alphabet=protein&r=1/2",
            "r=0.5&alphabet=protein&sequence=mkv",
        ),
        (
            "sequence=ab&alphabet=a,b,c,d,e&extra=center",
            "extra=center&alphabet=abcde&sequence=ab",
        ),
        ("dice=Primes&n=4", "dice=primes"),
        ("dice=file:Colour_1.fa", "dice=file:colour-1.fa"),
        ("dice=random", ""),
    ] {
        assert_eq!(canonical(typed), expected);
        assert_eq!(canonical(expected), expected);
    }
}

#[test]
fn skipped_letters_are_counted_and_reported() {
    let description = describe(&parse("sequence=ac NN gt-;a")).unwrap();
    let length = description.sequence.unwrap();
    assert_eq!(length.letters, 5);
    assert_eq!(length.skipped, 3);
    assert_eq!(
        description.warnings,
        ["3 of 8 letters were skipped, as not in the alphabet."]
    );

    // Letters outside DNA are kept in the link, for a later change of alphabet.
    let protein = parse("sequence=mkv").with("alphabet=protein").unwrap();
    assert!(protein.warnings().is_empty());
}

#[test]
fn the_warning_names_an_alphabet_that_has_the_skipped_letters() {
    for (link, advice) in [
        ("sequence=mkwvelhpqrstacdg", Some("protein.")),
        ("sequence=a31415926", Some("digits.")),
        ("sequence=just a quiet box", Some("letters.")),
        ("sequence=acguuu&alphabet=acgt", Some("dna.")),
        // Unknown bases, gaps and a rare ambiguity code are all usual in DNA.
        ("sequence=acgtnnnnnnnn----", None),
        ("sequence=gattacagattacar", None),
    ] {
        let parsed = parse(link);
        let suggestion = parsed.warnings()[0].split_once(" Try alphabet=");
        assert_eq!(suggestion.map(|(_, name)| name), advice, "{link}");
    }
}

#[test]
fn an_ignored_key_gets_one_warning() {
    for (link, ignored_key) in [
        ("sequence=a&ban=0", "ban"),
        ("kmer=3", "kmer"),
        ("julia=0,1&dice=lcg", "dice"),
    ] {
        assert!(
            matches!(parse(link).warnings(), [warning] if warning.starts_with(ignored_key)),
            "{link}"
        );
    }
}

#[test]
fn a_sequence_that_cannot_be_played_names_the_key_at_fault() {
    let too_long = format!("sequence={}", "a".repeat(50_001));
    for (text, key) in [
        ("sequence=a&n=5", "alphabet"),
        ("sequence=a&alphabet=aba", "alphabet"),
        ("sequence=123", "alphabet"),
        ("sequence=a&kmer=13", "kmer"),
        ("sequence=a&kmer=2&r=0.6", "kmer"),
        ("sequence=a&kmer=2&alphabet=protein", "kmer"),
        ("dice=primes&n=5", "dice"),
        ("dice=file:genome.fa", "dice"),
        (&too_long, "sequence"),
    ] {
        let error = text.parse().and_then(|link| describe(&link)).unwrap_err();
        assert_eq!(error.key(), Some(key), "{text}");
    }
}

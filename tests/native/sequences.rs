//! Sequences as the dice, against a plain count of words and a plain play.

use std::collections::HashMap;

use chaos_game::{Format, Link, describe, export, render};

/// Letters from a generator that shares nothing with the library.
pub fn made_up(letters: &str, length: usize) -> String {
    let mut state = 1u64;
    let mut next = || {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        char::from(letters.as_bytes()[(state >> 33) as usize % letters.len()])
    };
    (0..length).map(|_| next()).collect()
}

/// The k-mer counts of some records, laid out by halving the square once for each letter.
pub fn plain_count(records: &[&str], k: usize) -> Vec<u32> {
    let mut words: HashMap<Vec<u8>, u32> = HashMap::new();
    for record in records {
        let letters = record.to_ascii_uppercase().replace('U', "T");
        for word in letters
            .as_bytes()
            .windows(k)
            .filter(|word| word.iter().all(|letter| b"ACGT".contains(letter)))
        {
            *words.entry(word.to_vec()).or_default() += 1;
        }
    }
    let mut cells = vec![0; 1 << (2 * k)];
    for (word, count) in words {
        let place = |letters: &[u8]| {
            word.iter().rev().fold(0, |at, letter| {
                2 * at + usize::from(letters.contains(letter))
            })
        };
        cells[(place(b"AT") << k) + place(b"TG")] = count;
    }
    cells
}

fn read(text: &str) -> Link {
    text.parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn counts(text: &str, side: u32) -> Vec<u32> {
    render(&read(text), side, side).unwrap().counts
}

fn landings(text: &str) -> Vec<[f64; 2]> {
    let mut file = Vec::new();
    export(&read(text), Format::Csv, 1000, 1000, &mut file, |_| {}).unwrap();
    let point = |line: &str| {
        line.split_once(',')
            .map(|(x, y)| [x, y].map(|number| number.parse().unwrap()))
            .unwrap()
    };
    String::from_utf8(file)
        .unwrap()
        .lines()
        .skip(1)
        .map(point)
        .collect()
}

#[test]
fn kmer_counts_are_exact_also_after_long_runs() {
    let runs: String = ["A", "G", "T", "C"]
        .map(|letter| letter.repeat(100) + &made_up("ACGT", 40))
        .concat();
    let letters = runs + &made_up("ACGTACGTACGTacgtacgtuN", 20_000);
    for k in [1, 2, 3, 7, 11] {
        assert!(
            counts(&format!("kmer={k}&sequence={letters}"), 1 << k) == plain_count(&[&letters], k),
            "k = {k}"
        );
    }
    assert_eq!(
        counts("kmer=2&sequence=ac gt;tt", 4),
        plain_count(&["ACGT", "TT"], 2)
    );
    assert_eq!(
        counts("kmer=2&sequence=acgtnacgt&count=6", 4),
        plain_count(&["ACGT", "AC"], 2)
    );
}

#[test]
fn cells_fill_their_pixels_and_pixels_sum_their_cells() {
    let letters = made_up("ACGT", 5000);
    let (link, cells) = (
        format!("kmer=3&sequence={letters}"),
        plain_count(&[&letters], 3),
    );
    let enlarged: Vec<u32> = (0..24 * 24)
        .map(|at| cells[at / 24 / 3 * 8 + at % 24 / 3])
        .collect();
    assert_eq!(counts(&link, 24), enlarged);
    // A word's last two letters name the larger cell, and the first word of two has no third.
    assert_eq!(counts(&link, 4), plain_count(&[&letters[1..]], 2));
    assert_eq!(
        counts(&format!("{link}&rotate=180"), 8),
        cells.iter().rev().copied().collect::<Vec<_>>()
    );
    assert_eq!(counts(&format!("{link}&rotate=90"), 8)[0], cells[7]);
    // No dot spreads a lone count over its neighbors.
    let pixels = render(&read("kmer=3&sequence=cat"), 8, 8).unwrap().rgba;
    assert_eq!(
        pixels
            .chunks(4)
            .filter(|pixel| **pixel != pixels[..4])
            .count(),
        1
    );
}

#[test]
fn each_letter_is_one_jump_in_order_and_a_break_goes_back_to_the_start() {
    let square = "points=0,0;1,0;1,1;0,1";
    for (keys, expected) in [
        (
            "sequence=GaNu",
            vec![[0.75, 0.75], [0.375, 0.375], [0.75, 0.25]],
        ),
        (
            "sequence=c-c&start=1,0&r=0.75",
            vec![[0.25, 0.75], [0.25, 0.75]],
        ),
        (
            "sequence=zw&alphabet=wxyz",
            vec![[0.25, 0.75], [0.125, 0.375]],
        ),
        ("sequence=ggg&step=1", vec![[0.75, 0.75]]),
        (
            "dice=cycle&count=3",
            vec![[0.25, 0.25], [0.625, 0.125], [0.8125, 0.5625]],
        ),
    ] {
        assert_eq!(landings(&format!("{square}&{keys}")), expected, "{keys}");
    }
    assert_eq!(
        landings("ifs=0.5,0,0,0.5,0,0;0.5,0,0,0.5,1,1&alphabet=01&sequence=10"),
        [[1.0, 1.0], [0.5, 0.5]]
    );
    assert_eq!(
        render(&read("sequence=gattaca&count=1M"), 64, 64)
            .unwrap()
            .points,
        7
    );
}

#[test]
fn built_in_dice_roll_what_their_formulas_say() {
    let is_prime = |n: &usize| {
        (2..)
            .take_while(|d| d * d <= *n)
            .all(|d| !n.is_multiple_of(d))
    };
    let primes = (7..)
        .filter(is_prime)
        .map(|prime| "1379".find(&(prime % 10).to_string()).unwrap());
    let lcg = std::iter::successors(Some(1u64), |x| Some((5 * x + 1) % (1 << 32)))
        .map(|x| x as usize >> 30);
    let logistic = std::iter::successors(Some(0.1), |x| Some(3.99 * x * (1.0 - x)))
        .skip(1)
        .map(|x| (4.0 * x) as usize);
    let all: [(&str, Box<dyn Iterator<Item = usize>>); 3] = [
        ("primes", Box::new(primes)),
        ("lcg", Box::new(lcg)),
        ("logistic", Box::new(logistic)),
    ];
    for (dice, rolls) in all {
        let letters: String = rolls
            .take(30_000)
            .map(|roll| ['A', 'T', 'G', 'C'][roll])
            .collect();
        assert_eq!(
            counts(&format!("dice={dice}&kmer=4&count=30k"), 16),
            plain_count(&[&letters], 4),
            "{dice}"
        );
    }
}

#[test]
fn links_with_a_sequence_have_a_canonical_form() {
    for (text, canonical) in [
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
        assert_eq!(read(text).to_string(), canonical);
        assert_eq!(read(canonical).to_string(), canonical);
    }
}

#[test]
fn what_is_skipped_ignored_or_impossible_is_said() {
    let description = describe(&read("sequence=ac NN gt-;a")).unwrap();
    assert_eq!(
        description
            .sequence
            .map(|length| (length.letters, length.skipped)),
        Some((5, 3))
    );
    assert_eq!(
        description.warnings,
        ["3 of 8 letters were skipped, as not in the alphabet."]
    );
    assert!(
        read("sequence=mkv")
            .with("alphabet=protein")
            .unwrap()
            .warnings()
            .is_empty()
    );
    for (text, ignored) in [
        ("sequence=a&ban=0", "ban"),
        ("kmer=3", "kmer"),
        ("julia=0,1&dice=lcg", "dice"),
    ] {
        assert!(
            matches!(read(text).warnings(), [warning] if warning.starts_with(ignored)),
            "{text}"
        );
    }
    for (text, key) in [
        ("sequence=a&n=5", "alphabet"),
        ("sequence=a&alphabet=aba", "alphabet"),
        ("sequence=123", "alphabet"),
        ("sequence=a&kmer=13", "kmer"),
        ("sequence=a&kmer=2&r=0.6", "kmer"),
        ("sequence=a&kmer=2&alphabet=protein", "kmer"),
        ("dice=primes&n=5", "dice"),
        ("dice=file:genome.fa", "dice"),
        (&format!("sequence={}", "a".repeat(50_001)), "sequence"),
    ] {
        assert_eq!(
            text.parse()
                .and_then(|link| describe(&link))
                .unwrap_err()
                .key(),
            Some(key),
            "{text}"
        );
    }
}

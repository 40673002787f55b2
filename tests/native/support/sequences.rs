//! Makes test sequences, and counts their k-mers in the plainest way.

use std::collections::HashMap;

use super::random::Lcg;

/// A repeatable random string of the alphabet's letters.
pub fn random_letters(alphabet: &str, length: usize) -> String {
    let mut random = Lcg(1);
    let mut next_letter = || {
        let index = (random.next_u64() >> 33) as usize % alphabet.len();
        char::from(alphabet.as_bytes()[index])
    };
    (0..length).map(|_| next_letter()).collect()
}

/// The k-mer counts of some DNA records, as a picture of side 2^k. C and G are at the top, and A
/// and T at the bottom.
pub fn reference_kmer_counts(records: &[&str], k: usize) -> Vec<u32> {
    let mut counts: HashMap<Vec<u8>, u32> = HashMap::new();
    for record in records {
        let letters = record.to_ascii_uppercase().replace('U', "T");
        for word in letters.as_bytes().windows(k) {
            if word.iter().all(|letter| b"ACGT".contains(letter)) {
                *counts.entry(word.to_vec()).or_default() += 1;
            }
        }
    }

    let mut cells = vec![0; 1 << (2 * k)];
    for (word, count) in counts {
        let row = coordinate(&word, b"AT");
        let column = coordinate(&word, b"TG");
        cells[(row << k) + column] = count;
    }
    cells
}

/// Reads a word as a binary number in which the letters `ones` are 1. The last letter is the most
/// significant bit.
fn coordinate(word: &[u8], ones: &[u8]) -> usize {
    let bits = word.iter().rev().map(|letter| ones.contains(letter));
    bits.fold(0, |number, bit| 2 * number + usize::from(bit))
}

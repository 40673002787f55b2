//! Cuts a column of numbers into shares of equal size: the lowest go to target 0, and the highest to the last.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::format::Output;
use crate::model::sequence::{ALL_LETTERS, BREAK};

/// The cuts are exact for this many numbers. For more, they are those of a fair sample of this size.
const MOST_KEPT: usize = 1 << 20;

pub struct Sample {
    kept: Vec<f64>,
    seen: u64,
    random: Xoshiro256PlusPlus,
}

impl Default for Sample {
    fn default() -> Self {
        Self {
            kept: Vec::new(),
            seen: 0,
            random: Xoshiro256PlusPlus::seed_from_u64(0),
        }
    }
}

impl Sample {
    pub fn add(&mut self, number: f64) {
        if number.is_nan() {
            return;
        }
        self.seen += 1;
        if self.kept.len() < MOST_KEPT {
            self.kept.push(number);
        } else if let place = self.random.random_range(0..self.seen)
            && place < MOST_KEPT as u64
        {
            self.kept[place as usize] = number;
        }
    }

    /// The least number of each share but the first: for 2 shares, then for 3, and so on, end to end.
    pub fn all_cuts(&mut self) -> Vec<f64> {
        self.kept.sort_unstable_by(f64::total_cmp);
        let sorted = &self.kept[..];
        let values: Vec<f64> = sorted
            .chunk_by(f64::eq)
            .map(|ties| ties[0])
            .take(ALL_LETTERS.len() + 1)
            .collect();
        // As many values as shares, like the faces of a die, get one each.
        let cut = |share, shares| {
            if values.len() == shares {
                values[share]
            } else {
                cut(sorted, share, shares)
            }
        };
        let all_shares = (2..=ALL_LETTERS.len()).filter(|_| !sorted.is_empty());
        all_shares
            .flat_map(|shares| (1..shares).map(move |share| cut(share, shares)))
            .collect()
    }
}

/// Equal numbers stay together, in the share that the middle one of them falls in.
fn cut(sorted: &[f64], share: usize, shares: usize) -> f64 {
    let value = sorted[sorted.len() * share / shares];
    let (first, end) = (
        sorted.partition_point(|&other| other < value),
        sorted.partition_point(|&other| other <= value),
    );
    let is_above = (first + end) * shares >= 2 * sorted.len() * share;
    if is_above {
        value
    } else {
        sorted.get(end).copied().unwrap_or(f64::INFINITY)
    }
}

/// Adds each number's target to the letters.
pub fn deal(found: &mut Output, all_cuts: &[f64], shares: usize) {
    let first = (shares - 1) * (shares - 2) / 2;
    let Some(cuts) = all_cuts.get(first..first + shares - 1) else {
        return;
    };
    let target = |&number: &f64| {
        if number.is_nan() {
            BREAK
        } else {
            cuts.partition_point(|&cut| cut <= number) as u8
        }
    };
    found.letters.extend(found.numbers.iter().map(target));
}

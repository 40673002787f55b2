//! Built-in sequences that only look like chance. They are the same on every machine, and no seed changes them.

use crate::model::sequence::Dice;

const ROLLS_AT_ONCE: usize = 1 << 12;
/// The numbers that are sieved at once. The first lot must hold the root of the last prime that is needed.
const SIEVED: usize = 1 << 16;
pub struct Roller {
    dice: Dice,
    sides: usize,
    /// The next roll of a cycle, the generator's number, or where the sieve goes on.
    whole: usize,
    fraction: f64,
    small_primes: Vec<usize>,
}

impl Roller {
    pub fn new(dice: Dice, sides: usize) -> Self {
        Self {
            dice,
            sides,
            whole: 0,
            fraction: 0.1,
            small_primes: Vec::new(),
        }
    }

    /// Adds some more rolls.
    pub fn roll(&mut self, rolls: &mut Vec<u8>) {
        for _ in 0..ROLLS_AT_ONCE {
            let roll = match self.dice {
                Dice::Primes => return self.sieve(rolls),
                Dice::Cycle => {
                    let next = (self.whole + 1) % self.sides;
                    std::mem::replace(&mut self.whole, next)
                }
                Dice::Lcg => {
                    self.whole = (self.whole as u32).wrapping_mul(5).wrapping_add(1) as usize;
                    ((self.whole as u64 * self.sides as u64) >> 32) as usize
                }
                // At 4, rounding can send the orbit to 0 for good.
                Dice::Logistic => {
                    self.fraction = 3.99 * self.fraction * (1.0 - self.fraction);
                    (self.fraction * self.sides as f64) as usize
                }
            };
            rolls.push(roll as u8);
        }
    }

    fn sieve(&mut self, rolls: &mut Vec<u8>) {
        let first = self.whole;
        self.whole += SIEVED;
        let mut is_composite = vec![false; SIEVED];
        let strike = |is_composite: &mut [bool], prime: usize| {
            let mut at = (prime * prime).max(first.next_multiple_of(prime)) - first;
            while at < SIEVED {
                is_composite[at] = true;
                at += prime;
            }
        };
        for &prime in self
            .small_primes
            .iter()
            .take_while(|&&prime| prime * prime < self.whole)
        {
            strike(&mut is_composite, prime);
        }
        for number in first.max(2)..self.whole {
            if is_composite[number - first] {
                continue;
            }
            if first == 0 {
                self.small_primes.push(number);
                strike(&mut is_composite, number);
            }
            if number > 5 {
                rolls.push([0, 0, 0, 1, 0, 0, 0, 2, 0, 3][number % 10]);
            }
        }
    }
}

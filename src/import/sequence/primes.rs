//! Generates the primes in order, with a segmented sieve of Eratosthenes.

/// The primes of the first segment sieve all later ones. That is correct below the square of this
/// length, 2³², which is above the last prime that a link can ask for.
const SEGMENT_LENGTH: usize = 1 << 16;

#[derive(Default)]
pub struct PrimeSieve {
    segment_start: usize,
    /// The primes of the first segment.
    base_primes: Vec<usize>,
}

impl PrimeSieve {
    /// Calls `visit` with each prime of the next segment, in ascending order.
    pub fn next_segment(&mut self, mut visit: impl FnMut(usize)) {
        let start = self.segment_start;
        let end = start + SEGMENT_LENGTH;
        self.segment_start = end;

        let mut is_composite = vec![false; SEGMENT_LENGTH];
        let base_primes = self.base_primes.iter();
        for &prime in base_primes.take_while(|&&prime| prime * prime < end) {
            mark_multiples(&mut is_composite, start, prime);
        }

        for number in start.max(2)..end {
            if is_composite[number - start] {
                continue;
            }
            if start == 0 {
                self.base_primes.push(number);
                mark_multiples(&mut is_composite, start, number);
            }
            visit(number);
        }
    }
}

/// Starts at the prime's square, since its smaller multiples have a smaller prime factor.
fn mark_multiples(is_composite: &mut [bool], segment_start: usize, prime: usize) {
    let first_multiple = (prime * prime).max(segment_start.next_multiple_of(prime));
    for index in (first_multiple - segment_start..is_composite.len()).step_by(prime) {
        is_composite[index] = true;
    }
}

//! The hash of any substring, from a table of the prefixes' hashes.

use super::modulus::{Factor, Modulus};
use super::prime;
use std::ops::Range;

const STEP: usize = 1024;

/// Hashes a substring as the search does, in base 256 modulo the run's prime, but after a leading
/// digit 1 that makes lengths and NULs count. Equal strings hash alike in all texts and threads.
///
/// Unlike the searches, this rests on chance. Two unequal strings of up to n bytes collide only
/// if the prime divides their difference. That has at most (8n + 1) / 59 such factors, out of
/// 1.39 x 10^16 primes that may be drawn: a chance of about n / 10^17 for each pair.
///
/// ```
/// let text = rabin_karp::Substrings::new(b"abracadabra");
/// assert_eq!(text.hash(0..4), text.hash(7..11));
/// assert_eq!(text.common_prefix(0, 7), 4);
/// ```
pub struct Substrings {
    modulus: Modulus,
    prefixes: Vec<u64>,
    /// -(256^len) is the product of one of each. Unlike a whole table, these stay in the cache.
    small_powers: Vec<Factor>,
    large_powers: Vec<Factor>,
}

impl Substrings {
    /// O(n) time, and at most 16 bytes of memory for each byte of `text`: about 8 if it is long.
    pub fn new(text: &[u8]) -> Self {
        let modulus = prime::of_this_run();
        let (mut prefixes, base) = (vec![0; text.len() + 1], modulus.factor(256));
        for (i, &byte) in text.iter().enumerate() {
            prefixes[i + 1] = modulus.mul_add(prefixes[i], base, byte.into());
        }
        let powers = |first: u64, step: Factor, count: usize| {
            let next = |power: &Factor| Some(Factor(modulus.mul_add(power.0, step, 0)));
            std::iter::successors(Some(modulus.factor(first)), next).take(count).collect()
        };
        let small_powers = powers(modulus.q - 1, base, STEP.min(text.len() + 1));
        let large_base = modulus.factor(modulus.power(256, STEP as u64));
        let large_powers = powers(1, large_base, text.len() / STEP + 1);
        Substrings { modulus, prefixes, small_powers, large_powers }
    }

    /// O(1). Like slicing, it panics unless `range` is in the text.
    #[inline]
    pub fn hash(&self, range: Range<usize>) -> u64 {
        let (before, through) = (self.prefixes[range.start], self.prefixes[range.end]);
        // through - (before - 1) x 256^len
        let len = range.end.wrapping_sub(range.start);
        let (small, large) = (self.small_powers[len % STEP], self.large_powers[len / STEP]);
        let leaving = Factor(self.modulus.mul_add(small.0, large, 0));
        self.modulus.mul_add(before + self.modulus.q - 1, leaving, through)
    }

    /// How many bytes the suffixes at `a` and `b` share, in O(log n). Neither may be above n.
    pub fn common_prefix(&self, a: usize, b: usize) -> usize {
        let (mut shared, mut too_long) = (0, self.prefixes[a.max(b) + 1..].len() + 1);
        while shared + 1 < too_long {
            let len = (2 * shared + 1).min((shared + too_long) / 2);
            if self.hash(a..a + len) == self.hash(b..b + len) {
                shared = len;
            } else {
                too_long = len;
            }
        }
        shared
    }
}

//! The hash of any substring, from a table of the prefixes' hashes.

use super::modulus::{Factor, Modulus};
use super::prime;
use std::ops::Range;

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
    /// -(256^len), for each length.
    leaving: Vec<Factor>,
}

impl Substrings {
    /// O(n) time, and 16 bytes of memory for each byte of `text`.
    pub fn new(text: &[u8]) -> Self {
        let modulus = prime::of_this_run();
        let mut prefixes = vec![0; text.len() + 1];
        let mut leaving = vec![modulus.factor(modulus.q - 1); text.len() + 1];
        let base = modulus.factor(256);
        for (i, &byte) in text.iter().enumerate() {
            prefixes[i + 1] = modulus.mul_add(prefixes[i], base, byte.into());
            leaving[i + 1] = Factor(modulus.mul_add(leaving[i].0, base, 0));
        }
        Substrings { modulus, prefixes, leaving }
    }

    /// O(1). Like slicing, it panics unless `range` is in the text.
    #[inline]
    pub fn hash(&self, range: Range<usize>) -> u64 {
        let (before, through) = (self.prefixes[range.start], self.prefixes[range.end]);
        // through - (before - 1) x 256^len
        let leaving = self.leaving[range.end.wrapping_sub(range.start)];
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

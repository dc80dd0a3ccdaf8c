//! The hash of any window of a text in O(1), from the hashes of its prefixes.

use super::super::{hash::digits, modulus::Factor, modulus::Modulus};

/// One prefix in so many is kept.
const STEP: usize = 8;
/// Up to this length, hashing a window afresh is as quick.
const SHORT: usize = 64;

/// A window's length, with the weight that goes with it.
#[derive(Clone, Copy)]
pub struct Length {
    pub bytes: usize,
    leaving: Factor,
}

impl Length {
    pub fn new(modulus: &Modulus, bytes: usize) -> Self {
        Length { bytes, leaving: if bytes > SHORT { modulus.leaving(bytes) } else { Factor(0) } }
    }
}

pub struct PrefixHashes<'a> {
    pub modulus: Modulus,
    pub bytes: &'a [u8],
    /// Grown only as far as some window needs.
    prefixes: Vec<u64>,
}

impl<'a> PrefixHashes<'a> {
    pub fn new(modulus: Modulus, text: &'a [u8]) -> Self {
        PrefixHashes { modulus, bytes: text, prefixes: vec![0] }
    }

    /// `None` if the window runs past the end of the text.
    #[inline(always)]
    pub fn window(&mut self, start: usize, len: Length) -> Option<u64> {
        #[cfg(test)]
        crate::tuned::tests::count_hash();
        if start + len.bytes > self.bytes.len() {
            return None;
        }
        if len.bytes <= SHORT {
            return Some(self.modulus.hash(self.bytes, start, len.bytes));
        }
        let (through, before) = (self.prefix(start + len.bytes), self.prefix(start));
        Some(self.modulus.mul_add(before, len.leaving, through))
    }

    #[inline(always)]
    fn prefix(&mut self, end: usize) -> u64 {
        let PrefixHashes { modulus, bytes: text, prefixes } = self;
        for last in prefixes.len() - 1..end / STEP {
            prefixes.push(modulus.append(prefixes[last], &text[last * STEP..][..STEP]));
        }
        let more = digits(text, end - end % STEP, end % STEP);
        modulus.residue(u128::from(prefixes[end / STEP]) << (end % STEP * 8) | u128::from(more))
    }
}

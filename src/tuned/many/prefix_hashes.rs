//! Gives the hash of any window of a text in O(1), from the hashes of the text's prefixes.

use super::super::modulus::{Modulus, Montgomery};

/// Only prefixes whose length is a multiple of this are kept. The bytes after one are hashed when
/// they are needed.
const STEP: usize = 32;
/// Up to this length, hashing a window afresh is just as quick.
const SHORT: usize = 128;

/// A window's length, with the weight that a long one needs.
#[derive(Clone, Copy)]
pub struct Length {
    pub bytes: usize,
    leaving_weight: Option<Montgomery>,
}

impl Length {
    pub fn new(modulus: &Modulus, bytes: usize) -> Self {
        Length { bytes, leaving_weight: (bytes > SHORT).then(|| modulus.leaving_weight(bytes)) }
    }

    /// Returns the work of hashing such a window, counted in bytes hashed.
    pub fn cost(self) -> usize {
        self.bytes.min(SHORT)
    }
}

pub struct PrefixHashes<'a> {
    modulus: &'a Modulus,
    text: &'a [u8],
    /// This grows only as far as some window needs.
    kept: Vec<u64>,
}

impl<'a> PrefixHashes<'a> {
    pub fn new(modulus: &'a Modulus, text: &'a [u8]) -> Self {
        PrefixHashes { modulus, text, kept: vec![0] }
    }

    /// Returns `None` if the window runs past the end of the text.
    #[inline(always)]
    pub fn window(&mut self, start: usize, len: Length) -> Option<u64> {
        #[cfg(test)]
        crate::tuned::tests::count_hash();
        if start + len.bytes > self.text.len() {
            return None;
        }
        Some(match len.leaving_weight {
            None => self.modulus.hash(self.text, start, len.bytes),
            Some(weight) => {
                let through = self.prefix(start + len.bytes);
                self.modulus.mul_add(self.prefix(start), weight, through)
            }
        })
    }

    fn prefix(&mut self, end: usize) -> u64 {
        for last in self.kept.len() - 1..end / STEP {
            let next = self.modulus.append(self.kept[last], &self.text[last * STEP..][..STEP]);
            self.kept.push(next);
        }
        self.modulus.append(self.kept[end / STEP], &self.text[end - end % STEP..end])
    }
}

//! Keeps the hash of a window that moves forward through a text, in O(1) for each byte that it
//! moves.

use super::modulus::{Modulus, Montgomery};

/// A roll hashes both the bytes that leave and those that enter, and has a fixed cost too. It is
/// quicker than hashing afresh only if the window moves by at most its length divided by this.
const ROLL_WITHIN: usize = 4;

pub struct RollingHash<'a> {
    modulus: &'a Modulus,
    text: &'a [u8],
    len: usize,
    is_collision_free: bool,
    /// The start of the last window, and its hash.
    last: Option<(usize, u64)>,
    /// This is worked out at the first roll, which most short cases never reach.
    leaving_weight: Option<Montgomery>,
}

impl<'a> RollingHash<'a> {
    #[inline(always)]
    pub fn new(modulus: &'a Modulus, text: &'a [u8], len: usize) -> Self {
        let is_collision_free = len <= modulus.collision_free_len;
        RollingHash { modulus, text, len, is_collision_free, last: None, leaving_weight: None }
    }

    /// Tells whether the windows are short enough that equal hashes mean equal bytes.
    #[inline(always)]
    pub fn is_collision_free(&self) -> bool {
        self.is_collision_free
    }

    /// Returns the hash of the window at `start`, which must come after the last window.
    #[inline(always)]
    pub fn roll_to(&mut self, start: usize) -> u64 {
        #[cfg(test)]
        super::tests::count_hash();
        let RollingHash { modulus, text, len, .. } = *self;
        if self.is_collision_free {
            return super::hash::number(text, start, len);
        }
        let hash = match self.last {
            Some((from, old)) if start - from <= len / ROLL_WITHIN => {
                // new = old x 256^distance + entering - leaving x 256^len
                let weight = self.leaving_weight.unwrap_or_else(|| modulus.leaving_weight(len));
                self.leaving_weight = Some(weight);
                let with_entering = modulus.append(old, &text[from + len..start + len]);
                let leaving = modulus.hash(text, from, start - from);
                modulus.mul_add(leaving, weight, with_entering)
            }
            _ => modulus.hash(text, start, len),
        };
        self.last = Some((start, hash));
        hash
    }
}

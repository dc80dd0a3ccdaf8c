//! The rolling hash: a window read as a base-256 number, modulo a prime q.

use super::modulus::{wide, Factor, Modulus};
use std::convert::TryInto;

pub fn word(bytes: &[u8]) -> u64 {
    u64::from_be_bytes(bytes[..8].try_into().unwrap())
}

/// Up to seven bytes from `at`, as digits.
#[inline]
pub fn digits(bytes: &[u8], at: usize, len: usize) -> u64 {
    if bytes.len() < 8 {
        return bytes[at..at + len].iter().fold(0, |all, &byte| all << 8 | u64::from(byte));
    }
    let from = at.min(bytes.len() - 8);
    word(&bytes[from..]).wrapping_shl(8 * (at - from) as u32) >> 8 >> (56 - 8 * len)
}

impl Modulus {
    #[inline(always)]
    pub fn hash(&self, bytes: &[u8], at: usize, len: usize) -> u64 {
        match len <= self.exact_len {
            true => digits(bytes, at, len),
            false => self.long_hash(&bytes[at..at + len]),
        }
    }

    /// Out of line, so that the callers' loops keep their registers.
    #[inline(never)]
    fn long_hash(&self, bytes: &[u8]) -> u64 {
        self.append(0, bytes)
    }

    /// hash x 256^len + bytes, by Horner's rule on whole words.
    #[inline(always)]
    pub fn append(&self, hash: u64, bytes: &[u8]) -> u64 {
        #[cfg(test)]
        super::tests::count_bytes(bytes.len());
        let odd = bytes.len() % 8;
        let mut sum = (hash as u128) << (8 * odd) | digits(bytes, 0, odd) as u128;
        let mut rest = &bytes[odd..];
        while rest.len() % 32 >= 8 {
            sum = self.shift(sum, 1) + word(rest) as u128;
            rest = &rest[8..];
        }
        for four in rest.chunks_exact(32) {
            let term = |i: usize| wide(word(&four[8 * i..]), self.weights[3 - i]);
            sum = term(0) + term(1) + term(2) + word(&four[24..]) as u128 + self.shift(sum, 4);
        }
        self.residue(sum)
    }

    /// -(256^len): the weight of what has left a window.
    pub fn leaving(&self, len: usize) -> Factor {
        self.factor(self.q - self.power(256, len as u64))
    }
}

pub struct Window<'a> {
    pub modulus: Modulus,
    pub text: &'a [u8],
    len: usize,
    /// A start, and the hash there.
    last: Option<(usize, u64)>,
    leaving: Option<Factor>,
}

impl<'a> Window<'a> {
    pub fn new(modulus: Modulus, text: &'a [u8], len: usize) -> Self {
        Window { modulus, text, len, last: None, leaving: None }
    }

    /// The hash at a later start: rolled there if it is near, or else taken afresh.
    #[inline]
    pub fn roll_to(&mut self, start: usize) -> u64 {
        #[cfg(test)]
        super::tests::count_hash();
        let hash = match self.last {
            Some((from, old)) if 4 * (start - from) + 3 < self.len => self.roll(old, from, start),
            _ => self.modulus.hash(self.text, start, self.len),
        };
        self.last = Some((start, hash));
        hash
    }

    /// new = old x 256^distance + entering - leaving x 256^len
    #[inline(never)]
    fn roll(&mut self, old: u64, from: usize, to: usize) -> u64 {
        let (modulus, text, len) = (&self.modulus, self.text, self.len);
        let (leaving, entering) = (&text[from..to], &text[from + len..to + len]);
        let weight = *self.leaving.get_or_insert_with(|| modulus.leaving(len));
        modulus.mul_add(modulus.long_hash(leaving), weight, modulus.append(old, entering))
    }
}

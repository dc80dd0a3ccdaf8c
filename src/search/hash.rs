//! The rolling hash: a window read as a base-256 number, modulo a prime q.
//!
//! In base 256 a big-endian word is eight digits, so the hash moves a word per multiplication.
//! Sums stay unreduced in 128 bits until a hash is compared.

use crate::search::prime::{power, product, random_prime};
use crate::vector::padded::Padded;

/// A number congruent to the hash. `Modulus::residue` gives the hash itself.
#[derive(Clone, Copy, Default)]
pub struct Hash(u128);

/// A factor modulo q, as one multiplier for each half of a `Hash`.
#[derive(Clone, Copy)]
pub struct Factor(u64, u64);

impl Hash {
    /// Below 2^125, since q is below 2^60: eight of these add up without overflow.
    #[inline(always)]
    fn times(self, factor: Factor) -> u128 {
        u128::from(self.0 as u64) * u128::from(factor.0) + (self.0 >> 64) * u128::from(factor.1)
    }

    /// Takes `front` off the front. `factor` is the `Modulus::leaving` of the length that stays.
    #[inline(always)]
    pub fn without(self, front: Hash, factor: Factor) -> Hash {
        Hash(self.0 + front.times(factor))
    }
}

pub struct Modulus {
    q: u64,
    /// 256^i modulo q.
    powers: [u64; 41],
}

impl Modulus {
    pub fn random() -> Self {
        Modulus::new(random_prime())
    }

    /// `q` is odd, from 3 and below 2^60.
    pub fn new(q: u64) -> Self {
        let mut powers = [1; 41];
        for i in 1..powers.len() {
            powers[i] = product(powers[i - 1], 256, q);
        }
        Modulus { q, powers }
    }

    /// Windows up to this long are smaller than q, so each is its own hash.
    pub fn exact_len(&self) -> usize {
        (63 - self.q.leading_zeros() as usize) / 8
    }

    /// -(256^len): the weight of what leaves a window of `len` bytes.
    pub fn leaving(&self, len: usize) -> Factor {
        let low = self.q - power(256, len as u64, self.q);
        Factor(low, product(low, self.powers[8], self.q))
    }

    #[inline(always)]
    fn shift(&self, hash: Hash, digits: usize) -> u128 {
        hash.times(Factor(self.powers[digits], self.powers[digits + 8]))
    }

    /// Appends `count` digits, at most 8.
    #[inline(always)]
    pub fn push(&self, hash: Hash, digits: u64, count: usize) -> Hash {
        Hash(self.shift(hash, count) + u128::from(digits))
    }

    #[inline(always)]
    pub fn append(&self, mut hash: Hash, bytes: Padded) -> Hash {
        #[cfg(test)]
        crate::tests::count_work(bytes.len());
        let mut at = 0;
        // Four words at once: their products do not wait for one another.
        while at + 32 <= bytes.len() {
            let block = bytes.slice(at..at + 32);
            let word = |i: usize| u128::from(block.digits(8 * i, 8));
            let term = |i: usize| word(i) * u128::from(self.powers[24 - 8 * i]);
            hash = Hash(term(0) + term(1) + term(2) + word(3) + self.shift(hash, 32));
            at += 32;
        }
        while at < bytes.len() {
            let count = (bytes.len() - at).min(8);
            hash = self.push(hash, bytes.digits(at, count), count);
            at += count;
        }
        hash
    }

    #[inline(always)]
    pub fn hash(&self, bytes: Padded) -> Hash {
        self.append(Hash::default(), bytes)
    }

    #[inline(always)]
    pub fn residue(&self, hash: Hash) -> u64 {
        (hash.0 % u128::from(self.q)) as u64
    }
}

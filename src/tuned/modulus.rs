//! Arithmetic modulo q without division, by Montgomery's method.

#[derive(Clone, Copy)]
pub struct Modulus {
    pub q: u64,
    /// Up to this length, a window is below q and is its own hash.
    pub exact_len: usize,
    /// 1 / q modulo 2^64.
    inverse: u64,
    /// 2^(64 i) modulo q: the weight of a word with i after it.
    pub weights: [u64; 6],
}

/// A multiplier times 2^64, which `reduce` cancels.
#[derive(Clone, Copy)]
pub struct Factor(pub u64);

pub fn wide(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

impl Modulus {
    /// `q` is odd, from 3 and below 2^60.
    pub fn new(q: u64) -> Self {
        // Each of Newton's steps doubles the right bits.
        let inverse = (0..5).fold(q, |x, _| x.wrapping_mul(2u64.wrapping_sub(q.wrapping_mul(x))));
        let mut weights = [1; 6];
        for i in 1..6 {
            weights[i] = ((u128::from(weights[i - 1]) << 64) % q as u128) as u64;
        }
        Modulus { q, exact_len: (63 - q.leading_zeros() as usize) / 8, inverse, weights }
    }

    /// sum / 2^64 modulo q, for a sum below 2q x 2^64.
    pub fn reduce(&self, sum: u128) -> u64 {
        debug_assert!((sum >> 65) < self.q.into());
        let multiple = wide((sum as u64).wrapping_mul(self.inverse), self.q);
        let below_3q = (sum >> 64) as u64 + self.q - (multiple >> 64) as u64;
        let lower = |x: u64| x.min(x.wrapping_sub(self.q));
        lower(lower(below_3q))
    }

    /// Congruent to sum x 2^(64 words), and below 2q x 2^64.
    pub fn shift(&self, sum: u128, words: usize) -> u128 {
        wide(sum as u64, self.weights[words]) + wide((sum >> 64) as u64, self.weights[words + 1])
    }

    #[inline]
    pub fn residue(&self, sum: u128) -> u64 {
        self.reduce(self.shift(sum, 1))
    }

    pub fn factor(&self, value: u64) -> Factor {
        Factor(self.residue(u128::from(value) << 64))
    }

    /// value x factor + addend modulo q, for an addend below q.
    pub fn mul_add(&self, value: u64, factor: Factor, addend: u64) -> u64 {
        self.reduce(wide(value, factor.0) + (u128::from(addend) << 64))
    }

    pub fn power(&self, base: u64, exponent: u64) -> u64 {
        (0..64 - exponent.leading_zeros()).rev().fold(1, |result, bit| {
            let square = self.residue(wide(result, result));
            self.residue(wide(square, if exponent >> bit & 1 == 1 { base } else { 1 }))
        })
    }
}

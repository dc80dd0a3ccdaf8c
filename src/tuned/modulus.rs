//! Arithmetic modulo q without division, by Montgomery's method.
//!
//! Dividing by 2^64 modulo q takes only two multiplications. So one side of each product is kept
//! in Montgomery form, which is times 2^64, and that division cancels the factor again.

/// A *chunk* is this many 8-byte words. The hash adds up the products for a whole chunk, and two
/// more for the hash so far, without reducing them. Each is below 2^122, so the sum fits 128 bits.
pub const WORDS_PER_CHUNK: usize = 32;

/// A number times 2^64, modulo q.
#[derive(Clone, Copy)]
pub struct Montgomery(u64);

impl Montgomery {
    /// Returns the product without reducing it. Pass a sum of these to `Modulus::reduce_sum`.
    #[inline(always)]
    pub fn times(self, value: u64) -> u128 {
        u128::from(self.0) * u128::from(value)
    }
}

pub struct Modulus {
    pub q: u64,
    /// Up to this many bytes always form a number below q, so they are their own hash.
    pub collision_free_len: usize,
    /// A word that has i more words after it has the weight 2^(64 i). Entry i is that weight in
    /// Montgomery form, so it stores 2^(64 (i + 1)) modulo q.
    pub word_weights: [Montgomery; WORDS_PER_CHUNK + 1],
    /// This is 1 / q modulo 2^64.
    inverse: u64,
}

impl Modulus {
    /// `q` must be odd, at least 3, and below 2^58.
    pub fn new(q: u64) -> Self {
        assert!(q % 2 == 1 && q < 1 << 58);
        // This is Newton's method. Any odd q is its own inverse in the low 3 bits, and each round
        // doubles the number of correct bits.
        let mut inverse = q;
        while inverse.wrapping_mul(q) != 1 {
            inverse = inverse.wrapping_mul(2u64.wrapping_sub(q.wrapping_mul(inverse)));
        }
        let mut word_weights = [Montgomery(0); WORDS_PER_CHUNK + 1];
        let mut weight = 1;
        for slot in &mut word_weights {
            weight = (weight << 64) % u128::from(q);
            *slot = Montgomery(weight as u64);
        }
        let bits_below_q = 63 - q.leading_zeros() as usize;
        Modulus { q, collision_free_len: bits_below_q / 8, word_weights, inverse }
    }

    /// Returns wide / 2^64 modulo q. `wide` must be below q x 2^64.
    #[inline(always)]
    fn reduce(&self, wide: u128) -> u64 {
        debug_assert!(wide >> 64 < self.q.into());
        // This multiple of q has the same low half, so the difference divides by 2^64 exactly.
        let multiple = u128::from((wide as u64).wrapping_mul(self.inverse)) * u128::from(self.q);
        let difference = ((wide >> 64) as u64).wrapping_sub((multiple >> 64) as u64);
        difference.min(difference.wrapping_add(self.q))
    }

    /// Reduces a sum of products from `Montgomery::times`, modulo q.
    #[inline(always)]
    pub fn reduce_sum(&self, sum: u128) -> u64 {
        // The high half must be multiplied by 2^64, which is the number that `word_weights[0]`
        // stores.
        let high = self.word_weights[0].times((sum >> 64) as u64);
        self.reduce(high + u128::from(sum as u64))
    }

    /// Returns value x factor + addend modulo q. The addend must be below q.
    #[inline(always)]
    pub fn mul_add(&self, value: u64, factor: Montgomery, addend: u64) -> u64 {
        let sum = self.reduce(factor.times(value)) + addend;
        sum.min(sum.wrapping_sub(self.q))
    }

    pub fn montgomery(&self, value: u64) -> Montgomery {
        Montgomery(self.reduce(self.word_weights[1].times(value)))
    }

    /// Returns base^exponent modulo q, by repeated squaring.
    pub fn power(&self, base: u64, mut exponent: u64) -> u64 {
        let mut square = self.montgomery(base);
        let mut result = 1;
        while exponent > 0 {
            if exponent % 2 == 1 {
                result = self.reduce(square.times(result));
            }
            square = Montgomery(self.reduce(square.times(square.0)));
            exponent /= 2;
        }
        result
    }
}

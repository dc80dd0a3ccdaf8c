//! Arithmetic modulo q without division, by Montgomery's method.
//!
//! Dividing by 2^64 modulo q takes only two multiplications. So one side of each product is kept
//! in Montgomery form, which is times 2^64, and that division cancels the factor again.

/// The hash takes so many 8-byte words, a *chunk*, before it carries. Their products and two for
/// the carry are each below 2^122, so their sum fits 128 bits.
pub const WORDS_PER_CHUNK: usize = 32;

/// A number times 2^64, modulo q.
#[derive(Clone, Copy)]
pub struct Montgomery(u64);

impl Montgomery {
    /// The product in full. Give a sum of these to `Modulus::reduce_sum`.
    #[inline(always)]
    pub fn times(self, value: u64) -> u128 {
        u128::from(self.0) * u128::from(value)
    }
}

pub struct Modulus {
    pub q: u64,
    /// Up to so many bytes are a number below q, and so their own hash.
    pub collision_free_len: usize,
    /// 2^(64 i): the weight of a word that has i more after it.
    pub word_weights: [Montgomery; WORDS_PER_CHUNK + 1],
    /// 1 / q modulo 2^64.
    inverse: u64,
}

impl Modulus {
    /// `q` is odd, from 3 and below 2^58.
    pub fn new(q: u64) -> Self {
        assert!(q % 2 == 1 && q < 1 << 58);
        // Newton's method. Any odd q is its own inverse in 3 bits, and each round doubles that.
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

    /// wide / 2^64 modulo q, for `wide` below q x 2^64.
    #[inline(always)]
    fn reduce(&self, wide: u128) -> u64 {
        debug_assert!(wide >> 64 < self.q.into());
        // This multiple of q has the same low half, so the difference divides by 2^64 exactly.
        let multiple = u128::from((wide as u64).wrapping_mul(self.inverse)) * u128::from(self.q);
        let difference = ((wide >> 64) as u64).wrapping_sub((multiple >> 64) as u64);
        difference.min(difference.wrapping_add(self.q))
    }

    /// What a sum of products from `Montgomery::times` comes to, modulo q.
    #[inline(always)]
    pub fn reduce_sum(&self, sum: u128) -> u64 {
        // The high half counts 2^64 times, which is what 1 is in Montgomery form.
        let high = self.word_weights[0].times((sum >> 64) as u64);
        self.reduce(high + u128::from(sum as u64))
    }

    /// value x factor + addend modulo q, for an addend below q.
    #[inline(always)]
    pub fn mul_add(&self, value: u64, factor: Montgomery, addend: u64) -> u64 {
        let sum = self.reduce(factor.times(value)) + addend;
        sum.min(sum.wrapping_sub(self.q))
    }

    pub fn montgomery(&self, value: u64) -> Montgomery {
        Montgomery(self.reduce(self.word_weights[1].times(value)))
    }

    /// base^exponent modulo q, by repeated squaring.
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

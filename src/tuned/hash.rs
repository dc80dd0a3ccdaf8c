//! The hash: bytes read as the digits of a base-256 number, modulo a prime q.

use super::modulus::{Modulus, Montgomery, WORDS_PER_STEP};
use std::convert::TryInto;

/// The first eight bytes as a base-256 number.
#[inline(always)]
pub fn word(bytes: &[u8]) -> u64 {
    u64::from_be_bytes(bytes[..8].try_into().unwrap())
}

/// The `len` bytes from `start` as a base-256 number, for `len` up to 7.
#[inline(always)]
pub fn number(bytes: &[u8], start: usize, len: usize) -> u64 {
    // One shift would be by 64 bits for a length of 0, which overflows.
    let first_bytes = |word: u64| word >> 8 >> (56 - 8 * len);
    match bytes.len().checked_sub(8) {
        Some(last_word) if start <= last_word => first_bytes(word(&bytes[start..])),
        Some(last_word) => {
            first_bytes(word(&bytes[last_word..]).wrapping_shl(8 * (start - last_word) as u32))
        }
        None => number_without_a_word(&bytes[start..start + len]),
    }
}

/// For up to 7 bytes. It reads seven whatever the length, since a branch on that is mispredicted.
#[inline(never)]
fn number_without_a_word(bytes: &[u8]) -> u64 {
    let last = match bytes.len().checked_sub(1) {
        Some(last) => last,
        None => return 0,
    };
    let padded = (0..7).fold(0, |high, at: usize| high << 8 | u64::from(bytes[at.min(last)]));
    padded >> (8 * (6 - last))
}

impl Modulus {
    /// The hash of the `len` bytes from `start`.
    #[inline(always)]
    pub fn hash(&self, bytes: &[u8], start: usize, len: usize) -> u64 {
        if len <= self.exact_len {
            number(bytes, start, len)
        } else if (8..8 * WORDS_PER_STEP).contains(&len) {
            self.hash_in_one_step(&bytes[start..start + len])
        } else {
            self.append(0, &bytes[start..start + len])
        }
    }

    /// What `append` gives after nothing, for less set-up.
    #[inline]
    fn hash_in_one_step(&self, bytes: &[u8]) -> u64 {
        #[cfg(test)]
        super::tests::count_bytes(bytes.len());
        let odd_bytes = bytes.len() % 8;
        let head = self.word_weights[bytes.len() / 8].times(number(bytes, 0, odd_bytes));
        self.reduce_sum(head + self.weighted(&bytes[odd_bytes..]))
    }

    /// hash x 256^len + bytes: the hash of what `hash` stands for, followed by `bytes`.
    #[inline(never)]
    pub fn append(&self, hash: u64, bytes: &[u8]) -> u64 {
        #[cfg(test)]
        super::tests::count_bytes(bytes.len());
        // Horner's rule: first the odd bytes, then the odd words, then whole steps.
        let odd_bytes = bytes.len() % 8;
        let head = u128::from(hash) << (8 * odd_bytes) | u128::from(number(bytes, 0, odd_bytes));
        let words = &bytes[odd_bytes..];
        let (odd_words, steps) = words.split_at(words.len() % (8 * WORDS_PER_STEP));
        let mut sum = self.shifted(head, odd_words.len() / 8) + self.weighted(odd_words);
        for step in steps.chunks_exact(8 * WORDS_PER_STEP) {
            // `sum` is in Montgomery form already, so the factor that a weight adds is one word.
            sum = self.weighted(step) + self.shifted(sum, WORDS_PER_STEP - 1);
        }
        self.reduce_sum(sum)
    }

    /// wide x 2^(64 words), in Montgomery form but not yet reduced.
    #[inline(always)]
    fn shifted(&self, wide: u128, words: usize) -> u128 {
        let low = self.word_weights[words].times(wide as u64);
        let high = self.word_weights[words + 1].times((wide >> 64) as u64);
        low + high
    }

    /// The number that up to a step of words spell, in Montgomery form but not yet reduced.
    #[inline(always)]
    fn weighted(&self, words: &[u8]) -> u128 {
        let last_first = words.rchunks_exact(8).map(word);
        last_first.zip(&self.word_weights).map(|(word, weight)| weight.times(word)).sum()
    }

    /// -(256^len): the weight of what has left a window of `len` bytes.
    pub fn leaving_weight(&self, len: usize) -> Montgomery {
        self.montgomery(self.q - self.power(256, len as u64))
    }
}

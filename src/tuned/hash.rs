//! The hash reads bytes as the digits of a base-256 number, modulo a prime q.

use super::modulus::{Modulus, Montgomery, WORDS_PER_CHUNK};
use std::convert::TryInto;

/// Reads the first eight bytes as a base-256 number.
#[inline(always)]
pub fn word(bytes: &[u8]) -> u64 {
    u64::from_be_bytes(bytes[..8].try_into().unwrap())
}

/// Reads the `len` bytes from `start` as a base-256 number. `len` is at most 7.
#[inline(always)]
pub fn number(bytes: &[u8], start: usize, len: usize) -> u64 {
    // This takes two shifts, because a single one would be by 64 bits for a length of 0, and
    // overflow.
    let first_bytes = |word: u64| word >> 8 >> (56 - 8 * len);
    match bytes.len().checked_sub(8) {
        Some(last_word) if start <= last_word => first_bytes(word(&bytes[start..])),
        Some(last_word) => {
            // The shift wraps only if `start` is the very end. Then `len` is 0, and no bits are
            // kept anyway.
            first_bytes(word(&bytes[last_word..]).wrapping_shl(8 * (start - last_word) as u32))
        }
        None => number_without_a_word(&bytes[start..start + len]),
    }
}

/// This is `number` for a slice too short to load a word from. It reads seven bytes whatever the
/// length, since a branch on the length would often be mispredicted.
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
    /// Returns the hash of the `len` bytes from `start`.
    #[inline(always)]
    pub fn hash(&self, bytes: &[u8], start: usize, len: usize) -> u64 {
        if len <= self.collision_free_len {
            number(bytes, start, len)
        } else if (8..8 * WORDS_PER_CHUNK).contains(&len) {
            self.hash_of_one_chunk(&bytes[start..start + len])
        } else {
            self.append(0, &bytes[start..start + len])
        }
    }

    /// This equals `append(0, bytes)`, but needs less set-up.
    #[inline]
    fn hash_of_one_chunk(&self, bytes: &[u8]) -> u64 {
        #[cfg(test)]
        super::tests::count_bytes(bytes.len());
        let head_len = bytes.len() % 8;
        let head = self.word_weights[bytes.len() / 8].times(number(bytes, 0, head_len));
        self.reduce_sum(head + self.weighted(&bytes[head_len..]))
    }

    /// Extends `hash` by `bytes`. The result is hash x 256^len + bytes, modulo q.
    #[inline(never)]
    pub fn append(&self, hash: u64, bytes: &[u8]) -> u64 {
        #[cfg(test)]
        super::tests::count_bytes(bytes.len());
        // This is Horner's rule. It first takes the leading bytes that do not fill a word, then the
        // words that do not fill a chunk, and then whole chunks.
        let head_len = bytes.len() % 8;
        let head = u128::from(hash) << (8 * head_len) | u128::from(number(bytes, 0, head_len));
        let words = &bytes[head_len..];
        let (first_words, chunks) = words.split_at(words.len() % (8 * WORDS_PER_CHUNK));
        let mut sum = self.shifted(head, first_words.len() / 8) + self.weighted(first_words);
        for chunk in chunks.chunks_exact(8 * WORDS_PER_CHUNK) {
            // `sum` is in Montgomery form, so it has a factor of 2^64 already. That is a shift by
            // one word, so it is shifted by one word less than a chunk.
            sum = self.weighted(chunk) + self.shifted(sum, WORDS_PER_CHUNK - 1);
        }
        self.reduce_sum(sum)
    }

    /// Returns wide x 2^(64 words), in Montgomery form but not yet reduced.
    #[inline(always)]
    fn shifted(&self, wide: u128, words: usize) -> u128 {
        let low = self.word_weights[words].times(wide as u64);
        let high = self.word_weights[words + 1].times((wide >> 64) as u64);
        low + high
    }

    /// Reads up to a chunk of words as one number, in Montgomery form but not yet reduced.
    #[inline(always)]
    fn weighted(&self, words: &[u8]) -> u128 {
        let last_first = words.rchunks_exact(8).map(word);
        last_first.zip(&self.word_weights).map(|(word, weight)| weight.times(word)).sum()
    }

    /// Returns -(256^len), which is the weight of the bytes that have left a window of `len` bytes.
    pub fn leaving_weight(&self, len: usize) -> Montgomery {
        self.montgomery(self.q - self.power(256, len as u64))
    }
}

//! Compares bytes.

use std::convert::TryInto;

/// The widest integer has this many bytes.
const WIDE: usize = 16;

/// Returns how many leading bytes the two slices share.
#[inline]
pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let integer = |bytes: &[u8]| u128::from_le_bytes(bytes.try_into().unwrap());
    let mut shared = 0;
    for (a, b) in a.chunks_exact(WIDE).zip(b.chunks_exact(WIDE)) {
        #[cfg(test)]
        super::tests::count_bytes(WIDE);
        if a != b {
            return shared + (integer(a) ^ integer(b)).trailing_zeros() as usize / 8;
        }
        shared += WIDE;
    }
    shared + a[shared..].iter().zip(&b[shared..]).take_while(|(a, b)| a == b).count()
}

#[inline]
pub fn equal(a: &[u8], b: &[u8]) -> bool {
    #[cfg(test)]
    super::tests::count_bytes(a.len());
    let word = |bytes: &[u8], at: usize| u64::from_le_bytes(bytes[at..at + 8].try_into().unwrap());
    match a.len() {
        // Comparing two overlapping words is quicker than calling `memcmp`.
        len @ 8..=16 if len == b.len() => {
            word(a, 0) == word(b, 0) && word(a, len - 8) == word(b, len - 8)
        }
        _ => a == b,
    }
}

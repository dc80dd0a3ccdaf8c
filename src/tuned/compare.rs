//! Comparing bytes.

use super::hash::word;

pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let mut shared = 0;
    for (a, b) in a.chunks_exact(8).zip(b.chunks_exact(8)) {
        #[cfg(test)]
        super::tests::count_bytes(8);
        if a != b {
            return shared + (word(a) ^ word(b)).leading_zeros() as usize / 8;
        }
        shared += 8;
    }
    shared + a[shared..].iter().zip(&b[shared..]).take_while(|(a, b)| a == b).count()
}

pub fn equal(a: &[u8], b: &[u8]) -> bool {
    #[cfg(test)]
    super::tests::count_bytes(a.len());
    a == b
}

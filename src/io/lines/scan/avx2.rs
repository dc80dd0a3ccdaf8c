//! Finds a line's end with AVX2. Every `unsafe fn` here requires only that the processor has AVX2.

#![allow(unsafe_op_in_unsafe_fn)]

use super::LineEnd;
use std::arch::x86_64::*;

pub fn line_end_if_detected() -> Option<LineEnd> {
    // SAFETY: the function is handed out only once AVX2 is detected.
    let line_end: LineEnd = |bytes| unsafe { line_end(bytes) };
    is_x86_feature_detected!("avx2").then(|| line_end)
}

/// Loads the first 32 bytes. The slicing checks that they exist, and the load needs no alignment.
#[inline(always)]
pub unsafe fn load(bytes: &[u8]) -> __m256i {
    _mm256_loadu_si256(bytes[..32].as_ptr().cast())
}

/// Gathers the top bit of each of 64 bytes. The first byte gives the lowest bit.
#[inline(always)]
pub unsafe fn top_bits(low: __m256i, high: __m256i) -> u64 {
    u64::from(_mm256_movemask_epi8(low) as u32) | (_mm256_movemask_epi8(high) as u64) << 32
}

#[target_feature(enable = "avx2")]
unsafe fn line_end(bytes: &[u8]) -> (usize, bool) {
    let lf = _mm256_set1_epi8(b'\n' as i8);
    // This is the OR of all earlier chunks. Its top bits stay clear only if those were all ASCII.
    let mut earlier = _mm256_setzero_si256();
    for (index, chunk) in bytes.chunks_exact(64).enumerate() {
        let (low, high) = (load(chunk), load(&chunk[32..]));
        let (low_ends, high_ends) = (_mm256_cmpeq_epi8(low, lf), _mm256_cmpeq_epi8(high, lf));
        if _mm256_movemask_epi8(_mm256_or_si256(low_ends, high_ends)) != 0 {
            let ends = top_bits(low_ends, high_ends);
            let up_to_the_end = ends ^ (ends - 1);
            let not_ascii = top_bits(earlier, earlier) | top_bits(low, high) & up_to_the_end;
            return (64 * index + ends.trailing_zeros() as usize, not_ascii == 0);
        }
        earlier = _mm256_or_si256(earlier, _mm256_or_si256(low, high));
    }
    unreachable!("an LF and its padding end the buffer")
}

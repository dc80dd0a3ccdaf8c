//! The passes with AVX2. Every `unsafe fn` here asks only that the processor has AVX2 and POPCNT.

#![allow(unsafe_op_in_unsafe_fn)]

use super::{portable, Passes};
use std::arch::x86_64::*;

pub fn passes() -> Option<&'static Passes> {
    // SAFETY: these are handed out only once both features are detected.
    static PASSES: Passes = Passes {
        line_end: |bytes| unsafe { line_end(bytes) },
        utf8_len: |bytes| unsafe { utf8_len(bytes) },
        characters: |bytes, len| unsafe { characters(bytes, len) },
    };
    (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt")).then(|| &PASSES)
}

/// The first 32 bytes. The slicing checks that they exist, and the load needs no alignment.
#[inline(always)]
unsafe fn load(bytes: &[u8]) -> __m256i {
    _mm256_loadu_si256(bytes[..32].as_ptr().cast())
}

/// The top bit of each of 64 bytes, the first lowest.
#[inline(always)]
unsafe fn top_bits(low: __m256i, high: __m256i) -> u64 {
    u64::from(_mm256_movemask_epi8(low) as u32) | (_mm256_movemask_epi8(high) as u64) << 32
}

#[target_feature(enable = "avx2,popcnt")]
unsafe fn line_end(bytes: &[u8]) -> (usize, bool) {
    let (lf, mut seen) = (_mm256_set1_epi8(b'\n' as i8), _mm256_setzero_si256());
    for (index, block) in bytes.chunks_exact(64).enumerate() {
        let (low, high) = (load(block), load(&block[32..]));
        let (low_ends, high_ends) = (_mm256_cmpeq_epi8(low, lf), _mm256_cmpeq_epi8(high, lf));
        if _mm256_movemask_epi8(_mm256_or_si256(low_ends, high_ends)) != 0 {
            let ends = top_bits(low_ends, high_ends);
            let not_ascii = top_bits(seen, seen) | top_bits(low, high) & (ends ^ (ends - 1));
            return (64 * index + ends.trailing_zeros() as usize, not_ascii == 0);
        }
        seen = _mm256_or_si256(seen, _mm256_or_si256(low, high));
    }
    unreachable!("an LF and its padding end the buffer")
}

#[target_feature(enable = "avx2,popcnt")]
unsafe fn characters(bytes: &[u8], len: usize) -> usize {
    let mut count = 0;
    for block in bytes[..len - len % 64].chunks_exact(64) {
        count += beginnings(block).count_ones() as usize;
    }
    count + (beginnings(&bytes[len - len % 64..]) & ((1 << (len % 64)) - 1)).count_ones() as usize
}

#[inline(always)]
unsafe fn beginnings(block: &[u8]) -> u64 {
    // As signed bytes, the continuations 80 to BF are the lowest.
    let last = _mm256_set1_epi8(0xBF_u8 as i8);
    top_bits(_mm256_cmpgt_epi8(load(block), last), _mm256_cmpgt_epi8(load(&block[32..]), last))
}

/// The kinds of wrong byte pair. Each is three sets, with a bit for each of 16 values: the first
/// byte's high half, its low half, and the second byte's high half.
const FAULTS: [[u16; 3]; 8] = [
    [0xF000, 0xFFFF, 0xF0FF], // a lead, then no continuation
    [0x00FF, 0xFFFF, 0x0F00], // ASCII, then a continuation
    [0x1000, 0x0003, 0xFFFF], // C0 or C1: overlong
    [0x4000, 0x0001, 0x0300], // E0, then 80 to 9F: overlong
    [0x4000, 0x2000, 0x0C00], // ED, then A0 to BF: a surrogate
    [0x8000, 0xFFF0, 0x0E00], // F4 to FF, then 90 to BF: too high
    [0x8000, 0xFFE1, 0x0100], // F0 or F5 to FF, then 80 to 8F: overlong or too high
    [0x0F00, 0xFFFF, 0x0F00], // two continuations: right only as a third or fourth byte
];

/// For each of the three halves and each value of it, a bit for each fault that it fits.
const FITS: [[u8; 32]; 3] = {
    let (mut tables, mut i) = ([[0; 32]; 3], 0);
    while i < 3 * 32 * 8 {
        let (half, value, fault) = (i / 256, i / 8 % 32, i % 8);
        tables[half][value] |= ((FAULTS[fault][half] >> (value % 16) & 1) as u8) << fault;
        i += 1;
    }
    tables
};

/// Three checks share the bytes. The standard one takes the first three, which have too few before
/// them. Keiser and Lemire's look-up method then clears 128 at a time, each against the three before
/// it. The standard one takes over again from the last character begun there, so it alone judges a
/// cut character, a block with a fault, and the tail.
#[target_feature(enable = "avx2,popcnt")]
unsafe fn utf8_len(bytes: &[u8]) -> usize {
    let head = portable::utf8_len(&bytes[..bytes.len().min(6)]);
    let mut cleared = head.min(3);
    while let Some(span) = bytes.get(cleared.wrapping_sub(3)..cleared + 128) {
        let (mut all, mut faults) = (load(span), _mm256_setzero_si256());
        for i in 0..4 {
            all = _mm256_or_si256(all, load(&span[32 * i + 3..]));
        }
        if _mm256_movemask_epi8(all) != 0 {
            for i in 0..4 {
                faults = _mm256_or_si256(faults, faults_in(&span[32 * i..]));
            }
        }
        if _mm256_testz_si256(faults, faults) == 0 {
            break;
        }
        cleared += 128;
    }
    let last = bytes[..cleared].iter().rposition(|&byte| portable::begins_character(byte));
    last.unwrap_or(0) + portable::utf8_len(&bytes[last.unwrap_or(0)..])
}

/// Zero where each of the 32 bytes from the fourth on may follow the three before it.
#[inline(always)]
unsafe fn faults_in(span: &[u8]) -> __m256i {
    let (first, second) = (load(&span[2..]), load(&span[3..]));
    let fit_first = _mm256_and_si256(fits(0, _mm256_srli_epi16(first, 4)), fits(1, first));
    let faults = _mm256_and_si256(fit_first, fits(2, _mm256_srli_epi16(second, 4)));
    // The top bit is left if the byte two back is from E0 on, or that three back from F0 on.
    let third = _mm256_subs_epu8(load(&span[1..]), _mm256_set1_epi8(0x60));
    let fourth = _mm256_subs_epu8(load(span), _mm256_set1_epi8(0x70));
    let called_for = _mm256_and_si256(_mm256_or_si256(third, fourth), _mm256_set1_epi8(-0x80));
    _mm256_xor_si256(faults, called_for)
}

#[inline(always)]
unsafe fn fits(half: usize, values: __m256i) -> __m256i {
    _mm256_shuffle_epi8(load(&FITS[half]), _mm256_and_si256(values, _mm256_set1_epi8(0x0F)))
}

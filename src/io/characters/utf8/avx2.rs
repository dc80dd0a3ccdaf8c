//! Checks UTF-8 and counts its characters with AVX2. Every `unsafe fn` here requires only that the
//! processor has AVX2 and POPCNT.

#![allow(unsafe_op_in_unsafe_fn)]

use super::portable::{self, Utf8};
use crate::io::characters::valid_len as std_valid_len;
use crate::io::lines::scan::avx2::{load, top_bits};
use std::arch::x86_64::*;

#[inline]
pub fn if_detected() -> Option<&'static Utf8> {
    // SAFETY: these are handed out only once both features are detected.
    static UTF8: Utf8 = Utf8 {
        valid_len: |bytes| unsafe { valid_len(bytes) },
        characters: |bytes, len| unsafe { characters(bytes, len) },
    };
    (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt")).then(|| &UTF8)
}

#[target_feature(enable = "avx2,popcnt")]
unsafe fn characters(bytes: &[u8], len: usize) -> usize {
    let (whole_chunks, rest) = bytes.split_at(len - len % 64);
    let mut count = 0;
    for chunk in whole_chunks.chunks_exact(64) {
        count += beginnings(chunk).count_ones() as usize;
    }
    let within_len = (1 << (len % 64)) - 1;
    count + (beginnings(rest) & within_len).count_ones() as usize
}

/// Returns a bit for each of the first 64 bytes that begins a character.
#[inline(always)]
unsafe fn beginnings(bytes: &[u8]) -> u64 {
    // As signed bytes, the continuations 80 to BF are the lowest.
    let last = _mm256_set1_epi8(0xBF_u8 as i8);
    top_bits(_mm256_cmpgt_epi8(load(bytes), last), _mm256_cmpgt_epi8(load(&bytes[32..]), last))
}

/// These are the ways in which two adjacent bytes can be wrong. A fault depends on three *nibbles*
/// of 4 bits: the high and the low one of the first byte, and the high one of the second. Each row
/// has a set of values for each nibble, with one bit for each value. A pair has the fault if all
/// three nibbles are in their sets.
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

/// For each of the three nibbles and each value, this has a bit for each fault that the value
/// allows. A shuffle looks within 16 bytes at a time, so each table is stored twice over.
const FAULTS_BY_NIBBLE: [[u8; 32]; 3] = [nibble_table(0), nibble_table(1), nibble_table(2)];

const fn nibble_table(nibble: usize) -> [u8; 32] {
    let mut table = [0; 32];
    let mut value = 0;
    while value < table.len() {
        let mut fault = 0;
        while fault < FAULTS.len() {
            table[value] |= ((FAULTS[fault][nibble] >> (value % 16) & 1) as u8) << fault;
            fault += 1;
        }
        value += 1;
    }
    table
}

/// Whether a byte is valid depends on this many bytes before it.
const CONTEXT: usize = 3;
/// This many bytes are checked between two branches.
const STEP: usize = 128;

/// Keiser and Lemire's look-up method checks most of the bytes. Std checks the first few, which
/// have no context, and everything from the last character that the vector code reached. So it is
/// always std that says where a fault is.
#[target_feature(enable = "avx2,popcnt")]
unsafe fn valid_len(bytes: &[u8]) -> usize {
    let first_characters = std_valid_len(&bytes[..bytes.len().min(2 * CONTEXT)]);
    if first_characters < CONTEXT {
        return first_characters;
    }
    let mut cleared = CONTEXT;
    while cleared + STEP <= bytes.len() && is_faultless(&bytes[cleared - CONTEXT..cleared + STEP]) {
        cleared += STEP;
    }
    let last_begun = bytes[..cleared].iter().rposition(|&byte| portable::begins_character(byte));
    let from = last_begun.unwrap_or(0);
    from + std_valid_len(&bytes[from..])
}

/// Checks `STEP` bytes. `span` has `CONTEXT` more bytes in front of them.
#[inline(always)]
unsafe fn is_faultless(span: &[u8]) -> bool {
    let mut highest = load(span);
    for at in (0..STEP).step_by(32) {
        highest = _mm256_max_epu8(highest, load(&span[CONTEXT + at..]));
    }
    if _mm256_movemask_epi8(highest) == 0 {
        return true;
    }
    let has_long_characters = _mm256_movemask_epi8(top_bit_from(0xE0, highest)) != 0;
    let mut faults = _mm256_setzero_si256();
    if has_long_characters {
        for at in (0..STEP).step_by(32) {
            faults = _mm256_or_si256(faults, faults_in(&span[at..]));
        }
        return _mm256_testz_si256(faults, faults) != 0;
    }
    for at in (0..STEP).step_by(32) {
        faults = _mm256_or_si256(faults, two_byte_faults_in(&span[at..]));
    }
    _mm256_movemask_epi8(faults) == 0
}

/// Sets the top bit of each byte that is `least` or more, where `least` is at least 0x80.
#[inline(always)]
unsafe fn top_bit_from(least: u8, bytes: __m256i) -> __m256i {
    _mm256_subs_epu8(bytes, _mm256_set1_epi8((least - 0x80) as i8))
}

/// This is a quicker `faults_in` for bytes below E0, as in Latin, Greek or Cyrillic text. Only the
/// top bit of each lane is meaningful.
#[inline(always)]
unsafe fn two_byte_faults_in(span: &[u8]) -> __m256i {
    let (first, second) = (load(&span[2..]), load(&span[3..]));
    let is_continuation = _mm256_cmpgt_epi8(_mm256_set1_epi8(0xC0_u8 as i8), second);
    // The leads C0 and C1 are overlong, so they fail one of the two tests whatever follows.
    let after_any_lead = _mm256_xor_si256(top_bit_from(0xC0, first), is_continuation);
    let after_right_lead = _mm256_xor_si256(top_bit_from(0xC2, first), is_continuation);
    _mm256_or_si256(after_any_lead, after_right_lead)
}

/// Checks the 32 bytes from the fourth on. A lane is zero if its byte may follow the three before
/// it.
#[inline(always)]
unsafe fn faults_in(span: &[u8]) -> __m256i {
    let (first, second) = (load(&span[2..]), load(&span[3..]));
    let first_faults =
        _mm256_and_si256(faults_of(0, _mm256_srli_epi16(first, 4)), faults_of(1, first));
    let faults = _mm256_and_si256(first_faults, faults_of(2, _mm256_srli_epi16(second, 4)));
    // Two continuations in a row are right exactly when a lead two or three bytes back calls for
    // them.
    let third = top_bit_from(0xE0, load(&span[1..]));
    let fourth = top_bit_from(0xF0, load(span));
    let called_for = _mm256_and_si256(_mm256_or_si256(third, fourth), _mm256_set1_epi8(-0x80));
    _mm256_xor_si256(faults, called_for)
}

/// Looks up the low four bits of each byte in `FAULTS_BY_NIBBLE[nibble]`.
#[inline(always)]
unsafe fn faults_of(nibble: usize, values: __m256i) -> __m256i {
    _mm256_shuffle_epi8(
        load(&FAULTS_BY_NIBBLE[nibble]),
        _mm256_and_si256(values, _mm256_set1_epi8(0x0F)),
    )
}

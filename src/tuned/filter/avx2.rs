//! Checks probes with AVX2. Every `unsafe fn` here requires a processor that has AVX2.

#![allow(unsafe_op_in_unsafe_fn)]

use super::group::{Group, GROUP_LEN};
use super::queue::Queue;
use super::scan::{self, Probe, Scan};
use std::arch::x86_64::*;
use std::convert::TryInto;

/// A vector has this many bytes.
const VECTOR: usize = 32;
/// A masked load takes or leaves this many bytes at a time.
const QUAD: usize = 4;
/// The smallest page of memory on x86-64 has this many bytes.
const PAGE: usize = 4096;
/// The bulk scan checks two groups in each stride, and branches only once for both.
const STRIDE: usize = 2 * GROUP_LEN;
/// The bulk scan prefetches the text this many bytes ahead, which hides the wait for memory.
const PREFETCH: usize = 2048;

#[inline]
pub fn if_detected() -> Option<&'static Scan> {
    // SAFETY: these are handed out only once AVX2 is detected.
    static AVX2: Scan = Scan {
        group: |text, probes, start| unsafe { group(text, probes, start) },
        bulk: |text, probes, end, queue| unsafe {
            // Up to 10 probes fit in registers beside the four results. To limit the size of the
            // code, only some counts are unrolled, and any further probes go through a loop.
            match probes.len() {
                0 | 1 => {}
                2 => bulk::<2>(text, probes, end, queue),
                3 => bulk::<3>(text, probes, end, queue),
                4 | 5 => bulk::<4>(text, probes, end, queue),
                6 | 7 => bulk::<6>(text, probes, end, queue),
                8 | 9 => bulk::<8>(text, probes, end, queue),
                _ => bulk::<10>(text, probes, end, queue),
            }
        },
    };
    is_x86_feature_detected!("avx2").then(|| &AVX2)
}

/// The first `FIXED` probes are unrolled and stay in registers.
#[target_feature(enable = "avx2")]
unsafe fn bulk<const FIXED: usize>(text: &[u8], probes: &[Probe], end: usize, queue: &mut Queue) {
    // This is what keeps the loads within the text.
    assert!(end <= text.len() && probes.iter().all(|probe| probe.offset <= text.len() - end));
    let (fixed, others) = probes.split_at(FIXED);
    let mut first = queue.scanned;
    while end.saturating_sub(first) >= STRIDE {
        let stride_start = text.as_ptr().add(first);
        // A prefetch is only a hint and never faults, so it may point past the text.
        for ahead in &[PREFETCH, PREFETCH + GROUP_LEN] {
            _mm_prefetch(stride_start.wrapping_add(fixed[0].offset + ahead).cast(), _MM_HINT_T0);
        }
        let mut passed = [_mm256_set1_epi8(-1); STRIDE / VECTOR];
        for some in &[fixed, others] {
            for probe in *some {
                for (i, lanes) in passed.iter_mut().enumerate() {
                    let found =
                        _mm256_loadu_si256(stride_start.add(probe.offset + VECTOR * i).cast());
                    *lanes = _mm256_and_si256(*lanes, equal(found, probe.byte));
                }
            }
        }
        first += STRIDE;
        let [a, b, c, d] = passed;
        if _mm256_movemask_epi8(_mm256_or_si256(_mm256_or_si256(a, b), _mm256_or_si256(c, d))) != 0
        {
            queue.push(Group { first: first - STRIDE, bits: bits(a, b) });
            queue.push(Group { first: first - GROUP_LEN, bits: bits(c, d) });
            if !queue.has_room_for_two() {
                break;
            }
        }
    }
    queue.scanned = first;
}

#[target_feature(enable = "avx2")]
unsafe fn group(text: &[u8], probes: &[Probe], start: usize) -> u64 {
    let mut passed = u64::MAX;
    if text.len() < GROUP_LEN {
        if !can_load_short(text) {
            return scan::group(text, probes, start);
        }
        let (low, high) = load_short(text);
        for probe in probes {
            passed &= bits(equal(low, probe.byte), equal(high, probe.byte)) >> probe.offset;
        }
        return passed >> start;
    }
    for probe in probes {
        // A load that would pass the end of the text starts earlier.
        let wanted = start + probe.offset;
        let loaded = wanted.min(text.len() - GROUP_LEN);
        let bytes = text[loaded..loaded + GROUP_LEN].as_ptr();
        let low = _mm256_loadu_si256(bytes.cast());
        let high = _mm256_loadu_si256(bytes.add(VECTOR).cast());
        passed &= bits(equal(low, probe.byte), equal(high, probe.byte)) >> (wanted - loaded);
    }
    passed
}

/// The two masked loads span 64 bytes, which must lie in the text's own page. Lanes that are masked
/// off can still fault under QEMU, and only Intel promises that they never will.
#[inline(always)]
fn can_load_short(text: &[u8]) -> bool {
    text.len() >= QUAD && text.as_ptr() as usize % PAGE <= PAGE - 2 * VECTOR
}

/// Loads a text of under 64 bytes, with no branch on its length. The lanes past its end mean
/// nothing. It is sound only if `can_load_short` says so.
#[inline(always)]
unsafe fn load_short(text: &[u8]) -> (__m256i, __m256i) {
    // A masked load touches only the quads that lie whole within the text. All the other quads
    // get the bytes that are left over.
    let whole_quads = _mm256_set1_epi32((text.len() / QUAD) as i32);
    let low_is_whole = _mm256_cmpgt_epi32(whole_quads, _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    let high_is_whole =
        _mm256_cmpgt_epi32(whole_quads, _mm256_setr_epi32(8, 9, 10, 11, 12, 13, 14, 15));
    let low = _mm256_maskload_epi32(text.as_ptr().cast(), low_is_whole);
    let high = _mm256_maskload_epi32(text.as_ptr().wrapping_add(VECTOR).cast(), high_is_whole);
    let last_four = u32::from_le_bytes(text[text.len() - QUAD..].try_into().unwrap());
    let left_over =
        _mm256_set1_epi32((u64::from(last_four) >> (32 - text.len() % QUAD * 8)) as i32);
    (
        _mm256_blendv_epi8(left_over, low, low_is_whole),
        _mm256_blendv_epi8(left_over, high, high_is_whole),
    )
}

#[inline(always)]
unsafe fn equal(bytes: __m256i, byte: u8) -> __m256i {
    _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(byte as i8))
}

/// Returns a bit for each of the 64 lanes. The first lane gives the lowest bit.
#[inline(always)]
unsafe fn bits(low: __m256i, high: __m256i) -> u64 {
    u64::from(_mm256_movemask_epi8(low) as u32) | (_mm256_movemask_epi8(high) as u64) << VECTOR
}

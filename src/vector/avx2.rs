//! The vector as two AVX2 registers.

use crate::vector::{Kernel, Vector, LANES};
use std::arch::x86_64::*;

/// # Safety
/// The processor must have AVX2 and POPCNT.
#[target_feature(enable = "avx2,popcnt")]
pub unsafe fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Avx2>()
}

#[derive(Clone, Copy)]
struct Avx2(__m256i, __m256i);

// SAFETY, for each block below: the type is private and only `run` names it, so AVX2 is present.
impl Vector for Avx2 {
    #[inline(always)]
    fn load(bytes: &[u8; LANES]) -> Self {
        let halves = bytes.as_ptr().cast::<__m256i>();
        // SAFETY: the array holds both halves, and these loads need no alignment.
        unsafe { Avx2(_mm256_loadu_si256(halves), _mm256_loadu_si256(halves.add(1))) }
    }

    #[inline(always)]
    fn prefetch(bytes: &[u8; LANES]) {
        // SAFETY: a prefetch never faults, whatever the address.
        unsafe { _mm_prefetch(bytes.as_ptr().wrapping_add(2048).cast(), _MM_HINT_T0) }
    }

    #[inline(always)]
    fn equals(self, byte: u8) -> Self {
        unsafe {
            let byte = _mm256_set1_epi8(byte as i8);
            Avx2(_mm256_cmpeq_epi8(self.0, byte), _mm256_cmpeq_epi8(self.1, byte))
        }
    }

    #[inline(always)]
    fn at_least(self, byte: u8) -> Self {
        unsafe {
            let excess = _mm256_set1_epi8((byte - 0x80) as i8);
            Avx2(_mm256_subs_epu8(self.0, excess), _mm256_subs_epu8(self.1, excess))
        }
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        unsafe { Avx2(_mm256_and_si256(self.0, other.0), _mm256_and_si256(self.1, other.1)) }
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        unsafe { Avx2(_mm256_or_si256(self.0, other.0), _mm256_or_si256(self.1, other.1)) }
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        unsafe { Avx2(_mm256_xor_si256(self.0, other.0), _mm256_xor_si256(self.1, other.1)) }
    }

    #[inline(always)]
    fn mask(self) -> u64 {
        let (low, high) = unsafe { (_mm256_movemask_epi8(self.0), _mm256_movemask_epi8(self.1)) };
        u64::from(low as u32) | u64::from(high as u32) << 32
    }

    #[inline(always)]
    fn any(self) -> bool {
        unsafe { _mm256_movemask_epi8(_mm256_or_si256(self.0, self.1)) != 0 }
    }
}

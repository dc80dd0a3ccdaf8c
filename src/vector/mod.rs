//! 64 bytes at a time. A kernel is written once, and runs on AVX2 if the processor has it.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub mod padded;
mod portable;

pub const LANES: usize = 64;

/// `LANES` bytes. A comparison answers in the top bit of each lane; its other bits mean nothing.
pub trait Vector: Copy {
    fn load(bytes: &[u8; LANES]) -> Self;
    /// Asks for the memory some way after `bytes`, where a scan will soon be.
    fn prefetch(_bytes: &[u8; LANES]) {}
    fn equals(self, byte: u8) -> Self;
    /// `byte` must be above 0x80.
    fn at_least(self, byte: u8) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// The top bit of each lane, the first lane lowest.
    fn mask(self) -> u64;
    /// Whether any top bit is set.
    fn any(self) -> bool;
}

/// Work for any `Vector`. `run` must be `#[inline(always)]` to be compiled with AVX2 enabled.
pub trait Kernel {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

#[inline(always)]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(test)]
    if crate::tests::portable_only() {
        return portable::run(kernel);
    }
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt") {
        // SAFETY: both features were just detected.
        return unsafe { avx2::run(kernel) };
    }
    portable::run(kernel)
}

/// A mask of the first `count` lanes, or of all of them.
#[inline(always)]
pub fn first_lanes(count: usize) -> u64 {
    if count < LANES {
        (1 << count) - 1
    } else {
        u64::MAX
    }
}

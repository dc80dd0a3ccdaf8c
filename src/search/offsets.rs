//! Offsets in batches, so that counting and printing them run in tight loops.

use crate::vector::{first_lanes, LANES};

/// Up to 64 rising offsets: `base + i * step` for each bit `i` of `mask`.
pub struct Offsets {
    base: usize,
    step: usize,
    mask: u64,
}

impl Offsets {
    #[inline(always)]
    pub fn of_block(base: usize, mask: u64) -> Self {
        Offsets { base, step: 1, mask }
    }

    /// The batches of `count` offsets, `step` apart.
    pub fn every(step: usize, first: usize, count: usize) -> impl Iterator<Item = Offsets> {
        let batch = move |i| Offsets { base: first + i * step, step, mask: first_lanes(count - i) };
        (0..count).step_by(LANES).map(batch)
    }
}

impl Iterator for Offsets {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let lane = std::num::NonZeroU64::new(self.mask)?.trailing_zeros();
        self.mask &= self.mask - 1;
        Some(self.base + lane as usize * self.step)
    }

    fn count(self) -> usize {
        self.mask.count_ones() as usize
    }
}

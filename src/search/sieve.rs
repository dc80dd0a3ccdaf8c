//! The screen for many strings: rules a window out by its first and last eight bytes.

use crate::search::offsets::Offsets;
use crate::vector::first_lanes;
use crate::vector::padded::{word, Padded};

pub struct Sieve {
    slots: Vec<bool>,
    shift: u32,
}

impl Sieve {
    pub fn new<'a>(strings: impl ExactSizeIterator<Item = Padded<'a>>, text_len: usize) -> Self {
        // About one slot in 16 is set. A long text pays for more slots.
        let size = (16 * strings.len().min(1 << 18) + text_len.min(1 << 13)).next_power_of_two();
        let mut sieve = Sieve { slots: vec![false; size], shift: 64 - size.trailing_zeros() };
        for string in strings {
            let slot = sieve.slot(string, 0, string.len(), 0);
            sieve.slots[slot] = true;
        }
        sieve
    }

    #[inline(always)]
    pub fn passes(&self, text: Padded, start: usize, len: usize) -> bool {
        self.slots[self.slot(text, start, len, 0)]
    }

    /// Lists the starts below `count` that pass.
    #[inline(never)]
    pub fn sift(&self, text: Padded, count: usize, len: usize, passed: &mut Vec<usize>) {
        passed.clear();
        for base in (0..count).step_by(32) {
            let passes = |lane| u64::from(self.slots[self.slot(text, base, len, lane)]);
            let mask = (0..32).rev().fold(0, |mask, lane| 2 * mask + passes(lane));
            passed.extend(Offsets::of_block(base, mask & first_lanes(count - base)));
        }
    }

    /// For the window at `base + lane`. The lanes of one base share their bounds checks.
    #[inline(always)]
    fn slot(&self, text: Padded, base: usize, len: usize, lane: usize) -> usize {
        const MIX: u64 = 0x9E37_79B9_7F4A_7C15;
        let word = |at| word(text.block(at), lane);
        let mixed = if len <= 8 {
            // The shifted multiplier drops the bytes past the window.
            word(base).wrapping_mul(MIX << (64 - 8 * len))
        } else {
            let head = word(base).wrapping_mul(MIX).rotate_left(len as u32);
            (head ^ word(base + len - 8)).wrapping_mul(MIX)
        };
        (mixed >> self.shift) as usize
    }
}

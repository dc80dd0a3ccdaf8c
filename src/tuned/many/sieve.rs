//! The screen for many patterns: a table of how they begin. It only rules windows out.

use super::{super::hash::word, patterns::Pattern};

pub const LANES: usize = 64;
/// The sieve is flooded if more than one window in so many passes it.
const FLOOD: usize = 16;
/// 2^64 over the golden ratio. Its multiples spread evenly, in step with no period.
pub const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;

pub struct Sieve<'a> {
    text: &'a [u8],
    /// A window is this long, and is known by its first and last eight bytes.
    len: usize,
    pub windows: usize,
    slots: Vec<bool>,
}

impl<'a> Sieve<'a> {
    /// No pattern is shorter than `len`, and neither is the text.
    pub fn new(patterns: &[Pattern], len: usize, text: &'a [u8]) -> Self {
        // Few windows pass by luck. A long text pays for more slots.
        let size = (32 * patterns.len().min(1 << 15) + text.len().min(1 << 13)).next_power_of_two();
        let (windows, slots) = (text.len() + 1 - len, vec![false; size]);
        let mut sieve = Sieve { text, len, windows, slots };
        for pattern in patterns {
            let slot = sieve.slot_of(pattern.bytes);
            sieve.slots[slot] = true;
        }
        sieve
    }

    /// Judged by a sample.
    pub fn is_flooded(&self) -> bool {
        let (samples, windows) = ((self.windows / 8).min(1024), self.windows as u64);
        let start = |i: usize| (((i as u64).wrapping_mul(GOLDEN) >> 32) * windows) >> 32;
        (0..samples).filter(|&i| self.passes(start(i) as usize)).count() * FLOOD > samples
    }

    /// The first block of `LANES` with survivors from `base` on, or else one near the end:
    /// its first start, and a bit for each survivor.
    #[inline(never)]
    pub fn scan(&self, mut base: usize) -> (usize, u64) {
        // This spares the loop its bounds checks.
        assert!(!self.slots.is_empty());
        let last_word = self.len.saturating_sub(8);
        let push = |mask: u64, passes: bool| 2 * mask + u64::from(passes);
        while let Some(span) = self.text.get(base..base + last_word + LANES + 7) {
            let (heads, tails) = (&span[..LANES + 7], &span[last_word..][..LANES + 7]);
            let passes = |lane| self.slots[self.slot(word(&heads[lane..]), word(&tails[lane..]))];
            match (0..LANES).rev().map(passes).fold(0, push) {
                0 => base += LANES,
                survivors => return (base, survivors),
            }
        }
        let starts = base..self.windows.min(base + LANES);
        (base, starts.rev().map(|start| self.passes(start)).fold(0, push))
    }

    fn passes(&self, start: usize) -> bool {
        self.slots[self.slot_of(&self.text[start..])]
    }

    fn slot_of(&self, bytes: &[u8]) -> usize {
        if bytes.len() >= 8 {
            return self.slot(word(bytes), word(&bytes[self.len.saturating_sub(8)..]));
        }
        self.slot(bytes.iter().rev().fold(0, |word, &byte| word >> 8 | u64::from(byte) << 56), 0)
    }

    #[inline(always)]
    fn slot(&self, head: u64, tail: u64) -> usize {
        let (head, tail) = (head.swap_bytes(), tail.swap_bytes());
        let mixed = match self.len {
            // The shifted multiplier drops the bytes past the window.
            0..=8 => head.wrapping_mul(GOLDEN.checked_shl(64 - 8 * self.len as u32).unwrap_or(0)),
            _ => (head.wrapping_mul(GOLDEN).rotate_left(29) ^ tail).wrapping_mul(GOLDEN),
        };
        // A product's best bits are its highest.
        mixed.swap_bytes() as usize & (self.slots.len() - 1)
    }
}

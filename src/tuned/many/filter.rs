//! The filter for a band is a table of how its patterns begin. It only rules windows out.
//!
//! A window's *key* picks its slot in the table. The *short key* is its first word and its last,
//! which on two letters hold only 16 bits. The slower *long key* is a rolling hash of the whole
//! window, modulo 2^64. Both take O(1) for each window.

use super::super::hash::word;
use super::patterns::Pattern;

/// The short key reads up to this many bytes of a window.
pub const KEY_BYTES: usize = 16;
/// This is 2^64 divided by the golden ratio. Its multiples spread evenly, and follow no period.
pub const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;
/// This many windows are checked between two branches, one for each bit of a word.
const GROUP_LEN: usize = 64;

/// With this many slots for each pattern, one in this many windows passes by luck.
const SLOTS_PER_PATTERN: usize = 32;
/// A table of more slots than this misses the cache, so it gets only `MIN_SLOTS_PER_PATTERN`.
const CACHED_SLOTS: usize = 1 << 20;
const MIN_SLOTS_PER_PATTERN: usize = 8;
/// A long text gets up to this many more slots. They are cheap to clear, and let fewer windows pass
/// by luck.
const EXTRA_SLOTS: usize = 1 << 13;

pub struct BandFilter<'a> {
    text: &'a [u8],
    /// A window is as long as the band's shortest pattern.
    len: usize,
    slots: Vec<bool>,
    has_long_key: bool,
}

impl<'a> BandFilter<'a> {
    /// No pattern may be empty or longer than the text.
    pub fn new(text: &'a [u8], band: &[Pattern], long_key_pays: bool) -> Self {
        let len = band.iter().map(|pattern| pattern.bytes.len()).min().unwrap_or(1);
        let roomy = band.len().saturating_mul(SLOTS_PER_PATTERN) + text.len().min(EXTRA_SLOTS);
        let size = roomy.min(CACHED_SLOTS).max(band.len() * MIN_SLOTS_PER_PATTERN);
        let slots = vec![false; size.next_power_of_two()];
        let has_long_key = long_key_pays && len > KEY_BYTES;
        let mut filter = BandFilter { text, len, slots, has_long_key };
        for pattern in band {
            let slot = filter.slot_of(pattern.bytes);
            filter.slots[slot] = true;
        }
        filter
    }

    /// Returns the starts of the windows that pass, in rising order.
    #[inline(always)]
    pub fn candidates(&self) -> impl Iterator<Item = usize> + '_ {
        let windows = self.text.len() + 1 - self.len;
        let mut scanned = 0;
        let mut bits = 0u64;
        let mut rolling = self.has_long_key.then(|| self.rolling_candidates());
        std::iter::from_fn(move || {
            if let Some(rolling) = &mut rolling {
                return rolling.next();
            }
            while bits == 0 {
                if scanned >= windows {
                    return None;
                }
                bits = self.try_group(scanned);
                scanned += GROUP_LEN;
            }
            let lowest = bits.trailing_zeros() as usize;
            bits &= bits - 1;
            Some(scanned - GROUP_LEN + lowest)
        })
    }

    /// Returns a bit for each window that passes, in the group that starts at `first`.
    #[inline(never)]
    fn try_group(&self, first: usize) -> u64 {
        // This spares the loops their bounds checks.
        assert!(!self.slots.is_empty());
        let push = |later: u64, slot: usize| 2 * later + u64::from(self.slots[slot]);
        let words_len = GROUP_LEN + 7;
        match self.text.get(first..first + self.last_word() + words_len) {
            Some(span) => {
                let (heads, tails) = (&span[..words_len], &span[self.last_word()..][..words_len]);
                let slot = |lane: usize| self.slot(&heads[lane..], &tails[lane..]);
                (0..GROUP_LEN).rev().map(slot).fold(0, push)
            }
            None => {
                let starts = first..(first + GROUP_LEN).min(self.text.len() + 1 - self.len);
                starts.rev().map(|start| self.slot_of(&self.text[start..])).fold(0, push)
            }
        }
    }

    /// Returns the starts of the windows that pass by their long key.
    fn rolling_candidates(&self) -> impl Iterator<Item = usize> + '_ {
        let first_weight = GOLDEN.wrapping_pow(self.len as u32);
        let mut key_without_last = long_key(0, &self.text[..self.len - 1]);
        self.text.windows(self.len).enumerate().filter_map(move |(start, window)| {
            let key = long_key(key_without_last, &window[self.len - 1..]);
            key_without_last = key.wrapping_sub(first_weight.wrapping_mul(window[0].into()));
            self.slots[self.slot_of_key(key)].then(|| start)
        })
    }

    fn last_word(&self) -> usize {
        self.len.saturating_sub(8)
    }

    /// Returns the slot of the window at the start of `bytes`, which may be shorter than a word.
    fn slot_of(&self, bytes: &[u8]) -> usize {
        if self.has_long_key {
            return self.slot_of_key(long_key(0, &bytes[..self.len]));
        }
        if bytes.len() >= 8 {
            return self.slot(bytes, &bytes[self.last_word()..]);
        }
        let mut padded = [0; 8];
        padded[..bytes.len()].copy_from_slice(bytes);
        self.slot(&padded, &padded)
    }

    /// Returns the slot of a window. `head` starts with its first word, and `tail` with its last
    /// word.
    #[inline(always)]
    fn slot(&self, head: &[u8], tail: &[u8]) -> usize {
        // This puts the first byte lowest, which is how most processors load a word.
        let (head, tail) = (word(head).swap_bytes(), word(tail).swap_bytes());
        self.slot_of_key(match self.len {
            // The shifted multiplier drops the bytes past the window.
            0..=8 => head.wrapping_mul(GOLDEN << (64 - 8 * self.len)),
            _ => (head.wrapping_mul(GOLDEN).rotate_left(29) ^ tail).wrapping_mul(GOLDEN),
        })
    }

    /// Either key is a product, whose highest bits are the best mixed.
    fn slot_of_key(&self, key: u64) -> usize {
        key.swap_bytes() as usize & (self.slots.len() - 1)
    }
}

/// Extends a long key by `bytes`. The key of no bytes is 0.
fn long_key(key: u64, bytes: &[u8]) -> u64 {
    bytes.iter().fold(key, |key, &byte| key.wrapping_add(byte.into()).wrapping_mul(GOLDEN))
}

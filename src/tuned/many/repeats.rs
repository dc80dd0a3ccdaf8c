//! Notices where the text repeats itself, at any distance. There its hits repeat too.

use super::prefix_hashes::{Length, PrefixHashes};
use super::{super::compare::common_prefix, matches::Hit};

type Hits = Vec<Hit>;

/// After a look in vain, so many survivors go without one.
const PAUSE: usize = 32;

#[derive(Clone, Copy, Default)]
struct Sighting {
    hash: u64,
    start: usize,
}

pub struct Repeats {
    longest: usize,
    /// Longer than any pattern by a margin, so that a repeat skips at least a ninth of the bytes
    /// compared to measure it.
    context: Length,
    /// The last context seen with each value of the hash's low bits.
    seen: Vec<Sighting>,
    pause: usize,
}

impl Repeats {
    pub fn new(text: &PrefixHashes, longest: usize) -> Self {
        let context = Length::new(&text.modulus, longest + longest / 8 + 32);
        let size = (text.bytes.len() / PAUSE).min(1 << 14).next_power_of_two();
        Repeats { longest, context, seen: vec![Sighting::default(); size], pause: 0 }
    }

    /// If the text at `at` was seen before, copies the hits and gives the first start left open.
    pub fn copy(&mut self, text: &mut PrefixHashes, at: usize, hits: &mut Hits) -> Option<usize> {
        if self.pause > 0 {
            self.pause -= 1;
            return None;
        }
        self.pause = PAUSE;
        let hash = text.window(at, self.context)?;
        let slot = hash as usize & (self.seen.len() - 1);
        let earlier = std::mem::replace(&mut self.seen[slot], Sighting { hash, start: at });
        if earlier.hash != hash || earlier.start == at {
            return None;
        }
        let shared = common_prefix(&text.bytes[earlier.start..], &text.bytes[at..]);
        let end = at + shared.checked_sub(self.longest)? + 1;
        let moved = |hit: &Hit| hit.start as usize + (at - earlier.start);
        let mut next = hits.partition_point(|hit| moved(hit) < at);
        // A repeat may overlap itself, and so copy its own copies.
        while let Some(&hit) = hits.get(next).filter(|hit| moved(hit) < end) {
            hits.push(Hit { start: moved(&hit) as u32, ..hit });
            next += 1;
        }
        self.pause = 0;
        Some(end)
    }
}

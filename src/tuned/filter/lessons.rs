//! How the filter improves itself when it lets through windows that do not match.
//!
//! The filter checks a few bytes of the pattern, its probes. Which bytes are worth checking depends
//! on the text. Say the pattern is `aaaaabaa` and the text is nearly all `a`. Probes for `a` pass
//! almost every window, but one probe for the `b` passes almost none. A miss reveals that byte,
//! because it is where the window and the pattern differ.
//!
//! So the filter studies a miss from time to time. We call that a *lesson*, and it does two things:
//! - It finds a byte where the window differs from the pattern, and makes that byte a probe.
//! - It checks whether the pattern begins with a repeating part. If so, the filter skips windows
//!   that break the repetition from then on. See `PeriodicPrefix`.
//!
//! A lesson costs more than a miss, so each is followed by a *pause*: a stretch of windows whose
//! misses are not studied. The pauses keep the cost of all lessons linear in the input.

use super::super::compare::common_prefix;
use super::pattern::{Probed, COVERABLE_LEN};
use super::period::PeriodicPrefix;
use super::scan::Probe;

// The linear time depends only on `COMPARED_PER_BYTE`. The other constants were tuned by measuring.

/// A case with at least this many windows starts with two probes, not four. Two are quicker to
/// check, and they are enough for prose once lessons have had time to find rare bytes.
const TIME_TO_LEARN: usize = 1 << 15;

/// New probes replace the old ones in turn. When the turn reaches the end of the list, the list
/// grows only if misses are frequent. For a pattern of m bytes, they are frequent if one comes
/// within `PROBE_GAP + PROBE_GAP_PER_BYTE * m` windows after a pause. At that rate, hashing them
/// costs more than checking one more probe.
const PROBE_GAP: usize = 1024;
const PROBE_GAP_PER_BYTE: usize = 4;

/// A pause lasts at least `PAUSE_SCALE / (m + PAUSE_OFFSET)` windows. That is about 500 for a short
/// pattern, whose misses are cheap to hash, and 0 for a very long one, whose misses are costly.
const PAUSE_SCALE: usize = 8192;
const PAUSE_OFFSET: usize = 16;
/// The first lessons help the most, so pauses grow as the search goes on. A pause lasts for the
/// number of windows passed so far divided by `PAUSE_DIVISOR`, up to `MAX_PAUSE`.
const PAUSE_DIVISOR: usize = 4;
const MAX_PAUSE: usize = 1 << 14;

/// By the window at offset i, all lessons together may have compared `COMPARED_PER_BYTE * (i + m)`
/// bytes. If they have compared more, the pause goes on until that holds again.
const COMPARED_PER_BYTE: u64 = 4;

pub struct Lessons {
    first_probes: [Probe; 4],
    /// While this is empty, `first_probes` stands in for it. Most cases of a few kilobytes end
    /// without a lesson, and so never allocate it.
    probes: Vec<Probe>,
    pub periodic_prefix: Option<PeriodicPrefix>,
    /// Misses before this window are not studied.
    pub pause_end: usize,
    /// The index in `probes` that the last lesson wrote to.
    newest_probe: usize,
    /// All lessons so far have compared this many bytes.
    compared: u64,
}

impl Lessons {
    pub fn new(pattern: impl Probed, windows: usize) -> Self {
        let first_probes = pattern.first_probes();
        let [_, _, middle, last] = first_probes;
        let probes = if windows >= TIME_TO_LEARN { vec![middle, last] } else { Vec::new() };
        let pause_end = shortest_pause(pattern.size());
        Lessons {
            first_probes,
            probes,
            periodic_prefix: None,
            pause_end,
            newest_probe: 0,
            compared: 0,
        }
    }

    pub fn probes(&self) -> &[Probe] {
        if self.probes.is_empty() {
            &self.first_probes
        } else {
            &self.probes
        }
    }

    /// Takes a lesson from the window at `miss`, which must not be within a pause, and returns the
    /// new probe. `next` is the candidate after that window, if it is known.
    pub fn learn(
        &mut self,
        text: &[u8],
        pattern: impl Probed,
        miss: usize,
        next: Option<usize>,
    ) -> Probe {
        if self.probes.is_empty() {
            self.probes.extend(self.first_probes);
        }
        let mismatch = pattern.mismatch(&text[miss..]);
        self.compared += mismatch as u64;
        let probe = pattern.probe(mismatch);
        let probe_gap = pattern.size().saturating_mul(PROBE_GAP_PER_BYTE).saturating_add(PROBE_GAP);
        let may_grow = miss - self.pause_end < probe_gap;
        self.add_probe(probe, if may_grow { pattern.max_probes() } else { self.probes.len() });
        if let Some(next) = next {
            // In periodic text, the gap between two candidates is a good guess at the period.
            self.try_period(pattern.first_row(), next - miss);
        }
        self.pause_after(miss, pattern.size());
        probe
    }

    /// Stores a new probe, and keeps at most `slots` of them. The first probe is never replaced,
    /// and the others are replaced in turn.
    fn add_probe(&mut self, probe: Probe, slots: usize) {
        self.newest_probe = if self.newest_probe + 1 < slots { self.newest_probe + 1 } else { 1 };
        match self.probes.get_mut(self.newest_probe) {
            Some(old) => *old = probe,
            None => self.probes.push(probe),
        }
    }

    /// Remembers `period` if it holds for more than half of `bytes`, and further than any period
    /// before it. The prefix must also be over two periods long, and too long for probes to cover.
    fn try_period(&mut self, bytes: &[u8], period: usize) {
        let repeated = common_prefix(bytes.get(period..).unwrap_or_default(), bytes);
        self.compared += repeated as u64;
        let too_short = COVERABLE_LEN.max(bytes.len() / 2);
        let len_to_beat = self.periodic_prefix.as_ref().map_or(too_short, |old| old.len);
        if repeated > period && period + repeated > len_to_beat {
            self.periodic_prefix = Some(PeriodicPrefix::new(period, period + repeated));
        }
    }

    fn pause_after(&mut self, miss: usize, pattern_size: usize) {
        let pause = (miss / PAUSE_DIVISOR).clamp(shortest_pause(pattern_size), MAX_PAUSE);
        let paid_at = (self.compared / COMPARED_PER_BYTE).saturating_sub(pattern_size as u64);
        self.pause_end = (miss + pause).max(paid_at as usize);
    }
}

fn shortest_pause(pattern_size: usize) -> usize {
    PAUSE_SCALE / (pattern_size + PAUSE_OFFSET)
}

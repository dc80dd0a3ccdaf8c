//! What the filter learns from misses. A *lesson* looks at one miss, and has two parts:
//! - A byte that differed becomes a probe, so the probes drift to bytes that the text lacks.
//! - If the pattern begins with a period, windows that break that period are skipped from then on.
//!
//! After a lesson comes a *pause*, in which misses teach nothing. It lasts at least until the
//! windows passed have paid for the bytes that lessons compared, so all of them take linear time.

use super::super::compare::common_prefix;
use super::pattern::{Probed, COVERABLE_LEN};
use super::period::PeriodicPrefix;
use super::scan::Probe;

// Only `COMPARED_PER_BYTE` guards the linear time. The other constants are tuned by measurement.

/// Prose needs only two probes, once lessons have found rare bytes for them. With so many windows
/// there is time for that, and the filter starts from two.
const TIME_TO_LEARN: usize = 1 << 15;

/// Probes are added while misses come within `PROBE_GAP + PROBE_GAP_PER_BYTE x m` windows of the
/// pause's end. At that rate, the misses that one more probe saves cost more than it does.
const PROBE_GAP: usize = 1024;
const PROBE_GAP_PER_BYTE: usize = 4;

/// A pause is at least `PAUSE_SCALE / (m + PAUSE_OFFSET)` windows: some 500 for a short pattern,
/// whose misses are cheaper than lessons, and none for a long one, whose misses are dearer.
const PAUSE_SCALE: usize = 8192;
const PAUSE_OFFSET: usize = 16;
/// The first lessons teach the most. So a pause is this part of the windows passed, up to a limit.
const PAUSE_DIVISOR: usize = 4;
const MAX_PAUSE: usize = 1 << 14;

/// Lessons may compare so many bytes for each window passed, and for each byte of the pattern.
const COMPARED_PER_BYTE: u64 = 4;

pub struct Lessons {
    pub probes: Vec<Probe>,
    pub periodic_prefix: Option<PeriodicPrefix>,
    pub pause_end: usize,
    newest_probe: usize,
    /// By all lessons so far.
    compared: u64,
}

impl Lessons {
    pub fn new(pattern: impl Probed, windows: usize) -> Self {
        let probes = match pattern.first_probes() {
            [_, _, middle, last] if windows >= TIME_TO_LEARN => vec![middle, last],
            all => all.to_vec(),
        };
        let pause_end = shortest_pause(pattern.size());
        Lessons { probes, periodic_prefix: None, pause_end, newest_probe: 0, compared: 0 }
    }

    /// Takes a lesson from the window at `miss`, which is not within a pause, and gives the new
    /// probe. `next` is the candidate after that one, if it is known.
    pub fn learn(
        &mut self,
        text: &[u8],
        pattern: impl Probed,
        miss: usize,
        next: Option<usize>,
    ) -> Probe {
        let mismatch = pattern.mismatch(&text[miss..]);
        self.compared += mismatch as u64;
        let probe = pattern.probe(mismatch);
        let probe_gap = pattern.size().saturating_mul(PROBE_GAP_PER_BYTE).saturating_add(PROBE_GAP);
        let may_grow = miss - self.pause_end < probe_gap;
        self.add_probe(probe, if may_grow { pattern.max_probes() } else { self.probes.len() });
        if let Some(next) = next {
            // In periodic text, candidates lie a period apart.
            self.try_period(pattern.first_row(), next - miss);
        }
        self.pause_after(miss, pattern.size());
        probe
    }

    /// The first probe stays. The rest of so many `slots` take turns to get the new one.
    fn add_probe(&mut self, probe: Probe, slots: usize) {
        self.newest_probe = if self.newest_probe + 1 < slots { self.newest_probe + 1 } else { 1 };
        match self.probes.get_mut(self.newest_probe) {
            Some(old) => *old = probe,
            None => self.probes.push(probe),
        }
    }

    /// Keeps the period if it repeats through most of `bytes`. Any less, probes do as well.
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

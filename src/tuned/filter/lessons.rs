//! What the filter learns from misses. A *lesson* looks at one miss, and has two parts:
//! - A byte that differed becomes a probe, so the probes drift to bytes that the text lacks.
//! - If the pattern begins with a period, windows that break that period are skipped from then on.
//!
//! After a lesson comes a *pause*, in which misses teach nothing. It lasts at least until the
//! windows passed have paid for the bytes that lessons compared, so all of them take linear time.

use super::super::compare::common_prefix;
use super::pattern::{Pattern, COVERABLE_LEN};
use super::period::PeriodicPrefix;
use super::scan::Probe;

/// Two rare bytes are all that prose needs. With so many windows in which to find them, the filter
/// starts from two of its first probes, not all four.
const TIME_TO_LEARN: usize = 1 << 15;

/// A lesson costs as much as several misses, but fewer the more bytes they hash. So the shortest
/// pause is this over the work of a miss, which is its bytes and so many more.
const LESSON_WORK: usize = 8192;
const MISS_OVERHEAD: usize = 16;
/// The first lessons teach the most. So a pause is this part of the windows passed, up to a limit.
const PAUSE_DIVISOR: usize = 4;
const MAX_PAUSE: usize = 4096;
/// Lessons may compare so many bytes for each window passed, and for each byte of the pattern.
const COMPARED_PER_BYTE: u64 = 4;

/// A miss costs about as much as one more probe does on so many windows, and on so many more for
/// each byte that it hashes. Misses that come sooner than that are worth another probe.
const MISS_COST: usize = 1024;
const MISS_COST_PER_BYTE: usize = 4;

pub struct Lessons {
    pub probes: Vec<Probe>,
    pub periodic_prefix: Option<PeriodicPrefix>,
    pub pause_end: usize,
    newest_probe: usize,
    /// By all lessons so far.
    compared: u64,
}

impl Lessons {
    pub fn new(pattern: impl Pattern, windows: usize) -> Self {
        let unused = if windows < TIME_TO_LEARN { 0 } else { 2 };
        let probes = pattern.first_probes()[unused..].to_vec();
        let pause_end = shortest_pause(pattern.size());
        Lessons { probes, periodic_prefix: None, pause_end, newest_probe: 0, compared: 0 }
    }

    /// Takes a lesson from the window at `miss`, and gives the new probe. `next` is the candidate
    /// after that one, if it is known.
    pub fn learn(
        &mut self,
        text: &[u8],
        pattern: impl Pattern,
        miss: usize,
        next: Option<usize>,
    ) -> Probe {
        let mismatch = pattern.mismatch(&text[miss..]);
        self.compared += mismatch as u64;
        let probe = pattern.probe(mismatch);
        let miss_cost = pattern.size().saturating_mul(MISS_COST_PER_BYTE).saturating_add(MISS_COST);
        let may_grow = miss - self.pause_end < miss_cost;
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
    LESSON_WORK / (pattern_size + MISS_OVERHEAD)
}

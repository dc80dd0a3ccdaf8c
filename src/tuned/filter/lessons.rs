//! What the filter learns from misses. A *lesson* looks at one miss, and has two parts:
//! - The first byte that differed becomes a probe, so probes drift to the bytes that the text lacks.
//! - If the pattern begins with a period, windows that break that period are skipped from then on.
//!
//! A lesson that compares k bytes is followed by a pause of at least k / 4 windows, so all of them
//! together take linear time.

use super::super::compare::common_prefix;
use super::pattern::Pattern;
use super::period::PeriodicPrefix;
use super::scan::Probe;

/// A lesson costs as much as several misses, so lessons are at least this far apart. But from this
/// length of pattern on, hashing one miss costs more.
const MIN_PAUSE: usize = 128;
const LONG_PATTERN: usize = 1024;
/// The first lessons teach the most. So the pause grows by a window for so many that have passed,
/// up to `MAX_PAUSE`.
const PASSED_PER_PAUSED: usize = 4;
const MAX_PAUSE: usize = 4096;
/// It also grows by a window for so many bytes that the lesson compared.
const COMPARED_PER_PAUSED: usize = 4;

/// A miss costs about as much as one more probe does on so many windows, and on so many more for
/// each byte that it hashes. Misses that come sooner than that are worth another probe.
const MISS_COST: usize = 1024;
const MISS_COST_PER_BYTE: usize = 4;

pub struct Lessons {
    pub probes: Vec<Probe>,
    newest_probe: usize,
    pub periodic_prefix: Option<PeriodicPrefix>,
    /// Misses before this start teach nothing.
    pub pause_end: usize,
}

impl Lessons {
    pub fn new(pattern: impl Pattern) -> Self {
        // Two rare bytes are all that prose needs, and lessons will find them.
        let probes = pattern.first_probes()[2..].to_vec();
        Lessons { probes, newest_probe: 0, periodic_prefix: None, pause_end: 0 }
    }

    /// Takes a lesson from the candidate at `miss`. `next` is the one after it, if that is near.
    pub fn learn<P: Pattern>(
        &mut self,
        text: &[u8],
        pattern: P,
        miss: usize,
        next: Option<usize>,
    ) -> Probe {
        let shared = pattern.shared_with(&text[miss..]);
        let miss_cost = pattern.size().saturating_mul(MISS_COST_PER_BYTE).saturating_add(MISS_COST);
        let is_frequent = miss - self.pause_end < miss_cost;
        let slots = if is_frequent { pattern.max_probes() } else { self.probes.len() };
        let probe = pattern.probe(shared);
        self.learn_probe(probe, slots);

        // In periodic text, candidates lie a period apart.
        let periodic_len =
            next.map_or(0, |next| self.learn_period(pattern.first_row(), next - miss));

        let min_pause = if pattern.size() < LONG_PATTERN { MIN_PAUSE } else { 0 };
        let pause = (miss / PASSED_PER_PAUSED).clamp(min_pause, MAX_PAUSE);
        self.pause_end = miss + pause + (shared + periodic_len) / COMPARED_PER_PAUSED;
        probe
    }

    /// So many `slots` take turns to get the new probe. The first is left out, and stays as it is.
    fn learn_probe(&mut self, probe: Probe, slots: usize) {
        self.newest_probe = if self.newest_probe + 1 < slots { self.newest_probe + 1 } else { 1 };
        match self.probes.get_mut(self.newest_probe) {
            Some(old) => *old = probe,
            None => self.probes.push(probe),
        }
    }

    /// Gives how far `bytes` keep this period, and remembers the longest prefix that has one twice.
    fn learn_period(&mut self, bytes: &[u8], period: usize) -> usize {
        let len = period + common_prefix(bytes.get(period..).unwrap_or_default(), bytes);
        let longest_so_far = self.periodic_prefix.as_ref().map_or(0, |prefix| prefix.len);
        if len > 2 * period && len > bytes.len() / 2 && len > longest_so_far {
            self.periodic_prefix = Some(PeriodicPrefix::new(period, len));
        }
        len
    }
}

//! Skips windows that break a period where the pattern keeps it.
//!
//! Probes cannot do that. If the pattern is 100 `a` and the text has a `b` about every 90 bytes,
//! most windows have any few probes, and none matches.

use super::super::compare::common_prefix;

/// The pattern's first `len` bytes have this `period`.
pub struct PeriodicPrefix {
    period: usize,
    pub len: usize,
    /// The text keeps the period from the last candidate up to here, so no byte is checked twice.
    periodic_end: usize,
}

impl PeriodicPrefix {
    pub fn new(period: usize, len: usize) -> Self {
        PeriodicPrefix { period, len, periodic_end: 0 }
    }

    /// If the window at `start` breaks the period within the prefix, this returns the first window
    /// that does not span that break. Each call must have a higher `start` than the last.
    pub fn rule_out(&mut self, text: &[u8], start: usize) -> Option<usize> {
        let from = self.periodic_end.max(start + self.period);
        let end = start + self.len;
        self.periodic_end = from + common_prefix(&text[from..end], &text[from - self.period..]);
        (self.periodic_end < end).then(|| self.periodic_end - self.period + 1)
    }
}

//! Skips windows that break a period where the pattern keeps it.
//!
//! Probes cannot do that. Say the pattern is 100 `a`, and the text has a `b` about every 90 bytes.
//! Whichever few probes we pick, most windows pass them, and yet none matches.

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

    /// A window breaks the period if it has two unequal bytes one period apart, within the prefix.
    /// If the window at `start` does, this returns the first window that starts after the earlier
    /// of the two bytes. Each call must have a higher `start` than the last.
    pub fn rule_out(&mut self, text: &[u8], start: usize) -> Option<usize> {
        let from = self.periodic_end.max(start + self.period);
        let end = start + self.len;
        self.periodic_end = from + common_prefix(&text[from..end], &text[from - self.period..]);
        (self.periodic_end < end).then(|| self.periodic_end - self.period + 1)
    }
}

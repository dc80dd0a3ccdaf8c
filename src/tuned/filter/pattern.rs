//! What the filter asks of a pattern, which is a slice or, for `grid`, a rectangle of bytes.

use super::super::compare::common_prefix;
use super::scan::Probe;

/// Probes can cover a pattern of up to so many bytes whole, which ends all misses.
pub const COVERABLE_LEN: usize = 24;
/// Beyond that, so many leave one window in a thousand of a text of two letters.
const PROBES: usize = 10;
/// From this length on, hashing a miss costs enough to be worth a few more.
const COSTLY_LEN: usize = 256;
const PROBES_IF_COSTLY: usize = 14;

/// Some bytes, each with its offset in a window of the text.
pub trait Probed: Copy {
    /// Past so many, probes would cost more than hashing the misses that they save.
    fn max_probes(&self) -> usize;

    /// The number of bytes.
    fn size(&self) -> usize;
    /// The byte with this index, and its offset.
    fn probe(&self, index: usize) -> Probe;
    /// The bytes that lie side by side at the start of a window.
    fn first_row(&self) -> &[u8];
    /// The index of an early byte that differs in the window at the start of `text`, a miss.
    fn mismatch(&self, text: &[u8]) -> usize;

    /// The probes to begin with. They cover a pattern of up to four bytes whole. The second byte
    /// is there for UTF-8, where the first is the same for most letters of a script.
    #[inline(always)]
    fn first_probes(&self) -> [Probe; 4] {
        let last = self.size() - 1;
        [self.probe(0), self.probe(last.min(1)), self.probe(self.size() / 2), self.probe(last)]
    }
}

impl Probed for &[u8] {
    fn max_probes(&self) -> usize {
        match self.len() {
            len if len <= COVERABLE_LEN => COVERABLE_LEN,
            len if len < COSTLY_LEN => PROBES,
            _ => PROBES_IF_COSTLY,
        }
    }

    #[inline(always)]
    fn size(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn probe(&self, index: usize) -> Probe {
        Probe { offset: index, byte: self[index] }
    }

    fn first_row(&self) -> &[u8] {
        self
    }

    fn mismatch(&self, text: &[u8]) -> usize {
        common_prefix(self, text)
    }
}

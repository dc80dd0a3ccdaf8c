//! What the filter needs to know about a pattern. A pattern is a slice or, for `grid`, a rectangle
//! of bytes.

use super::super::compare::common_prefix;
use super::scan::Probe;

/// A pattern of up to this many bytes may get a probe for every byte, after which there are no
/// misses.
pub const COVERABLE_LEN: usize = 24;
/// A longer pattern gets at most this many probes. Even in a random text of only two letters, just
/// one window in a thousand passes them.
const PROBES: usize = 10;
/// From this length on, a miss is so costly to hash that a few more probes are worth their time.
const COSTLY_LEN: usize = 256;
const PROBES_IF_COSTLY: usize = 14;

/// A pattern, seen as a list of bytes that each have an offset within a window of the text.
pub trait Probed: Copy {
    /// Returns the most probes that are worth having. More would cost more than the misses that
    /// they save.
    fn max_probes(&self) -> usize;

    /// Returns the number of bytes.
    fn size(&self) -> usize;
    /// Returns the byte with this index, and its offset.
    fn probe(&self, index: usize) -> Probe;
    /// Returns the bytes that lie side by side at the start of a window. For a slice, that is all
    /// of it.
    fn first_row(&self) -> &[u8];
    /// `text` starts with a window that does not match. Returns the index of a byte that differs
    /// there.
    fn mismatch(&self, text: &[u8]) -> usize;

    /// Returns the probes to begin with. They cover all of a pattern of up to four bytes. The
    /// second byte is among them for the sake of UTF-8, where most letters of a script have the
    /// same first byte.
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

//! This is Galil's rule. If one match overlaps the next, the gap between them is a period of the
//! pattern. So the pattern matches again after each such gap for as long as the text keeps that
//! period, and nowhere in between. Comparing each of those matches in full is what makes the
//! textbook algorithm O(nm).

use super::compare::common_prefix;

/// An iterator of the starts of the matches that follow each other at one gap.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    text: &'a [u8],
    pattern_len: usize,
    period: usize,
    last_match: usize,
    /// The text is known to keep the period through the window that starts here.
    last_periodic: usize,
    /// The next measurement covers this many bytes. It doubles each time, so a run never looks much
    /// further ahead than it has already come.
    reach: usize,
}

impl<'a> Run<'a> {
    /// `period` is the gap between `last_match` and the match just before it.
    pub fn after(text: &'a [u8], last_match: usize, pattern_len: usize, period: usize) -> Self {
        Run { text, pattern_len, period, last_match, last_periodic: last_match, reach: pattern_len }
    }

    /// A run ends at a break in the period: two unequal bytes that are one period apart. No match
    /// can contain both, so this returns the first window that starts after the earlier one.
    pub fn first_undecided(&self) -> usize {
        self.last_periodic + self.pattern_len - self.period + 1
    }

    /// This is not inlined, so that its inner loop has all the registers to itself.
    #[inline(never)]
    pub fn fold_rest<T>(&mut self, mut folded: T, mut add: impl FnMut(T, usize) -> T) -> T {
        while let Some(mut start) = self.next() {
            let Run { period, last_periodic, .. } = *self;
            while start <= last_periodic {
                folded = add(folded, start);
                start += period;
            }
            self.last_match = start - period;
        }
        folded
    }

    #[inline(always)]
    fn measure_further(&mut self) {
        let measured_end = self.last_periodic + self.pattern_len;
        let ahead = &self.text[measured_end..];
        let a_period_back = &self.text[measured_end - self.period..];
        self.last_periodic += common_prefix(&ahead[..self.reach.min(ahead.len())], a_period_back);
        self.reach = self.reach.saturating_mul(2);
    }
}

impl Iterator for Run<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let start = self.last_match + self.period;
        if start > self.last_periodic {
            self.measure_further();
            if start > self.last_periodic {
                return None;
            }
        }
        self.last_match = start;
        Some(start)
    }
}

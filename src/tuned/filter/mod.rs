//! The filter skips windows that cannot match. It never reports a match itself.
//!
//! It checks a few bytes of the pattern, called *probes*, against many windows at once. The windows
//! that have all the probes are the *candidates*. A short case uses four fixed probes and needs no
//! set-up. A long case uses a `LongFilter`, which picks better probes as it goes.

#[cfg(target_arch = "x86_64")]
mod avx2; // optional
mod group;
mod lessons;
mod long;
mod pattern;
mod period;
mod queue;
mod scan;
#[cfg(test)]
pub mod tests;

pub use self::pattern::Probed;
pub use self::scan::{Probe, Scan};

use self::group::{Group, GROUP_LEN};
use self::long::LongFilter;
use self::scan::PORTABLE;

/// A case is short if it has at most this many windows, and its pattern has at most this many
/// bytes. Setting up a `LongFilter` would then cost more than hashing all the misses.
const SHORT_CASE: usize = 512;

/// Returns the fastest way to check probes that this processor has.
#[inline]
pub fn fastest_scan() -> &'static Scan {
    // The first entry is not compiled on other processors, and src/submit/join.rs may delete its
    // line. In a list, `None` then comes first, and the code still compiles.
    let best_first = [
        #[cfg(target_arch = "x86_64")]
        avx2::if_detected(), // optional
        None,
    ];
    best_first[0].unwrap_or(&PORTABLE)
}

pub struct Filter<'a, P> {
    scan: &'a Scan,
    text: &'a [u8],
    pattern: P,
    windows: usize,
    /// These candidates are handed out next.
    group: Group,
    /// In a short case, the next group starts here.
    scanned: usize,
    long: Option<Box<LongFilter<'a, P>>>,
}

impl<'a, P: Probed> Filter<'a, P> {
    /// The windows start at the offsets `0..windows`. Even the last one must lie within `text`.
    #[inline(always)]
    pub fn new(scan: &'a Scan, text: &'a [u8], pattern: P, windows: usize) -> Self {
        // An empty pattern has nothing to learn, however long the text.
        let is_long = pattern.size() > 0 && windows.max(pattern.size()) > SHORT_CASE;
        let long = if is_long { Some(LongFilter::new(scan, text, pattern, windows)) } else { None };
        Filter { scan, text, pattern, windows, group: Group::EMPTY, scanned: 0, long }
    }

    /// Returns false only if no window is a candidate. A long case scans up to its first one to
    /// find out.
    #[inline(always)]
    pub fn may_have_candidates(&mut self) -> bool {
        self.long.as_mut().map_or(true, |long| long.has_waiting_group())
    }

    /// Returns the start of the next window that may match.
    #[inline(always)]
    pub fn next_candidate(&mut self) -> Option<usize> {
        while self.group.bits == 0 {
            self.group = match &mut self.long {
                Some(long) => long.next_group()?,
                None => self.next_group_of_short_case()?,
            };
        }
        self.group.pop()
    }

    #[inline(always)]
    fn next_group_of_short_case(&mut self) -> Option<Group> {
        if self.scanned >= self.windows {
            return None;
        }
        let all = Group::all(self.scanned, self.windows);
        self.scanned += GROUP_LEN;
        if self.pattern.size() == 0 {
            return Some(all);
        }
        Some(self.scan.passed(self.text, &self.pattern.first_probes(), all))
    }

    /// Drops all candidates before `start`.
    #[inline(always)]
    pub fn skip_to(&mut self, start: usize) {
        self.group.skip_to(start);
        match &mut self.long {
            Some(long) => long.queue.skip_to(start),
            None => self.scanned = self.scanned.max(start),
        }
    }

    /// Tells the filter that the last candidate, at `start`, was not a match.
    #[inline(always)]
    pub fn learn_from_miss(&mut self, start: usize) {
        if let Some(long) = &mut self.long {
            self.group = long.learn_from_miss(start, self.group);
        }
    }
}

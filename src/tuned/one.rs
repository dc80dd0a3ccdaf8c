//! One pattern: the plain Rabin-Karp, but hashing only the windows that a filter leaves.
//!
//! For each *candidate* that the filter gives, the rolling hash decides. An equal hash is a *hit*,
//! and a hit whose bytes are equal too is a *match*. A candidate that is no match is a *miss*, and
//! the filter learns from it. The filter only ever skips: with none, the rest is still right.
//!
//! This tier has a hash of its own, in base 256 modulo a random prime. Eight bytes in memory are
//! then a number as they lie, and cost one multiplication where a random base needs eight. So a
//! window far from the last is cheap to hash afresh, and one of up to 7 bytes is its own hash.
//!
//! For n bytes of text and m of pattern, the time is expected O(n + m):
//! - The filter spends O(1) on a window, its learning included.
//! - Hashing costs O(d) to move by d bytes. It starts afresh, for O(m), only if d is over m / 4.
//! - Comparing a match costs O(m), which the gap before it pays for if that is over m / 2.
//! - A shorter gap starts a `Run`, whose matches cost O(gap) each. It ends where the text
//!   breaks the period, and a match after that break is over m / 2 from any before it.
//! - A hit that is no match costs O(m), but needs a prime that divides the difference of the two
//!   numbers. That has at most 8m / 57 such factors, among 10^15 primes that may be drawn. So
//!   for any input chosen without knowing the prime, these cost under nm^2 / 10^15: less than n for
//!   patterns of up to 30 MB.

use super::compare::equal;
use super::filter::{fastest_scan, Filter, Scan};
use super::modulus::Modulus;
use super::prime;
use super::rolling::RollingHash;
use super::run::Run;

/// Each byte offset of `pattern` in `text`: rising, overlaps included, lazily. An empty pattern
/// matches everywhere. Exact, in expected O(n + m) time and O(1) space.
///
/// ```
/// assert!(rabin_karp::find(b"ababa", b"aba").eq([0, 2]));
/// ```
#[inline(always)]
pub fn find<'a>(text: &'a [u8], pattern: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    Search::new(prime::of_this_process(), fastest_scan(), text, pattern)
}

pub struct Search<'a> {
    text: &'a [u8],
    pattern: &'a [u8],
    pattern_hash: u64,
    hash: RollingHash<'a>,
    filter: Filter<'a, &'a [u8]>,
    /// The last outside of a run. That is all the same, since the gap after a run is a long one.
    last_match: Option<usize>,
    run: Option<Run<'a>>,
}

impl<'a> Search<'a> {
    /// Exact however small the prime is.
    #[inline(always)]
    pub fn new(modulus: &'a Modulus, scan: &'a Scan, text: &'a [u8], pattern: &'a [u8]) -> Self {
        let windows = (text.len() + 1).saturating_sub(pattern.len());
        let mut filter = Filter::new(scan, text, pattern, windows);
        // With no candidate, nothing is ever compared with the pattern's hash.
        let hashed_len = if filter.may_have_candidates() { pattern.len() } else { 0 };
        Search {
            text,
            pattern,
            pattern_hash: modulus.hash(pattern, 0, hashed_len),
            hash: RollingHash::new(modulus, text, pattern.len()),
            filter,
            last_match: None,
            run: None,
        }
    }

    /// The main loop.
    #[inline(always)]
    fn next_match(&mut self) -> Option<usize> {
        loop {
            let start = self.filter.next_candidate()?;
            let is_hit = self.hash.roll_to(start) == self.pattern_hash;
            if is_hit && (self.hash.is_collision_free() || self.confirm(start)) {
                return Some(start);
            }
            self.filter.learn_from_miss(start);
        }
    }

    /// Whether the hit is a match. One that overlaps the last by half starts a run.
    #[inline(always)]
    fn confirm(&mut self, start: usize) -> bool {
        let len = self.pattern.len();
        if !equal(&self.text[start..start + len], self.pattern) {
            return false;
        }
        let gap = self.last_match.map_or(len, |last| start - last);
        if gap <= len / 2 {
            self.run = Some(Run::after(self.text, start, len, gap));
        }
        self.last_match = Some(start);
        true
    }

    #[inline(always)]
    fn end_run(&mut self, run: Run) {
        self.filter.skip_to(run.first_undecided());
        self.run = None;
    }
}

impl Iterator for Search<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if let Some(run) = &mut self.run {
            if let Some(start) = run.next() {
                return Some(start);
            }
            let run = *run;
            self.end_run(run);
        }
        self.next_match()
    }

    /// Gives what `next` would, but asks about runs only where there can be one, and goes through
    /// each in a loop of its own. `count` and `for_each` come here.
    #[inline(always)]
    fn fold<T, F: FnMut(T, usize) -> T>(mut self, mut folded: T, mut add: F) -> T {
        if self.hash.is_collision_free() {
            while let Some(start) = self.next_match() {
                folded = add(folded, start);
            }
            return folded;
        }
        loop {
            if let Some(mut run) = self.run {
                folded = run.fold_rest(folded, &mut add);
                self.end_run(run);
            }
            match self.next_match() {
                Some(start) => folded = add(folded, start),
                None => return folded,
            }
        }
    }
}

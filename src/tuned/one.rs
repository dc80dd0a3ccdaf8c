//! Finds one pattern. This is the plain Rabin-Karp, but it hashes only the windows that pass a
//! filter.
//!
//! Each window that passes the filter is a *candidate*, and the rolling hash decides it. A
//! candidate with the pattern's hash is a *hit*, and a hit whose bytes are equal too is a *match*.
//! Any other candidate is a *miss*, and the filter learns from it. The filter only skips windows,
//! so the search would still be right without it.
//!
//! This tier has its own hash, in base 256 modulo a random prime. In that base, eight bytes in
//! memory already are a number, so they cost one multiplication where a random base needs eight.
//! That makes it cheap to hash a window afresh if it is far from the last one. A window of up to 7
//! bytes is its own hash.
//!
//! For n bytes of text and m of pattern, the time is expected O(n + m):
//! - The filter spends O(1) on a window, its learning included.
//! - Hashing costs O(d) to move by d bytes. It starts afresh, for O(m), only if d is over m / 4.
//! - Comparing a match costs O(m). If the gap since the last match is over m / 2, that gap pays for
//!   it.
//! - A shorter gap starts a `Run`, whose matches cost O(gap) each. It ends where the text
//!   breaks the period, and a match after that break is over m / 2 from any before it.
//! - A hit that is not a match costs O(m), but it happens only if the prime divides the difference
//!   between the window and the pattern, read as numbers. That difference has at most 8m / 57 prime
//!   factors of this size, and 10^15 primes may be drawn. So for any input that was chosen without
//!   knowing the prime, such hits cost under nm^2 / 10^15 on average. That is less than n for
//!   patterns of up to 30 MB.

use super::compare::equal;
use super::filter::{fastest_scan, Filter, Scan};
use super::modulus::Modulus;
use super::prime;
use super::rolling::RollingHash;
use super::run::Run;

/// Returns each byte offset of `pattern` in `text`, lazily and in rising order, overlaps included.
/// An empty pattern matches everywhere. The result is exact, and takes expected O(n + m) time and
/// O(1) space.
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
    /// Matches within a run do not update this. That does no harm, since the gap after a run is
    /// always long.
    last_match: Option<usize>,
    run: Option<Run<'a>>,
}

impl<'a> Search<'a> {
    /// The search is exact however small the prime is.
    #[inline(always)]
    pub fn new(modulus: &'a Modulus, scan: &'a Scan, text: &'a [u8], pattern: &'a [u8]) -> Self {
        let windows = (text.len() + 1).saturating_sub(pattern.len());
        let mut filter = Filter::new(scan, text, pattern, windows);
        // With no candidate, nothing is ever compared with the pattern's hash.
        let needs_hash = filter.may_have_candidates();
        Search {
            text,
            pattern,
            pattern_hash: if needs_hash { modulus.hash(pattern, 0, pattern.len()) } else { 0 },
            hash: RollingHash::new(modulus, text, pattern.len()),
            filter,
            last_match: None,
            run: None,
        }
    }

    /// This is the main loop.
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

    /// Tells whether a hit is a match. A match that overlaps the last one by half or more starts a
    /// run.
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

    /// `count` and `for_each` call this. It gives the same matches as `next`, but it checks for a
    /// run only where there can be one, and goes through each run in a tight loop.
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

//! One pattern. In `next_match`, a screen skips windows, the rolling hash decides the rest, and a
//! comparison confirms each hit.

use super::compare::{common_prefix, equal};
use super::filter::{fastest_scan, spread, Scan, Screen};
use super::{hash::Window, modulus::Modulus, prime};
use std::{mem::replace, ops::Range};

/// Each byte offset of `pattern` in `text`: rising, overlaps included, lazily. An empty pattern
/// matches everywhere. Exact, in expected O(n + m) time and O(1) space.
///
/// ```
/// assert!(rabin_karp::find(b"ababa", b"aba").eq([0, 2]));
/// ```
#[inline]
pub fn find<'a>(text: &'a [u8], pattern: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    Search::new(prime::of_this_run(), fastest_scan(), text, pattern)
}

pub struct Search<'a> {
    pattern: &'a [u8],
    wanted: u64,
    window: Window<'a>,
    screen: Screen<'a>,
    lessons: Lessons,
    /// The last match, the gap before it, and those that follow at that gap.
    last: usize,
    gap: usize,
    run: Range<usize>,
}

/// What misses have taught, beside the screen's probes.
#[derive(Clone, Copy, Default)]
struct Lessons {
    /// The first start that may teach again.
    next: usize,
    /// The pattern's first `len` bytes have this period. The text has it up to `kept`.
    period: usize,
    len: usize,
    kept: usize,
}

impl<'a> Search<'a> {
    #[inline(always)]
    pub fn new(modulus: Modulus, scan: Scan, text: &'a [u8], pattern: &'a [u8]) -> Self {
        let (len, lessons) = (pattern.len(), Lessons::default());
        let windows = (text.len() + 1).saturating_sub(len);
        let (run, windows) = if len == 0 { (0..windows, 0) } else { (0..0, windows) };
        let probes = spread(len).map(|at| (at, *pattern.get(at).unwrap_or(&0)));
        let screen = Screen::new(scan, text, windows, probes);
        let (wanted, window) = (modulus.hash(pattern, 0, len), Window::new(modulus, text, len));
        Search { pattern, wanted, window, screen, lessons, last: 0, gap: len + 1, run }
    }

    #[inline(always)]
    fn next_match(&mut self) -> Option<usize> {
        let (text, len) = (self.window.text, self.pattern.len());
        let exact = len <= self.window.modulus.exact_len;
        loop {
            let start = self.screen.next_survivor()?;
            let is_skipped = self.lessons.len > 0 && self.skip_broken_period(start);
            let is_hit = !is_skipped && self.window.roll_to(start) == self.wanted;
            if is_hit && (exact || equal(&text[start..][..len], self.pattern)) {
                // Two equal gaps in a row are a period. One branch on both tests mispredicts less.
                let gap = start - replace(&mut self.last, start);
                if (replace(&mut self.gap, gap) == gap) & (2 * gap <= len + 1) {
                    self.follow_period(start, gap);
                }
                return Some(start);
            } else if start >= self.lessons.next {
                self.learn_from_miss(start);
            }
        }
    }

    /// Galil's rule: matches that overlap by half recur until the text breaks their period.
    /// Comparing each in full is the textbook's O(nm) case.
    fn follow_period(&mut self, start: usize, period: usize) {
        let (text, end) = (self.window.text, start + self.pattern.len());
        let kept = common_prefix(&text[end..], &text[end - period..]);
        self.run = start + period..start + kept + 1;
        self.screen.skip_to(end + kept - period + 1);
    }

    /// A miss shows a byte to probe, and the gap to the next survivor may be a period.
    fn learn_from_miss(&mut self, start: usize) {
        let (pattern, lessons) = (self.pattern, &mut self.lessons);
        let same = common_prefix(&self.window.text[start..], pattern);
        let frequent = start - lessons.next < 2048 + 8 * pattern.len();
        self.screen.learn((same, pattern[same]), frequent);
        let period = self.screen.peek().map_or(usize::MAX, |next| next - start).min(pattern.len());
        let len = period + common_prefix(&pattern[period..], pattern);
        if len > lessons.len.max(2 * period) {
            *lessons = Lessons { next: 0, period, len, kept: 0 };
        }
        // The pause grows with the lesson's cost, so all lessons together take linear time.
        lessons.next = start + (start / 4).clamp(128, 2048) + same.max(len) / 4;
    }

    /// No window matches that breaks the period where the pattern keeps it.
    fn skip_broken_period(&mut self, start: usize) -> bool {
        let (text, Lessons { period, len, kept, .. }) = (self.window.text, self.lessons);
        let (from, end) = (kept.max(start + period), start + len);
        self.lessons.kept = from + common_prefix(&text[from..end], &text[from - period..]);
        if self.lessons.kept < end {
            self.screen.skip_to(self.lessons.kept - period + 1);
        }
        self.lessons.kept < end
    }
}

impl Iterator for Search<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.run.is_empty() {
            return self.next_match();
        }
        self.run.start += self.gap;
        Some(self.run.start - self.gap)
    }

    /// As `next` would, but with each run in a tight loop.
    #[inline(always)]
    fn fold<T, F: FnMut(T, usize) -> T>(mut self, mut all: T, mut add: F) -> T {
        while let Some(mut start) = self.next() {
            let (end, gap) = (replace(&mut self.run.end, 0).max(start + 1), self.gap.max(1));
            while start < end {
                all = add(all, start);
                start += gap;
            }
        }
        all
    }
}

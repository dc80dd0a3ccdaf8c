//! One pattern. In `next_match`, a screen skips windows, the rolling hash decides the rest, and a
//! comparison confirms each hit.

use super::compare::{common_prefix, equal};
use super::screen::{fastest_scan, spread, Scan, Screen};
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
    next_lesson: usize,
    /// The last match, the gap before it, and those that follow at that gap.
    last: usize,
    gap: usize,
    run: Range<usize>,
}

impl<'a> Search<'a> {
    #[inline(always)]
    pub fn new(modulus: Modulus, scan: Scan, text: &'a [u8], pattern: &'a [u8]) -> Self {
        let len = pattern.len();
        let windows = (text.len() + 1).saturating_sub(len);
        let (run, windows) = if len == 0 { (0..windows, 0) } else { (0..0, windows) };
        let probes = spread(len).map(|at| (at, *pattern.get(at).unwrap_or(&0)));
        let screen = Screen::new(scan, text, windows, probes);
        let (wanted, window) = (modulus.hash(pattern, 0, len), Window::new(modulus, text, len));
        Search { pattern, wanted, window, screen, next_lesson: 0, last: 0, gap: len + 1, run }
    }

    fn next_match(&mut self) -> Option<usize> {
        let (text, len) = (self.window.text, self.pattern.len());
        let exact = len <= self.window.modulus.exact_len;
        loop {
            let start = self.screen.next_survivor()?;
            let is_hit = self.window.roll_to(start) == self.wanted;
            if is_hit && (exact || equal(&text[start..][..len], self.pattern)) {
                let gap = start - replace(&mut self.last, start);
                if (replace(&mut self.gap, gap) == gap) & (2 * gap <= len + 1) {
                    self.follow_period(start, gap);
                }
                return Some(start);
            }
            // Misses that barely overlap are seldom worth a lesson.
            let gap = self.screen.peek().map_or(len, |next| next - start);
            if start >= self.next_lesson + if 2 * gap <= len { 0 } else { 512 } {
                self.learn_from_miss(start, gap);
            }
        }
    }

    /// Galil's rule: matches that overlap by half recur until the text breaks their period.
    /// Comparing each in full is the textbook's O(nm) case.
    #[inline(never)]
    fn follow_period(&mut self, start: usize, period: usize) {
        let (text, end) = (self.window.text, start + self.pattern.len());
        let kept = common_prefix(&text[end..], &text[end - period..]);
        self.run = start + period..start + kept + 1;
        self.screen.skip_to(end + kept - period + 1);
    }

    #[inline(never)]
    fn learn_from_miss(&mut self, start: usize, gap: usize) {
        let (bytes, pattern) = (&self.window.text[start..], self.pattern);
        let same = common_prefix(bytes, pattern);
        let frequent = start - self.next_lesson < 2048 + 8 * pattern.len();
        self.screen.learn((same, pattern[same]), frequent);
        // The pause grows with the lesson's cost, so all lessons together take linear time.
        self.next_lesson = start + same / 4;
        // If the bytes that agree have the period `gap`, and the text breaks it here, no window
        // that holds a whole period of them can match (Fine and Wilf).
        let breaks = 2 * gap <= same && bytes[same] != bytes[same - gap];
        if breaks && equal(&bytes[gap..same], &bytes[..same - gap]) {
            self.screen.skip_to(start + same - gap + 1);
        }
    }
}

impl Iterator for Search<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        if self.run.is_empty() {
            return self.next_match();
        }
        self.run.start += self.gap;
        Some(self.run.start - self.gap)
    }
}

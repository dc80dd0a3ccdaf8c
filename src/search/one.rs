//! One pattern. Start at `next_match`: a screen skips windows, the rolling hash decides the rest,
//! and a comparison confirms each hit.

use super::compare::{common_prefix, equal};
use super::screen::{fastest_scan, spread, Scan, Screen};
use super::{hash::Window, modulus::Modulus, prime};

/// Every byte offset of `pattern` in `text`: rising, overlaps included, found lazily.
/// An empty pattern matches everywhere. Exact, in expected O(n + m) time and O(1) space.
///
/// ```
/// assert!(rabin_karp::find(b"ababa", b"aba").eq([0, 2]));
/// ```
#[inline(always)]
pub fn find<'a>(text: &'a [u8], pattern: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    Search::new(prime::of_this_run(), fastest_scan(), text, pattern)
}

pub struct Search<'a> {
    text: &'a [u8],
    pattern: &'a [u8],
    wanted: u64,
    window: Window<'a>,
    screen: Screen<'a>,
    pause: usize,
    last: Option<usize>,
    /// Matches known in advance, `period` apart.
    run: std::ops::Range<usize>,
    period: usize,
}

impl<'a> Search<'a> {
    #[inline(always)]
    pub fn new(modulus: Modulus, scan: Scan, text: &'a [u8], pattern: &'a [u8]) -> Self {
        let (len, windows) = (pattern.len(), (text.len() + 1).saturating_sub(pattern.len()));
        let (run, windows) = if len == 0 { (0..windows, 0) } else { (0..0, windows) };
        let probes = spread(len).map(|offset| (offset, *pattern.get(offset).unwrap_or(&0)));
        let screen = Screen::new(scan, text, windows, probes);
        let (wanted, window) = (modulus.hash(pattern, 0, len), Window::new(modulus, text, len));
        Search { text, pattern, wanted, window, screen, pause: 0, last: None, run, period: 1 }
    }

    fn next_match(&mut self) -> Option<usize> {
        let len = self.pattern.len();
        let exact = len <= self.window.modulus.exact_len;
        while let Some(start) = self.screen.next_survivor() {
            let is_hit = self.window.roll_to(start) == self.wanted;
            if is_hit && (exact || equal(&self.text[start..start + len], self.pattern)) {
                let last = self.last.replace(start);
                // With nothing to compare, following a period pays only in a crowd.
                if !exact || self.screen.is_crowded() {
                    if let Some(last) = last.filter(|last| 2 * (start - last) <= len + 1) {
                        self.follow(start, start - last);
                    }
                }
                return Some(start);
            }
            // Misses that barely overlap are cheap, and seldom worth a lesson.
            let gap = self.screen.peek().map_or(len, |next| next - start);
            if start >= self.pause + if 2 * gap <= len { 0 } else { 512 } {
                self.learn_from_miss(start, gap);
            }
        }
        None
    }

    /// Galil's rule: once two matches overlap by half, the pattern recurs until the text breaks
    /// their period. Comparing each of those in full is the textbook's O(nm) case.
    #[inline(never)]
    fn follow(&mut self, start: usize, period: usize) {
        let len = self.pattern.len();
        let kept = common_prefix(&self.text[start + len..], &self.text[start + len - period..]);
        self.run = start + period..start + kept + 1;
        self.period = period;
        self.last = None;
        self.screen.skip_to(start + len + kept - period + 1);
    }

    #[inline(never)]
    fn learn_from_miss(&mut self, start: usize, period: usize) {
        let (len, window) = (self.pattern.len(), &self.text[start..]);
        let matched = common_prefix(window, self.pattern);
        self.screen.learn((matched, self.pattern[matched]), start - self.pause < 2048 + 8 * len);
        // A lesson's pause grows with its cost, so all of them together take linear time.
        self.pause = start + matched / 4;
        // If the matched bytes have a period that the text breaks here, a window that shares a
        // whole period with them would need it to go on (Fine and Wilf).
        let breaks = 2 * period <= matched && window[matched] != window[matched - period];
        if breaks && equal(&window[period..matched], &window[..matched - period]) {
            self.screen.skip_to(start + matched - period + 1);
        }
    }
}

impl Iterator for Search<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.run.is_empty() {
            return self.next_match();
        }
        self.run.start += self.period;
        Some(self.run.start - self.period)
    }
}

//! The filter for a long case. It scans ahead into a queue, and learns from its misses.

use super::group::{Group, GROUP_LEN};
use super::lessons::Lessons;
use super::pattern::Probed;
use super::queue::Queue;
use super::scan::Scan;

/// One scan checks at most this many windows. Candidates are then hashed while their bytes are
/// still in the cache, and a caller who wants only the first match does not wait for the whole
/// text.
const SCAN_LEN: usize = 1 << 13;

pub struct LongFilter<'a, P> {
    scan: &'a Scan,
    text: &'a [u8],
    pattern: P,
    windows: usize,
    lessons: Lessons,
    pub queue: Queue,
}

impl<'a, P: Probed> LongFilter<'a, P> {
    #[inline(never)]
    pub fn new(scan: &'a Scan, text: &'a [u8], pattern: P, windows: usize) -> Box<Self> {
        let lessons = Lessons::new(pattern, windows);
        Box::new(LongFilter { scan, text, pattern, windows, lessons, queue: Queue::EMPTY })
    }

    #[inline(always)]
    pub fn next_group(&mut self) -> Option<Group> {
        if self.lessons.periodic_prefix.is_some() {
            // Each candidate's period is checked only when it is asked for, since the caller may
            // skip those that follow a match.
            let first = self.next_that_keeps_the_period()?;
            return Some(Group { first, bits: 1 });
        }
        self.refill_if_empty();
        self.queue.pop()
    }

    /// Skips each candidate that breaks the pattern's period, and every other that spans the same
    /// break.
    #[inline(never)]
    fn next_that_keeps_the_period(&mut self) -> Option<usize> {
        loop {
            self.refill_if_empty();
            let start = match self.queue.waiting().first_mut()?.pop() {
                Some(start) => start,
                None => {
                    // This group is used up.
                    self.queue.pop();
                    continue;
                }
            };
            let text = self.text;
            match self
                .lessons
                .periodic_prefix
                .as_mut()
                .and_then(|prefix| prefix.rule_out(text, start))
            {
                Some(first_undecided) => {
                    self.learn_from_miss(start, Group::EMPTY);
                    self.queue.skip_to(first_undecided);
                }
                None => return Some(start),
            }
        }
    }

    #[inline(always)]
    pub fn has_waiting_group(&mut self) -> bool {
        self.refill_if_empty();
        !self.queue.waiting().is_empty()
    }

    #[inline(always)]
    fn refill_if_empty(&mut self) {
        while self.queue.waiting().is_empty() && self.queue.scanned < self.windows {
            self.refill();
        }
    }

    #[cold]
    fn refill(&mut self) {
        let LongFilter { scan, text, windows, ref lessons, ref mut queue, .. } = *self;
        let end = windows.min(queue.scanned + SCAN_LEN);
        queue.clear();
        (scan.bulk)(text, lessons.probes(), end, queue);
        while queue.scanned < end && queue.has_room_for_two() {
            queue.push(scan.passed(text, lessons.probes(), Group::all(queue.scanned, windows)));
            queue.scanned += GROUP_LEN;
        }
    }

    /// `current` holds the caller's remaining candidates. Returns those of them that still pass.
    #[inline(always)]
    pub fn learn_from_miss(&mut self, start: usize, current: Group) -> Group {
        if start < self.lessons.pause_end {
            return current;
        }
        self.take_lesson(start, current)
    }

    /// The new probe is checked at once against the candidates that were found without it.
    #[cold]
    fn take_lesson(&mut self, miss: usize, current: Group) -> Group {
        let next = current.peek().or_else(|| self.queue.waiting().iter().find_map(Group::peek));
        let probe = [self.lessons.learn(self.text, self.pattern, miss, next)];
        for group in self.queue.waiting() {
            *group = self.scan.passed(self.text, &probe, *group);
        }
        self.scan.passed(self.text, &probe, current)
    }
}

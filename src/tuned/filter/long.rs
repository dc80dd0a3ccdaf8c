//! What the filter adds for a long text: it scans ahead, and learns.

use super::group::{Group, GROUP_LEN};
use super::lessons::Lessons;
use super::pattern::Pattern;
use super::queue::Queue;
use super::scan::Scan;

/// One scan tries at most so many windows. Candidates are then hashed while their bytes are still
/// in the cache, and a caller who wants only the first match does not wait for the whole text.
const SCAN_LEN: usize = 1 << 13;

pub struct LongFilter<'a, P> {
    scan: &'a Scan,
    text: &'a [u8],
    pattern: P,
    windows: usize,
    lessons: Lessons,
    queue: Queue,
}

impl<'a, P: Pattern> LongFilter<'a, P> {
    #[inline(never)]
    pub fn new(scan: &'a Scan, text: &'a [u8], pattern: P, windows: usize) -> Box<Self> {
        let lessons = Lessons::new(pattern);
        Box::new(LongFilter { scan, text, pattern, windows, lessons, queue: Queue::EMPTY })
    }

    #[inline(always)]
    pub fn next_group(&mut self) -> Option<Group> {
        if self.lessons.periodic_prefix.is_some() {
            return self.next_that_keeps_the_period().map(|first| Group { first, bits: 1 });
        }
        loop {
            if let Some(group) = self.queue.pop() {
                return Some(group);
            }
            if !self.scan_on() {
                return None;
            }
        }
    }

    /// One candidate at a time, since a match may make the caller skip those after it.
    #[inline(never)]
    fn next_that_keeps_the_period(&mut self) -> Option<usize> {
        let text = self.text;
        loop {
            match self.queue.waiting().first_mut().map(Group::pop) {
                Some(Some(start)) => {
                    match self.lessons.periodic_prefix.as_mut()?.rule_out(text, start) {
                        Some(first_undecided) => {
                            self.learn_from_miss(start, &mut { Group::EMPTY });
                            self.skip_to(first_undecided);
                        }
                        None => return Some(start),
                    }
                }
                Some(None) => self.queue.skip_to(0),
                None if self.scan_on() => {}
                None => return None,
            }
        }
    }

    /// Fills the queue anew, and tells whether any window was left to try.
    #[cold]
    fn scan_on(&mut self) -> bool {
        let LongFilter { scan, text, windows, ref lessons, ref mut queue, .. } = *self;
        if queue.scanned >= windows {
            return false;
        }
        let end = windows.min(queue.scanned + SCAN_LEN);
        queue.clear();
        (scan.bulk)(text, &lessons.probes, end, queue);
        while queue.scanned < end && queue.has_room_for_two() {
            queue.push(scan.passed(text, &lessons.probes, Group::all(queue.scanned, windows)));
            queue.scanned += GROUP_LEN;
        }
        true
    }

    pub fn skip_to(&mut self, start: usize) {
        self.queue.skip_to(start);
    }

    #[inline(always)]
    pub fn learn_from_miss(&mut self, start: usize, current: &mut Group) {
        if start >= self.lessons.pause_end {
            *current = self.take_lesson(start, *current);
        }
    }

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

//! A queue of the groups that had candidates when they were scanned. A newer probe may have emptied
//! some of them since. Scanning for many groups at once shares the cost of starting a scan.

use super::group::Group;

/// The queue holds this many groups. A longer one would waste more scanning whenever the search
/// skips ahead.
const CAPACITY: usize = 32;

pub struct Queue {
    /// The groups in `next..len` are waiting.
    groups: [Group; CAPACITY],
    next: usize,
    len: usize,
    /// All windows before this one have been checked.
    pub scanned: usize,
}

impl Queue {
    pub const EMPTY: Self = Queue { groups: [Group::EMPTY; CAPACITY], next: 0, len: 0, scanned: 0 };

    pub fn clear(&mut self) {
        self.next = 0;
        self.len = 0;
    }

    #[inline(always)]
    pub fn has_room_for_two(&self) -> bool {
        self.len < CAPACITY - 1
    }

    /// Adds the group only if it has a candidate, but does not branch on that.
    #[inline(always)]
    pub fn push(&mut self, group: Group) {
        self.groups[self.len] = group;
        self.len += usize::from(group.bits != 0);
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<Group> {
        let group = *self.waiting().first()?;
        self.next += 1;
        Some(group)
    }

    #[inline(always)]
    pub fn waiting(&mut self) -> &mut [Group] {
        &mut self.groups[self.next..self.len]
    }

    /// Drops the candidates before `start`.
    pub fn skip_to(&mut self, start: usize) {
        while let Some(group) = self.waiting().first_mut() {
            group.skip_to(start);
            if group.bits != 0 {
                break;
            }
            self.next += 1;
        }
        self.scanned = self.scanned.max(start);
    }
}

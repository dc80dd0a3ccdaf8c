//! Turns the longest pattern at each offset into answers. `Matches::offsets` is in `lists`, and
//! `Matches::by_offset` is in `pairs`.

use std::sync::Arc;

/// A match of a pattern. It also stands for a match of that pattern's parent, of the parent's
/// parent, and so on.
#[derive(Clone, Copy)]
pub struct Found {
    pub start: u32,
    pub pattern: u32,
}

/// What `find_many` found, for n bytes of text and k patterns. `counts`, `first_offsets` and
/// `offsets` answer for every pattern, in the order given. `by_offset` follows the text's order.
pub struct Matches {
    /// The entries that stand for any one pattern are in rising order. The iterator of `offsets`
    /// shares them, since a copy would add much to the memory of a text that is full of matches.
    pub(in super::super) found: Arc<Vec<Found>>,
    pub(super) parents: Vec<Option<u32>>,
    pub(super) given: Vec<u32>,
}

impl Matches {
    /// Returns how often each pattern occurs. This takes O(n + k), however many matches there are.
    pub fn counts(&self) -> Vec<usize> {
        let counts = self.distinct_counts();
        self.given.iter().map(|&id| counts[id as usize] as usize).collect()
    }

    /// Returns the lowest byte offset of each pattern, if it occurs. This takes O(n + k).
    pub fn first_offsets(&self) -> Vec<Option<usize>> {
        let firsts = self.totals(u32::MAX, |found| found.start, u32::min);
        let offset = |first: u32| (first < u32::MAX).then(|| first as usize);
        self.given.iter().map(|&id| offset(firsts[id as usize])).collect()
    }

    pub(super) fn distinct_counts(&self) -> Vec<u32> {
        self.totals(0, |_| 1, |a, b| a + b)
    }

    /// For each distinct pattern, merges the `value` of all its matches.
    fn totals(&self, none: u32, value: fn(&Found) -> u32, merge: fn(u32, u32) -> u32) -> Vec<u32> {
        let mut totals = vec![none; self.parents.len()];
        for found in self.found.iter() {
            let total = &mut totals[found.pattern as usize];
            *total = merge(*total, value(found));
        }
        // A parent has a lower id, so each total is complete before it is merged into its parent's.
        for id in (0..totals.len()).rev() {
            if let Some(parent) = self.parents[id] {
                totals[parent as usize] = merge(totals[parent as usize], totals[id]);
            }
        }
        totals
    }
}

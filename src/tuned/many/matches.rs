//! Turns the matches that the search recorded into answers. `Matches::offsets` is in `lists`, and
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
/// `offsets` answer for every pattern, in the order given. `by_offset` and `longest_by_offset`
/// follow the text's order.
pub struct Matches {
    /// The entries that stand for any one pattern are in rising order. The iterator of `offsets`
    /// shares them, since a copy would add much to the memory of a text that is full of matches.
    pub(in super::super) found: Arc<Vec<Found>>,
    pub(super) parents: Vec<Option<u32>>,
    pub(super) given: Vec<u32>,
    pub(super) text_len: usize,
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

    /// Returns an entry for each byte offset from 0 to `text.len()`, both included. The entry is
    /// the index, in the list given, of the longest pattern that starts there, if any does. Of
    /// equal patterns, it is the lowest index. Only an empty pattern can start at `text.len()`.
    ///
    /// This takes O(n + k) time and memory, however many matches there are.
    ///
    /// ```
    /// let matches = rabin_karp::find_many(b"abca", &["a", "abc", "c", "a"]);
    /// assert_eq!(matches.longest_by_offset(), [Some(1), None, Some(2), Some(0), None]);
    /// ```
    pub fn longest_by_offset(&self) -> Vec<Option<usize>> {
        let mut lowest_indices = vec![0; self.parents.len()];
        for (index, &id) in self.given.iter().enumerate().rev() {
            lowest_indices[id as usize] = index;
        }
        // `found` can have several entries for one offset. Their patterns are prefixes of each
        // other, and ids follow the sorted order, so the longest has the highest id.
        let mut ids = vec![None; self.text_len + 1];
        for found in self.found.iter() {
            let id = &mut ids[found.start as usize];
            *id = Some(found.pattern).max(*id);
        }
        ids.iter().map(|id| id.map(|id| lowest_indices[id as usize])).collect()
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

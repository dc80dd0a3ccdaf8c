//! From the longest pattern at each position to an answer for each pattern.

use super::patterns::lineage;

/// The longest pattern that starts at a position.
#[derive(Clone, Copy)]
pub struct Hit {
    pub start: u32,
    pub pattern: u32,
}

/// What `find_many` found. Each method answers for every pattern, in the order given.
pub struct Matches {
    /// Rising.
    pub(super) hits: Vec<Hit>,
    pub(super) parents: Vec<Option<u32>>,
    pub(super) given: Vec<u32>,
}

impl Matches {
    /// How often each pattern occurs. O(n + k), however many matches there are.
    pub fn counts(&self) -> Vec<usize> {
        let counts = self.distinct_counts();
        self.given.iter().map(|&id| counts[id as usize] as usize).collect()
    }

    /// The lowest byte offset of each pattern, if it occurs. O(n + k).
    pub fn first_offsets(&self) -> Vec<Option<usize>> {
        let firsts = self.fold(u32::MAX, |hit| hit.start, u32::min);
        let offset = |first: u32| (first < u32::MAX).then(|| first as usize);
        self.given.iter().map(|&id| offset(firsts[id as usize])).collect()
    }

    /// The rising byte offsets of each pattern, in time and memory linear in their number.
    /// A pattern that was given many times is held once.
    pub fn offsets(&self) -> impl Iterator<Item = Vec<usize>> {
        let room = |count| Vec::with_capacity(count as usize);
        let mut lists: Vec<Vec<u32>> = self.distinct_counts().into_iter().map(room).collect();
        for hit in &self.hits {
            let ids = lineage(&self.parents, Some(hit.pattern));
            ids.for_each(|id| lists[id as usize].push(hit.start));
        }
        let list = move |id| lists[id as usize].iter().map(|&start| start as usize).collect();
        self.given.clone().into_iter().map(list)
    }

    fn distinct_counts(&self) -> Vec<u32> {
        self.fold(0, |_| 1, |a, b| a + b)
    }

    /// Merges the values of all matches of each distinct pattern.
    fn fold(&self, none: u32, value: fn(&Hit) -> u32, merge: fn(u32, u32) -> u32) -> Vec<u32> {
        let mut totals = vec![none; self.parents.len()];
        for hit in &self.hits {
            totals[hit.pattern as usize] = merge(totals[hit.pattern as usize], value(hit));
        }
        // A parent's id is lower, so each total is whole before it is handed up.
        for id in (0..totals.len()).rev() {
            if let Some(parent) = self.parents[id] {
                totals[parent as usize] = merge(totals[parent as usize], totals[id]);
            }
        }
        totals
    }
}

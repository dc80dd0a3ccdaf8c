//! From the longest pattern at each offset to an answer for each pattern.

/// A match of a pattern, and so of its parent, and of that one's parent, and so on.
#[derive(Clone, Copy)]
pub struct Found {
    pub start: u32,
    pub pattern: u32,
}

/// What `find_many` found. Each method answers for every pattern, in the order given.
pub struct Matches {
    /// Those that stand for any one pattern are rising.
    pub(in super::super) found: Vec<Found>,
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
        let firsts = self.totals(u32::MAX, |found| found.start, u32::min);
        let offset = |first: u32| (first < u32::MAX).then(|| first as usize);
        self.given.iter().map(|&id| offset(firsts[id as usize])).collect()
    }

    /// The rising byte offsets of each pattern, in time and memory linear in their number.
    /// A pattern that was given many times is held once.
    pub fn offsets(&self) -> impl Iterator<Item = Vec<usize>> {
        let room = |count| Vec::with_capacity(count as usize);
        let mut lists: Vec<Vec<u32>> = self.distinct_counts().into_iter().map(room).collect();
        for found in &self.found {
            let mut next = Some(found.pattern);
            while let Some(id) = next {
                lists[id as usize].push(found.start);
                next = self.parents[id as usize];
            }
        }
        let list = move |id| lists[id as usize].iter().map(|&start| start as usize).collect();
        self.given.clone().into_iter().map(list)
    }

    fn distinct_counts(&self) -> Vec<u32> {
        self.totals(0, |_| 1, |a, b| a + b)
    }

    /// For each distinct pattern, the `value` of all its matches, merged.
    fn totals(&self, none: u32, value: fn(&Found) -> u32, merge: fn(u32, u32) -> u32) -> Vec<u32> {
        let mut totals = vec![none; self.parents.len()];
        for found in &self.found {
            let total = &mut totals[found.pattern as usize];
            *total = merge(*total, value(found));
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

//! Lists the offsets of each pattern.
//!
//! All the lists together can be far larger than the input. So they are built in *batches* of
//! consecutive patterns, in the order given, and only one batch is held at a time.

use super::matches::{Found, Matches};
use std::ops::Range;
use std::sync::Arc;

/// Building a batch takes a step for each entry of `found` and for each distinct pattern. A batch
/// is full once it holds this many offsets for each such step. So those steps cost less than the
/// offsets do, and ordinary input is one batch.
const OFFSETS_PER_STEP: usize = 4;

impl Matches {
    /// Returns an iterator with a `Vec<usize>` for each pattern: its byte offsets, in rising order.
    ///
    /// This takes O(n + k) memory, however many matches there are. It takes O(n + k) time, plus
    /// O(1) for each match.
    pub fn offsets(&self) -> Offsets {
        Offsets {
            found: Arc::clone(&self.found),
            parents: self.parents.clone(),
            given: self.given.clone(),
            counts: self.distinct_counts(),
            batch: Vec::new(),
            ends: vec![None; self.parents.len()],
            unlisted: 0..self.given.len(),
        }
    }
}

/// The iterator that [`Matches::offsets`] returns. It borrows nothing, so it may outlive its
/// `Matches`.
#[must_use]
pub struct Offsets {
    found: Arc<Vec<Found>>,
    parents: Vec<Option<u32>>,
    given: Vec<u32>,
    counts: Vec<u32>,
    /// The lists of the current batch, end to end. A pattern that is given twice has one list.
    batch: Vec<u32>,
    /// Where each distinct pattern's list ends so far, if that pattern is in the batch.
    ends: Vec<Option<usize>>,
    /// The indices into `given` whose lists are still to come.
    unlisted: Range<usize>,
}

impl Iterator for Offsets {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        self.unlisted.next().map(|index| self.list(index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.unlisted.size_hint()
    }
}

impl Offsets {
    /// Returns the offsets of the pattern that was given at `index`. Indices must not fall.
    fn list(&mut self, index: usize) -> Vec<usize> {
        let id = self.given[index] as usize;
        if self.ends[id].is_none() {
            let after_batch = self.start_batch(index);
            self.fill_batch();
            if after_batch == self.given.len() {
                // No other batch needs `found`, so this frees it if the `Matches` is gone too.
                self.found = Arc::default();
            }
        }
        let end = self.ends[id].expect("a batch holds its first pattern");
        let list = &self.batch[end - self.counts[id] as usize..end];
        list.iter().map(|&start| start as usize).collect()
    }

    /// Starts a new batch, with an empty list for each pattern from `index` on until the batch is
    /// full. Returns the index after its last pattern.
    fn start_batch(&mut self, mut index: usize) -> usize {
        let steps = self.found.len() + self.parents.len();
        let mut len = 0;
        self.ends.fill(None);
        while len / OFFSETS_PER_STEP < steps && index < self.given.len() {
            let id = self.given[index] as usize;
            if self.ends[id].is_none() {
                self.ends[id] = Some(len);
                len += self.counts[id] as usize;
            }
            index += 1;
        }
        self.batch.resize(len, 0);
        index
    }

    /// Fills the batch's lists in one pass over `found`.
    fn fill_batch(&mut self) {
        let ancestors = self.ancestors_in_batch();
        for found in self.found.iter() {
            let mut next = Some(found.pattern);
            while let Some(id) = next {
                #[cfg(test)]
                super::super::tests::count_visit();
                if let Some(end) = &mut self.ends[id as usize] {
                    self.batch[*end] = found.start;
                    *end += 1;
                }
                next = ancestors[id as usize];
            }
        }
    }

    /// Returns each pattern's nearest ancestor that is in the batch. Following these spends no time
    /// on the matches of other batches.
    fn ancestors_in_batch(&self) -> Vec<Option<u32>> {
        let mut ancestors = self.parents.clone();
        // A parent has a lower id, so its own entry is final by the time that it is read.
        for (id, &parent) in self.parents.iter().enumerate() {
            #[cfg(test)]
            super::super::tests::count_setup_step();
            if let Some(outside) = parent.filter(|&parent| self.ends[parent as usize].is_none()) {
                ancestors[id] = ancestors[outside as usize];
            }
        }
        ancestors
    }
}

//! Lists the matches in the text's order, as pairs of an offset and a pattern's index.

use super::matches::{Found, Matches};
use std::iter::successors;

impl Matches {
    /// Returns an iterator of `(offset, index)` for each match, where `offset` counts bytes and
    /// `index` is the pattern's place in the list given. Offsets never fall, but the order within
    /// one offset is not promised. A pattern that was given twice appears under both indices.
    ///
    /// This takes O(n + k) memory, however many matches there are. It first sorts O(n) entries, and
    /// then takes amortized O(1) time for each match. A repeated pattern pays that for each of its
    /// copies, so remove duplicates first. If only the longest pattern at each offset matters, use
    /// [`longest_by_offset`](Self::longest_by_offset).
    ///
    /// ```
    /// // This counts the ways to write the text as a sequence of the words.
    /// let (text, words) = (b"abab", ["a", "ab", "b", "bab"]);
    /// let mut ways = vec![0; text.len() + 1];
    /// ways[0] = 1;
    /// for (offset, index) in rabin_karp::find_many(text, &words).by_offset() {
    ///     ways[offset + words[index].len()] += ways[offset];
    /// }
    /// assert_eq!(ways[text.len()], 5);
    /// ```
    pub fn by_offset(&self) -> ByOffset {
        let mut indices = vec![Vec::new(); self.parents.len()];
        for (index, &id) in self.given.iter().enumerate() {
            indices[id as usize].push(index);
        }
        let mut sorted = self.found.to_vec();
        // The entries form a few rising runs, which a stable sort is quick to merge.
        sorted.sort_by_key(|found| found.start);
        let parents = self.parents.clone();
        ByOffset { rest: sorted.into_iter(), parents, indices, pending: Vec::new() }
    }
}

/// The iterator that [`Matches::by_offset`] returns. It borrows nothing, so it may outlive its
/// `Matches`.
#[must_use]
pub struct ByOffset {
    /// The entries that are still to come, by rising offset.
    rest: std::vec::IntoIter<Found>,
    parents: Vec<Option<u32>>,
    /// The indices at which each distinct pattern was given.
    indices: Vec<Vec<usize>>,
    /// What is left of the matches that the current entry stands for. Each entry has from 1 to k.
    pending: Vec<(usize, usize)>,
}

impl Iterator for ByOffset {
    type Item = (usize, usize);

    // Without inlining, a loop in another crate takes about twice as long.
    #[inline]
    fn next(&mut self) -> Option<(usize, usize)> {
        let ByOffset { rest, parents, indices, pending } = self;
        if pending.is_empty() {
            let Found { start, pattern } = rest.next()?;
            for id in successors(Some(pattern), |&id| parents[id as usize]) {
                pending.extend(indices[id as usize].iter().map(|&index| (start as usize, index)));
            }
        }
        pending.pop()
    }
}

//! Lists the matches in the text's order, as pairs of an offset and a pattern's index.

use super::matches::{Found, Matches};
use std::iter::{from_fn, successors};

impl Matches {
    /// Returns `(offset, index)` for each match, where `offset` counts bytes and `index` is the
    /// pattern's place in the list given. Offsets never fall, but the order within one offset is
    /// not promised. A pattern that was given twice appears under both indices.
    ///
    /// This takes O(n + k) memory, however many matches there are. It first sorts O(n) entries, and
    /// then takes O(1) time for each match.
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
    pub fn by_offset(&self) -> impl Iterator<Item = (usize, usize)> {
        let mut indices = vec![Vec::new(); self.parents.len()];
        for (index, &id) in self.given.iter().enumerate() {
            indices[id as usize].push(index);
        }
        let mut sorted = self.found.to_vec();
        // The entries form a few rising runs, which a stable sort is quick to merge.
        sorted.sort_by_key(|found| found.start);
        let mut rest = sorted.into_iter();
        let parents = self.parents.clone();
        // These are the matches that one entry stands for, so there are from 1 to k of them.
        let mut pending = Vec::new();
        from_fn(move || {
            if pending.is_empty() {
                let Found { start, pattern } = rest.next()?;
                for id in successors(Some(pattern), |&id| parents[id as usize]) {
                    pending
                        .extend(indices[id as usize].iter().map(|&index| (start as usize, index)));
                }
            }
            pending.pop()
        })
    }
}

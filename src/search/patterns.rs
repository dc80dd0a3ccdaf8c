//! A set of patterns, without repeats, and which of them begin with which.

use crate::vector::padded::Padded;
use std::cmp::Ordering;

/// Patterns are known by their index in `distinct`.
pub struct Patterns<'a> {
    /// Sorted, so a prefix comes before the patterns that begin with it.
    pub distinct: Vec<Padded<'a>>,
    /// For each, the longest other pattern that it begins with.
    pub parents: Vec<Option<u32>>,
    /// The index of each pattern given.
    pub given: Vec<u32>,
}

impl<'a> Patterns<'a> {
    pub fn new(patterns: &[Padded<'a>]) -> Self {
        // Most comparisons are settled by a key of the first seven bytes and a capped length.
        let key = |pattern: &Padded| {
            let len = pattern.len().min(8);
            pattern.digits(0, len) << (64 - 8 * len) & !0xFF | len as u64
        };
        let mut order: Vec<(u64, usize)> = patterns.iter().map(key).zip(0..).collect();
        order.sort_unstable_by(|a, b| match a.0.cmp(&b.0) {
            Ordering::Equal if a.0 as u8 == 8 => patterns[a.1].cmp(&patterns[b.1]),
            decided => decided,
        });
        let given = vec![0; patterns.len()];
        let mut set = Patterns { distinct: Vec::new(), parents: Vec::new(), given };
        for (_, i) in order {
            let pattern = patterns[i];
            if set.distinct.last().map(|last| &**last) != Some(&*pattern) {
                let last = (set.distinct.len() as u32).checked_sub(1);
                let parent = set.chain(last).find(|&id| pattern.starts_with(&set.distinct[id]));
                set.distinct.push(pattern);
                set.parents.push(parent.map(|id| id as u32));
            }
            set.given[i] = set.distinct.len() as u32 - 1;
        }
        set
    }

    /// A pattern and all those that it begins with, longest first.
    pub fn chain(&self, first: Option<u32>) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(first, move |&id| self.parents[id as usize]).map(|id| id as usize)
    }
}

//! A set of patterns, without repeats, and which of them begin with which.

use super::super::hash::digits;

#[derive(Clone, Copy)]
pub struct Pattern<'a> {
    /// Its index in `Patterns::distinct`.
    pub id: u32,
    pub bytes: &'a [u8],
}

pub struct Patterns<'a> {
    /// Sorted, so a prefix comes before the patterns that begin with it.
    pub distinct: Vec<Pattern<'a>>,
    /// For each, the longest other pattern that it begins with.
    pub parents: Vec<Option<u32>>,
    /// The id of each pattern given.
    pub given: Vec<u32>,
}

impl<'a> Patterns<'a> {
    pub fn new(patterns: &[&'a [u8]]) -> Self {
        let mut order: Vec<_> = patterns.iter().copied().map(sort_key).zip(0..).collect();
        order.sort_unstable_by_key(|&(key, _)| key);
        let (mut distinct, mut parents) = (Vec::<Pattern>::new(), Vec::new());
        let mut given = vec![0; patterns.len()];
        for ((_, bytes), index) in order {
            let last = distinct.last();
            if last.map(|last| last.bytes) != Some(bytes) {
                let begins = |&id: &u32| bytes.starts_with(distinct[id as usize].bytes);
                // Whatever it begins with, so does the pattern sorted just before it.
                let parent = lineage(&parents, last.map(|last| last.id)).find(begins);
                parents.push(parent);
                distinct.push(Pattern { id: distinct.len() as u32, bytes });
            }
            given[index] = distinct.len() as u32 - 1;
        }
        Patterns { distinct, parents, given }
    }
}

/// A pattern and all those that it begins with, longest first.
pub fn lineage(parents: &[Option<u32>], first: Option<u32>) -> impl Iterator<Item = u32> + '_ {
    std::iter::successors(first, move |&id| parents[id as usize])
}

/// The bytes, after their first seven as one number, which settles most comparisons in one step.
fn sort_key(bytes: &[u8]) -> (u64, &[u8]) {
    let len = bytes.len().min(7);
    (digits(bytes, 0, len) << (8 * (7 - len)), bytes)
}

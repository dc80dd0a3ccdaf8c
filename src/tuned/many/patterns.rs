//! The distinct patterns, and which of them are prefixes of which.

use super::super::hash::number;

#[derive(Clone, Copy)]
pub struct Pattern<'a> {
    /// Its index in `Patterns::distinct`.
    pub id: u32,
    pub bytes: &'a [u8],
}

pub struct Patterns<'a> {
    /// These are sorted, so a prefix comes before the patterns that begin with it.
    pub distinct: Vec<Pattern<'a>>,
    /// The id of each pattern, in the order in which they were given.
    pub given: Vec<u32>,
    /// A pattern's *parent* is the longest other pattern of its band that it begins with.
    /// `link_to_parents` fills these in.
    pub parents: Vec<Option<u32>>,
}

impl<'a> Patterns<'a> {
    pub fn new(patterns: &[&'a [u8]]) -> Self {
        let mut order: Vec<_> = patterns.iter().copied().map(sort_key).zip(0..).collect();
        order.sort_unstable_by_key(|&(key, _)| key);
        let mut distinct: Vec<Pattern> = Vec::new();
        let mut given = vec![0; patterns.len()];
        for ((_, bytes), index) in order {
            if distinct.last().map(|last| last.bytes) != Some(bytes) {
                distinct.push(Pattern { id: distinct.len() as u32, bytes });
            }
            given[index] = distinct.len() as u32 - 1;
        }
        Patterns { parents: vec![None; distinct.len()], distinct, given }
    }

    /// Finds the parents within the sorted `band`. From then on, a match of one of its patterns
    /// stands for a match of the parent too.
    pub fn link_to_parents(&mut self, band: &[Pattern]) {
        // This holds the last pattern and its ancestors. The next pattern's parent must be among
        // them.
        let mut chain: Vec<Pattern> = Vec::new();
        for &pattern in band {
            while matches!(chain.last(), Some(last) if !pattern.bytes.starts_with(last.bytes)) {
                chain.pop();
            }
            self.parents[pattern.id as usize] = chain.last().map(|parent| parent.id);
            chain.push(pattern);
        }
    }
}

/// The key starts with the first seven bytes as one number, which settles most comparisons in one
/// step.
fn sort_key(bytes: &[u8]) -> (u64, &[u8]) {
    let len = bytes.len().min(7);
    (number(bytes, 0, len) << (8 * (7 - len)), bytes)
}

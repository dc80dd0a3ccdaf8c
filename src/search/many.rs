//! Many patterns at once. The patterns at a position are the longest one there and its prefixes,
//! so counts and first offsets never visit the matches one by one.

use crate::search::hash::Modulus;
use crate::search::longest::{longest, Hit};
use crate::search::patterns::Patterns;
use crate::vector::padded::Padded;

pub struct Matches<'a> {
    patterns: Patterns<'a>,
    hits: Vec<Hit>,
}

/// Exact for any modulus: a collision is always noticed, and starts over with a new prime.
/// No pattern is empty.
pub fn find_many<'a>(modulus: &Modulus, text: Padded, patterns: &[Padded<'a>]) -> Matches<'a> {
    let patterns = Patterns::new(patterns);
    let mut attempt = longest(modulus, text, &patterns);
    loop {
        match attempt {
            Ok(hits) => return Matches { patterns, hits },
            Err(_) => attempt = longest(&Modulus::random(), text, &patterns),
        }
    }
}

impl Matches<'_> {
    /// For each pattern given.
    pub fn counts(&self) -> Vec<usize> {
        self.as_given(&self.distinct_counts()).copied().collect()
    }

    /// For each pattern given.
    pub fn first_offsets(&self) -> Vec<Option<usize>> {
        let firsts = self.fold(u32::MAX, |hit| hit.start, u32::min);
        self.as_given(&firsts).map(|&first| (first < u32::MAX).then(|| first as usize)).collect()
    }

    /// The offsets of each distinct pattern, as `convert` maps them. It sees rising offsets.
    pub fn lists(&self, mut convert: impl FnMut(usize) -> usize) -> Vec<Vec<u32>> {
        let mut lists: Vec<_> =
            self.distinct_counts().into_iter().map(Vec::with_capacity).collect();
        for hit in &self.hits {
            let position = convert(hit.start as usize) as u32;
            self.patterns.chain(Some(hit.pattern)).for_each(|id| lists[id].push(position));
        }
        lists
    }

    fn distinct_counts(&self) -> Vec<usize> {
        self.fold(0, |_| 1, |a, b| a + b)
    }

    /// Merges the values of all matches of each distinct pattern.
    fn fold<T: Copy>(
        &self,
        none: T,
        value: impl Fn(&Hit) -> T,
        merge: impl Fn(T, T) -> T,
    ) -> Vec<T> {
        let mut totals = vec![none; self.patterns.distinct.len()];
        for hit in &self.hits {
            totals[hit.pattern as usize] = merge(totals[hit.pattern as usize], value(hit));
        }
        for (id, parent) in self.patterns.parents.iter().enumerate().rev() {
            if let Some(parent) = parent.map(|parent| parent as usize) {
                totals[parent] = merge(totals[parent], totals[id]);
            }
        }
        totals
    }

    /// From a value for each distinct pattern to one for each pattern given.
    pub fn as_given<'b, T>(&'b self, values: &'b [T]) -> impl Iterator<Item = &'b T> {
        self.patterns.given.iter().map(move |&id| &values[id as usize])
    }
}

//! Patterns that share one pass over the text: sieve, hashes, comparison.

use super::dictionary::{Collision, Dictionary};
use super::{checker::Checker, matches::Hit, prefix_hashes::PrefixHashes, repeats::Repeats};
use super::{patterns::Pattern, patterns::Patterns, sieve::Sieve, sieve::LANES};

pub struct Band<'a> {
    pub all: &'a Patterns<'a>,
    pub patterns: Vec<Pattern<'a>>,
    pub shortest: usize,
    longest: usize,
    sieve: Sieve<'a>,
}

impl<'a> Band<'a> {
    /// The patterns are sorted, and none is longer than the text.
    pub fn new(all: &'a Patterns, patterns: Vec<Pattern<'a>>, text: &'a [u8]) -> Self {
        let lens = || patterns.iter().map(|pattern| pattern.bytes.len());
        let (shortest, longest) = (lens().min().unwrap_or(0), lens().max().unwrap_or(0));
        Band { sieve: Sieve::new(&patterns, shortest, text), all, patterns, shortest, longest }
    }

    /// The shorter patterns and the longer ones, if they are better off apart.
    pub fn split(&self) -> Option<(Vec<Pattern<'a>>, Vec<Pattern<'a>>)> {
        let middle = (self.shortest as f64 * self.longest as f64).sqrt() as usize;
        let is_wide = self.longest >= 2 * self.shortest;
        let parts = || self.patterns.iter().partition(|pattern| pattern.bytes.len() <= middle);
        (self.shortest == 0 || is_wide && self.sieve.is_flooded()).then(parts)
    }

    /// Fills `hits` with the longest pattern at each position, rising.
    pub fn pass(&self, hashes: &mut PrefixHashes, hits: &mut Vec<Hit>) -> Result<(), Collision> {
        let dictionary = Dictionary::new(hashes.modulus, self)?;
        let mut checker = Checker::new(dictionary.prefixes.len(), self.longest);
        let mut repeats = Repeats::new(hashes, self.longest);
        let mut resume = 0;
        while resume < self.sieve.windows {
            let (base, mut survivors) = self.sieve.scan(resume);
            resume = base + LANES;
            while survivors != 0 {
                let start = base + survivors.trailing_zeros() as usize;
                survivors &= survivors - 1;
                if let Some(end) = repeats.copy(hashes, start, hits) {
                    resume = end;
                    break;
                }
                if let Some(index) = dictionary.last_hit(hashes, start) {
                    let prefix = &dictionary.prefixes[index];
                    let is_sure = prefix.bytes.len() <= hashes.modulus.exact_len;
                    if !is_sure && !checker.confirms(hashes.bytes, start, index, prefix.bytes) {
                        return Err(Collision);
                    }
                    hits.extend(prefix.pattern.map(|pattern| Hit { start: start as u32, pattern }));
                }
            }
        }
        Ok(())
    }
}

//! The longest pattern at each position of a text, in O(log lengths) look-ups per position.
//!
//! Only the last hit of a position's search is compared: a miss is always true, so if that hit
//! is true as well, no longer pattern starts there.

use crate::search::checker::Checker;
use crate::search::compare::starts_with;
use crate::search::dictionary::{pivot, Collision, Dictionary, Level, Result, NO_PATTERN};
use crate::search::hash::{Hash, Modulus};
use crate::search::patterns::Patterns;
use crate::vector::padded::Padded;
use std::ops::Range;

/// Positions go down the levels together, so that look-ups overlap and seldom branch.
const BATCH: usize = 4096;
/// Up to this length, hashing a window afresh is as cheap as any shortcut.
const SHORT: usize = 64;
/// The longest period of the text that is looked for.
const MAX_PERIOD: usize = 64;

#[derive(Clone, Copy)]
pub struct Hit {
    pub start: u32,
    pub pattern: u32,
}

/// The hits in rising order. The text is under 4 GiB.
pub fn longest(modulus: &Modulus, text: Padded, patterns: &Patterns) -> Result<Vec<Hit>> {
    let dictionary = &Dictionary::new(modulus, patterns, text.len())?;
    let (min_len, max_len) = match (dictionary.levels.first(), dictionary.levels.last()) {
        (Some(first), Some(last)) => (first.len, last.len),
        _ => return Ok(Vec::new()),
    };
    let (windows, size) = (text.len() + 1 - min_len, BATCH.max(max_len));
    let mut batch = Batch { modulus, dictionary, text, hashes: Vec::new(), last_hits: Vec::new() };
    batch.last_hits.resize(size.min(windows), None);
    let mut checker = Checker::new(dictionary.prefixes.len());
    let (mut hits, mut survivors) = (Vec::new(), Vec::new());
    for first in (0..windows).step_by(size) {
        let end = windows.min(first + size);
        if let Some(period) = short_period(text, first..end + max_len) {
            repeat_hits(&mut hits, first..end, period);
            continue;
        }
        batch.text = text.slice(first..text.len().min(end + max_len));
        batch.hashes.clear();
        dictionary.sieve.sift(batch.text, end - first, min_len, &mut survivors);
        batch.descend(&mut survivors.clone(), 0..dictionary.levels.len());
        for &offset in &survivors {
            if let Some(index) = batch.last_hits[offset].take() {
                let (start, prefix) = (first + offset, &dictionary.prefixes[index as usize]);
                let is_own_hash = prefix.bytes.len() <= modulus.exact_len();
                if !is_own_hash && !checker.confirms(text, start, index as usize, prefix.bytes) {
                    return Err(Collision);
                }
                // A branch on whether there is a pattern would be mispredicted too often.
                hits.push(Hit { start: start as u32, pattern: prefix.pattern });
                hits.truncate(hits.len() - usize::from(prefix.pattern == NO_PATTERN));
            }
        }
    }
    Ok(hits)
}

/// A small distance at which `span` of the text repeats what is before it.
fn short_period(text: Padded, span: Range<usize>) -> Option<usize> {
    if span.end > text.len() {
        return None;
    }
    let repeats =
        |period, end| starts_with(text.skip(span.start - period), text.slice(span.start..end));
    // If any period holds throughout, the first that holds at the start does (Fine and Wilf).
    let sample = span.end.min(span.start + MAX_PERIOD);
    (1..=span.start.min(MAX_PERIOD))
        .find(|&period| repeats(period, sample))
        .filter(|&period| repeats(period, span.end))
}

/// Where the text repeats, so do its hits.
fn repeat_hits(hits: &mut Vec<Hit>, starts: Range<usize>, period: usize) {
    let mut copied = hits.partition_point(|hit| hit.start as usize + period < starts.start);
    while let Some(&hit) = hits.get(copied).filter(|hit| hit.start as usize + period < starts.end) {
        hits.push(Hit { start: hit.start + period as u32, ..hit });
        copied += 1;
    }
}

struct Batch<'a> {
    modulus: &'a Modulus,
    dictionary: &'a Dictionary<'a>,
    text: Padded<'a>,
    /// The hash of every eighth prefix of `text`, once a long window needs them.
    hashes: Vec<Hash>,
    /// For each offset, the longest prefix in the dictionary with the hash found there.
    last_hits: Vec<Option<u32>>,
}

impl Batch<'_> {
    /// The binary search, for all `starts` at once: hits go on to longer levels, misses to shorter.
    fn descend(&mut self, starts: &mut [usize], levels: Range<usize>) {
        if starts.is_empty() || levels.is_empty() {
            return;
        }
        let (at, sieve, text) = (pivot(&levels), &self.dictionary.sieve, self.text);
        let level = &self.dictionary.levels[at];
        let len = level.len;
        let passed = partition(starts, move |start| {
            start + len <= text.len() && sieve.passes(text, start, len)
        });
        if len > SHORT && passed > 0 && self.hashes.is_empty() {
            self.hash_prefixes();
        }
        let found = partition(&mut starts[..passed], |start| {
            let index = level.prefixes.get(&self.window(start, level));
            index.map(|&index| self.last_hits[start] = Some(index)).is_some()
        });
        let (hits, misses) = starts.split_at_mut(found);
        self.descend(hits, at + 1..levels.end);
        self.descend(misses, levels.start..at);
    }

    fn hash_prefixes(&mut self) {
        let mut hash = Hash::default();
        for at in (0..=self.text.len()).step_by(8) {
            self.hashes.push(hash);
            hash = self.modulus.push(hash, self.text.digits(at, 8), 8);
        }
    }

    #[inline(always)]
    fn window(&self, start: usize, level: &Level) -> u64 {
        let Batch { modulus, text, .. } = *self;
        let up_to = |end: usize| {
            let (at, count) = (end / 8, end % 8);
            modulus.push(self.hashes[at], text.digits(8 * at, 7) >> (56 - 8 * count), count)
        };
        match level.len {
            len if len <= modulus.exact_len() => text.digits(start, len),
            len if len <= SHORT => modulus.residue(modulus.hash(text.slice(start..start + len))),
            len => modulus.residue(up_to(start + len).without(up_to(start), level.leaving)),
        }
    }
}

/// Moves the items that pass `test` to the front, with no branch on it, and counts them.
#[inline(never)]
fn partition(items: &mut [usize], mut test: impl FnMut(usize) -> bool) -> usize {
    let mut passed = 0;
    for i in 0..items.len() {
        let item = items[i];
        items.swap(i, passed);
        passed += usize::from(test(item));
    }
    passed
}

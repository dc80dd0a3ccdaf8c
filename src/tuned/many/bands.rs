//! Splits the patterns by length, so that none pays for one of a very different length.
//!
//! A band's filter can look only at as many bytes as its shortest pattern has. So one short pattern
//! would make a candidate of every offset that begins like any of the longer ones.

use super::super::compare::common_prefix;
use super::filter::{GOLDEN, KEY_BYTES};
use super::patterns::Pattern;

/// One more pass over the text costs about as much as looking up one offset in so many. So a
/// split must spare at least that share of the text, and there are at most so many splits.
const PASS_SHARE: usize = 12;
/// Shares are judged by one offset in so many, up to a number that is precise enough.
const OFFSETS_PER_SAMPLE: usize = 16;
const MAX_SAMPLES: usize = 512;
/// A search for one pattern passes so many bytes of text in the time that an automaton needs to
/// take in one byte of that pattern.
const TEXT_PER_PATTERN_BYTE: usize = 32;

/// `patterns` are sorted, and so is each band. None has the empty pattern, or one that is longer
/// than the text.
pub fn split<'a>(text: &[u8], patterns: &[Pattern<'a>], few: usize) -> Vec<Vec<Pattern<'a>>> {
    let fits = |pattern: &Pattern| (1..=text.len()).contains(&pattern.bytes.len());
    let patterns: Vec<Pattern> = patterns.iter().copied().filter(fits).collect();
    // A new band starts at each of these lengths.
    let mut limits = Vec::new();
    if patterns.len() > few {
        limits = limits_that_spare_look_ups(text, &patterns);
        limits.push(limit_of_the_very_long(text, &patterns, few));
        limits.sort_unstable();
    }
    let mut bands = vec![Vec::new(); limits.len() + 1];
    for pattern in patterns {
        bands[limits.partition_point(|&limit| limit <= pattern.bytes.len())].push(pattern);
    }
    bands.retain(|band| !band.is_empty());
    bands
}

fn limits_that_spare_look_ups(text: &[u8], patterns: &[Pattern]) -> Vec<usize> {
    let samples = (text.len() / OFFSETS_PER_SAMPLE).min(MAX_SAMPLES);
    // How many samples begin like some pattern for just so many bytes.
    let mut sharing = [0; KEY_BYTES + 1];
    for sample in 0..samples as u64 {
        let fraction = sample.wrapping_mul(GOLDEN) >> 32;
        let rest = &text[((fraction * text.len() as u64) >> 32) as usize..];
        sharing[most_shared(&rest[..rest.len().min(KEY_BYTES)], patterns)] += 1;
    }
    let mut limits = Vec::new();
    let mut spared = 0;
    for (shared, count) in sharing.iter().enumerate().take(KEY_BYTES).skip(1) {
        // A band of the lengths above `shared` would not look these up.
        spared += count;
        if spared * PASS_SHARE > samples {
            limits.push(shared + 1);
            spared = 0;
        }
    }
    limits
}

/// The most leading bytes that `key` shares with any pattern: one of its neighbours in their order.
fn most_shared(key: &[u8], patterns: &[Pattern]) -> usize {
    let place = patterns.partition_point(|pattern| pattern.bytes < key);
    let neighbours = patterns[place.saturating_sub(1)..].iter().take(2);
    neighbours.map(|pattern| common_prefix(key, pattern.bytes)).max().unwrap_or(0)
}

/// Sets apart up to `few` patterns that span much of the text, to be found one by one.
fn limit_of_the_very_long(text: &[u8], patterns: &[Pattern], few: usize) -> usize {
    let mut lens: Vec<usize> = patterns.iter().map(|pattern| pattern.bytes.len()).collect();
    lens.sort_unstable();
    let longest_of_the_rest = lens[patterns.len() - few - 1];
    (longest_of_the_rest + 1).max(text.len() / TEXT_PER_PATTERN_BYTE)
}

//! Splits the patterns by length, so that none pays for one of a very different length.
//!
//! A band's filter can look at only as many bytes as its shortest pattern has. So one short pattern
//! would turn every offset that begins like any of the longer patterns into a candidate.

use super::super::compare::common_prefix;
use super::filter::{GOLDEN, KEY_BYTES};
use super::patterns::Pattern;

/// One more pass over the text costs about as much as `text.len() / PASS_SHARE` look-ups. So a
/// split must spare at least that many, which allows at most 11 such splits.
const PASS_SHARE: usize = 12;
/// The filter's long key slows a pass about as much as `text.len() / LONG_KEY_SHARE` look-ups.
const LONG_KEY_SHARE: usize = 32;
/// The look-ups are estimated by sampling one in this many offsets, up to `MAX_SAMPLES`, which is
/// precise enough.
const OFFSETS_PER_SAMPLE: usize = 16;
const MAX_SAMPLES: usize = 512;
/// A search for one pattern covers this many bytes of text in the time that it takes to add one
/// byte of that pattern to an automaton.
const TEXT_PER_PATTERN_BYTE: usize = 32;

type Band<'a> = Vec<Pattern<'a>>;

/// Returns the bands, and whether the filter's long key is worth its cost. `patterns` must be
/// sorted, and each band is too. No band has the empty pattern, or one longer than the text.
pub fn split<'a>(text: &[u8], patterns: &[Pattern<'a>], few: usize) -> (Vec<Band<'a>>, bool) {
    let fits = |pattern: &Pattern| (1..=text.len()).contains(&pattern.bytes.len());
    let patterns: Vec<Pattern> = patterns.iter().copied().filter(fits).collect();
    // A new band starts at each of these lengths.
    let mut limits = Vec::new();
    let mut long_key_pays = false;
    if patterns.len() > few {
        let samples = (text.len() / OFFSETS_PER_SAMPLE).min(MAX_SAMPLES);
        let sharing = sharing(text, &patterns, samples);
        // This only estimates how many windows would pass the short key. A sample measures a
        // window's first 16 bytes, while that key reads its first 8 and its last 8. So patterns of
        // 16 `a`s and 16 random letters get the long key needlessly in a text of `a`s. At the sizes
        // of a contest, that costs only milliseconds.
        long_key_pays = sharing[KEY_BYTES] * LONG_KEY_SHARE > samples;
        limits = limits_that_spare_look_ups(&sharing, samples);
        limits.push(limit_of_the_very_long(text, &patterns, few));
        limits.sort_unstable();
    }
    let mut bands = vec![Vec::new(); limits.len() + 1];
    for pattern in patterns {
        bands[limits.partition_point(|&limit| limit <= pattern.bytes.len())].push(pattern);
    }
    bands.retain(|band| !band.is_empty());
    (bands, long_key_pays)
}

/// Entry i counts the samples whose longest common prefix with any pattern has i bytes. A sample is
/// cut off at `KEY_BYTES`.
fn sharing(text: &[u8], patterns: &[Pattern], samples: usize) -> [usize; KEY_BYTES + 1] {
    let mut sharing = [0; KEY_BYTES + 1];
    for sample in 0..samples as u64 {
        let fraction = sample.wrapping_mul(GOLDEN) >> 32;
        let rest = &text[((fraction * text.len() as u64) >> 32) as usize..];
        sharing[most_shared(&rest[..rest.len().min(KEY_BYTES)], patterns)] += 1;
    }
    sharing
}

fn limits_that_spare_look_ups(sharing: &[usize], samples: usize) -> Vec<usize> {
    let mut limits = Vec::new();
    let mut spared = 0;
    for (shared, count) in sharing.iter().enumerate().take(KEY_BYTES).skip(1) {
        // A band of the patterns longer than `shared` would not look up these samples.
        spared += count;
        if spared * PASS_SHARE > samples {
            limits.push(shared + 1);
            spared = 0;
        }
    }
    limits
}

/// Returns the most leading bytes that `key` shares with any pattern. That pattern is always next
/// to `key` in sorted order.
fn most_shared(key: &[u8], patterns: &[Pattern]) -> usize {
    let place = patterns.partition_point(|pattern| pattern.bytes < key);
    let neighbours = patterns[place.saturating_sub(1)..].iter().take(2);
    neighbours.map(|pattern| common_prefix(key, pattern.bytes)).max().unwrap_or(0)
}

/// Returns a length that sets apart up to `few` of the longest patterns, if they are long enough
/// that finding them one by one is quicker than adding them to an automaton.
fn limit_of_the_very_long(text: &[u8], patterns: &[Pattern], few: usize) -> usize {
    let mut lens: Vec<usize> = patterns.iter().map(|pattern| pattern.bytes.len()).collect();
    lens.sort_unstable();
    let longest_of_the_rest = lens[patterns.len() - few - 1];
    (longest_of_the_rest + 1).max(text.len() / TEXT_PER_PATTERN_BYTE)
}

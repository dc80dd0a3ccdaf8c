//! Many patterns at once.
//!
//! The patterns at a position are the longest one there and its prefixes, so the search finds only
//! the longest, and counting never visits the matches one by one.
//!
//! One pass over the text serves a band of lengths: a sieve picks positions by the band's shortest
//! length, and hashes decide them. A band whose sieve lets much of the text through is split, so
//! that no pattern pays for one of a very different length.

mod band;
pub(super) mod checker;
mod dictionary;
mod matches;
mod patterns;
mod prefix_hashes;
mod repeats;
mod sieve;

pub use self::matches::Matches;

use self::patterns::{Pattern, Patterns};
use self::{band::Band, matches::Hit, prefix_hashes::PrefixHashes};
use super::{filter::fastest_scan, modulus::Modulus, one::Search, prime};

/// So many patterns are found sooner one at a time than in one pass.
const FEW: usize = 12;

/// Finds every pattern in `text`, overlaps included. An empty pattern matches everywhere.
///
/// Exact. For n bytes of text, k patterns and M bytes in them, it takes O(n + M) memory, and
/// expected O(n log² M + M log k) time but for the comparison of hits. That is near linear on
/// the periodic and self-similar texts tested, with no proof that it is on all.
///
/// ```
/// let matches = rabin_karp::find_many(b"abracadabra", &["abra", "cab", "a"]);
/// assert_eq!(matches.counts(), [2, 0, 5]);
/// assert_eq!(matches.first_offsets(), [Some(0), None, Some(0)]);
/// assert_eq!(matches.offsets().next(), Some(vec![0, 7]));
/// ```
///
/// # Panics
/// If the text's length or the number of patterns does not fit 32 bits.
pub fn find_many(text: &[u8], patterns: &[impl AsRef<[u8]>]) -> Matches {
    let patterns: Vec<&[u8]> = patterns.iter().map(AsRef::as_ref).collect();
    search(prime::of_this_run(), FEW, text, &patterns)
}

/// Exact for any modulus. `few` is at least 1.
pub fn search(modulus: Modulus, few: usize, text: &[u8], patterns: &[&[u8]]) -> Matches {
    assert!(text.len().max(patterns.len()) < u32::MAX as usize, "find_many counts in 32 bits");
    let all = Patterns::new(patterns);
    let fitting = all.distinct.iter().filter(|pattern| pattern.bytes.len() <= text.len());
    let mut waiting: Vec<Vec<_>> = vec![fitting.copied().collect()];
    let (mut hashes, mut hits) = (PrefixHashes::new(modulus, text), Vec::new());
    while let Some(patterns) = waiting.pop() {
        let mut found = Vec::new();
        if patterns.len() <= few {
            for Pattern { id, bytes } in patterns {
                let hit = |start| Hit { start: start as u32, pattern: id };
                let starts = Search::new(modulus, fastest_scan(), text, bytes);
                found = merge(found, starts.map(hit).collect());
            }
        } else {
            let band = Band::new(&all, patterns, text);
            if let Some((shorter, longer)) = band.split() {
                waiting.extend(vec![shorter, longer]);
                continue;
            }
            // A collision is always noticed, and the pass starts over with another prime.
            while band.pass(&mut hashes, &mut found).is_err() {
                found.clear();
                hashes = PrefixHashes::new(Modulus::new(prime::draw()), text);
            }
        }
        hits = merge(hits, found);
    }
    Matches { hits, parents: all.parents, given: all.given }
}

/// Both are rising. Where both have a hit, the longer pattern stays, which has the higher id.
fn merge(a: Vec<Hit>, b: Vec<Hit>) -> Vec<Hit> {
    let (mut hits, fewer) = if a.len() > b.len() { (a, b) } else { (b, a) };
    let (mut i, mut j) = (hits.len(), fewer.len());
    hits.extend(&fewer);
    // From the back, in place, and with no branch on which comes next.
    let rank = |hit: Hit| u64::from(hit.start) << 32 | u64::from(!hit.pattern);
    while j > 0 {
        let is_later = i > 0 && rank(hits[i - 1]) > rank(fewer[j - 1]);
        hits[i + j - 1] = [fewer[j - 1], hits[i.saturating_sub(1)]][usize::from(is_later)];
        i -= usize::from(is_later);
        j -= usize::from(!is_later);
    }
    hits.dedup_by_key(|hit| hit.start);
    hits
}

//! Finds many patterns at once.
//!
//! The patterns are split by length into a few *bands*, and each band is searched on its own. The
//! search uses the first of these ways that does not give up:
//! 1. A few patterns are found one by one, as `find` does.
//! 2. One pass goes over the text. A filter picks candidates, hashes decide them, and hits are
//!    compared.
//! 3. An automaton takes repetitive text, where nearly every offset would have to be hashed. It
//!    searches only from the offset at which the one pass gave up.
//!
//! Every pattern that matches at an offset is a prefix of the longest one there. So the last two
//! ways record only the band's longest, and counting never visits the matches one by one.
//!
//! For n bytes of text and k patterns of M bytes in all, none empty, the worst case takes
//! expected O(n + M log k) time and O(n + M) memory:
//! - Sorting takes O(M log k). So does preparing the binary search on lengths in `dictionary`: each
//!   pattern takes part in O(log k) of its steps, and each step reads the pattern at most once.
//!   Sorting the lengths for those steps adds O(k log^2 k). That is no more, since k distinct
//!   patterns have about k log k bytes at least.
//! - There are at most 12 splits, and so 13 bands. Each band records at most 2n + 2 matches.
//! - The first way is a fixed number of linear searches.
//! - The second filters in O(n + M), and charges its look-ups and the bytes that it compares to a
//!   budget. The budget is O(n + M), even with what each of at most n matches adds to it. A look-up
//!   counts as O(1), as in any hash table.
//! - The third is linear on every input.

mod backward;
mod bands;
mod dictionary;
mod filter;
mod job;
mod lists;
mod matches;
mod one_by_one; // optional
mod one_pass;
mod pairs;
mod patterns;
mod prefix_hashes;
#[cfg(test)]
mod tests;

pub use self::{lists::Offsets, matches::Matches, pairs::ByOffset};

use self::job::Job;
use self::matches::Found;
use self::patterns::{Pattern, Patterns};
use super::budget::GaveUp;
use super::modulus::Modulus;
use super::prime;

type Way = fn(&mut Job, &[Pattern]) -> Result<(), GaveUp>;

/// The ways are tried in this order, and the last never gives up. `one_by_one` records every match
/// itself, so it must come before the others link any parents. They are a list so that a submission
/// can leave out the first.
const WAYS: &[Way] = &[
    one_by_one::search, // optional
    one_pass::search,
    backward::search,
];

/// Up to this many patterns are quicker to find one by one than in one pass.
const FEW: usize = 12;

/// Finds every pattern in `text`, overlaps included. An empty pattern matches everywhere.
///
/// The result is exact. For n bytes of text and k patterns of M bytes in all, any input takes
/// expected O(n + k + M log k) time and O(n + k + M) memory.
///
/// Each call prepares the patterns again, so to search many texts, join them with a byte that no
/// pattern holds, and call this once. The offsets then count from the start of the joined text.
///
/// ```
/// let matches = rabin_karp::find_many(b"abracadabra", &["abra", "cab", "a"]);
/// assert_eq!(matches.counts(), [2, 0, 5]);
/// assert_eq!(matches.first_offsets(), [Some(0), None, Some(0)]);
/// assert_eq!(matches.offsets().next(), Some(vec![0, 7]));
/// assert_eq!(matches.by_offset().last(), Some((10, 2)));
/// assert_eq!(matches.longest_by_offset()[..4], [Some(0), None, None, Some(2)]);
/// ```
///
/// # Panics
/// It panics if the text's length or the number of patterns does not fit 32 bits, and may if M does
/// not.
pub fn find_many(text: &[u8], patterns: &[impl AsRef<[u8]>]) -> Matches {
    let patterns: Vec<&[u8]> = patterns.iter().map(AsRef::as_ref).collect();
    search(prime::of_this_process(), FEW, text, &patterns)
}

/// The search is exact for any modulus. Bands of up to `few` patterns are searched one by one.
pub fn search(modulus: &Modulus, few: usize, text: &[u8], patterns: &[&[u8]]) -> Matches {
    assert!(text.len().max(patterns.len()) < u32::MAX as usize, "find_many counts in 32 bits");
    let patterns = Patterns::new(patterns);
    let (bands, long_key_pays) = bands::split(text, &patterns.distinct, few);
    let mut job = Job { modulus, text, patterns, few, long_key_pays, found: vec![], resume_at: 0 };
    // The empty pattern is in no band. It sorts first, and matches everywhere.
    if matches!(job.patterns.distinct.first(), Some(first) if first.bytes.is_empty()) {
        job.found.extend((0..=text.len() as u32).map(|start| Found { start, pattern: 0 }));
    }
    for band in &bands {
        job.resume_at = 0;
        for way in WAYS {
            if way(&mut job, band).is_ok() {
                break;
            }
        }
    }
    let Patterns { parents, given, .. } = job.patterns;
    Matches { found: job.found.into(), parents, given, text_len: text.len() }
}

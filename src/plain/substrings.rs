use super::hash::{bases, mul_add, to_digit};
use super::powers::Powers;
use super::slice::Slice;
use std::hash::Hash;
use std::iter::FromIterator;
use std::ops::{Bound, RangeBounds};

/// A text whose parts compare in O(1), from the hashes of its prefixes. Make one with
/// `new` for bytes, or `collect` any items. Unlike `find`, it rests on chance:
/// the docs of `Fingerprint` work that out.
///
/// ```
/// # use rabin_karp::Substrings;
/// // A part is a palindrome if it equals its mirror image in the reversed text.
/// let row = [7, -1, 4, -1, 9];
/// let forward: Substrings<i64> = row.iter().copied().collect();
/// let backward: Substrings<i64> = row.iter().copied().rev().collect();
/// let is_palindrome = |a, b| forward.slice(a..b) == backward.slice(5 - b..5 - a);
/// assert!(is_palindrome(1, 4) && !is_palindrome(0, 4));
/// ```
///
/// ```
/// # use {rabin_karp::Substrings, std::collections::HashSet};
/// // To count the distinct windows of 4 bytes, put their hashes in a set.
/// let text = Substrings::new(b"abracadabra");
/// let windows: HashSet<_> = (0..=text.len() - 4).map(|at| text.hash(at..at + 4)).collect();
/// assert_eq!(windows.len(), 7);
/// ```
#[derive(Clone)]
pub struct Substrings<T = u8> {
    items: Vec<T>,
    /// The hash of the first i items, for each i up to n.
    prefixes: Vec<u64>,
    powers: Powers,
}

impl Substrings {
    /// This takes O(n) time. It allocates about 9n bytes for a long text, and never more
    /// than max(16n, 256).
    pub fn new(text: &[u8]) -> Self {
        text.iter().copied().collect()
    }
}

impl<T: Hash> FromIterator<T> for Substrings<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let items: Vec<T> = items.into_iter().collect();
        let [base, item_base] = bases();
        let mut prefixes = vec![0; items.len() + 1];
        for (i, item) in items.iter().enumerate() {
            prefixes[i + 1] = mul_add(prefixes[i], base, to_digit(item, item_base));
        }
        Substrings { powers: Powers::new(base, items.len()), items, prefixes }
    }
}

impl<T> Substrings<T> {
    /// The number of items.
    pub fn len(&self) -> usize {
        self.items.len()
    }

    /// Whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    /// A part of the text, in O(1). Panics if `range` is reversed or outside it.
    #[track_caller]
    pub fn slice(&self, range: impl RangeBounds<usize>) -> Slice<'_, T> {
        let len = self.len();
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => len,
        };
        let is_within = start <= end && end <= len;
        assert!(is_within, "range {}..{} is not within a text of length {}", start, end, len);
        let items = &self.items[start..end];
        Slice { items, prefixes: &self.prefixes[start..=end], powers: &self.powers }
    }

    /// Returns a number that equal parts share, in all texts and threads of one run. It
    /// takes O(1), and is the quickest key for a large map. A whole word has the key
    /// `Substrings::new(word).hash(..)`. To hash a set, combine these with XOR or
    /// `wrapping_add`.
    #[track_caller]
    pub fn hash(&self, range: impl RangeBounds<usize>) -> u64 {
        // These are the two rounds of SplitMix64. With one round, sums of hashes often
        // collide. Each step can be undone, so no two keys merge.
        let key = self.slice(range).key();
        let mixed = (key ^ key >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    /// How many items the suffixes at `a` and `b` share, in O(log n).
    #[track_caller]
    pub fn common_prefix(&self, a: usize, b: usize) -> usize
    where
        T: Eq,
    {
        self.slice(a..).common_prefix(self.slice(b..))
    }
}

use super::fingerprint::Fingerprint;
use super::hash::{mul_add, MODULUS};
use super::powers::Powers;
use std::cmp::Ordering;
use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};

/// Most parts differ within this many items, which are quicker to compare than to hash.
const COMPARED_DIRECTLY: usize = 16;

/// A part of a `Substrings`. It compares as a slice of its items
/// would, also with a part of another text: `==` and `Hash` in O(1), `<` in O(log n).
/// That rests on chance and on the items' `Hash`, as `Fingerprint` does. It can be a map's
/// key, but in a large map `Substrings::hash` is several times as quick.
///
/// ```
/// let text = rabin_karp::Substrings::new(b"banana");
/// let mut suffixes = [0, 1, 2, 3, 4, 5];
/// suffixes.sort_by_key(|&at| text.slice(at..));
/// assert_eq!(suffixes, [5, 3, 1, 0, 4, 2]);
/// ```
pub struct Slice<'a, T = u8> {
    pub(super) items: &'a [T],
    /// The hash of the whole text up to each boundary of these items.
    pub(super) prefixes: &'a [u64],
    pub(super) powers: &'a Powers,
}

impl<T> Slice<'_, T> {
    /// The number of items.
    pub fn len(self) -> usize {
        self.items.len()
    }

    /// Whether there are no items.
    pub fn is_empty(self) -> bool {
        self.items.is_empty()
    }

    /// Returns the fingerprint that collecting the items would give, but in O(1).
    pub fn fingerprint(self) -> Fingerprint {
        // hash = prefix through the part - prefix before it * base^length
        let power = self.powers.get(self.len());
        let hash = mul_add(MODULUS - self.prefixes[0], power, self.prefixes[self.len()]);
        Fingerprint { hash, power }
    }

    /// The fingerprint as one number, base^length + hash. That is the hash with a digit 1
    /// in front, so that lengths count. Caching it in the `Slice` would speed up maps,
    /// but slow down sorting.
    pub(super) fn key(self) -> u64 {
        let Fingerprint { hash, power } = self.fingerprint();
        power + hash
    }

    /// How many leading items the two share, in O(log n).
    pub fn common_prefix(self, other: Slice<'_, T>) -> usize
    where
        T: Eq,
    {
        let most = self.len().min(other.len());
        let mut shared = most.min(COMPARED_DIRECTLY);
        if let Some(at) = (0..shared).find(|&at| self.items[at] != other.items[at]) {
            return at;
        }
        // A binary search by falling powers of two. Equal items add the same to both
        // prefix hashes, and then difference(at + step) = difference(at) * base^step.
        let difference = |at| mul_add(MODULUS - self.prefixes[at], 1, other.prefixes[at]);
        let are_equal = |at: usize, step: usize| {
            difference(at + step) == mul_add(difference(at), self.powers.get(step), 0)
        };
        let mut step = (most - shared).next_power_of_two();
        while step > 0 {
            if shared + step <= most && are_equal(shared, step) {
                shared += step;
            }
            step /= 2;
        }
        shared
    }
}

// These two are written by hand, since deriving them would require `T: Copy`.
impl<T> Copy for Slice<'_, T> {}

impl<T> Clone for Slice<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Eq> Eq for Slice<'_, T> {}

impl<T: Eq> PartialEq for Slice<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.key() == other.key()
    }
}

impl<T: Ord> Ord for Slice<'_, T> {
    fn cmp(&self, other: &Self) -> Ordering {
        let shared = self.common_prefix(*other);
        self.items.get(shared).cmp(&other.items.get(shared))
    }
}

impl<T: Ord> PartialOrd for Slice<'_, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> Hash for Slice<'_, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.key());
    }
}

impl<T: Debug> Debug for Slice<'_, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.items.fmt(formatter)
    }
}

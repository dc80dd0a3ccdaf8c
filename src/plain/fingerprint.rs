use super::hash::{bases, mul_add, to_digit};
use std::hash::Hash;
use std::iter::FromIterator;
use std::ops::{Add, AddAssign};

/// A small value that stands for a sequence. `a + b` joins two in O(1), and the
/// default is the empty one. Their order means nothing, but serves sorting and maps.
///
/// Equal sequences have equal fingerprints, however they were put together, in all
/// threads of one run. That unequal ones differ rests on chance. Two sequences of a
/// million items each collide with a chance of at most about 4 in 10^13, and Q
/// comparisons make that Q times as likely.
///
/// The reason: for n items of up to k bytes each, two hashes differ by a polynomial
/// of degree at most n + k in the random bases. By the Schwartz-Zippel lemma, that is
/// zero with a chance of at most (n + k) / 2^61, whatever the input.
///
/// This holds only if unequal items write different bytes to a `Hasher`. Numbers, strings
/// and derived `Hash` do, but `Path` does not. An item's type is not hashed, so `'('` and
/// `40i32` have the same fingerprint. The chance is not proved for items that are
/// themselves fingerprints, as in hashing a tree or a grid, though no collision was found
/// in millions of those.
///
/// ```
/// use rabin_karp::Fingerprint;
/// let mut joined = Fingerprint::of_bytes("ab") + Fingerprint::of(&b'r');
/// joined += Fingerprint::of(&b'a');
/// assert_eq!(joined, Fingerprint::of_bytes("abra"));
/// assert_eq!(joined, "abra".bytes().collect());
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Fingerprint {
    pub(super) hash: u64,
    /// base^length: what shifts a sequence that is joined in front of this one.
    pub(super) power: u64,
}

impl Fingerprint {
    /// The sequence of this one item. For a whole word, use `of_bytes`: `of("abc")` is one
    /// item, and never equals three bytes. An item's width counts too: `1u8` is not `1i64`.
    pub fn of<T: Hash + ?Sized>(item: &T) -> Self {
        let [base, item_base] = bases();
        Fingerprint { hash: to_digit(item, item_base), power: base }
    }

    /// The sequence of these bytes, such as a whole word. It equals the fingerprint of
    /// the same bytes as a `Slice`.
    ///
    /// ```
    /// # use {rabin_karp::{Fingerprint, Substrings}, std::collections::HashSet};
    /// // Which words are among the windows of 4 bytes?
    /// let text = Substrings::new(b"abracadabra");
    /// let window = |at| text.slice(at..at + 4).fingerprint();
    /// let windows: HashSet<_> = (0..=text.len() - 4).map(window).collect();
    /// assert!(windows.contains(&Fingerprint::of_bytes("cada")));
    /// assert!(!windows.contains(&Fingerprint::of_bytes("cabs")));
    /// ```
    pub fn of_bytes(bytes: impl AsRef<[u8]>) -> Self {
        bytes.as_ref().iter().collect()
    }
}

impl Default for Fingerprint {
    fn default() -> Self {
        Fingerprint { hash: 0, power: 1 }
    }
}

impl Add for Fingerprint {
    type Output = Self;

    #[inline]
    fn add(self, right: Self) -> Self {
        let hash = mul_add(self.hash, right.power, right.hash);
        Fingerprint { hash, power: mul_add(self.power, right.power, 0) }
    }
}

impl AddAssign for Fingerprint {
    fn add_assign(&mut self, right: Self) {
        *self = *self + right;
    }
}

impl<T: Hash> FromIterator<T> for Fingerprint {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        items.into_iter().fold(Self::default(), |left, item| left + Self::of(&item))
    }
}

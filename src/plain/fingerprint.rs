use super::hash::{bases, mul_add, to_digit};
use std::hash::Hash;
use std::iter::FromIterator;
use std::ops::Add;

/// A small value that stands for a sequence. `a + b` joins two in O(1), and the
/// default is the empty one. Their order means nothing, but serves sorting and maps.
///
/// Equal sequences have equal fingerprints, however they were put together, in all
/// threads of one run. That unequal ones differ rests on chance: two of a million
/// items collide 4 times in 10^13, and Q comparisons make that Q times as likely.
///
/// The reason: for n items of up to 7k bytes each, two hashes differ by a polynomial
/// of degree at most n + k in the random bases. By the Schwartz-Zippel lemma, that is
/// zero with a chance of at most (n + k) / 2^61, whatever the input.
///
/// ```
/// use rabin_karp::Fingerprint;
/// let [left, right, whole] = ["ab", "ra", "abra"].map(|s| s.bytes().collect::<Fingerprint>());
/// assert_eq!(left + right, whole);
/// assert_eq!(left + Fingerprint::of(&b'r') + Fingerprint::of(&b'a'), whole);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Fingerprint {
    pub(super) hash: u64,
    /// base^length: what shifts a sequence that is joined in front of this one.
    pub(super) power: u64,
}

impl Fingerprint {
    /// The sequence of this one item. Its width counts: `1u8` is not `1i64`.
    pub fn of<T: Hash + ?Sized>(item: &T) -> Self {
        let [base, item_base] = bases();
        Fingerprint { hash: to_digit(item, item_base), power: base }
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

impl<T: Hash> FromIterator<T> for Fingerprint {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        items.into_iter().fold(Self::default(), |left, item| left + Self::of(&item))
    }
}

//! The byte-for-byte comparison that has the last word on every hash hit.

use crate::vector::padded::Padded;
use crate::vector::{self, Kernel, Vector, LANES};

#[inline(always)]
pub fn starts_with(text: Padded, prefix: Padded) -> bool {
    match prefix.len() {
        // One word needs no vector, nor the call that selects one.
        len @ 1..=8 => len <= text.len() && text.digits(0, len) == prefix.digits(0, len),
        len => common_prefix(text, prefix) == len,
    }
}

/// How many leading bytes `a` and `b` share.
#[inline]
pub fn common_prefix(a: Padded, b: Padded) -> usize {
    let shared = vector::run(CommonPrefix(a, b));
    #[cfg(test)]
    crate::tests::count_work(shared + 1);
    shared
}

struct CommonPrefix<'a>(Padded<'a>, Padded<'a>);

impl Kernel for CommonPrefix<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let len = self.0.len().min(self.1.len());
        let mut at = 0;
        while at < len {
            let same = V::load(self.0.block(at)).xor(V::load(self.1.block(at))).equals(0).mask();
            if same != u64::MAX {
                return len.min(at + same.trailing_ones() as usize);
            }
            at += LANES;
        }
        len
    }
}

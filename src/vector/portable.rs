//! The vector as eight machine words, for any processor.

use crate::vector::padded::word;
use crate::vector::{Kernel, Vector, LANES};

const ONES: u64 = 0x0101_0101_0101_0101;
const LOW: u64 = 0x7F * ONES;

#[inline(never)]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Words>()
}

#[derive(Clone, Copy)]
struct Words([u64; 8]);

#[inline(always)]
fn each(word: impl Fn(usize) -> u64) -> Words {
    Words([word(0), word(1), word(2), word(3), word(4), word(5), word(6), word(7)])
}

// Sums are taken over the low seven bits of each lane, so no carry reaches the next lane.
impl Vector for Words {
    fn load(bytes: &[u8; LANES]) -> Self {
        each(|i| word(bytes, 8 * i))
    }

    fn equals(self, byte: u8) -> Self {
        let differs = each(|i| self.0[i] ^ (u64::from(byte) * ONES)).0;
        each(|i| !(((differs[i] & LOW) + LOW) | differs[i]))
    }

    fn at_least(self, byte: u8) -> Self {
        each(|i| ((self.0[i] & LOW) + (0x100 - u64::from(byte)) * ONES) & self.0[i])
    }

    fn and(self, other: Self) -> Self {
        each(|i| self.0[i] & other.0[i])
    }

    fn or(self, other: Self) -> Self {
        each(|i| self.0[i] | other.0[i])
    }

    fn xor(self, other: Self) -> Self {
        each(|i| self.0[i] ^ other.0[i])
    }

    fn mask(self) -> u64 {
        // The product gathers a word's eight top bits in its top byte.
        let gather = |word: u64| (word & !LOW).wrapping_mul(0x0002_0408_1020_4081) >> 56;
        self.0.iter().rev().fold(0, |mask, &word| mask << 8 | gather(word))
    }

    fn any(self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) & !LOW != 0
    }
}

use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// This prime needs no division. 2^61 is 1 modulo it, so high bits just add to low ones.
pub const MODULUS: u64 = (1 << 61) - 1;

/// Returns (a * b + c) mod MODULUS, for inputs of at most MODULUS. The sum is worked out
/// times 8, so that its bits from 61 up are exactly the high word.
pub fn mul_add(a: u64, b: u64, c: u64) -> u64 {
    #[cfg(test)]
    super::tests::count_product();
    let times_8 = u128::from(a) * u128::from(8 * b) + u128::from(8 * c);
    let sum = (times_8 >> 64) as u64 + (times_8 as u64) / 8;
    sum.checked_sub(MODULUS).unwrap_or(sum)
}

/// Returns one base for sequences and one for `to_digit`, drawn once per run. A test can
/// be prepared to collide in any fixed base, but not in a random one.
pub fn bases() -> [u64; 2] {
    static BASES: [AtomicU64; 2] = [AtomicU64::new(0), AtomicU64::new(0)];
    [&BASES[0], &BASES[1]].map(|base| {
        if base.load(Relaxed) == 0 {
            let random = RandomState::new().build_hasher().finish() % (MODULUS - 1);
            let _ = base.compare_exchange(0, 1 + random, Relaxed, Relaxed);
        }
        base.load(Relaxed)
    })
}

/// Turns an item into a digit. It reads the bytes that the item's `Hash` writes as a
/// number in `item_base`. A single byte b comes to 256 + b.
pub fn to_digit<T: Hash + ?Sized>(item: &T, item_base: u64) -> u64 {
    let mut digit = Digit { base: item_base, value: 0 };
    item.hash(&mut digit);
    digit.finish()
}

struct Digit {
    base: u64,
    value: u64,
}

impl Hasher for Digit {
    fn write(&mut self, bytes: &[u8]) {
        // Seven bytes stay below MODULUS. A 1 before them makes leading zeros count.
        for chunk in bytes.chunks(7) {
            let number = chunk.iter().fold(1, |high, &byte| high << 8 | u64::from(byte));
            self.value = mul_add(self.value, self.base, number);
        }
    }

    fn finish(&self) -> u64 {
        self.value
    }
}

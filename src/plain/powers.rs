use super::hash::mul_add;

/// The powers of a base up to the n-th. A table of them all would miss the cache, so each
/// power is the product of entries from two tables of about sqrt(n) entries.
#[derive(Clone)]
pub struct Powers {
    /// An exponent's lowest `low_bits` bits index `low`, and the others `high`.
    low_bits: u32,
    low: Vec<u64>,
    high: Vec<u64>,
}

impl Powers {
    pub fn new(base: u64, n: usize) -> Self {
        let table = |factor: u64, len: usize| {
            let mut powers = vec![1; len];
            (1..len).for_each(|i| powers[i] = mul_add(powers[i - 1], factor, 0));
            powers
        };
        let low_bits = (usize::BITS - n.leading_zeros()) / 2;
        let low = table(base, 1 << low_bits);
        let high = table(mul_add(low[low.len() - 1], base, 0), (n >> low_bits) + 1);
        Powers { low_bits, low, high }
    }

    #[inline]
    pub fn get(&self, exponent: usize) -> u64 {
        let low = self.low[exponent & (self.low.len() - 1)];
        mul_add(low, self.high[exponent >> self.low_bits], 0)
    }
}

//! Numbers as decimal digits. With many matches, this is most of the time.

use std::convert::TryInto;

/// The room that writing any number needs.
pub const MAX_LEN: usize = 20;
const ZEROS: u32 = u32::from_le_bytes(*b"0000");

/// The four digits of each number below 10,000, as values, the first digit in the lowest byte.
static DIGITS: [u32; 10_000] = {
    let (mut table, mut n) = ([0; 10_000], 0);
    while n < 10_000 {
        table[n as usize] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    table
};

/// Close numbers differ only in their last four digits, so it keeps the others.
pub struct Decimal {
    /// A multiple of 10,000, and the `len` digits that it has before its last four.
    base: usize,
    digits: u128,
    len: usize,
}

impl Decimal {
    pub const START: Self = Decimal { base: 10_000, digits: b'1' as u128, len: 1 };

    /// Writes `number` at the start of `space`, and gives its length.
    #[inline(always)]
    pub fn write(&mut self, number: usize, space: &mut [u8]) -> usize {
        if let Some(&digits) = DIGITS.get(number) {
            // The last digit is kept even if it is a zero.
            let zeros = (digits | 1 << 24).trailing_zeros() / 8;
            space[..4].copy_from_slice(&((digits | ZEROS) >> (8 * zeros)).to_le_bytes());
            return 4 - zeros as usize;
        }
        loop {
            if let Some(&low) = DIGITS.get(number.wrapping_sub(self.base)) {
                // The mask changes nothing, but spares the bounds checks.
                let len = ((self.len - 1) & 15) + 1;
                space[..16].copy_from_slice(&self.digits.to_le_bytes());
                space[len..len + 4].copy_from_slice(&(low | ZEROS).to_le_bytes());
                return len + 4;
            }
            *self = Decimal::near(number);
        }
    }

    #[cold]
    fn near(number: usize) -> Self {
        let (mut space, mut high) = ([0; MAX_LEN], Decimal::START);
        let len = high.write(number / 10_000, &mut space);
        let digits = u128::from_le_bytes(space[..16].try_into().unwrap());
        Decimal { base: number - number % 10_000, digits, len }
    }
}

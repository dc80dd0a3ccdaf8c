//! Numbers as decimal digits. With many matches, this is most of the time.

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
#[derive(Default)]
pub struct Decimal {
    base: usize,
    digits: [u8; MAX_LEN],
    len: usize,
}

impl Decimal {
    /// Writes `number` at the start of `space`, and gives its length.
    #[inline(always)]
    pub fn write(&mut self, number: usize, space: &mut [u8]) -> usize {
        if let Some(&digits) = DIGITS.get(number) {
            // The last digit is kept even if it is a zero.
            let leading_zeros = (digits | 1 << 24).trailing_zeros() / 8;
            space[..4].copy_from_slice(&((digits | ZEROS) >> (8 * leading_zeros)).to_le_bytes());
            return 4 - leading_zeros as usize;
        }
        if number.wrapping_sub(self.base) >= 10_000 {
            *self = Decimal::near(number);
        }
        // These limits always hold. Saying so spares the bounds checks.
        let (len, low) = (self.len.min(16), DIGITS[(number - self.base).min(9999)]);
        space[..16].copy_from_slice(&self.digits[..16]);
        space[len..len + 4].copy_from_slice(&(low | ZEROS).to_le_bytes());
        len + 4
    }

    #[inline(never)]
    fn near(number: usize) -> Self {
        let mut digits = [0; MAX_LEN];
        let len = Decimal::default().write(number / 10_000, &mut digits);
        Decimal { base: number - number % 10_000, digits, len }
    }
}

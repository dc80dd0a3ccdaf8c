//! Writes numbers as decimal digits. With many matches, this takes most of the running time.

/// A number is written as its *low* four digits, from a table, and its *high* ones before them.
const LOW_DIGITS: usize = 4;
const LOW_VALUES: usize = 10_000;
/// A 64-bit number has at most this many high digits.
const HIGH_DIGITS: usize = 16;

/// Writing a number requires this much room, which is more than any number fills. `high_len` is a
/// `u8`, so with this much the compiler can drop a bounds check.
pub const ROOM: usize = u8::MAX as usize + LOW_DIGITS;

/// This table has the four digits of each number, with leading zeros. The first is the lowest byte.
static LOW: [u32; LOW_VALUES] = {
    let mut table = [0; LOW_VALUES];
    let mut n = 0;
    while n < LOW_VALUES as u32 {
        table[n as usize] =
            ZEROS | (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    table
};
const ZEROS: u32 = u32::from_le_bytes(*b"0000");

/// A writer of numbers. It keeps the high digits of the last number, since the next often has them.
pub struct Decimal {
    /// This is the lowest number whose high digits are `high`.
    base: usize,
    high: [u8; HIGH_DIGITS],
    high_len: u8,
}

impl Decimal {
    pub const START: Self = Decimal { base: LOW_VALUES, high: [b'1'; HIGH_DIGITS], high_len: 1 };

    /// Writes `number` at the start of `space`, and returns its length.
    #[inline(always)]
    pub fn write(&mut self, number: usize, space: &mut [u8]) -> usize {
        if number < LOW_VALUES {
            return write_small(number, space);
        }
        let mut low = number.wrapping_sub(self.base);
        if low >= LOW_VALUES {
            self.move_to(number);
            low = number % LOW_VALUES;
        }
        let high_len = usize::from(self.high_len);
        space[..HIGH_DIGITS].copy_from_slice(&self.high);
        space[high_len..][..LOW_DIGITS].copy_from_slice(&LOW[low].to_le_bytes());
        high_len + LOW_DIGITS
    }

    #[cold]
    #[inline(never)]
    fn move_to(&mut self, number: usize) {
        let high = number / LOW_VALUES;
        let mut space = [0; HIGH_DIGITS + LOW_DIGITS];
        let mut decimal = Decimal::START;
        self.high_len = decimal.write(high, &mut space) as u8;
        self.high.copy_from_slice(&space[..HIGH_DIGITS]);
        self.base = high * LOW_VALUES;
    }
}

/// Writes a number that has only low digits.
#[inline(always)]
fn write_small(number: usize, space: &mut [u8]) -> usize {
    // The last digit is kept even if it is a zero.
    let leading_zeros = ((LOW[number] ^ ZEROS) | 1 << 24).trailing_zeros() / 8;
    let digits = LOW[number] >> (8 * leading_zeros);
    space[..LOW_DIGITS].copy_from_slice(&digits.to_le_bytes());
    LOW_DIGITS - leading_zeros as usize
}

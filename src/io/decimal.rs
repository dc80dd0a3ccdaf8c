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

/// Writes `number` at the start of `space`, and gives its length.
#[inline(always)]
pub fn write(number: usize, space: &mut [u8]) -> usize {
    if number < 10_000 {
        return write_short(number, space);
    }
    let (high, low) = (number / 10_000, number % 10_000);
    let len = if high < 10_000 { write_short(high, space) } else { write_long(high, space) };
    space[len..len + 4].copy_from_slice(&(DIGITS[low] | ZEROS).to_le_bytes());
    len + 4
}

#[inline(always)]
fn write_short(number: usize, space: &mut [u8]) -> usize {
    // The last digit is kept even if it is a zero.
    let leading_zeros = (DIGITS[number] | 1 << 24).trailing_zeros() / 8;
    space[..4].copy_from_slice(&((DIGITS[number] | ZEROS) >> (8 * leading_zeros)).to_le_bytes());
    4 - leading_zeros as usize
}

/// Keeps the recursion out of the hot loop.
#[cold]
#[inline(never)]
fn write_long(number: usize, space: &mut [u8]) -> usize {
    write(number, space)
}

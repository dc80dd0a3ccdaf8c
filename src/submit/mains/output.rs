use std::io::{self, prelude::*};

/// Prints `number` in decimal. With many matches, `write!` would take most of the time.
#[allow(dead_code)]
pub fn print_number(out: &mut impl Write, mut number: usize) -> io::Result<()> {
    let mut digits = [0; 20]; // A 64-bit number has at most 20 digits.
    let mut first = digits.len() - 1;
    while number >= 10 {
        digits[first] = b'0' + (number % 10) as u8;
        number /= 10;
        first -= 1;
    }
    digits[first] = b'0' + number as u8;
    out.write_all(&digits[first..])
}

use std::io::{self, Write};

/// Standard output, behind a buffer of 64 KiB, which is as much as a pipe takes at once.
pub fn buffered_stdout() -> impl Write {
    io::BufWriter::with_capacity(1 << 16, io::stdout())
}

/// Prints `number` in decimal. With many matches, `write!` would take most of the time.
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

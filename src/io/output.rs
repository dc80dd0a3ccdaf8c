//! Buffered answers. With many matches, printing numbers is most of the time.

use crate::io::error::{Error, Result};
use crate::vector::padded::word;
use std::io::{ErrorKind, Write};

const CAPACITY: usize = 1 << 16;
/// The most that a number and its separator take.
const NUMBER: usize = 21;
const ZEROS: u64 = u64::from_le_bytes(*b"00000000");

/// The four digits of each number below 10,000, as values, the first digit in the lowest byte.
static DIGITS: [u32; 10_000] = {
    let (mut table, mut n) = ([0; 10_000], 0);
    while n < 10_000 {
        table[n as usize] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    table
};

/// A failed write is remembered, so that printing needs no checks: see `status`.
pub struct Output<'a> {
    sink: Box<dyn Write + 'a>,
    buffer: Box<[u8; CAPACITY + 2 * NUMBER]>,
    len: usize,
    status: Result<()>,
}

impl<'a> Output<'a> {
    pub fn new(sink: Box<dyn Write + 'a>) -> Self {
        Output { sink, buffer: Box::new([0; CAPACITY + 2 * NUMBER]), len: 0, status: Ok(()) }
    }

    #[inline(always)]
    pub fn text(&mut self, text: &str) {
        for byte in text.bytes() {
            let at = self.room(self.len);
            self.buffer[at] = byte;
            self.len = at + 1;
        }
    }

    /// Prints `number`, then the byte `after`.
    pub fn number(&mut self, number: usize, after: u8) {
        self.numbers(Some(number), after);
    }

    #[inline(always)]
    pub fn numbers(&mut self, numbers: impl IntoIterator<Item = usize>, after: u8) {
        // A local length stays in a register.
        let mut len = self.len;
        // Close numbers differ only in their last four digits, so the rest is kept.
        let (mut base, mut span, mut digits, mut count) = (0, 0, 0, 0);
        for number in numbers {
            len = self.room(len);
            let space = &mut self.buffer[len..len + NUMBER];
            let low = number.wrapping_sub(base);
            if low < span {
                space[..8].copy_from_slice(&u64::to_le_bytes(digits));
                space[count - 4..count]
                    .copy_from_slice(&(DIGITS[low] | ZEROS as u32).to_le_bytes());
            } else {
                count = decimal(number, space);
                digits = word(space, 0);
                base = number - number % 10_000;
                span = if base > 0 && count <= 8 { 10_000 } else { 0 };
            }
            space[count] = after;
            len += count + 1;
        }
        self.len = len;
    }

    /// Prints `first`, `between`, a second and `after`, for each of `seconds`.
    #[inline(always)]
    pub fn pairs(
        &mut self,
        first: usize,
        between: u8,
        seconds: impl Iterator<Item = usize>,
        after: u8,
    ) {
        let mut head = [0; NUMBER];
        let head_len = decimal(first, &mut head) + 1;
        head[head_len - 1] = between;
        let mut len = self.len;
        for second in seconds {
            len = self.room(len);
            let space = &mut self.buffer[len..len + 2 * NUMBER];
            space[..NUMBER].copy_from_slice(&head);
            let count = head_len + decimal(second, &mut space[head_len..]);
            space[count] = after;
            len += count + 1;
        }
        self.len = len;
    }

    /// Ends a line of numbers that were each followed by a space, or prints `none` in its place.
    #[inline(always)]
    pub fn end_list(&mut self, none: &str) {
        match self.buffer[..self.len].last_mut() {
            Some(last) if *last == b' ' => *last = b'\n',
            _ => self.text(none),
        }
    }

    /// Prints a line for each list. Repeated lists can be vast, so a failed write ends it.
    pub fn lists<'b>(
        &mut self,
        lists: impl Iterator<Item = &'b Vec<u32>>,
        none: &str,
    ) -> Result<()> {
        for list in lists {
            self.numbers(list.iter().map(|&number| number as usize), b' ');
            self.end_list(none);
            self.status()?;
        }
        Ok(())
    }

    /// Where the next bytes go. Draining before a write, never after, lets `end_list` see it.
    #[inline(always)]
    fn room(&mut self, len: usize) -> usize {
        if len < CAPACITY {
            return len;
        }
        self.len = len;
        self.drain();
        0
    }

    #[cold]
    fn drain(&mut self) {
        let bytes = &self.buffer[..std::mem::take(&mut self.len)];
        if self.status.is_ok() && !bytes.is_empty() {
            let written = self.sink.write_all(bytes).and_then(|()| self.sink.flush());
            self.status = written.map_err(|error| match error.kind() {
                ErrorKind::BrokenPipe => Error::ClosedPipe,
                _ => Error::Failed(format!("cannot write the output: {}", error)),
            });
        }
    }

    /// The first failed write, if there was one.
    #[inline(always)]
    pub fn status(&self) -> Result<()> {
        self.status.clone()
    }

    pub fn flush(&mut self) -> Result<()> {
        self.drain();
        self.status()
    }
}

/// Writes `number` at the start of `space`, and gives its length.
#[inline(always)]
fn decimal(number: usize, space: &mut [u8]) -> usize {
    if number >= 100_000_000 {
        return long_decimal(number, space);
    }
    let digits = eight_digits(number as u32);
    let zeros = (digits | 1 << 56).trailing_zeros() & 56;
    space[..8].copy_from_slice(&((digits | ZEROS) >> zeros).to_le_bytes());
    8 - zeros as usize / 8
}

#[cold]
fn long_decimal(number: usize, space: &mut [u8]) -> usize {
    let len = decimal(number / 100_000_000, space);
    let digits = eight_digits((number % 100_000_000) as u32);
    space[len..len + 8].copy_from_slice(&(digits | ZEROS).to_le_bytes());
    len + 8
}

#[inline(always)]
fn eight_digits(number: u32) -> u64 {
    let (high, low) = (number / 10_000, number % 10_000);
    u64::from(DIGITS[high as usize]) | u64::from(DIGITS[low as usize]) << 32
}

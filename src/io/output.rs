//! Buffered answers. With many matches, printing numbers is most of the time.

use crate::io::error::{Error, Result};
use std::io::{ErrorKind, Write};

const CAPACITY: usize = 1 << 16;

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
    /// Has room for one more number when it is full.
    buffer: Box<[u8; CAPACITY + 16]>,
    len: usize,
    status: Result<()>,
}

impl<'a> Output<'a> {
    pub fn new(sink: Box<dyn Write + 'a>) -> Self {
        Output { sink, buffer: Box::new([0; CAPACITY + 16]), len: 0, status: Ok(()) }
    }

    #[inline(always)]
    pub fn text(&mut self, text: &str) {
        for byte in text.bytes() {
            let at = self.room();
            self.buffer[at] = byte;
            self.len = at + 1;
        }
    }

    /// Prints `number`, then the byte `after`.
    #[inline(always)]
    pub fn number(&mut self, number: usize, after: u8) {
        if number >= 100_000_000 {
            return self.long_number(number, after);
        }
        let digits = eight_digits(number as u32);
        let zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
        self.digits(digits >> (8 * zeros), 8 - zeros, after);
    }

    #[cold]
    fn long_number(&mut self, number: usize, after: u8) {
        self.number(number / 100_000_000, after);
        self.len -= 1;
        self.digits(eight_digits((number % 100_000_000) as u32), 8, after);
    }

    #[inline(always)]
    fn digits(&mut self, digits: u64, count: usize, after: u8) {
        let at = self.room();
        let space = &mut self.buffer[at..at + 16];
        space[..8].copy_from_slice(&(digits | 0x3030_3030_3030_3030).to_le_bytes());
        space[count] = after;
        self.len = at + count + 1;
    }

    /// Ends a line of numbers that were each followed by a space, or prints `none` in its place.
    #[inline(always)]
    pub fn end_list(&mut self, none: &str) {
        match self.buffer[..self.len].last_mut() {
            Some(last) if *last == b' ' => *last = b'\n',
            _ => self.text(none),
        }
    }

    /// Where the next bytes go. Draining before a write, never after, lets `end_list` see it.
    #[inline(always)]
    fn room(&mut self) -> usize {
        if self.len < CAPACITY {
            return self.len;
        }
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

#[inline(always)]
fn eight_digits(number: u32) -> u64 {
    let (high, low) = (number / 10_000, number % 10_000);
    u64::from(DIGITS[high as usize]) | u64::from(DIGITS[low as usize]) << 32
}

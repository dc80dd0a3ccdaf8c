//! The textbook algorithm and KMP, as a careful contestant would write them. They read into reused
//! buffers and print with the binary's own digits, so that what differs is the search.

use crate::decimal::{Decimal, ROOM};
use std::io::{self, BufRead, BufReader, Write};

const BUFFER_LEN: usize = 1 << 16;

pub struct Printer {
    bytes: Vec<u8>,
    len: usize,
    decimal: Decimal,
    has_position: bool,
}

impl Printer {
    #[inline(always)]
    fn position(&mut self, position: usize) {
        self.flush_if_full();
        self.len += self.decimal.write(position, &mut self.bytes[self.len..][..ROOM]) + 1;
        self.bytes[self.len - 1] = b' ';
        self.has_position = true;
    }

    fn end_case(&mut self) {
        if !std::mem::take(&mut self.has_position) {
            self.flush_if_full();
            self.bytes[self.len..][..2].copy_from_slice(b"-1");
            self.len += 3;
        }
        self.bytes[self.len - 1] = b'\n';
    }

    fn flush_if_full(&mut self) {
        if self.len >= BUFFER_LEN {
            self.flush();
        }
    }

    #[cold]
    fn flush(&mut self) {
        io::stdout().write_all(&self.bytes[..self.len]).expect("the answers are read");
        self.len = 0;
    }
}

/// Answers the cases on standard input, where no pattern is empty or longer than its text.
pub fn play(mut search: impl FnMut(&[u8], &[u8], &mut Printer)) -> io::Result<()> {
    let mut input = BufReader::with_capacity(BUFFER_LEN, io::stdin().lock());
    let mut read_line = |line: &mut Vec<u8>| {
        line.clear();
        input.read_until(b'\n', line).map(|_| line.pop().is_some())
    };
    let bytes = vec![0; BUFFER_LEN + ROOM];
    let mut printer = Printer { bytes, len: 0, decimal: Decimal::START, has_position: false };
    let (mut text, mut pattern) = (Vec::new(), Vec::new());
    // The count.
    read_line(&mut text)?;
    while read_line(&mut text)? && read_line(&mut pattern)? {
        search(&text, &pattern, &mut printer);
        printer.end_case();
    }
    printer.flush();
    Ok(())
}

/// Base 256, modulus 101, and every hit compared in full.
pub fn textbook(text: &[u8], pattern: &[u8], printer: &mut Printer) {
    let push = |hash: u32, &byte: &u8| (hash * 256 + u32::from(byte)) % 101;
    let h = (1..pattern.len()).fold(1, |power, _| push(power, &0));
    let (wanted, mut hash) =
        (pattern.iter().fold(0, push), text[..pattern.len() - 1].iter().fold(0, push));
    for (start, window) in text.windows(pattern.len()).enumerate() {
        hash = push(hash, &window[window.len() - 1]);
        if hash == wanted && window == pattern {
            printer.position(start);
        }
        hash += u32::from(window[0]) * (101 - h);
    }
}

pub fn kmp(text: &[u8], pattern: &[u8], printer: &mut Printer, borders: &mut Vec<usize>) {
    // `borders[len]` is the longest proper border of the first `len` bytes.
    let advance = |borders: &[usize], mut len: usize, byte: u8| loop {
        match pattern.get(len) {
            Some(&next) if next == byte => break len + 1,
            _ if len == 0 => break 0,
            _ => len = borders[len],
        }
    };
    borders.clear();
    borders.extend([0, 0]);
    for len in 1..pattern.len() {
        borders.push(advance(borders, borders[len], pattern[len]));
    }
    let mut len = 0;
    for (at, &byte) in text.iter().enumerate() {
        len = advance(borders, len, byte);
        if len == pattern.len() {
            printer.position(at + 1 - len);
        }
    }
}

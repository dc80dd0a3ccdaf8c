//! Splits the input into lines, in one buffer that is reused.
//!
//! A line stays in the buffer, or is *held*, until `release` is called. The formats call that
//! between cases, so the buffer holds only the current case and whatever a look-ahead has read.
//!
//! The buffer and its cursors are private, and only the methods in this file change them. Just two
//! of those cause bytes to be read again: `give_back` and `look_ahead`.

pub mod scan;

use self::scan::{LineEnd, PADDING};
use super::decode::line_ends::LineEnds;
use super::decode::Source;
use super::error::{excerpt, unexpected, Error, Result};
use super::print::Output;
use std::io::Read;
use std::ops::{Index, Range};

/// One read is small enough to still be in the cache when it is scanned.
const READ_SIZE: usize = 1 << 17;
/// Where it can, a read goes to an address that is a multiple of this. Some processors copy at half
/// the speed to other addresses.
const ALIGNMENT: usize = 64;
/// A line may have at most this many bytes: 1 GiB, or 256 MiB on a 32-bit machine.
const LINE_LIMIT: usize = if usize::BITS > 32 { 1 << 30 } else { 1 << 28 };
/// The held bytes are limited to this many times `LINE_LIMIT`. That stays below the 4 GiB that
/// `find_many` can index, and lets the buffer double within the 2 GiB of a 32-bit machine.
const LINES_HELD: usize = 3;
/// DOS tools end a file with this byte.
pub const CTRL_Z: u8 = 0x1A;

/// The place of a line, without its line end, which is an LF and all the CRs before it. The place
/// is valid until the next `Lines::release`.
#[derive(Clone, Copy)]
pub struct Line {
    /// Both offsets count from the first held byte, so they stay right when the buffer moves.
    pub start: usize,
    pub end: usize,
    pub number: u64,
    /// The rest of a line that was given back is not scanned again, so this is always true for it.
    pub is_ascii: bool,
}

/// A blank line has nothing but whitespace. An empty line is blank too.
pub fn is_blank(line: &[u8]) -> bool {
    line.iter().all(u8::is_ascii_whitespace)
}

/// The four cursors are offsets into `buffer`, and always `held <= next <= scanned <= end`.
pub struct Lines<'a> {
    source: Source<'a>,
    line_ends: LineEnds,
    /// The output is flushed before each read, since the read may be waiting for someone who is
    /// waiting for the answers.
    output: &'a Output,
    /// The byte at `end` is always an LF, which stops every scan. The buffer has at least `PADDING`
    /// bytes from that LF on.
    buffer: Vec<u8>,
    /// The held lines start here. All lines before this were released.
    held: usize,
    /// The next line starts here.
    next: usize,
    /// The next line has no LF before this, so the search for its end goes on from here.
    scanned: usize,
    /// The bytes that were read from the source end here.
    end: usize,
    /// This part of the buffer is known to be UTF-8.
    utf8: Range<usize>,
    /// How the source ended is remembered, because a look-ahead may get there first.
    ended: Option<Result<()>>,
    /// The number of the last line that was read.
    number: u64,
    /// The number of the last line that was released.
    released: u64,
    /// The last eight bytes that were read from the source, with the very last lowest.
    last_bytes: u64,
    /// Only tests change these two settings.
    pub line_end: LineEnd,
    pub limit: usize,
}

impl Index<Line> for Lines<'_> {
    type Output = [u8];

    #[inline(always)]
    fn index(&self, line: Line) -> &[u8] {
        &self.buffer[self.held + line.start..self.held + line.end]
    }
}

impl<'a> Lines<'a> {
    pub fn new(reader: impl Read + 'a, output: &'a Output) -> Self {
        Lines {
            source: Source::new(Box::new(reader)),
            line_ends: LineEnds::default(),
            output,
            buffer: vec![b'\n'; ALIGNMENT + PADDING],
            held: ALIGNMENT,
            next: ALIGNMENT,
            scanned: ALIGNMENT,
            end: ALIGNMENT,
            utf8: 0..0,
            ended: None,
            number: 0,
            released: 0,
            last_bytes: 0,
            line_end: scan::fastest_line_end(),
            limit: LINE_LIMIT,
        }
    }

    /// The number of the last line that was read, or 0 before the first.
    pub fn number(&self) -> u64 {
        self.number
    }

    /// The last eight bytes that came from the source, line ends included.
    pub fn last_bytes(&self) -> [u8; 8] {
        self.last_bytes.to_be_bytes()
    }

    /// Releases all lines that were read so far, so that their memory can be reused.
    pub fn release(&mut self) {
        self.held = self.next;
        self.released = self.number;
    }

    /// Reads the next line, even an empty one. Returns `None` at the end of the input.
    #[inline(always)]
    pub fn read(&mut self) -> Result<Option<Line>> {
        let mut is_ascii = true;
        loop {
            let (len, all_ascii) = (self.line_end)(&self.buffer[self.scanned..]);
            self.scanned += len;
            is_ascii &= all_ascii;
            let mut len = self.scanned - self.next;
            // One CR is free, so that a line with a CRLF may be as long as one with an LF.
            if len > self.limit && self.buffer[self.next + self.limit..self.scanned] != *b"\r" {
                return Err(self.too_long());
            }
            if self.scanned < self.end {
                while len > 0 && self.buffer[self.next + len - 1] == b'\r' {
                    #[cfg(test)]
                    crate::io::tests::count_bytes(1);
                    len -= 1;
                }
                let start = self.next - self.held;
                self.scanned += 1;
                self.next = self.scanned;
                self.number += 1;
                return Ok(Some(Line { start, end: start + len, number: self.number, is_ascii }));
            }
            if let Some(ended) = &self.ended {
                return ended.clone().map(|()| None);
            }
            self.fill()?;
        }
    }

    #[cold]
    fn too_long(&self) -> Error {
        let expected = format!("a line of at most {} MiB", self.limit >> 20);
        let found = format!("more: {}", excerpt(&self.buffer[self.next..self.scanned]));
        unexpected(self.number + 1, expected, found)
    }

    /// Reads the next line that is not `unwanted`. If no line is held, the skipped lines are
    /// released at once, so that they take no memory.
    pub fn read_skipping(&mut self, unwanted: fn(&[u8]) -> bool) -> Result<Option<Line>> {
        let holds_nothing = self.held == self.next;
        loop {
            match self.read()? {
                Some(line) if !unwanted(&self[line]) => return Ok(Some(line)),
                Some(_) if holds_nothing => self.release(),
                Some(_) => {}
                None => return Ok(None),
            }
        }
    }

    /// Puts back the `line` that was just read, from the offset `rest` on, which counts as
    /// `Line::start` does. The next read returns that rest as a line with the same number. The CRs
    /// of its line end become spaces, so that they are not stripped again after every word.
    pub fn give_back(&mut self, line: Line, rest: usize) {
        debug_assert!(rest < line.end && line.number == self.number && self.scanned == self.next);
        self.next = self.held + rest;
        // This goes back only onto the LF, so that a line of many words is scanned only once.
        self.scanned -= 1;
        self.buffer[self.held + line.end..self.scanned].fill(b' ');
        self.number -= 1;
    }

    /// Lets `look` read on, and then returns to this place, so that the same lines can be read
    /// again. Any lines that `look` releases are gone for good, so it must not release any if a
    /// line was held when it began.
    pub fn look_ahead<T>(&mut self, look: impl FnOnce(&mut Self) -> T) -> T {
        let held_len = self.next - self.held;
        let number = self.number;
        let seen = look(self);
        self.next = self.held + held_len;
        self.scanned = self.next;
        self.number = number.max(self.released);
        seen
    }

    /// Tells whether `line` is UTF-8. `valid_len` checks the whole buffer from that line on, so
    /// that many short lines share one pass.
    #[inline(always)]
    pub fn is_utf8(&mut self, line: Line, valid_len: fn(&[u8]) -> usize) -> bool {
        let start = self.held + line.start;
        let end = self.held + line.end;
        if start < self.utf8.start || end > self.utf8.end {
            self.utf8 = start..start + valid_len(&self.buffer[start..self.end]);
        }
        end <= self.utf8.end
    }

    /// Returns the bytes of `line`, followed by at least `PADDING` more.
    #[inline(always)]
    pub fn padded(&self, line: Line) -> &[u8] {
        &self.buffer[self.held + line.start..]
    }

    /// Reads once from the source.
    #[inline(never)]
    fn fill(&mut self) -> Result<()> {
        debug_assert!(self.held <= self.next && self.scanned == self.end);
        self.output.flush()?;
        let line = self.number + 1;
        let most = LINES_HELD * self.limit;
        if self.end - self.held > most {
            let message = format!("line {}: over {} MiB would be held at once", line, most >> 20);
            return Err(Error::Failed(message));
        }
        self.buffer.resize(self.buffer.len().max(self.end + READ_SIZE + PADDING), 0);
        if self.held >= ALIGNMENT {
            self.drop_released();
        }
        match self.source.read(&mut self.buffer[self.end..][..READ_SIZE]) {
            Ok(0) => self.close_last_line(),
            Ok(len) => self.take_in(len),
            Err(error) => {
                let message = format!("line {}: cannot read the input: {}", line, error);
                self.ended = Some(Err(Error::Failed(message)));
            }
        }
        self.buffer[self.end] = b'\n';
        Ok(())
    }

    /// Adds the `len` bytes that were just read.
    fn take_in(&mut self, len: usize) {
        let unread = &mut self.buffer[self.next..self.end + len];
        let new = self.line_ends.convert(unread, self.end - self.next);
        self.scanned = self.next + new.start;
        self.end = self.next + new.end;
        for &byte in &unread[new.end - new.len().min(8)..new.end] {
            self.last_bytes = self.last_bytes << 8 | u64::from(byte);
        }
    }

    /// Moves the held bytes to the front of the buffer, so that they end on an aligned address.
    fn drop_released(&mut self) {
        let held_len = self.end - self.held;
        let front = (self.buffer.as_ptr() as usize + held_len).wrapping_neg() % ALIGNMENT;
        self.buffer.copy_within(self.held..self.end, front);
        let distance = self.held - front;
        self.held -= distance;
        self.next -= distance;
        self.scanned -= distance;
        self.end -= distance;
        self.utf8 = 0..0;
    }

    /// Drops a final Ctrl-Z, and gives a line end to a last line that has none.
    fn close_last_line(&mut self) {
        if self.buffer[self.next..self.end].last() == Some(&CTRL_Z) {
            self.end -= 1;
            self.scanned = self.end;
        }
        if self.next < self.end {
            self.buffer[self.end] = b'\n';
            self.end += 1;
        }
        self.ended = Some(Ok(()));
    }
}

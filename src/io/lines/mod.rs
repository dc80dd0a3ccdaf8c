//! Splits the input into lines, in one reused buffer. It holds only the current case, and what a
//! look-ahead has read. `words.rs` and `look_ahead.rs` move its offsets back, to read a part again.

pub mod scan;

use self::scan::{LineEnd, PADDING};
use super::decode::Source;
use super::error::{excerpt, unexpected, Error, Result};
use super::print::Output;
use std::io::Read;
use std::ops::{Index, Range};

/// Small enough to be still in cache when it is scanned.
const READ_SIZE: usize = 1 << 16;
/// Reads go to a multiple of this: some processors copy at half the speed to other addresses.
const ALIGNMENT: usize = 64;
/// The longest line.
const LINE_LIMIT: usize = if usize::BITS > 32 { 1 << 30 } else { 1 << 28 };
/// So many of the longest lines may be held at once. That leaves offsets within 32 bits, and lets
/// the buffer double within a 32-bit machine's 2 GiB.
const LINES_HELD: usize = 3;
/// DOS tools end a file with it.
pub const CTRL_Z: u8 = 0x1A;

/// A line without its line end, good until `Lines::release`. Offsets count from the held input.
#[derive(Clone, Copy)]
pub struct Line {
    pub start: usize,
    pub end: usize,
    pub number: u64,
    /// Means nothing for a `word`, which is cut from a line.
    pub is_ascii: bool,
}

/// Whether a line may stand before a count or after the last case.
pub fn is_blank(line: &[u8]) -> bool {
    line.iter().all(u8::is_ascii_whitespace)
}

pub struct Lines<'a> {
    source: Source<'a>,
    /// Flushed before any read, since a read may wait for someone who waits for the answers.
    output: &'a Output,
    /// The four offsets below lie in it, in their order. An LF at `end` stops every scan, and
    /// `PADDING` follows.
    pub buffer: Vec<u8>,
    /// The lines before this were released.
    pub held: usize,
    /// The start of the next line.
    pub next: usize,
    /// That line has no LF before this.
    pub scanned: usize,
    /// The end of what was read.
    pub end: usize,
    /// A part of the buffer that is known to be UTF-8.
    pub utf8: Range<usize>,
    /// How the source ended, kept because a look-ahead may get there first.
    ended: Option<Result<()>>,
    pub line_end: LineEnd,
    /// `LINE_LIMIT`, but for tests.
    pub limit: usize,
    /// The number of the last line read.
    pub number: u64,
    /// The last eight bytes read from the source, the very last lowest.
    pub last_bytes: u64,
    /// The number of the last line released.
    pub released: u64,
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
            output,
            buffer: vec![b'\n'; ALIGNMENT + PADDING],
            held: ALIGNMENT,
            next: ALIGNMENT,
            scanned: ALIGNMENT,
            end: ALIGNMENT,
            utf8: 0..0,
            ended: None,
            line_end: scan::fastest_line_end(),
            limit: LINE_LIMIT,
            number: 0,
            last_bytes: 0,
            released: 0,
        }
    }

    /// Lets go of the lines read so far.
    pub fn release(&mut self) {
        self.held = self.next;
        self.released = self.number;
    }

    /// The next line, even an empty one.
    #[inline(always)]
    pub fn read(&mut self) -> Result<Option<Line>> {
        let mut is_ascii = true;
        loop {
            let (len, all_ascii) = (self.line_end)(&self.buffer[self.scanned..]);
            self.scanned += len;
            is_ascii &= all_ascii;
            let ends_in_cr = self.scanned > self.next && self.buffer[self.scanned - 1] == b'\r';
            let len = self.scanned - self.next - usize::from(ends_in_cr);
            if len > self.limit {
                return Err(self.too_long());
            }
            if self.scanned < self.end {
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

    /// The next line that is not `unwanted`. Those that are take no memory between cases.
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

    /// Reads once from the source.
    #[inline(never)]
    fn fill(&mut self) -> Result<()> {
        debug_assert!(self.held <= self.next && self.scanned == self.end);
        self.output.flush()?;
        let line = self.number + 1;
        let most = LINES_HELD * self.limit;
        if self.end - self.held > most {
            let message = format!("line {}: over {} MiB would be held at once", line, most >> 20);
            return Err(Error::Full(message));
        }
        self.buffer.resize(self.buffer.len().max(self.end + READ_SIZE + PADDING), 0);
        if self.held >= ALIGNMENT {
            self.drop_released();
        }
        match self.source.read(&mut self.buffer[self.end..][..READ_SIZE]) {
            Ok(Some(len)) => {
                for &byte in &self.buffer[self.end..][len.saturating_sub(8)..len] {
                    self.last_bytes = self.last_bytes << 8 | u64::from(byte);
                }
                self.end += len;
            }
            Ok(None) => self.close_last_line(),
            Err(why) => self.ended = Some(Err(Error::Failed(format!("line {}: {}", line, why)))),
        }
        self.buffer[self.end] = b'\n';
        Ok(())
    }

    /// Moves the held bytes to the front, where they end on an aligned address.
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

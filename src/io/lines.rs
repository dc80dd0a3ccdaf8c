//! Splits the input into lines, in one reused buffer that holds only the current case.

use super::error::{excerpt, unexpected, Error, Result};
use super::{output::Output, scan, scan::Passes, scan::PADDING, source::Source};
use std::{io::Read, ops::Index, ops::Range};

/// Small enough to be still in cache when it is scanned.
const READ_SIZE: usize = 1 << 17;
/// Reads go to a multiple of this: some processors copy at half the speed to other addresses.
const ALIGNMENT: usize = 64;
/// The longest line. Three times as much may be held at once, which leaves offsets within 32 bits
/// and lets the buffer double within a 32-bit machine's 2 GiB.
const LINE_LIMIT: usize = if usize::BITS > 32 { 1 << 30 } else { 1 << 28 };
/// DOS tools end a file with it.
const CTRL_Z: u8 = 0x1A;

/// A line without its line end, good until `Lines::release`. Offsets count from the held input.
#[derive(Clone, Copy)]
pub struct Line {
    pub start: usize,
    pub end: usize,
    pub number: u64,
    pub ascii: bool,
}

/// Whether a line may stand before a count or after the last case.
pub fn is_blank(line: &[u8]) -> bool {
    line.iter().all(u8::is_ascii_whitespace)
}

pub struct Lines<'a> {
    source: Source<'a>,
    /// Flushed before any read, since a read may wait for someone who waits for the answers.
    output: &'a Output,
    /// held <= next <= scanned <= end. An LF at `end` stops every scan, and padding follows it.
    buffer: Vec<u8>,
    held: usize,
    next: usize,
    scanned: usize,
    end: usize,
    /// A part of the buffer that is known to be UTF-8.
    utf8: Range<usize>,
    /// How the source ended, kept because a look-ahead may get there first.
    ended: Option<Result<()>>,
    pub passes: &'static Passes,
    pub limit: usize,
    /// The number of the last line read.
    pub number: u64,
    /// The number of the last line let go.
    released: u64,
}

impl Index<Line> for Lines<'_> {
    type Output = [u8];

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
            passes: scan::fastest(),
            limit: LINE_LIMIT,
            number: 0,
            released: 0,
        }
    }

    /// How many characters begin in a `span` of the line.
    pub fn characters(&self, line: Line, span: Range<usize>) -> usize {
        (self.passes.characters)(&self.buffer[self.held + line.start + span.start..], span.len())
    }

    /// Checks all that is buffered from the line on, so that short lines share one pass.
    pub fn is_utf8(&mut self, line: Line) -> bool {
        let (start, end) = (self.held + line.start, self.held + line.end);
        if start < self.utf8.start || end > self.utf8.end {
            self.utf8 = start..start + (self.passes.utf8_len)(&self.buffer[start..self.end]);
        }
        end <= self.utf8.end
    }

    /// Lets go of the lines read so far.
    pub fn release(&mut self) {
        self.held = self.next;
        self.released = self.number;
    }

    /// Lets `look` read on, then goes back to here, or to the last line that `look` released.
    pub fn look_ahead<T>(&mut self, look: impl FnOnce(&mut Self) -> T) -> T {
        let (next, number) = (self.next - self.held, self.number);
        let seen = look(self);
        self.next = self.held + next;
        self.scanned = self.next;
        self.number = number.max(self.released);
        seen
    }

    /// The next line, even an empty one.
    #[inline(always)]
    pub fn read(&mut self) -> Result<Option<Line>> {
        let mut ascii = true;
        loop {
            let (len, all_ascii) = (self.passes.line_end)(&self.buffer[self.scanned..]);
            self.scanned += len;
            ascii &= all_ascii;
            let cr = self.scanned > self.next && self.buffer[self.scanned - 1] == b'\r';
            let (start, end) = (self.next, self.scanned - usize::from(cr));
            if end - start > self.limit {
                let expected = format!("a line of at most {} MiB", self.limit >> 20);
                let found = format!("more: {}", excerpt(&self.buffer[start..end]));
                return Err(unexpected(self.number + 1, expected, found));
            }
            if self.scanned < self.end {
                self.scanned += 1;
                self.next = self.scanned;
                self.number += 1;
                let (start, end) = (start - self.held, end - self.held);
                return Ok(Some(Line { start, end, number: self.number, ascii }));
            }
            if let Some(ended) = &self.ended {
                return ended.clone().map(|()| None);
            }
            self.fill()?;
        }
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

    /// Cuts the line just read after its first word. The rest is read again as a line.
    pub fn first_word(&mut self, line: Line) -> Line {
        let bytes = &self[line];
        let spaces = bytes.iter().take_while(|byte| byte.is_ascii_whitespace()).count();
        let len = bytes[spaces..].iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
        let word = Line { start: line.start + spaces, end: line.start + spaces + len, ..line };
        if word.end < line.end {
            self.next = self.held + word.end;
            self.scanned -= 1;
            self.number -= 1;
        }
        word
    }

    #[inline(never)]
    fn fill(&mut self) -> Result<()> {
        debug_assert!(self.held <= self.next && self.scanned == self.end);
        self.output.flush()?;
        let (line, most) = (self.number + 1, 3 * self.limit);
        if self.end - self.held > most {
            let message = format!("line {}: over {} MiB would be held at once", line, most >> 20);
            return Err(Error::Full(message));
        }
        self.buffer.resize(self.buffer.len().max(self.end + READ_SIZE + PADDING), 0);
        if self.held >= ALIGNMENT {
            let len = self.end - self.held;
            let to = (self.buffer.as_ptr() as usize + len).wrapping_neg() % ALIGNMENT;
            self.buffer.copy_within(self.held..self.end, to);
            self.next -= self.held - to;
            self.scanned -= self.held - to;
            self.end = to + len;
            self.held = to;
            self.utf8 = 0..0;
        }
        match self.source.read(&mut self.buffer[self.end..][..READ_SIZE]) {
            Ok(Some(len)) => self.end += len,
            Ok(None) => self.close_last_line(),
            Err(why) => self.ended = Some(Err(Error::Failed(format!("line {}: {}", line, why)))),
        }
        self.buffer[self.end] = b'\n';
        Ok(())
    }

    /// Drops a final Ctrl-Z, and gives a line end to a last line that has none.
    fn close_last_line(&mut self) {
        if self.buffer[self.next..self.end].last() == Some(&CTRL_Z) {
            self.end -= 1;
            self.scanned = self.end;
        }
        self.buffer[self.end] = b'\n';
        self.end += usize::from(self.next < self.end);
        self.ended = Some(Ok(()));
    }
}

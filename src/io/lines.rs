//! Splits the input into lines, in one reused buffer that holds only the current case.

use crate::io::error::{excerpt, unexpected, Error, Result};
use crate::io::output::Output;
use crate::io::source::Source;
use crate::vector::padded::Padded;
use crate::vector::{self, first_lanes, Kernel, Vector, LANES};
use std::io::Read;

/// Small enough to be still in cache when it is scanned.
const READ_SIZE: usize = 1 << 16;

/// A line without its line end, good until `Lines::release`. Offsets count from the held input.
#[derive(Clone, Copy)]
pub struct Line {
    pub start: usize,
    pub end: usize,
    pub number: u64,
    pub ascii: bool,
}

impl Line {
    pub fn is_empty(self) -> bool {
        self.start == self.end
    }
}

pub struct Lines<'a> {
    source: Source<'a>,
    /// held <= next <= scanned <= end. An LF at `end` stops every scan, and padding follows it.
    buffer: Vec<u8>,
    held: usize,
    next: usize,
    scanned: usize,
    end: usize,
    /// How the source ended, kept because a look-ahead may get there first.
    ended: Option<Result<()>>,
    /// The longest line. Three times as much may be held at once, so counts fit in 32 bits.
    pub limit: usize,
    /// The number of the last line read.
    pub number: u64,
}

impl<'a> Lines<'a> {
    pub fn new(reader: Box<dyn Read + 'a>) -> Self {
        Lines {
            source: Source::new(reader),
            buffer: vec![b'\n'; LANES],
            held: 0,
            next: 0,
            scanned: 0,
            end: 0,
            ended: None,
            limit: 1 << 30,
            number: 0,
        }
    }

    #[inline(always)]
    pub fn get(&self, line: Line) -> Padded<'_> {
        Padded::new(&self.buffer, self.held + line.start..self.held + line.end)
    }

    pub fn get_all(&self, lines: &[Line]) -> Vec<Padded<'_>> {
        lines.iter().map(|&line| self.get(line)).collect()
    }

    pub fn is_blank(&self, line: Line) -> bool {
        self.get(line).iter().all(u8::is_ascii_whitespace)
    }

    /// Lets go of the lines read so far.
    pub fn release(&mut self) {
        self.held = self.next;
    }

    /// Lets `look` read on, then goes back to here.
    pub fn look_ahead<T>(&mut self, look: impl FnOnce(&mut Self) -> T) -> T {
        let (next, number) = (self.next - self.held, self.number);
        let seen = look(self);
        self.next = self.held + next;
        self.scanned = self.next;
        self.number = number;
        seen
    }

    /// The next line. `output` is flushed before any read, since a read may block.
    #[inline(always)]
    pub fn read(&mut self, output: &mut Output) -> Result<Option<Line>> {
        let mut ascii = true;
        loop {
            let unscanned = Padded::new(&self.buffer, self.scanned..self.end);
            let (len, all_ascii) = vector::run(LineEnd(unscanned));
            self.scanned += len;
            ascii &= all_ascii;
            let cr = self.scanned > self.next && self.buffer[self.scanned - 1] == b'\r';
            let (start, end) = (self.next, self.scanned - usize::from(cr));
            if end - start > self.limit {
                let found = format!("more: {}", excerpt(&self.buffer[start..end]));
                return Err(unexpected(self.number + 1, "a line of at most 1 GiB", found));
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
            self.fill(output)?;
        }
    }

    /// The next line that holds more than whitespace.
    pub fn next_content(&mut self, output: &mut Output) -> Result<Option<Line>> {
        let holds_nothing = self.held == self.next;
        loop {
            match self.read(output)? {
                Some(line) if self.is_blank(line) && holds_nothing => self.release(),
                Some(line) if self.is_blank(line) => {}
                content => return Ok(content),
            }
        }
    }

    /// Cuts the line just read after its first word. The rest is read again as a line.
    pub fn first_token(&mut self, line: Line) -> Line {
        let bytes = self.get(line);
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
    fn fill(&mut self, output: &mut Output) -> Result<()> {
        output.flush()?;
        let line = self.number + 1;
        if self.end - self.held > 3 * self.limit {
            let message = format!("line {}: over 3 GiB would be held at once", line);
            return Err(Error::Full(message));
        }
        if self.held > 0 {
            self.buffer.copy_within(self.held..self.end, 0);
            self.next -= self.held;
            self.scanned -= self.held;
            self.end -= std::mem::take(&mut self.held);
        }
        self.buffer.resize(self.buffer.len().max(self.end + READ_SIZE + LANES), 0);
        match self.source.read(&mut self.buffer[self.end..][..READ_SIZE]) {
            Ok(Some(len)) => self.end += len,
            Ok(None) => {
                // A last line with no line end is given one.
                self.buffer[self.end] = b'\n';
                self.end += usize::from(self.next < self.end);
                self.ended = Some(Ok(()));
            }
            Err(cause) => {
                self.ended = Some(Err(Error::Failed(format!("line {}: {}", line, cause))))
            }
        }
        self.buffer[self.end] = b'\n';
        Ok(())
    }
}

/// Finds the first LF, and whether all before it is ASCII.
struct LineEnd<'a>(Padded<'a>);

impl Kernel for LineEnd<'_> {
    type Output = (usize, bool);

    #[inline(always)]
    fn run<V: Vector>(self) -> (usize, bool) {
        let (mut at, mut seen) = (0, V::load(&[0; LANES]));
        loop {
            V::prefetch(self.0.block(at));
            let block = V::load(self.0.block(at));
            if block.equals(b'\n').any() {
                let lane = block.equals(b'\n').mask().trailing_zeros() as usize;
                return (at + lane, seen.mask() | (block.mask() & first_lanes(lane)) == 0);
            }
            seen = seen.or(block);
            at += LANES;
        }
    }
}

//! Whether a case counts characters or bytes.

mod positions;
pub mod utf8;

use super::input::{Input, Oddity};
use super::lines::{Line, Lines};

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Bytes,
    Characters,
}

/// How many leading bytes are whole UTF-8 characters.
pub fn valid_len(bytes: &[u8]) -> usize {
    std::str::from_utf8(bytes).map_or_else(|error| error.valid_up_to(), str::len)
}

impl Input<'_> {
    /// The unit of a case with these lines, checked by `valid_len` or a faster twin. ASCII gives
    /// `Bytes`, which is the same and free.
    #[inline(always)]
    pub fn unit_by(&mut self, case: &[Line], valid_len: fn(&[u8]) -> usize) -> Unit {
        if case.iter().all(|line| line.is_ascii) || self.settings.count_bytes {
            return Unit::Bytes;
        }
        for &line in case {
            if !line.is_ascii && !self.lines.is_utf8(line, valid_len) {
                self.report(line, Oddity::NotUtf8);
                return Unit::Bytes;
            }
        }
        Unit::Characters
    }
}

impl Lines<'_> {
    /// Has `valid_len` check all that is buffered from the line on, so short lines share one pass.
    #[inline(always)]
    pub fn is_utf8(&mut self, line: Line, valid_len: fn(&[u8]) -> usize) -> bool {
        let start = self.held + line.start;
        let end = self.held + line.end;
        if start < self.utf8.start || end > self.utf8.end {
            self.utf8 = start..start + valid_len(&self.buffer[start..self.end]);
        }
        end <= self.utf8.end
    }
}

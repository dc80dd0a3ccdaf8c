//! Looking at what is left of the input without taking it.

use crate::io::error::Result;
use crate::io::input::Input;
use crate::io::lines::{is_blank, Lines};

impl Lines<'_> {
    /// Lets `look` read on, then goes back to here, or to the last line that `look` released.
    pub fn look_ahead<T>(&mut self, look: impl FnOnce(&mut Self) -> T) -> T {
        let held_len = self.next - self.held;
        let number = self.number;
        let seen = look(self);
        self.next = self.held + held_len;
        self.scanned = self.next;
        self.number = number.max(self.released);
        seen
    }
}

impl Input<'_> {
    /// Between cases: whether more than whitespace is left. Blank lines before it are dropped.
    pub fn has_content(&mut self) -> Result<bool> {
        self.lines.release();
        self.lines.look_ahead(|lines| Ok(lines.read_skipping(is_blank)?.is_some()))
    }

    /// Between cases: whether two lines are left that are not empty, even if only of spaces.
    pub fn has_two_lines(&mut self) -> Result<bool> {
        self.lines.release();
        let next = |lines: &mut Lines| lines.read_skipping(<[u8]>::is_empty);
        self.lines.look_ahead(|lines| Ok(next(lines)?.is_some() && next(lines)?.is_some()))
    }
}

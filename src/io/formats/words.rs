//! Reading by words, as C's `scanf` does.

use crate::io::error::Result;
use crate::io::input::Input;
use crate::io::lines::{Line, Lines};

impl Input<'_> {
    /// The next run of bytes without whitespace, on this line or a later one.
    pub fn word(&mut self, what: &str) -> Result<Line> {
        let line = self.line_unless_blank(what)?;
        Ok(self.lines.first_word(line))
    }
}

impl Lines<'_> {
    /// Cuts the line just read after its first word. The rest is read again as a line.
    fn first_word(&mut self, line: Line) -> Line {
        let bytes = &self[line];
        let spaces = bytes.iter().take_while(|byte| byte.is_ascii_whitespace()).count();
        let len = bytes[spaces..].iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
        let word = Line { start: line.start + spaces, end: line.start + spaces + len, ..line };
        if word.end < line.end {
            self.next = self.held + word.end;
            // Back onto the LF, so that a line of many words is scanned only once.
            self.scanned -= 1;
            self.number -= 1;
        }
        word
    }
}

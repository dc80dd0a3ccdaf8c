//! Reading by lines: counts, texts and patterns.

use crate::io::error::Result;
use crate::io::input::{Input, Oddity};
use crate::io::lines::Line;
use std::fmt::Display;

impl Input<'_> {
    /// For statements whose solutions read words: lines lose the spaces and tabs at both ends,
    /// and a character is a byte.
    pub fn trim_lines(&mut self) {
        self.trims = true;
        self.settings.count_bytes = true;
    }

    /// Reads the number of cases, then calls `solve` for each.
    pub fn each_case(&mut self, mut solve: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        (0..self.count("the number of cases")?).try_for_each(|_| {
            self.begin_case();
            solve(self)
        })
    }

    /// A line with one number.
    pub fn count(&mut self, what: &str) -> Result<u64> {
        let line = self.line_unless_blank(what)?;
        self.numbers(line, what).map(|[count]| count)
    }

    /// The next line that is not empty.
    pub fn line(&mut self, what: impl Display) -> Result<Line> {
        let is_space_or_tab = |byte: &&u8| matches!(byte, b' ' | b'\t');
        loop {
            let mut line = self.line_even_if_empty(&what)?;
            if self.trims {
                line.start += self[line].iter().take_while(is_space_or_tab).count();
                line.end -= self[line].iter().rev().take_while(is_space_or_tab).count();
                self.inspect_end(line, Oddity::Trimmed);
            }
            if !self[line].is_empty() {
                return Ok(line);
            }
        }
    }

    #[inline(always)]
    pub fn line_even_if_empty(&mut self, what: impl Display) -> Result<Line> {
        self.lines.read()?.ok_or_else(|| self.missing(what))
    }

    /// A line with a count, then so many patterns.
    pub fn patterns(&mut self) -> Result<Vec<Line>> {
        let count = self.count("the number of patterns")?;
        (0..count).map(|i| self.line(format_args!("pattern {}", i + 1))).collect()
    }

    /// The bytes of each line.
    pub fn all(&self, lines: &[Line]) -> Vec<&[u8]> {
        lines.iter().map(|&line| &self[line]).collect()
    }

    /// For our own formats, where whitespace is data: reports a text that may be nothing else.
    #[inline(always)]
    pub fn inspect_text(&mut self, text: Line) {
        // In UTF-8, all whitespace begins with one of these bytes.
        if let [0..=b' ' | 0xC2 | 0xE1..=0xE3, ..] = self[text] {
            self.report(text, Oddity::Text);
        }
    }

    /// Reports a line that may end in whitespace.
    #[inline(always)]
    pub fn inspect_end(&mut self, line: Line, oddity: Oddity) {
        match self[line] {
            // The usual case comes first, where it needs no branch on the line's length.
            [.., b'!'..=0x7F] => {}
            [.., 0..=b' '] | [.., 0xC2, _] | [.., 0xE1..=0xE3, _, _] => self.report(line, oddity),
            _ => {}
        }
    }
}

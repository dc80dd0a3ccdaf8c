//! Reads each text or pattern from a line of its own, and skips empty lines.

use super::{count, inspect_end};
use crate::io::error::Result;
use crate::io::input::Input;
use crate::io::lines::{is_blank, Line};
use std::fmt::Display;

#[derive(Clone, Copy, PartialEq)]
pub enum ByLines {
    /// Everything on a line is data.
    Verbatim,
    /// Lines lose the spaces and tabs at both ends. This is for judges whose own solutions read
    /// words, so that a stray space in a test does no harm.
    Trimmed,
}

impl ByLines {
    /// Reads the next line that is not empty.
    pub fn line(self, input: &mut Input, what: impl Display) -> Result<Line> {
        let is_space_or_tab = |byte: &&u8| matches!(byte, b' ' | b'\t');
        loop {
            let mut line = input.any_line(&what)?;
            if self == ByLines::Trimmed {
                line.start += input[line].iter().take_while(is_space_or_tab).count();
                line.end -= input[line].iter().rev().take_while(is_space_or_tab).count();
                inspect_end(input, line);
            }
            if input[line].is_empty() {
                continue;
            }
            if is_blank(&input[line]) {
                input.blank_data.get_or_insert(line.number);
            }
            return Ok(line);
        }
    }

    /// Reads a line with a count, and then that many patterns.
    pub fn patterns(self, input: &mut Input) -> Result<Vec<Line>> {
        let count = count(input, "the number of patterns")?;
        (0..count).map(|i| self.line(input, format_args!("pattern {}", i + 1))).collect()
    }
}

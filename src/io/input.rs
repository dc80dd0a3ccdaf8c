//! What a solver reads from. The files beside this one add the ways to read it: by lines, by words,
//! as pairs or as grids. In all of them, `what` names the thing that is expected, for an error.

use super::error::{excerpt, unexpected, Error, Result};
use super::lines::{is_blank, Line, Lines};
use super::numbers::parse_numbers;
use super::print::Output;
use std::fmt::Display;
use std::io::Read;
use std::ops::Index;

/// What may be worth a note about a line.
pub enum Oddity {
    /// A text that may be all whitespace.
    Text,
    /// A pattern that may end in whitespace.
    Pattern,
    /// A line that may end in whitespace though it was trimmed.
    Trimmed,
    /// The first empty line that is taken for a text, or for a pattern.
    EmptyText,
    EmptyPattern,
    NotUtf8,
    /// It should have been a count or a size.
    NoNumber,
    /// The first line with content after the last case.
    LeftOver,
    /// The last line. It comes with the last bytes of the input, line ends and all.
    End,
}

/// Is told each oddity, with its line's number and bytes.
pub type Watcher = Box<dyn FnMut(Oddity, u64, &[u8])>;

#[derive(Default)]
pub struct Settings {
    /// Positions count bytes even in UTF-8 text.
    pub count_bytes: bool,
    /// Someone is typing, so the run ends with the last case and does not wait for more.
    pub interactive: bool,
    pub watcher: Option<Watcher>,
}

/// Indexing it by a `Line` gives that line's bytes.
pub struct Input<'a> {
    pub(super) lines: Lines<'a>,
    pub(super) settings: Settings,
    pub(super) trims: bool,
    /// The current case, from 1; 0 outside of cases.
    pub case: u64,
}

impl Index<Line> for Input<'_> {
    type Output = [u8];

    fn index(&self, line: Line) -> &[u8] {
        &self.lines[line]
    }
}

impl<'a> Input<'a> {
    pub fn new(reader: impl Read + 'a, output: &'a Output, settings: Settings) -> Self {
        Input { lines: Lines::new(reader, output), settings, trims: false, case: 0 }
    }

    /// Lets go of the last case's lines, and numbers the next for errors.
    pub fn begin_case(&mut self) {
        self.case += 1;
        self.lines.release();
    }

    #[inline(always)]
    pub(super) fn report(&mut self, line: Line, oddity: Oddity) {
        if let Some(watcher) = &mut self.settings.watcher {
            watcher(oddity, line.number, &self.lines[line]);
        }
    }

    /// The `N` numbers that make up `line`.
    pub fn numbers<const N: usize>(&mut self, line: Line, what: impl Display) -> Result<[u64; N]> {
        parse_numbers(&self[line]).map_err(|cause| {
            self.report(line, Oddity::NoNumber);
            self.unexpected(line.number, what, excerpt(&self[line]) + cause)
        })
    }

    /// Looks at what follows the last case.
    pub(super) fn report_left_over(&mut self) -> Result<()> {
        self.lines.release();
        if self.settings.interactive {
            return Ok(());
        }
        if let Some(line) = self.lines.read_skipping(is_blank)? {
            self.report(line, Oddity::LeftOver);
        } else if let Some(watcher) = &mut self.settings.watcher {
            watcher(Oddity::End, self.lines.number, &self.lines.last_bytes.to_be_bytes());
        }
        Ok(())
    }

    pub(super) fn line_unless_blank(&mut self, what: impl Display) -> Result<Line> {
        self.lines.read_skipping(is_blank)?.ok_or_else(|| self.missing(what))
    }

    #[cold]
    pub(super) fn missing(&self, what: impl Display) -> Error {
        let found = if self.lines.number == 0 { "an empty input" } else { "the end of the input" };
        self.unexpected(self.lines.number + 1, what, found)
    }

    #[cold]
    pub(super) fn unexpected(&self, line: u64, what: impl Display, found: impl Display) -> Error {
        match self.case {
            0 => unexpected(line, what, found),
            case => unexpected(line, format!("{} of case {}", what, case), found),
        }
    }
}

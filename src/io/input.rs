//! What a solver reads: cases, lines, words and counts. `what` names each in an error.

use super::error::{excerpt, unexpected, Error, Result};
use super::lines::{is_blank, Line, Lines};
use super::{numbers::parse_numbers, output::Output};
use std::{fmt::Display, io::Read, ops::Index};

/// What may be worth a note about a line.
pub enum Oddity {
    /// A text that may be all whitespace.
    Text,
    /// A pattern that may end in whitespace.
    Pattern,
    /// A line that may end in whitespace though it was trimmed.
    Trimmed,
    NotUtf8,
    NoNumber,
    LeftOver,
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
    trims: bool,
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

    /// For statements whose solutions read words: lines lose the spaces and tabs at both ends,
    /// and a character is a byte.
    pub fn trim_lines(&mut self) {
        self.trims = true;
        self.settings.count_bytes = true;
    }

    /// Lets go of the last case's lines, and numbers the next for errors.
    pub fn begin_case(&mut self) {
        self.case += 1;
        self.lines.release();
    }

    /// Reads the number of cases, then calls `solve` for each.
    pub fn each_case(&mut self, mut solve: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        (0..self.count("the number of cases")?).try_for_each(|_| {
            self.begin_case();
            solve(self)
        })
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
    pub(super) fn line_even_if_empty(&mut self, what: impl Display) -> Result<Line> {
        self.lines.read()?.ok_or_else(|| self.missing(what))
    }

    /// The next run of bytes without whitespace, on this line or a later one.
    pub fn word(&mut self, what: &str) -> Result<Line> {
        let line = self.line_unless_blank(what)?;
        Ok(self.lines.first_word(line))
    }

    /// A line with a count, then so many patterns.
    pub fn patterns(&mut self) -> Result<Vec<Line>> {
        let count = self.count("the number of patterns")?;
        (0..count).map(|i| self.line(format_args!("pattern {}", i + 1))).collect()
    }

    /// For our own formats, where whitespace is data: reports a text that may be nothing else.
    pub fn inspect_text(&mut self, text: Line) {
        // In UTF-8, all whitespace begins with one of these bytes.
        if let [0..=b' ' | 0xC2 | 0xE1..=0xE3, ..] = self[text] {
            self.report(text, Oddity::Text);
        }
    }

    /// Reports a line that may end in whitespace.
    #[inline(always)]
    pub fn inspect_end(&mut self, line: Line, oddity: Oddity) {
        if let [.., 0..=b' '] | [.., 0xC2, _] | [.., 0xE1..=0xE3, _, _] = self[line] {
            self.report(line, oddity);
        }
    }

    #[cold]
    pub(super) fn report(&mut self, line: Line, oddity: Oddity) {
        if let Some(watcher) = &mut self.settings.watcher {
            watcher(oddity, line.number, &self.lines[line]);
        }
    }

    /// The bytes of each line.
    pub fn all(&self, lines: &[Line]) -> Vec<&[u8]> {
        lines.iter().map(|&line| &self[line]).collect()
    }

    /// A line with one number.
    pub fn count(&mut self, what: &str) -> Result<u64> {
        let line = self.line_unless_blank(what)?;
        self.numbers(line, what).map(|[count]| count)
    }

    /// The `N` numbers that make up `line`.
    pub fn numbers<const N: usize>(&mut self, line: Line, what: &str) -> Result<[u64; N]> {
        parse_numbers(&self[line]).map_err(|cause| {
            self.report(line, Oddity::NoNumber);
            self.unexpected(line.number, what, excerpt(&self[line]) + cause)
        })
    }

    /// Between cases: whether more than whitespace is left.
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

    pub(super) fn report_left_over(&mut self) -> Result<()> {
        self.lines.release();
        if !self.settings.interactive {
            if let Some(line) = self.lines.read_skipping(is_blank)? {
                self.report(line, Oddity::LeftOver);
            }
        }
        Ok(())
    }

    pub(super) fn line_unless_blank(&mut self, what: &str) -> Result<Line> {
        self.lines.read_skipping(is_blank)?.ok_or_else(|| self.missing(what))
    }

    #[cold]
    fn missing(&self, what: impl Display) -> Error {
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

//! `Input` is the core that every format reads from. It hands out lines, builds error messages,
//! and reports what looks odd. A parameter called `what` names the thing that is expected next,
//! such as "the pattern", for use in an error.

use super::error::{excerpt, out_of_step, unexpected, Error, Result};
use super::lines::{is_blank, Line, Lines};
use super::print::Output;
use std::fmt::Display;
use std::io::Read;
use std::num::IntErrorKind;
use std::ops::Index;

/// A reason why a line might deserve a note. The formats only make a quick guess, and the `Watcher`
/// checks it before it prints anything.
pub enum Oddity {
    /// The line might end in whitespace that is matched as typed.
    LastSpace,
    /// The line is empty, and is read as a text.
    EmptyText,
    /// The line is empty, and is read as a pattern.
    EmptyPattern,
    NotUtf8,
    /// The line is the first that is not blank after the last case.
    LeftOver,
    /// The input has ended. In place of a line, this comes with the input's last eight bytes.
    End,
}

/// A watcher is called with each oddity, the number of its line, and the bytes of that line.
pub type Watcher = Box<dyn FnMut(Oddity, u64, &[u8])>;

#[derive(Default)]
pub struct Settings {
    /// Positions count bytes even in UTF-8 text.
    pub count_bytes: bool,
    /// Someone is typing, so input after the last case is not waited for without need.
    pub interactive: bool,
    pub watcher: Option<Watcher>,
}

/// `input[line]` gives the bytes of a `Line`.
pub struct Input<'a> {
    pub(super) lines: Lines<'a>,
    pub settings: Settings,
    /// Cases are numbered from 1, so this is 0 until the first one begins.
    pub case: u64,
    /// The number of the first blank line that a format took for data. If that line was meant as
    /// spacing, every later line is out of step.
    pub(super) blank_data: Option<u64>,
}

impl Index<Line> for Input<'_> {
    type Output = [u8];

    fn index(&self, line: Line) -> &[u8] {
        &self.lines[line]
    }
}

impl<'a> Input<'a> {
    pub fn new(reader: impl Read + 'a, output: &'a Output, settings: Settings) -> Self {
        Input { lines: Lines::new(reader, output), settings, case: 0, blank_data: None }
    }

    /// Releases the lines of the last case, and starts naming the next case in errors.
    pub fn begin_case(&mut self) {
        self.case += 1;
        self.lines.release();
    }

    /// Returns the bytes of each line.
    pub fn all(&self, lines: &[Line]) -> Vec<&[u8]> {
        lines.iter().map(|&line| &self[line]).collect()
    }

    /// Parses `line` as exactly `N` numbers.
    pub fn numbers<const N: usize>(&self, line: Line, what: impl Display) -> Result<[u64; N]> {
        parse_numbers(&self[line]).map_err(|cause| {
            let mut found = excerpt(&self[line]) + cause;
            if let Some(blank) = self.blank_data {
                found += &format!("; line {} is blank, but was read as data", blank);
            }
            self.unexpected(line.number, what, found)
        })
    }

    /// Reads the next line, even if it is empty.
    #[inline(always)]
    pub(super) fn any_line(&mut self, what: impl Display) -> Result<Line> {
        self.lines.read()?.ok_or_else(|| self.missing(what))
    }

    /// Reads the next line that has more than whitespace.
    pub(super) fn line_with_content(&mut self, what: impl Display) -> Result<Line> {
        self.lines.read_skipping(is_blank)?.ok_or_else(|| self.missing(what))
    }

    #[inline(always)]
    pub(super) fn report(&mut self, line: Line, oddity: Oddity) {
        if let Some(watcher) = &mut self.settings.watcher {
            watcher(oddity, line.number, &self.lines[line]);
        }
    }

    /// Reports what follows the last case: either more content, or the end of the input. Content
    /// is an error if a blank line was data, since the answers are then probably out of step.
    pub(super) fn check_left_over(&mut self) -> Result<()> {
        self.lines.release();
        if self.settings.interactive && self.blank_data.is_none() {
            return Ok(());
        }
        if let Some(line) = self.lines.read_skipping(is_blank)? {
            if let Some(blank) = self.blank_data {
                return Err(out_of_step(blank, line.number));
            }
            self.report(line, Oddity::LeftOver);
        } else if let Some(watcher) = &mut self.settings.watcher {
            watcher(Oddity::End, self.lines.number(), &self.lines.last_bytes());
        }
        Ok(())
    }

    #[cold]
    fn missing(&self, what: impl Display) -> Error {
        let last = self.lines.number();
        let found = if last == 0 { "an empty input" } else { "the end of the input" };
        self.unexpected(last + 1, what, found)
    }

    /// Makes an error that names the line and the current case.
    #[cold]
    pub(super) fn unexpected(&self, line: u64, what: impl Display, found: impl Display) -> Error {
        match self.case {
            0 => unexpected(line, what, found),
            case => unexpected(line, format!("{} of case {}", what, case), found),
        }
    }
}

/// The error is a phrase that names the cause, and is printed after an excerpt of the line. It is
/// empty where the excerpt speaks for itself.
fn parse_numbers<const N: usize>(line: &[u8]) -> std::result::Result<[u64; N], &'static str> {
    let mut words = std::str::from_utf8(line).unwrap_or("").split_whitespace();
    let mut numbers = [0; N];
    for number in &mut numbers {
        let word = words.next().unwrap_or("");
        *number = word.parse::<u64>().map_err(|error| match error.kind() {
            _ if line.contains(&0) => "; is this UTF-16 without a byte-order mark?",
            IntErrorKind::PosOverflow => ", which is too large",
            _ if word.parse::<i128>().is_ok() => ", which is negative",
            _ => "",
        })?;
    }
    words.next().map_or(Ok(numbers), |_| Err(""))
}

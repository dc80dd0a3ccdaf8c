//! What a solver talks to: cases, lines and counts in; answers, notes and an exit status out.

use crate::io::error::{excerpt, unexpected, Error, Result};
use crate::io::lines::{Line, Lines};
use crate::io::numbers::parse_numbers;
use crate::io::output::Output;
use std::fmt::Display;
use std::io::{self, Read, Write};

pub const NOT_UTF8: &str = "not UTF-8, so the positions of such cases count bytes";
const LEFT_OVER: &str = "ignored from here on, after the last case; is the count too small?";
const TRAILING_SPACE: &str = "the pattern ends in a space or tab, which is matched as typed";

pub struct Console<'a> {
    pub lines: Lines<'a>,
    pub output: Output<'a>,
    /// Positions count bytes even in UTF-8 text.
    pub count_bytes: bool,
    /// Someone is typing, so the run ends with the last case and does not wait for more.
    pub interactive: bool,
    /// The current case, from 1, and the declared number of cases; 0 where there is none.
    pub case: u64,
    pub cases: u64,
    messages: Box<dyn Write + 'a>,
    noted: Vec<&'static str>,
}

impl<'a> Console<'a> {
    pub fn new(input: impl Read + 'a, output: impl Write + 'a, messages: impl Write + 'a) -> Self {
        Console {
            lines: Lines::new(Box::new(input)),
            output: Output::new(Box::new(output)),
            count_bytes: false,
            interactive: false,
            case: 0,
            cases: 0,
            messages: Box::new(messages),
            noted: Vec::new(),
        }
    }

    pub fn standard() -> Self {
        Console::new(io::stdin(), stdout(), io::stderr())
    }

    /// Runs a solver over the whole input and gives the exit status.
    pub fn solve(mut self, solver: impl FnOnce(&mut Self) -> Result<()>) -> i32 {
        let result = solver(&mut self).and_then(|()| self.note_left_over());
        self.finish(result)
    }

    /// Prints the answers so far, then any error, and gives the exit status.
    pub fn finish(mut self, result: Result<()>) -> i32 {
        match self.output.flush().and(result) {
            Ok(()) | Err(Error::ClosedPipe) => 0,
            Err(Error::Failed(message) | Error::Full(message)) => {
                // If this fails too, there is nowhere left to say so.
                let _ = writeln!(self.messages, "error: {}", message);
                1
            }
        }
    }

    /// Reads the number of cases, then calls `solver` for each.
    #[inline(always)]
    pub fn each_case(&mut self, solver: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        let cases = self.count("the number of cases")?;
        self.repeat(cases, solver)
    }

    /// Calls `solver` for each case up to number `cases`.
    #[inline(always)]
    pub fn repeat(
        &mut self,
        cases: u64,
        mut solver: impl FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        self.cases = cases;
        while self.case < cases {
            self.case += 1;
            self.lines.release();
            solver(self)?;
        }
        Ok(())
    }

    /// Calls `solver` for one case, and again while more than whitespace is left.
    pub fn each_case_to_end(
        &mut self,
        mut solver: impl FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let mut content = 0;
        loop {
            self.repeat(self.case + 1, &mut solver)?;
            if content <= self.lines.number {
                let Console { lines, output, .. } = self;
                match lines.look_ahead(|lines| lines.next_content(output))? {
                    Some(line) => content = line.number,
                    None => return Ok(()),
                }
            }
        }
    }

    /// The next line, even an empty one. `what` names it if it is missing.
    #[inline(always)]
    pub fn any_line(&mut self, what: impl Display) -> Result<Line> {
        self.lines.read(&mut self.output)?.ok_or_else(|| self.missing(what))
    }

    /// The next line that is not empty.
    pub fn line(&mut self, what: impl Display) -> Result<Line> {
        loop {
            let line = self.any_line(&what)?;
            if !line.is_empty() {
                return Ok(line);
            }
        }
    }

    /// The next line that holds more than whitespace.
    pub fn content(&mut self, what: impl Display) -> Result<Line> {
        self.lines.next_content(&mut self.output)?.ok_or_else(|| self.missing(what))
    }

    /// The next run of bytes without whitespace.
    pub fn token(&mut self, what: &str) -> Result<Line> {
        let line = self.content(what)?;
        Ok(self.lines.first_token(line))
    }

    /// As `line`, with a note if its end may be a slip.
    pub fn pattern(&mut self, what: impl Display) -> Result<Line> {
        let line = self.line(what)?;
        self.note_trailing_space(line);
        Ok(line)
    }

    /// A line with a count, then so many patterns.
    pub fn patterns(&mut self) -> Result<Vec<Line>> {
        let count = self.count("the number of patterns")?;
        (0..count).map(|i| self.pattern(format_args!("pattern {}", i + 1))).collect()
    }

    /// A line with one number.
    pub fn count(&mut self, what: &str) -> Result<u64> {
        let line = self.content(what)?;
        self.parse(line, what).map(|[count]| count)
    }

    /// The `N` numbers that make up `line`.
    pub fn parse<const N: usize>(&self, line: Line, what: impl Display) -> Result<[u64; N]> {
        let bytes = self.lines.get(line);
        parse_numbers(&bytes)
            .map_err(|cause| self.unexpected(line.number, what, excerpt(&bytes) + cause))
    }

    #[cold]
    fn missing(&self, what: impl Display) -> Error {
        let found = if self.lines.number == 0 { "an empty input" } else { "the end of the input" };
        self.unexpected(self.lines.number + 1, what, found)
    }

    #[cold]
    pub fn unexpected(&self, line: u64, what: impl Display, found: impl Display) -> Error {
        match self.case {
            0 => unexpected(line, what, found),
            case => unexpected(line, format!("{} of case {}", what, case), found),
        }
    }

    #[inline(always)]
    pub fn note_trailing_space(&mut self, pattern: Line) {
        if let Some(b' ' | b'\t') = self.lines.get(pattern).last() {
            self.note(pattern.number, TRAILING_SPACE);
        }
    }

    fn note_left_over(&mut self) -> Result<()> {
        if !self.interactive {
            self.lines.release();
            if let Some(line) = self.lines.next_content(&mut self.output)? {
                self.note(line.number, LEFT_OVER);
            }
        }
        Ok(())
    }

    /// Says each `note` at most once.
    #[cold]
    pub fn note(&mut self, line: u64, note: &'static str) {
        if !self.noted.contains(&note) {
            self.noted.push(note);
            let _ = writeln!(self.messages, "note: line {}: {}", line, note);
        }
    }
}

/// `Stdout` searches all it is given for a line end: an eighth of the time on dense matches.
#[cfg(unix)]
fn stdout() -> impl Write {
    use std::os::unix::io::FromRawFd;
    // SAFETY: descriptor 1 is open for the whole run, and a leaked `File` never closes it.
    Box::leak(Box::new(unsafe { std::fs::File::from_raw_fd(1) }))
}

#[cfg(not(unix))]
use std::io::stdout;

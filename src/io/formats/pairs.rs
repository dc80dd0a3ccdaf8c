//! Reads the main job's format: a count, and then a text line and a pattern line for each case.
//!
//! An empty line may be an empty text or pattern, or it may be *spacing*, which is skipped. The
//! count decides between the two: see `is_spacing`.

use super::{count, inspect_end, inspect_text};
use crate::io::error::{Error, Result};
use crate::io::input::{Input, Oddity};
use crate::io::lines::{is_blank, Line, Lines};

pub struct Pairs {
    cases_left: u64,
    /// This is decided at the first empty line, and then holds for all the others.
    skips_empty_lines: Option<bool>,
}

impl Pairs {
    /// Reads the number of cases.
    pub fn new(input: &mut Input) -> Result<Self> {
        Ok(Pairs { cases_left: count(input, "the number of cases")?, skips_empty_lines: None })
    }

    /// Reads the text and the pattern of the next case. Returns `None` after the last case.
    #[inline(always)]
    pub fn read(&mut self, input: &mut Input) -> Result<Option<(Line, Line)>> {
        if self.cases_left == 0 {
            return Ok(None);
        }
        input.begin_case();
        let text = self.line(input, "the text", 0)?;
        let pattern = self.line(input, "the pattern", 1)?;
        inspect_text(input, text);
        inspect_end(input, pattern, Oddity::Pattern);
        self.cases_left -= 1;
        Ok(Some((text, pattern)))
    }

    /// Reads one line of a case. `before` is the number of lines of that case that are read
    /// already.
    #[inline(always)]
    fn line(&mut self, input: &mut Input, what: &str, before: u64) -> Result<Line> {
        loop {
            let line = input.any_line(what)?;
            if line.start < line.end {
                return Ok(line);
            }
            if self.skips_empty_lines.is_none() {
                let needed = self.cases_left.saturating_mul(2) - before;
                let skips = is_spacing(&mut input.lines, needed)?;
                if !skips {
                    let oddity = if before == 0 { Oddity::EmptyText } else { Oddity::EmptyPattern };
                    input.report(line, oddity);
                }
                self.skips_empty_lines = Some(skips);
            }
            if self.skips_empty_lines == Some(false) {
                return Ok(line);
            }
        }
    }
}

/// Empty lines are spacing if the rest of the input fits the count without them, but not with them.
///
/// This is called just after the first empty line. The cases still need `needed` lines from that
/// one on. To count the lines, this may hold the rest of the input in memory.
#[cold]
fn is_spacing(lines: &mut Lines, needed: u64) -> Result<bool> {
    match lines.look_ahead(|lines| tally_the_rest(lines, needed)) {
        Ok((with_empty, without_empty)) => {
            Ok(without_empty.fits(needed) && !with_empty.fits(needed))
        }
        // If the input breaks off, empty lines are data. The cases before the fault are then
        // answered, and the fault is reported if ordinary reading gets that far.
        Err(Error::Failed(_)) => Ok(false),
        Err(error) => Err(error),
    }
}

/// Tallies the remaining lines twice: with the empty ones, and without them. It stops early once
/// there is too much content for either tally to fit.
fn tally_the_rest(lines: &mut Lines, needed: u64) -> Result<(Tally, Tally)> {
    let mut with_empty = Tally::default();
    let mut without_empty = Tally::default();
    // This is the empty line that was just read.
    with_empty.add(b"");
    while let Some(line) = lines.read()? {
        with_empty.add(&lines[line]);
        if !lines[line].is_empty() {
            without_empty.add(&lines[line]);
        }
        if without_empty.last_with_content > needed {
            break;
        }
    }
    Ok((with_empty, without_empty))
}

#[derive(Default)]
struct Tally {
    lines: u64,
    /// The number of the last line that is not blank, counting from 1.
    last_with_content: u64,
}

impl Tally {
    fn add(&mut self, line: &[u8]) {
        self.lines += 1;
        if !is_blank(line) {
            self.last_with_content = self.lines;
        }
    }

    /// Lines fit if there are enough of them, and any beyond those are blank.
    fn fits(&self, needed: u64) -> bool {
        self.lines >= needed && self.last_with_content <= needed
    }
}

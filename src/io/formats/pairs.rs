//! Reads the main job's format: a count, and then a text line and a pattern line for each case.
//!
//! A blank line may be a text or a pattern, or it may be *spacing*, which is skipped. The count
//! decides between the two: see `choose_spacing`. Where a pattern is due, only an empty line can be
//! spacing, so a pattern of spaces is never lost.

use super::{count, inspect_end};
use crate::io::error::Result;
use crate::io::input::{Input, Oddity};
use crate::io::lines::{is_blank, Line, Lines};

/// The line of a case that comes next. Its value is the number of that case's lines before it.
#[derive(Clone, Copy, PartialEq)]
enum Due {
    Text = 0,
    Pattern = 1,
}

/// Tells whether a blank line is spacing.
type Spacing = fn(&[u8], Due) -> bool;

const AS_TYPED: Spacing = |_, _| false;
/// The input is read in the first of these ways that gives exactly the stated number of cases.
const READINGS: [Spacing; 3] =
    [AS_TYPED, |line, _| line.is_empty(), |line, due| line.is_empty() || due == Due::Text];

pub struct Pairs {
    cases_left: u64,
    /// This is decided at the first line on which the readings disagree.
    spacing: Option<Spacing>,
}

impl Pairs {
    /// Reads the number of cases.
    pub fn new(input: &mut Input) -> Result<Self> {
        Ok(Pairs { cases_left: count(input, "the number of cases")?, spacing: None })
    }

    /// Reads the text and the pattern of the next case. Returns `None` after the last case.
    #[inline(always)]
    pub fn read(&mut self, input: &mut Input) -> Result<Option<(Line, Line)>> {
        if self.cases_left == 0 {
            return Ok(None);
        }
        input.begin_case();
        let text = self.line(input, "the text", Due::Text)?;
        let pattern = self.line(input, "the pattern", Due::Pattern)?;
        inspect_end(input, pattern);
        self.cases_left -= 1;
        Ok(Some((text, pattern)))
    }

    /// Reads one line of a case.
    #[inline(always)]
    fn line(&mut self, input: &mut Input, what: &str, due: Due) -> Result<Line> {
        loop {
            let line = input.any_line(what)?;
            if !is_blank(&input[line]) || self.takes_blank(input, line, due)? {
                return Ok(line);
            }
        }
    }

    /// Tells whether the blank line that was just read is data.
    #[cold]
    fn takes_blank(&mut self, input: &mut Input, line: Line, due: Due) -> Result<bool> {
        // A pattern of spaces is data in every reading, so it needs no look-ahead.
        let may_be_spacing = due == Due::Text || input[line].is_empty();
        if may_be_spacing && self.spacing.is_none() {
            let choose = |lines: &mut Lines| choose_spacing(lines, line, due, self.cases_left);
            self.spacing = Some(input.lines.look_ahead(choose)?);
        }
        if self.spacing.unwrap_or(AS_TYPED)(&input[line], due) {
            return Ok(false);
        }
        input.blank_data.get_or_insert(line.number);
        if input[line].is_empty() {
            let oddity = if due == Due::Text { Oddity::EmptyText } else { Oddity::EmptyPattern };
            input.report(line, oddity);
        }
        Ok(true)
    }
}

/// Returns the first reading that gives exactly this many `cases`, the current one included. If
/// none does, the lines are read as typed. This may hold the rest of the input in memory.
fn choose_spacing(lines: &mut Lines, just_read: Line, due: Due, cases: u64) -> Result<Spacing> {
    let needed = cases.saturating_mul(2);
    let tally = |is_spacing| Tally { is_spacing, lines: due as u64, up_to_content: 0 };
    let mut tallies = READINGS.map(tally);
    let mut next = Some(just_read);
    while let Some(line) = next {
        tallies.iter_mut().for_each(|tally| tally.add(&lines[line]));
        if tallies.iter().all(|tally| tally.up_to_content > needed) {
            break;
        }
        next = lines.read()?;
    }
    let fitting = tallies.iter().find(|tally| tally.fits(needed));
    Ok(fitting.map_or(AS_TYPED, |tally| tally.is_spacing))
}

/// A tally counts the lines that one reading takes for data, from the start of the current case.
struct Tally {
    is_spacing: Spacing,
    lines: u64,
    /// This leaves out the blank lines at the end.
    up_to_content: u64,
}

impl Tally {
    fn add(&mut self, line: &[u8]) {
        if is_blank(line) {
            let due = if self.lines % 2 == 0 { Due::Text } else { Due::Pattern };
            self.lines += u64::from(!(self.is_spacing)(line, due));
        } else {
            self.lines += 1;
            self.up_to_content = self.lines;
        }
    }

    /// Lines fit if there are enough of them, and any beyond those are blank.
    fn fits(&self, needed: u64) -> bool {
        self.lines >= needed && self.up_to_content <= needed
    }
}

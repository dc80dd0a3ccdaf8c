//! Reads the main job's format: a count, and then a text line and a pattern line for each case.
//!
//! A blank line may be a text or a pattern, or it may be *spacing*, which is skipped. The count
//! decides between the two: see `choose_spacing`.

use super::{count, inspect_end};
use crate::io::error::Result;
use crate::io::input::{Input, Oddity};
use crate::io::lines::{is_blank, Line, Lines};

/// Tells whether a line is spacing.
type Spacing = fn(&[u8]) -> bool;

const AS_TYPED: Spacing = |_| false;
/// The input is read in the first of these ways that gives exactly the stated number of cases.
const READINGS: [Spacing; 3] = [AS_TYPED, <[u8]>::is_empty, is_blank];

pub struct Pairs {
    cases_left: u64,
    /// This is decided at the first blank line, since all readings agree up to there.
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
        let text = self.line(input, "the text", 0)?;
        let pattern = self.line(input, "the pattern", 1)?;
        inspect_end(input, pattern);
        self.cases_left -= 1;
        Ok(Some((text, pattern)))
    }

    /// Reads one line of a case. `before` is the number of lines of that case that are read
    /// already.
    #[inline(always)]
    fn line(&mut self, input: &mut Input, what: &str, before: u64) -> Result<Line> {
        loop {
            let line = input.any_line(what)?;
            if !is_blank(&input[line]) || self.takes_blank(input, line, before)? {
                return Ok(line);
            }
        }
    }

    /// Tells whether the blank line that was just read is data.
    #[cold]
    fn takes_blank(&mut self, input: &mut Input, line: Line, before: u64) -> Result<bool> {
        let needed = self.cases_left.saturating_mul(2) - before;
        let is_spacing = match self.spacing {
            Some(spacing) => spacing,
            None => input.lines.look_ahead(|lines| choose_spacing(lines, line, needed))?,
        };
        self.spacing = Some(is_spacing);
        if is_spacing(&input[line]) {
            return Ok(false);
        }
        input.blank_data.get_or_insert(line.number);
        if input[line].is_empty() {
            input.report(line, if before == 0 { Oddity::EmptyText } else { Oddity::EmptyPattern });
        }
        Ok(true)
    }
}

/// Returns the first reading that leaves the `needed` lines, counted from the one that was just
/// read. If none does, the lines are read as typed. This may hold the rest of the input in memory.
fn choose_spacing(lines: &mut Lines, just_read: Line, needed: u64) -> Result<Spacing> {
    let mut tallies = READINGS.map(|is_spacing| Tally { is_spacing, lines: 0, up_to_content: 0 });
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

/// A tally counts the lines that one reading takes for data.
struct Tally {
    is_spacing: Spacing,
    lines: u64,
    /// This leaves out the blank lines at the end.
    up_to_content: u64,
}

impl Tally {
    fn add(&mut self, line: &[u8]) {
        if is_blank(line) {
            self.lines += u64::from(!(self.is_spacing)(line));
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

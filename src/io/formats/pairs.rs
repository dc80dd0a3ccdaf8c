//! The main job's format, where an empty line is either spacing or an empty text or pattern.

use crate::io::error::{Error, Result};
use crate::io::input::{Input, Oddity};
use crate::io::lines::{is_blank, Line, Lines};

/// The cases of an input, each a text and a pattern.
pub struct Pairs {
    cases_left: u64,
    /// The first empty line settles this for all.
    skips_empty_lines: Option<bool>,
}

impl Pairs {
    /// Reads the number of cases.
    pub fn new(input: &mut Input) -> Result<Self> {
        Ok(Pairs { cases_left: input.count("the number of cases")?, skips_empty_lines: None })
    }

    /// The text and the pattern of the next case.
    #[inline(always)]
    pub fn read(&mut self, input: &mut Input) -> Result<Option<(Line, Line)>> {
        if self.cases_left == 0 {
            return Ok(None);
        }
        input.begin_case();
        let text = self.line(input, "the text", 0)?;
        let pattern = self.line(input, "the pattern", 1)?;
        input.inspect_text(text);
        input.inspect_end(pattern, Oddity::Pattern);
        self.cases_left -= 1;
        Ok(Some((text, pattern)))
    }

    /// The line that has so many of this case before it.
    #[inline(always)]
    fn line(&mut self, input: &mut Input, what: &str, before: u64) -> Result<Line> {
        loop {
            let line = input.line_even_if_empty(what)?;
            if line.start < line.end {
                return Ok(line);
            }
            if self.skips_empty_lines.is_none() {
                let needed = self.cases_left.saturating_mul(2) - before;
                let skips = is_spacing(&mut input.lines, needed)?;
                if !skips {
                    input.report(
                        line,
                        if before == 0 { Oddity::EmptyText } else { Oddity::EmptyPattern },
                    );
                }
                self.skips_empty_lines = Some(skips);
            }
            if self.skips_empty_lines == Some(false) {
                return Ok(line);
            }
        }
    }
}

/// Decides by counting, just after an empty line. Empty lines are spacing only if taking them as
/// data leaves content over, and skipping them gives just the lines that are `needed`.
#[cold]
fn is_spacing(lines: &mut Lines, needed: u64) -> Result<bool> {
    let decided: Result<bool> = lines.look_ahead(|lines| {
        // The empty line just read is the first of all.
        let mut all = 1;
        let mut filled = 0;
        let mut leaves_content = false;
        while let Some(line) = lines.read()? {
            all += 1;
            filled += u64::from(!lines[line].is_empty());
            if !is_blank(&lines[line]) {
                if filled > needed {
                    return Ok(false);
                }
                leaves_content |= all > needed;
            }
        }
        Ok(leaves_content && filled >= needed)
    });
    match decided {
        // Reading in order meets this fault again, after the cases before it are answered.
        Err(Error::Failed(_)) => Ok(false),
        _ => decided,
    }
}

//! The main job's format, where an empty line is either spacing or an empty text or pattern.

use super::lines::{is_blank, Line, Lines};
use super::{error::Error, error::Result, input::Input, input::Oddity};

impl Input<'_> {
    /// Reads the number of cases, then calls `solve` with the text and the pattern of each.
    #[inline(always)]
    pub fn each_pair(&mut self, solve: impl Fn(&mut Self, Line, Line) -> Result<()>) -> Result<()> {
        let mut spacing = None;
        for later_cases in (0..self.count("the number of cases")?).rev() {
            self.begin_case();
            let needed = |now| later_cases.saturating_mul(2).saturating_add(now);
            let text = self.pair_line("the text", needed(2), &mut spacing)?;
            let pattern = self.pair_line("the pattern", needed(1), &mut spacing)?;
            self.inspect_text(text);
            self.inspect_end(pattern, Oddity::Pattern);
            solve(self, text, pattern)?;
        }
        Ok(())
    }

    /// The first of the lines still `needed`. The first empty line settles `spacing` for all.
    #[inline(always)]
    fn pair_line(&mut self, what: &str, needed: u64, spacing: &mut Option<bool>) -> Result<Line> {
        loop {
            let line = self.line_even_if_empty(what)?;
            let is_empty = line.start == line.end;
            if is_empty && spacing.is_none() {
                *spacing = Some(is_spacing(&mut self.lines, needed)?);
            }
            if !is_empty || *spacing == Some(false) {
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
        let (mut all, mut filled, mut left_over) = (1, 0, false);
        while let Some(line) = lines.read()? {
            all += 1;
            filled += u64::from(!lines[line].is_empty());
            if !is_blank(&lines[line]) {
                if filled > needed {
                    return Ok(false);
                }
                left_over |= all > needed;
            }
        }
        Ok(left_over && filled >= needed)
    });
    match decided {
        // Reading in order meets this fault again, after the cases before it are answered.
        Err(Error::Failed(_)) => Ok(false),
        _ => decided,
    }
}

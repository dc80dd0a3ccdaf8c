//! The main job's format, where an empty line is either spacing or an empty text or pattern.

use crate::io::console::Console;
use crate::io::error::{Error, Result};
use crate::io::lines::Line;

/// Reads the number of cases, then calls `solver` with the text and the pattern of each.
#[inline(always)]
pub fn each_pair(
    console: &mut Console,
    mut solver: impl FnMut(&mut Console, Line, Line) -> Result<()>,
) -> Result<()> {
    let mut spacing = None;
    console.each_case(|console| {
        let text = read(console, "the text", 2, &mut spacing)?;
        let pattern = read(console, "the pattern", 1, &mut spacing)?;
        console.note_trailing_space(pattern);
        solver(console, text, pattern)
    })
}

/// Reads a line of the current case, which still `lacks` one or two.
#[inline(always)]
fn read(console: &mut Console, what: &str, lacks: u64, spacing: &mut Option<bool>) -> Result<Line> {
    loop {
        let line = console.any_line(what)?;
        if line.is_empty() && spacing.is_none() {
            *spacing = Some(is_spacing(console, lacks)?);
        }
        if !line.is_empty() || *spacing == Some(false) {
            return Ok(line);
        }
    }
}

/// Decides at the first empty line, by counting. Empty lines are spacing only if taking them as
/// data leaves content over, and skipping them gives just the lines that the cases need.
#[cold]
fn is_spacing(console: &mut Console, lacks: u64) -> Result<bool> {
    let needed = (console.cases - console.case).saturating_mul(2).saturating_add(lacks);
    let Console { lines, output, .. } = console;
    let decided: Result<bool> = lines.look_ahead(|lines| {
        let (mut all, mut filled, mut left_over) = (1, 0, false);
        while let Some(line) = lines.read(output)? {
            all += 1;
            filled += u64::from(!line.is_empty());
            if !lines.is_blank(line) {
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

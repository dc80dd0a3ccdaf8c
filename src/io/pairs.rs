//! The main job's format, where an empty line is either spacing or an empty text or pattern.

use crate::io::console::Console;
use crate::io::error::{Error, Result};
use crate::io::lines::Line;

#[derive(Clone, Copy, PartialEq)]
enum EmptyLines {
    NotSeen,
    Data,
    Spacing,
}

/// Reads the number of cases, then calls `solver` with the text and the pattern of each.
#[inline(always)]
pub fn each_pair(
    console: &mut Console,
    mut solver: impl FnMut(&mut Console, Line, Line) -> Result<()>,
) -> Result<()> {
    let mut empty_lines = EmptyLines::NotSeen;
    console.each_case(|console| {
        let text = read(console, "the text", 2, &mut empty_lines)?;
        let pattern = read(console, "the pattern", 1, &mut empty_lines)?;
        console.note_trailing_space(pattern);
        solver(console, text, pattern)
    })
}

/// Reads a line of the current case, which still `lacks` one or two.
#[inline(always)]
fn read(console: &mut Console, what: &str, lacks: u64, empty_lines: &mut EmptyLines) -> Result<Line> {
    let line = console.any_line(what)?;
    if line.start < line.end {
        return Ok(line);
    }
    if *empty_lines == EmptyLines::NotSeen {
        let wanted = (console.cases - console.case).saturating_mul(2).saturating_add(lacks);
        *empty_lines = match look_ahead(console, wanted) {
            // The reading in order meets this fault too, after answering the cases before it.
            Err(Error::Failed(_)) => EmptyLines::Data,
            decided => decided?,
        };
        console.lines.rewind(line);
        console.any_line(what)?;
    }
    match empty_lines {
        EmptyLines::Spacing => console.line(what),
        _ => Ok(line),
    }
}

/// Decides by counting. The cases need `wanted` lines, from the empty one just read.
///
/// Empty lines are spacing only if taking them as data leaves content over, and skipping them
/// gives just the lines wanted.
#[cold]
fn look_ahead(console: &mut Console, wanted: u64) -> Result<EmptyLines> {
    let (mut all, mut filled, mut left_over) = (1, 0, false);
    while let Some(line) = console.lines.read(&mut console.output)? {
        all += 1;
        filled += u64::from(line.start < line.end);
        if !console.lines.is_blank(line) {
            if filled > wanted {
                return Ok(EmptyLines::Data);
            }
            left_over |= all > wanted;
        }
    }
    Ok(if left_over && filled >= wanted { EmptyLines::Spacing } else { EmptyLines::Data })
}

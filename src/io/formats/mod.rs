//! The ways to read a case. Each is a type or a function over `Input`, in a file of its own, so
//! that a submission can leave out those that its solver does not use. This file has what they
//! share.
//!
//! To add a format:
//! 1. Write a file here that takes its lines from an `Input`, as `words.rs` does.
//! 2. Declare it below, with the mark `// optional`.
//! 3. Add a row to `IO_ON_DEMAND` in src/submit/sources.rs, with the module's name, its file, and
//!    the file of each other optional module that it imports.
//! 4. Import it in a solver in src/problems.
//!
//! Either the format or the solver must call `Input::begin_case` once for each case, or else all
//! cases stay in memory. `each_case` does that.

pub mod by_lines; // optional
pub mod grids; // optional
pub mod pairs; // optional
pub mod until_end; // optional
pub mod words; // optional

use super::error::Result;
use super::input::{Input, Oddity};
use super::lines::Line;

/// Reads the number of cases, and then calls `solve` for each case.
pub fn each_case(input: &mut Input, mut solve: impl FnMut(&mut Input) -> Result<()>) -> Result<()> {
    (0..count(input, "the number of cases")?).try_for_each(|_| {
        input.begin_case();
        solve(input)
    })
}

/// Reads a line that holds one number.
fn count(input: &mut Input, what: &str) -> Result<u64> {
    let line = input.line_with_content(what)?;
    input.numbers(line, what).map(|[count]| count)
}

/// Reports a line that may end in whitespace.
#[inline(always)]
pub fn inspect_end(input: &mut Input, line: Line) {
    match input[line] {
        // The usual case comes first, where it needs no branch on the line's length.
        [.., b'!'..=0x7F] => {}
        [.., 0..=b' '] | [.., 0xC2, _] | [.., 0xE1..=0xE3, _, _] => {
            input.report(line, Oddity::LastSpace)
        }
        _ => {}
    }
}

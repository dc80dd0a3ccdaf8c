//! Some formats have no count, and their cases go on until the input ends. These functions look for
//! another case without consuming it. Call them between cases, since they release the last one.

use crate::io::error::Result;
use crate::io::input::Input;
use crate::io::lines::{is_blank, Lines};

/// Tells whether more than whitespace is left. Any blank lines before that content are dropped.
pub fn has_content(input: &mut Input) -> Result<bool> {
    input.lines.release();
    input.lines.look_ahead(|lines| Ok(lines.read_skipping(is_blank)?.is_some()))
}

/// Tells whether at least two lines are left that are not empty. A line of only spaces counts.
pub fn has_two_lines(input: &mut Input) -> Result<bool> {
    input.lines.release();
    let next = |lines: &mut Lines| lines.read_skipping(<[u8]>::is_empty);
    input.lines.look_ahead(|lines| Ok(next(lines)?.is_some() && next(lines)?.is_some()))
}

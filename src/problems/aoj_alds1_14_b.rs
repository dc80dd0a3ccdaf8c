//! Aizu ALDS1_14_B, String Search: a text line and a pattern line. Prints a position per line.

use crate::io::{Input, Output, Result};
use rabin_karp::find;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.trim_lines();
    let (text, pattern) = (input.line("the text")?, input.line("the pattern")?);
    output.lines(find(&input[text], &input[pattern]));
    Ok(())
}

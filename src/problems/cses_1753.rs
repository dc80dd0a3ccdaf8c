//! CSES 1753, String Matching: a text line and a pattern line. Prints the number of matches.

use crate::io::{Input, Output, Result};
use rabin_karp::find;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.trim_lines();
    let (text, pattern) = (input.line("the text")?, input.line("the pattern")?);
    output.lines([find(&input[text], &input[pattern]).count()]);
    Ok(())
}

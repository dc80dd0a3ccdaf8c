//! CSES 1753, String Matching: a text line and a pattern line. Prints the number of matches.

use crate::io::formats::by_lines::ByLines::Trimmed;
use crate::io::{Input, Output, Result};
use rabin_karp::find;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    let text = Trimmed.line(input, "the text")?;
    let pattern = Trimmed.line(input, "the pattern")?;
    output.lines([find(&input[text], &input[pattern]).count()]);
    Ok(())
}

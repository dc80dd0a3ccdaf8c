//! CSES 2103, Counting Patterns: a text, k, and k patterns. Prints the count of each.

use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.trim_lines();
    let (text, patterns) = (input.line("the text")?, input.patterns()?);
    let matches = find_many(&input[text], &input.all(&patterns));
    output.lines(matches.counts());
    Ok(())
}

//! CSES 2103, Counting Patterns: a text, k, and k patterns. Prints the count of each.

use crate::io::formats::by_lines::ByLines::Trimmed;
use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    let text = Trimmed.line(input, "the text")?;
    let patterns = Trimmed.patterns(input)?;
    let matches = find_many(&input[text], &input.all(&patterns));
    output.lines(matches.counts());
    Ok(())
}

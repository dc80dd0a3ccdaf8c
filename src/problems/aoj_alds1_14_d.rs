//! Aizu ALDS1_14_D, Multiple String Matching: a text, Q, and Q patterns. Prints 1 or 0 for each.

use crate::io::formats::by_lines::ByLines::Trimmed;
use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    let text = Trimmed.line(input, "the text")?;
    let patterns = Trimmed.patterns(input)?;
    let matches = find_many(&input[text], &input.all(&patterns));
    output.lines(matches.counts().into_iter().map(|count| count.min(1)));
    Ok(())
}

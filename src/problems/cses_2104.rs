//! CSES 2104, Pattern Positions: a text, k, and k patterns.
//! Prints the first 1-based position of each, or -1.

use crate::io::formats::by_lines::ByLines::Trimmed;
use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    let text = Trimmed.line(input, "the text")?;
    let patterns = Trimmed.patterns(input)?;
    let matches = find_many(&input[text], &input.all(&patterns));
    for first in matches.first_offsets() {
        output.list(first.map(|offset| offset + 1), "-1");
    }
    Ok(())
}

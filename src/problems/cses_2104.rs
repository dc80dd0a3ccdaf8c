//! CSES 2104, Pattern Positions: a text, k, and k patterns.
//! Prints the first 1-based position of each, or -1.

use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.trim_lines();
    let (text, patterns) = (input.line("the text")?, input.patterns()?);
    let matches = find_many(&input[text], &input.all(&patterns));
    for first in matches.first_offsets() {
        output.list(first.map(|offset| offset + 1), "-1");
    }
    Ok(())
}

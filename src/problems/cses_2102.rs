//! CSES 2102, Finding Patterns: a text, k, and k patterns. Prints `YES` or `NO` for each.

use crate::io::formats::by_lines::ByLines::Trimmed;
use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    let text = Trimmed.line(input, "the text")?;
    let patterns = Trimmed.patterns(input)?;
    let matches = find_many(&input[text], &input.all(&patterns));
    for count in matches.counts() {
        output.text(if count > 0 { "YES\n" } else { "NO\n" });
    }
    Ok(())
}

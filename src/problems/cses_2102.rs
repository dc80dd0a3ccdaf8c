//! CSES 2102, Finding Patterns: a text, k, and k patterns. Prints `YES` or `NO` for each.

use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.trim_lines();
    let (text, patterns) = (input.line("the text")?, input.patterns()?);
    let matches = find_many(&input[text], &input.all(&patterns));
    for count in matches.counts() {
        output.text(if count > 0 { "YES\n" } else { "NO\n" });
    }
    Ok(())
}

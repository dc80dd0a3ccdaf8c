//! Kattis, String Matching: a pattern line and a text line, to the end of the input.
//! Prints a line of positions per case.

use crate::io::{Input, Output, Result};
use rabin_karp::find;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    loop {
        input.begin_case();
        let (pattern, text) = (input.line("the pattern")?, input.line("the text")?);
        output.list(find(&input[text], &input[pattern]), "");
        // Lines of only spaces are legal, but one alone is no case.
        if !input.has_two_lines()? && !input.has_content()? {
            return Ok(());
        }
    }
}

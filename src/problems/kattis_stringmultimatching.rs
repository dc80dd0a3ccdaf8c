//! Kattis, String Multimatching: n, n pattern lines and a text line, to the end of the input.
//! Prints a line of positions per pattern.

use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    loop {
        input.begin_case();
        let (patterns, text) = (input.patterns()?, input.line("the text")?);
        for offsets in find_many(&input[text], &input.all(&patterns)).offsets() {
            output.list(offsets, "");
            output.status()?;
        }
        if !input.has_content()? {
            return Ok(());
        }
    }
}

//! Kattis, String Matching: a pattern line and a text line, to the end of the input.
//! Prints a line of positions per case.

use crate::io::formats::by_lines::ByLines::Verbatim;
use crate::io::formats::until_end::{has_content, has_two_lines};
use crate::io::{Input, Output, Result};
use rabin_karp::find;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    loop {
        input.begin_case();
        let pattern = Verbatim.line(input, "the pattern")?;
        let text = Verbatim.line(input, "the text")?;
        output.list(find(&input[text], &input[pattern]), "");
        // Lines of only spaces are legal data, but a single one left at the end is not a case.
        if !has_two_lines(input)? && !has_content(input)? {
            return Ok(());
        }
    }
}

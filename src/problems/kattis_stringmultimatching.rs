//! Kattis, String Multimatching: n, n pattern lines and a text line, to the end of the input.
//! Prints a line of positions per pattern.

use crate::io::formats::by_lines::ByLines::Verbatim;
use crate::io::formats::until_end::has_content;
use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    loop {
        input.begin_case();
        let patterns = Verbatim.patterns(input)?;
        let text = Verbatim.line(input, "the text")?;
        for offsets in find_many(&input[text], &input.all(&patterns)).offsets() {
            output.list(offsets, "");
            output.status()?;
        }
        if !has_content(input)? {
            return Ok(());
        }
    }
}

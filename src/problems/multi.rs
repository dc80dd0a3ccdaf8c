//! T, then a text line, K, and K pattern lines per case. Prints each pattern's positions, or -1.

use crate::io::characters::positions;
use crate::io::formats::by_lines::ByLines::Verbatim;
use crate::io::formats::{each_case, inspect_end};
use crate::io::{Input, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    each_case(input, |input| {
        let text = Verbatim.line(input, "the text")?;
        let patterns = Verbatim.patterns(input)?;
        patterns.iter().for_each(|&pattern| inspect_end(input, pattern));
        let unit = positions::unit(input, &[&[text], &patterns[..]].concat());
        let position = positions::table(input, text, unit);
        for offsets in find_many(&input[text], &input.all(&patterns)).offsets() {
            output.list(offsets.into_iter().map(&position), "-1");
            output.status()?;
        }
        Ok(())
    })
}

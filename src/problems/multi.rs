//! T, then a text line, K, and K pattern lines per case. Prints each pattern's positions, or -1.

use crate::io::{Input, Oddity, Output, Result};
use rabin_karp::find_many;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.each_case(|input| {
        let text = input.line("the text")?;
        input.inspect_text(text);
        let patterns = input.patterns()?;
        patterns.iter().for_each(|&pattern| input.inspect_end(pattern, Oddity::Pattern));
        let unit = input.unit(&[&[text], &patterns[..]].concat());
        let position = input.position_table(text, unit);
        for offsets in find_many(&input[text], &input.all(&patterns)).offsets() {
            output.list(offsets.into_iter().map(&position), "-1");
            output.status()?;
        }
        Ok(())
    })
}

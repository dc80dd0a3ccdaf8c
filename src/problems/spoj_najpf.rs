//! SPOJ NAJPF, Pattern Find: T, then a text and a pattern per case, all as words.
//! Prints the count and the 1-based positions, or `Not Found`, with an empty line between cases.

use crate::io::formats::words::word;
use crate::io::{Input, Output, Result};
use rabin_karp::find;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    let first = word(input, "the number of cases")?;
    let [cases] = input.numbers(first, "the number of cases")?;
    for case in 0..cases {
        input.begin_case();
        let text = word(input, "the text")?;
        let pattern = word(input, "the pattern")?;
        let positions = || find(&input[text], &input[pattern]).map(|offset| offset + 1);
        output.text(if case > 0 { "\n" } else { "" });
        // The count comes first. Searching twice needs no memory for the positions.
        match positions().count() {
            0 => output.text("Not Found\n"),
            count => {
                output.lines([count]);
                output.list(positions(), "");
            }
        }
    }
    Ok(())
}

//! SPOJ NAJPF, Pattern Find: T, then a text and a pattern per case, all as words.
//! Prints the count and the 1-based positions, or `Not Found`, with an empty line between cases.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::search::hash::Modulus;
use crate::search::one::find;

pub fn solve(console: &mut Console) -> Result<()> {
    let modulus = Modulus::random();
    let first = console.token("the number of cases")?;
    let [cases] = console.parse(first, "the number of cases")?;
    console.repeat(cases, |console| {
        let (text, pattern) = (console.token("the text")?, console.token("the pattern")?);
        let Console { lines, output, case, .. } = console;
        let (text, pattern) = (lines.get(text), lines.get(pattern));
        output.text(if *case > 1 { "\n" } else { "" });
        // The count comes first. Searching twice needs no memory for the positions.
        let mut count = 0;
        find(&modulus, text, pattern, |found| count += found.count());
        if count > 0 {
            output.number(count, b'\n');
            find(&modulus, text, pattern, |found| output.numbers(found.map(|at| at + 1), b' '));
        }
        output.end_list("Not Found\n");
        Ok(())
    })
}

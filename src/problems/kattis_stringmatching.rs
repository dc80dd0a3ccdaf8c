//! Kattis, String Matching: a pattern line and a text line, to the end of the input.
//! Prints a line of positions per case.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::search::hash::Modulus;
use crate::search::one::find;

pub fn solve(console: &mut Console) -> Result<()> {
    let modulus = Modulus::random();
    console.each_case_to_end(|console| {
        let (pattern, text) = (console.pattern("the pattern")?, console.line("the text")?);
        let Console { lines, output, .. } = console;
        find(&modulus, lines.get(text), lines.get(pattern), |found| output.numbers(found, b' '));
        output.end_list("\n");
        Ok(())
    })
}

//! CSES 1753, String Matching: a text line and a pattern line. Prints the number of matches.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::search::hash::Modulus;
use crate::search::one::find;

pub fn solve(console: &mut Console) -> Result<()> {
    let (text, pattern) = (console.line("the text")?, console.pattern("the pattern")?);
    let Console { lines, output, .. } = console;
    let mut count = 0;
    find(&Modulus::random(), lines.get(text), lines.get(pattern), |found| count += found.count());
    output.number(count, b'\n');
    Ok(())
}

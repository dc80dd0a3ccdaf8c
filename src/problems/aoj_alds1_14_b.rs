//! Aizu ALDS1_14_B, String Search: a text line and a pattern line. Prints a position per line.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::search::hash::Modulus;
use crate::search::one::find;

pub fn solve(console: &mut Console) -> Result<()> {
    let (text, pattern) = (console.line("the text")?, console.pattern("the pattern")?);
    let Console { lines, output, .. } = console;
    let (text, pattern) = (lines.get(text), lines.get(pattern));
    find(&Modulus::random(), text, pattern, |found| output.numbers(found, b'\n'));
    Ok(())
}

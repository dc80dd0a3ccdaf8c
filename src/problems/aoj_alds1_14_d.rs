//! Aizu ALDS1_14_D, Multiple String Matching: a text, Q, and Q patterns. Prints 1 or 0 for each.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::search::hash::Modulus;
use crate::search::many::find_many;

pub fn solve(console: &mut Console) -> Result<()> {
    let (text, patterns) = (console.line("the text")?, console.patterns()?);
    let Console { lines, output, .. } = console;
    let matches = find_many(&Modulus::random(), lines.get(text), &lines.get_all(&patterns));
    output.numbers(matches.counts().into_iter().map(|count| count.min(1)), b'\n');
    Ok(())
}

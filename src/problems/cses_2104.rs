//! CSES 2104, Pattern Positions: a text, k, and k patterns.
//! Prints the first 1-based position of each, or -1.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::search::hash::Modulus;
use crate::search::many::find_many;

pub fn solve(console: &mut Console) -> Result<()> {
    let (text, patterns) = (console.line("the text")?, console.patterns()?);
    let Console { lines, output, .. } = console;
    let matches = find_many(&Modulus::random(), lines.get(text), &lines.get_all(&patterns));
    for first in matches.first_offsets() {
        output.numbers(first.map(|offset| offset + 1), b' ');
        output.end_list("-1\n");
    }
    Ok(())
}

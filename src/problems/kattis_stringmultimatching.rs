//! Kattis, String Multimatching: n, n pattern lines and a text line, to the end of the input.
//! Prints a line of positions per pattern.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::search::hash::Modulus;
use crate::search::many::find_many;

pub fn solve(console: &mut Console) -> Result<()> {
    let modulus = Modulus::random();
    console.each_case_to_end(|console| {
        let (patterns, text) = (console.patterns()?, console.line("the text")?);
        let Console { lines, output, .. } = console;
        let matches = find_many(&modulus, lines.get(text), &lines.get_all(&patterns));
        let lists = matches.lists(|offset| offset);
        output.lists(matches.as_given(&lists), "\n")
    })
}

//! T, then a text line, K, and K pattern lines per case. Prints each pattern's positions, or -1.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::io::unit::Unit;
use crate::io::utf8::{is_utf8, positions};
use crate::search::hash::Modulus;
use crate::search::many::find_many;

pub fn solve(console: &mut Console) -> Result<()> {
    let modulus = Modulus::random();
    console.each_case(|console| {
        let (text, patterns) = (console.line("the text")?, console.patterns()?);
        let unit = Unit::of_case(console, &[&[text], &patterns[..]].concat(), is_utf8);
        let Console { lines, output, .. } = console;
        let matches = find_many(&modulus, lines.get(text), &lines.get_all(&patterns));
        let lists = matches.lists(positions(lines.get(text), unit));
        output.lists(matches.as_given(&lists), "-1\n")
    })
}

//! CSES 2102, Finding Patterns: a text, k, and k patterns. Prints `YES` or `NO` for each.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::search::hash::Modulus;
use crate::search::many::find_many;

pub fn solve(console: &mut Console) -> Result<()> {
    let (text, patterns) = (console.line("the text")?, console.patterns()?);
    let Console { lines, output, .. } = console;
    let matches = find_many(&Modulus::random(), lines.get(text), &lines.get_all(&patterns));
    for count in matches.counts() {
        output.text(if count > 0 { "YES\n" } else { "NO\n" });
    }
    Ok(())
}

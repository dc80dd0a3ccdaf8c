// Reads T, then a text line, K and K pattern lines per case.
// Prints the positions of each pattern, from 0, or -1.

mod input;

use input::*;
use std::io::{self, Read, Write};

fn main() -> Fallible<()> {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input)?;
    let mut lines = lines_of(&input).filter(|line| !line.is_empty());
    let mut out = io::BufWriter::new(io::stdout());
    for _ in 0..count(&mut lines)? {
        let text = lines.next().ok_or("a text is missing")?;
        let mut patterns = Vec::new();
        for _ in 0..count(&mut lines)? {
            patterns.push(lines.next().ok_or("a pattern is missing")?);
        }
        // There are also `counts()` and `first_offsets()`.
        for offsets in rabin_karp::find_many(text, &patterns).offsets() {
            // Positions count bytes. For characters, count `from_utf8(&text[..at])?.chars()`.
            for (i, at) in offsets.iter().enumerate() {
                write!(out, "{}{}", if i > 0 { " " } else { "" }, at)?;
            }
            writeln!(out, "{}", if offsets.is_empty() { "-1" } else { "" })?;
        }
    }
    Ok(out.flush()?)
}

// Reads T, then a text line and a pattern line per case. Prints positions from 0, or -1.

mod input;

use input::*;
use std::io::{self, Read, Write};

fn main() -> Fallible<()> {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input)?;
    let mut out = io::BufWriter::new(io::stdout());
    for case in texts_and_patterns(&input)?.chunks(2) {
        let mut space = "";
        // Positions count bytes. For characters, count `from_utf8(&case[0][..at])?.chars()`.
        for at in rabin_karp::find(case[0], case[1]) {
            write!(out, "{}{}", space, at)?;
            space = " ";
        }
        writeln!(out, "{}", if space.is_empty() { "-1" } else { "" })?;
    }
    Ok(out.flush()?)
}

/// The 2T lines. Empty lines are data, unless T is right only when they are left out.
fn texts_and_patterns(input: &[u8]) -> Fallible<Vec<&[u8]>> {
    let mut lines = lines_of(input);
    let needed = count(&mut lines)?.saturating_mul(2);
    let all: Vec<&[u8]> = lines.collect();
    let filled: Vec<&[u8]> = all.iter().copied().filter(|line| !line.is_empty()).collect();
    let fits = |lines: &[&[u8]]| lines.len() >= needed && is_blank(&lines[needed..].concat());
    let chosen = if !fits(&all) && fits(&filled) { filled } else { all };
    Ok(chosen.get(..needed).ok_or("the input ends early")?.to_vec())
}

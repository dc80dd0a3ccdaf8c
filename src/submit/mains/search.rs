// Reads T, then a text line and a pattern line per case. Prints positions from 0, or -1.

mod input;
mod output;

use input::*;
use output::*;
use std::io::{self, Read, Write};

fn main() -> Fallible<()> {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input)?;
    let mut out = buffered_stdout();
    for case in texts_and_patterns(&input)?.chunks(2) {
        let (text, pattern) = (case[0], case[1]);
        let positions = rabin_karp::find(text, pattern);
        // Positions count bytes. To count characters, in linear time, uncomment these lines.
        // let starts = std::str::from_utf8(text)?.char_indices().map(|(at, _)| at);
        // let mut table = vec![None; text.len() + 1];
        // starts.chain([text.len()]).enumerate().for_each(|(i, at)| table[at] = Some(i));
        // let positions = positions.filter_map(|at| table[at]);
        let mut found = false;
        for position in positions {
            if found {
                out.write_all(b" ")?;
            }
            print_number(&mut out, position)?;
            found = true;
        }
        out.write_all(if found { b"\n" } else { b"-1\n" })?;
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

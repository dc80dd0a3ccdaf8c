// Reads T, then a text line, K and K pattern lines per case.
// Prints the positions of each pattern, from 0, or -1.

mod input;
mod output;

use input::*;
use output::*;
use std::io::{self, Read, Write};

fn main() -> Fallible<()> {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input)?;
    let mut lines = lines_of(&input).filter(|line| !line.is_empty());
    let mut out = buffered_stdout();
    for _ in 0..count(&mut lines)? {
        let text = lines.next().ok_or("a text is missing")?;
        let mut patterns = Vec::new();
        for _ in 0..count(&mut lines)? {
            patterns.push(lines.next().ok_or("a pattern is missing")?);
        }
        let matches = rabin_karp::find_many(text, &patterns);
        // There are also `counts()`, `first_offsets()`, `by_offset()` and `longest_by_offset()`.
        let lists = matches.offsets();
        // Positions count bytes. To count characters, in linear time, uncomment these lines.
        // let starts = std::str::from_utf8(text)?.char_indices().map(|(at, _)| at);
        // let mut table = vec![0; text.len()];
        // starts.enumerate().for_each(|(i, at)| table[at] = i);
        // let lists = lists.map(|list| list.iter().map(|&at| table[at]).collect::<Vec<_>>());
        for positions in lists {
            for (i, &position) in positions.iter().enumerate() {
                if i > 0 {
                    out.write_all(b" ")?;
                }
                print_number(&mut out, position)?;
            }
            out.write_all(if positions.is_empty() { b"-1\n" } else { b"\n" })?;
        }
    }
    Ok(out.flush()?)
}

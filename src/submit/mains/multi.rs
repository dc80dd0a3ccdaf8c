// Reads T, then a text line, K and K pattern lines per case.
// Prints the positions of each pattern, from 0, or -1.

mod input;
mod lines;
mod output;
mod positions;
mod unit;

use self::{input::*, lines::*, output::*, positions::*, unit::*};
use std::io::{self, Write};

fn main() -> Fallible<()> {
    let input = read_input()?;
    let mut lines = Lines::new(&input);
    let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout()); // A pipe takes 64 KiB.
    for _ in 0..lines.count()? {
        let text = lines.next(<[u8]>::is_empty)?;
        let mut patterns = Vec::new();
        for _ in 0..lines.count()? {
            patterns.push(lines.next(<[u8]>::is_empty)?);
        }
        let position_of = positions_in(text, &patterns);
        // There are also `counts()`, `first_offsets()`, `by_offset()` and `longest_by_offset()`.
        for offsets in rabin_karp::find_many(text, &patterns).offsets() {
            for (i, position) in offsets.iter().filter_map(|&at| position_of(at)).enumerate() {
                if i > 0 {
                    out.write_all(b" ")?;
                }
                print_number(&mut out, position)?;
            }
            out.write_all(if offsets.is_empty() { b"-1\n" } else { b"\n" })?;
        }
    }
    out.flush()?;
    lines.finish()
}

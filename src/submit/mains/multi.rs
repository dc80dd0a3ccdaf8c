// Reads T, then a text line, K and K pattern lines per case.
// Prints the positions of each pattern, from 0, or -1.

mod input;
mod lines;
mod output;
mod unit;

use self::{input::*, lines::*, output::*, unit::*};
use std::io::{self, prelude::*};

fn main() -> Fallible<()> {
    let mut lines = Lines::new(read_input()?);
    let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout()); // A pipe takes 64 KiB.
    for _ in 0..lines.next_count()? {
        let text = lines.next(<[u8]>::is_empty)?;
        let mut patterns = Vec::new();
        for _ in 0..lines.next_count()? {
            patterns.push(lines.next(<[u8]>::is_empty)?);
        }
        let position_of = positions_in(text, &patterns);
        // There are also `counts()`, `first_offsets()`, `by_offset()` and `longest_by_offset()`.
        for offsets in rabin_karp::find_many(text, &patterns).offsets() {
            for (i, &offset) in offsets.iter().enumerate() {
                if i > 0 {
                    out.write_all(b" ")?;
                }
                print_number(&mut out, position_of(offset))?;
            }
            out.write_all(if offsets.is_empty() { b"-1\n" } else { b"\n" })?;
        }
    }
    out.flush()?;
    lines.finish()
}

/// Returns a function from the offset of a byte in `text` to its position.
#[allow(dead_code)]
fn positions_in(text: &[u8], patterns: &[&[u8]]) -> impl Fn(usize) -> usize {
    // For each block of 64 bytes, the table holds the number of characters before the block,
    // and a mask whose bit i is set if byte i starts a character. A table of every position
    // would miss the cache. If positions count bytes, the table stays empty.
    let mut table = Vec::new();
    if as_characters(text, patterns).is_some() {
        let mut before = 0;
        for block in text.chunks(64) {
            let add_bit = |bits, byte| bits << 1 | u64::from(byte & 0xC0 != 0x80);
            let starts = block.iter().copied().rfold(0u64, add_bit);
            table.push((before, starts));
            before += starts.count_ones() as usize;
        }
        table.push((before, 0)); // The text's end may be the start of one more block.
    }
    move |offset| {
        let lower_bits = (1 << (offset % 64)) - 1;
        match table.get(offset / 64) {
            Some((before, starts)) => before + (starts & lower_bits).count_ones() as usize,
            None => offset,
        }
    }
}

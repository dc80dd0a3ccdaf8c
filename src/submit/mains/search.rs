// Reads T, then a text line and a pattern line per case. Prints positions from 0, or -1.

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
    let cases = lines.count()?;
    let spacing = choose_spacing(&lines, cases.saturating_mul(2));
    for _ in 0..cases {
        let (text, pattern) = (lines.next(spacing)?, lines.next(spacing)?);
        let offsets = rabin_karp::find(text, pattern);
        let mut found = false;
        for position in offsets.filter_map(positions_in(text, &[pattern])) {
            if found {
                out.write_all(b" ")?;
            }
            print_number(&mut out, position)?;
            found = true;
        }
        out.write_all(if found { b"\n" } else { b"-1\n" })?;
    }
    out.flush()?;
    lines.finish()
}

/// Spacing is no line, each empty one or each blank one: the first that leaves `needed` lines.
#[allow(dead_code)]
fn choose_spacing(lines: &Lines, needed: usize) -> fn(&[u8]) -> bool {
    let choices: [fn(&[u8]) -> bool; 3] = [|_| false, <[u8]>::is_empty, is_blank];
    let fitting = choices.iter().find(|is_spacing| {
        let rest = lines.all[lines.read..].iter();
        let mut data = rest.filter(|line| !is_spacing(line));
        data.by_ref().take(needed).count() == needed && data.all(|line| is_blank(line))
    });
    *fitting.unwrap_or(&choices[0])
}

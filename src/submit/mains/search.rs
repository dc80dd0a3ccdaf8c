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
    let [before_text, before_pattern] = choose_spacing(&lines, cases);
    for _ in 0..cases {
        let (text, pattern) = (lines.next(before_text)?, lines.next(before_pattern)?);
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

/// A blank line may be data or mere spacing. This returns which lines to skip before a text
/// and before a pattern. It takes the first choice that gives the stated number of cases.
#[allow(dead_code)]
fn choose_spacing(lines: &Lines, cases: usize) -> [Skip; 2] {
    let (nothing, empty): (Skip, Skip) = (|_| false, <[u8]>::is_empty);
    let choices = [[nothing, nothing], [empty, empty], [is_blank, empty]];
    let fitting = choices.iter().find(|[before_text, before_pattern]| {
        let mut rest = lines.all[lines.read..].iter();
        let mut take_line = |skip: &Skip| rest.any(|line| !skip(line));
        let has_all = (0..cases).all(|_| take_line(before_text) && take_line(before_pattern));
        has_all && rest.all(|line| is_blank(line))
    });
    *fitting.unwrap_or(&choices[0])
}

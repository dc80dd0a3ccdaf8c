// Reads T, then a text line and a pattern line per case. Prints positions from 0, or -1.

mod input;
mod lines;
mod output;
mod unit;

use self::{input::*, lines::*, output::*, unit::*};
use std::io::{self, prelude::*};

fn main() -> Fallible<()> {
    let mut lines = Lines::new(read_input()?);
    let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout()); // A pipe takes 64 KiB.
    let cases = lines.next_count()?;
    let [before_text, before_pattern] = choose_spacing(&lines, cases);
    for _ in 0..cases {
        let (text, pattern) = (lines.next(before_text)?, lines.next(before_pattern)?);
        let offsets = rabin_karp::find(text, pattern);
        let mut found = false;
        for position in offsets.filter_map(counter(text, pattern)) {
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

/// A blank line may be data or mere spacing. This tells what to skip before a text and
/// before a pattern. It takes the first choice that gives exactly T cases, or else nothing.
#[allow(dead_code)]
fn choose_spacing(lines: &Lines, cases: usize) -> [Skip; 2] {
    let (nothing, empty): (Skip, Skip) = (|_| false, <[u8]>::is_empty);
    let choices = [[nothing, nothing], [empty, empty], [is_blank, empty]];
    let fitting = choices.iter().find(|[before_text, before_pattern]| {
        let mut rest = lines.all[lines.read..].iter();
        let mut has_line = |skip: &Skip| rest.any(|line| !skip(line));
        let has_all = (0..cases).all(|_| has_line(before_text) && has_line(before_pattern));
        has_all && rest.all(|line| is_blank(line))
    });
    *fitting.unwrap_or(&choices[0])
}

/// Returns a function from rising byte offsets to positions, or to `None` inside a character.
#[allow(dead_code)]
fn counter<'a>(text: &'a [u8], pattern: &[u8]) -> impl FnMut(usize) -> Option<usize> + 'a {
    let characters = as_characters(text, &[pattern]);
    let (mut last_offset, mut position) = (0, 0);
    move |offset| match characters {
        None => Some(offset),
        Some(text) => {
            position += text.get(last_offset..offset)?.chars().count();
            last_offset = offset;
            Some(position)
        }
    }
}

//! T, then a text line and a pattern line per case. Prints each case's positions, or -1.

use crate::io::characters::{positions, Unit};
use crate::io::formats::pairs::Pairs;
use crate::io::{Input, Output, Result};
use rabin_karp::find;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    let mut pairs = Pairs::new(input)?;
    while let Some((text, pattern)) = pairs.read(input)? {
        match positions::unit(input, &[text, pattern]) {
            Unit::Bytes => print(output, &input[text], &input[pattern], |offset| offset),
            // An empty pattern matches between characters, but not between the bytes of one.
            Unit::Characters if input[pattern].is_empty() => {
                output.list(0..=positions::counter(input, text)(input[text].len()), "-1");
            }
            Unit::Characters => {
                print(output, &input[text], &input[pattern], positions::counter(input, text));
            }
        }
    }
    Ok(())
}

/// This is not inlined, so that the search's loops do not share their registers with the reader.
#[inline(never)]
fn print(output: &Output, text: &[u8], pattern: &[u8], position: impl FnMut(usize) -> usize) {
    output.list(find(text, pattern).map(position), "-1");
}

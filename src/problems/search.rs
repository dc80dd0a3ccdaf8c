//! T, then a text line and a pattern line per case. Prints each case's positions, or -1.

use crate::io::{Input, Output, Result, Unit};
use rabin_karp::find;

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.each_pair(|input, text, pattern| {
        let unit = input.unit(&[text, pattern]);
        let offsets = find(&input[text], &input[pattern]);
        let mut position = input.character_counter(text);
        match unit {
            Unit::Bytes => output.list(offsets, "-1"),
            // An empty pattern matches between characters, but not between the bytes of one.
            _ if input[pattern].is_empty() => output.list(0..=position(input[text].len()), "-1"),
            Unit::Characters => output.list(offsets.map(position), "-1"),
        }
        Ok(())
    })
}

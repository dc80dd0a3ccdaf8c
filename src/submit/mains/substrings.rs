// Reads a text line, Q, then Q lines `a b len`, counting bytes from 0.
// Prints whether the substrings of that length at a and at b are equal.

mod input;
mod reader;

use self::{input::*, reader::*};
use std::io::{self, prelude::*};

fn main() -> Fallible<()> {
    let mut input = Reader::new(read_input()?);
    let text = rabin_karp::Substrings::new(input.line());
    let mut out = io::BufWriter::new(io::stdout());
    for _ in 0..input.parse::<usize>() {
        let (a, b, len): (usize, usize, usize) = (input.parse(), input.parse(), input.parse());
        if a.max(b).saturating_add(len) > text.len() {
            return Err("a substring runs past the end of the text".into());
        }
        let is_equal = text.slice(a..a + len) == text.slice(b..b + len);
        writeln!(out, "{}", if is_equal { "Yes" } else { "No" })?;
    }
    Ok(out.flush()?)
}

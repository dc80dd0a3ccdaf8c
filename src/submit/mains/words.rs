// An example to replace: reads one word as the text, a count, and that many patterns.
// Prints how often each pattern is in the text, overlaps included.

mod input;
mod reader;

use self::{input::*, reader::*};
use std::io::{self, prelude::*};

fn main() -> Fallible<()> {
    let mut input = Reader::new(read_input()?);
    // `out` holds back what you print. A `println!` overtakes that, and `process::exit` loses it.
    let mut out = io::BufWriter::new(io::stdout());
    let text = input.word();
    for _ in 0..input.parse::<usize>() {
        writeln!(out, "{}", rabin_karp::find(text, input.word()).count())?;
    }
    Ok(out.flush()?)
}

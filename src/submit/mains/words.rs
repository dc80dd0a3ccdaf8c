// An example to replace: reads a text, N and N words. Prints how often each is in the text.

mod input;
mod reader;

use self::{input::*, reader::*};
use std::io::{self, prelude::*};

fn main() -> Fallible<()> {
    let mut input = Reader::new(read_input()?);
    // Print only to `out`: a `println!` overtakes what waits there, and `process::exit` loses it.
    let mut out = io::BufWriter::new(io::stdout());
    let text = input.word();
    for _ in 0..input.parse::<usize>() {
        writeln!(out, "{}", rabin_karp::find(text, input.word()).count())?;
    }
    Ok(out.flush()?)
}

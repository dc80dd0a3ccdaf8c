// Reads a text line, Q, then Q lines `a b len`, counting bytes from 0.
// Prints whether the substrings of that length at a and at b are equal.
// This `main` reads only valid UTF-8.

use rabin_karp::Substrings;
use std::error::Error;
use std::io::{self, Read, Write};

fn main() -> Result<(), Box<dyn Error>> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut lines = input.trim_start_matches('\u{FEFF}').lines();
    let line = lines.next().ok_or("the text is missing")?.trim_end_matches('\r');
    let text = Substrings::new(line.as_bytes());
    let mut words = lines.flat_map(str::split_whitespace);
    let mut number = || words.next().and_then(|word| word.parse().ok()).ok_or("expected a number");
    let mut out = io::BufWriter::new(io::stdout());
    for _ in 0..number()? {
        let (a, b, len): (usize, usize, usize) = (number()?, number()?, number()?);
        if a.max(b).saturating_add(len) > text.len() {
            return Err("a substring runs past the end of the text".into());
        }
        let is_equal = text.slice(a..a + len) == text.slice(b..b + len);
        writeln!(out, "{}", if is_equal { "Yes" } else { "No" })?;
    }
    Ok(out.flush()?)
}

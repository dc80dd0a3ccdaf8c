// Reads a text line, Q, then Q lines `a b len`, counting bytes from 0.
// Prints whether the substrings of that length at a and at b are equal.

use std::io::{self, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut lines = input.lines();
    let text = lines.next().expect("a text").as_bytes();
    let mut words = lines.flat_map(str::split_whitespace);
    let mut number = || -> usize { words.next().and_then(|w| w.parse().ok()).expect("a number") };
    let mut out = io::BufWriter::new(io::stdout());

    let substrings = rabin_karp::Substrings::new(text);
    for _ in 0..number() {
        let (a, b, len) = (number(), number(), number());
        let equal = substrings.hash(a..a + len) == substrings.hash(b..b + len);
        writeln!(out, "{}", if equal { "Yes" } else { "No" })?;
    }
    out.flush()
}

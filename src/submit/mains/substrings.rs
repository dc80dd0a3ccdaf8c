// Reads a text line, Q, then Q lines `a b len`, counting bytes from 0.
// Prints whether the substrings of that length at a and at b are equal.
// This `main` reads only valid UTF-8.

mod input;

use self::input::*;

fn main() -> Fallible<()> {
    use std::io::{stdout, BufWriter, Write};
    let input = std::str::from_utf8(read_input()?).or(Err("the input is not UTF-8"))?;
    let mut lines = input.lines();
    let line = lines.next().ok_or("the text is missing")?.trim_end_matches('\r');
    let text = rabin_karp::Substrings::new(line.as_bytes());
    let mut words = lines.flat_map(str::split_whitespace);
    let mut number = || words.next().and_then(|word| word.parse().ok()).ok_or("expected a number");
    let mut out = BufWriter::new(stdout());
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

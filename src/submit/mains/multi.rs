// Reads T, then a text line, K and K pattern lines per case.
// Prints the byte offsets of each pattern, from 0, or -1.

use std::io::{self, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut lines = input.lines().filter(|line| !line.is_empty());
    let mut line = || lines.next().expect("more input");
    let mut out = io::BufWriter::new(io::stdout());

    for _ in 0..line().trim().parse().expect("a count") {
        let text = line().as_bytes();
        let count = line().trim().parse().expect("a count");
        let patterns: Vec<&str> = (0..count).map(|_: usize| line()).collect();
        // There are also `counts()` and `first_offsets()`.
        for offsets in rabin_karp::find_many(text, &patterns).offsets() {
            for (i, offset) in offsets.iter().enumerate() {
                write!(out, "{}{}", if i > 0 { " " } else { "" }, offset)?;
            }
            writeln!(out, "{}", if offsets.is_empty() { "-1" } else { "" })?;
        }
    }
    out.flush()
}

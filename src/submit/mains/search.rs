// Reads T, then a text and a pattern per case. Prints byte offsets from 0, or -1.

use std::io::{self, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut lines = input.lines();
    let mut line = || lines.next().expect("more input");
    let mut out = io::BufWriter::new(io::stdout());

    for _ in 0..line().trim().parse().expect("a count") {
        let (text, pattern) = (line().as_bytes(), line().as_bytes());
        let mut space = "";
        for offset in rabin_karp::find(text, pattern) {
            write!(out, "{}{}", space, offset)?;
            space = " ";
        }
        writeln!(out, "{}", if space.is_empty() { "-1" } else { "" })?;
    }
    out.flush()
}

// Reads T, then a text line and a pattern line per case. Prints the byte offsets, from 0, or -1.

use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut lines = input.lines();
    let mut line = || lines.next().expect("the input ends early");
    let mut output = BufWriter::new(io::stdout());

    let cases: usize = line().trim().parse().expect("the number of cases");
    for _ in 0..cases {
        let (text, pattern) = (line().as_bytes(), line().as_bytes());
        let offsets: Vec<usize> = rabin_karp::find(text, pattern).collect();
        for (i, offset) in offsets.iter().enumerate() {
            write!(output, "{}{}", if i > 0 { " " } else { "" }, offset)?;
        }
        writeln!(output, "{}", if offsets.is_empty() { "-1" } else { "" })?;
    }
    output.flush()
}

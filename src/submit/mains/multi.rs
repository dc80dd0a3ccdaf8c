// Reads T, then a text line, K and K pattern lines per case.
// Prints the byte offsets of each pattern, from 0, or -1.

use std::io::{self, BufWriter, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut lines = input.lines().filter(|line| !line.is_empty());
    let mut line = || lines.next().expect("the input ends early");
    let mut output = BufWriter::new(io::stdout());

    let cases: usize = line().trim().parse().expect("the number of cases");
    for _ in 0..cases {
        let text = line().as_bytes();
        let count: usize = line().trim().parse().expect("the number of patterns");
        let patterns: Vec<&str> = (0..count).map(|_| line()).collect();
        // There are also `counts()` and `first_offsets()`.
        for offsets in rabin_karp::find_many(text, &patterns).offsets() {
            for (i, offset) in offsets.iter().enumerate() {
                write!(output, "{}{}", if i > 0 { " " } else { "" }, offset)?;
            }
            writeln!(output, "{}", if offsets.is_empty() { "-1" } else { "" })?;
        }
    }
    output.flush()
}

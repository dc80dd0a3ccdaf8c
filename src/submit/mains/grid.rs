// Reads T, then `R C`, R rows, `r c` and r rows per case. A cell is a byte.
// Prints each top-left corner as `row,column`, from 0, or -1.

use std::io::{self, Read, Write};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut lines = input.lines().filter(|line| !line.is_empty());
    let mut line = || lines.next().expect("more input");
    let mut out = io::BufWriter::new(io::stdout());

    for _ in 0..line().trim().parse().expect("a count") {
        let [grid, block] = [(); 2].map(|()| {
            let height = line().split_whitespace().next().and_then(|word| word.parse().ok());
            (0..height.expect("a height")).map(|_: usize| line()).collect::<Vec<_>>()
        });
        let corners = rabin_karp::find_block(&grid, &block);
        for (i, (row, column)) in corners.iter().enumerate() {
            write!(out, "{}{},{}", if i > 0 { " " } else { "" }, row, column)?;
        }
        writeln!(out, "{}", if corners.is_empty() { "-1" } else { "" })?;
    }
    out.flush()
}

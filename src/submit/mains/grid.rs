// Reads T, then `R C`, R rows, `r c` and r rows per case.
// Prints each top-left corner as `row,column`, from 0, or -1.

mod input;
mod output;

use input::*;
use output::*;
use std::io::{self, Read, Write};

fn main() -> Fallible<()> {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input)?;
    let mut lines = lines_of(&input).filter(|line| !line.is_empty());
    let mut out = buffered_stdout();
    for _ in 0..count(&mut lines)? {
        // A cell is a byte. For characters, first give each distinct one a byte of its own.
        let grid = rows(&mut lines)?;
        let block = rows(&mut lines)?;
        let corners = rabin_karp::find_block(&grid, &block);
        for (i, &(row, column)) in corners.iter().enumerate() {
            if i > 0 {
                out.write_all(b" ")?;
            }
            print_number(&mut out, row)?;
            out.write_all(b",")?;
            print_number(&mut out, column)?;
        }
        out.write_all(if corners.is_empty() { b"-1\n" } else { b"\n" })?;
    }
    Ok(out.flush()?)
}

/// A line with a height and a width, then the rows, without any spaces past that width.
fn rows<'a>(mut lines: impl Iterator<Item = &'a [u8]>) -> Fallible<Vec<&'a [u8]>> {
    let line = lines.find(|line| !is_blank(line)).ok_or("a height and a width are missing")?;
    let sizes: Result<Vec<usize>, _> =
        String::from_utf8_lossy(line).split_whitespace().map(str::parse).collect();
    let (height, width) = match sizes.as_deref() {
        Ok(&[height, width]) if height > 0 && width > 0 => (height, width),
        _ => return expected("a height and a width, both from 1", line),
    };
    let mut rows = Vec::new();
    for _ in 0..height {
        let line = lines.next().ok_or("a row is missing")?;
        if line.len() < width || !is_blank(&line[width..]) {
            return Err("a row has the wrong width".into());
        }
        rows.push(&line[..width]);
    }
    Ok(rows)
}

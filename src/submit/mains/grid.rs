// Reads T, then `R C`, R rows, `r c` and r rows per case.
// Prints each top-left corner as `row,column`, from 0, or -1.

mod input;
mod lines;
mod output;
mod unit;

use self::{input::*, lines::*, output::*, unit::*};
use std::io::{self, prelude::*};

fn main() -> Fallible<()> {
    let mut lines = Lines::new(read_input()?);
    let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout()); // A pipe takes 64 KiB.
    for _ in 0..lines.next_count()? {
        let corners = find_corners(&mut lines)?;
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
    out.flush()?;
    lines.finish()
}

/// Reads a grid and a block, and returns the (row, column) of each match.
#[allow(dead_code)]
fn find_corners(lines: &mut Lines) -> Fallible<Vec<(usize, usize)>> {
    let (grid, grid_width) = rows(lines)?;
    let (block, block_width) = rows(lines)?;
    // The search sees bytes, so each character gets 4, and a match inside a cell is dropped.
    let has_characters = as_characters(grid[0], &[&grid[1..], &block].concat()).is_some();
    let size = if has_characters { 4 } else { 1 };
    let grid = (&cells(&grid, grid_width, size)?[..], grid_width * size);
    let block = (&cells(&block, block_width, size)?[..], block_width * size);
    let found = rabin_karp::find_block_flat(grid, block);
    if !has_characters {
        return Ok(found.collect()); // This saves a division for each match.
    }
    let aligned = found.filter(|(_, offset)| offset % size == 0);
    Ok(aligned.map(|(row, at)| (row, at / size)).collect())
}

/// Reads a line with a height and a width. Returns the rows after it, and that width.
fn rows<'a>(lines: &mut Lines<'a>) -> Fallible<(Vec<&'a [u8]>, usize)> {
    let line = String::from_utf8_lossy(lines.next(is_blank)?);
    let sizes: Vec<_> = line.split_whitespace().map(str::parse).collect();
    if let [Ok(height @ 1..), Ok(width @ 1..)] = sizes[..] {
        let rows = (0..height).map(|_| lines.next(<[u8]>::is_empty));
        return Ok((rows.collect::<Fallible<_>>()?, width));
    }
    let expected = "a height and a width, both from 1";
    let note = &lines.blank_note;
    Err(format!("expected {}, found `{:.40}`{}", expected, line, note).into())
}

/// The rows end to end, in `size` bytes for each cell, without spaces or tabs past the `width`.
fn cells(rows: &[&[u8]], width: usize, size: usize) -> Fallible<Vec<u8>> {
    let mut cells = Vec::new();
    for &row in rows {
        let start = cells.len();
        if size == 1 {
            cells.extend_from_slice(row);
        } else {
            let widen = |cell| u32::from(cell).to_le_bytes();
            cells.extend(std::str::from_utf8(row)?.chars().flat_map(widen));
        }
        let found = (cells.len() - start) / size;
        let mut padding = row.iter().rev().take(found.saturating_sub(width));
        if found < width || !padding.all(|byte| b" \t".contains(byte)) {
            return Err("a row has the wrong width".into());
        }
        cells.truncate(start + width * size);
    }
    Ok(cells)
}

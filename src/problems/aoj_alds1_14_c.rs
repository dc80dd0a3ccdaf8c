//! Aizu ALDS1_14_C, Pattern Search: `R C`, R rows, `r c`, r rows. Prints `row column` per match.

use super::corners::corners;
use crate::io::formats::by_lines::ByLines::Trimmed;
use crate::io::formats::grids::Grids;
use crate::io::{Input, Output, Result};

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.settings.count_bytes = true; // The judge's cells are bytes.
    let mut grids = Grids::default();
    grids.read(input, Trimmed)?;
    output.lines(corners(&grids).map(|(row, column)| (row, b' ', column)));
    Ok(())
}

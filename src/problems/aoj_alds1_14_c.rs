//! Aizu ALDS1_14_C, Pattern Search: `R C`, R rows, `r c`, r rows. Prints `row column` per match.

use super::corners::corners;
use crate::io::{Input, Output, Result};

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.trim_lines();
    output.lines(corners(&input.grids()?).map(|(row, column)| (row, b' ', column)));
    Ok(())
}

//! T, then per case `R C`, R rows, `r c`, r rows. Prints each match as `row,column`, or -1.

use super::corners::corners;
use crate::io::formats::by_lines::ByLines::Verbatim;
use crate::io::formats::each_case;
use crate::io::formats::grids::Grids;
use crate::io::{Input, Output, Result};

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    let mut grids = Grids::default();
    each_case(input, |input| {
        grids.read(input, Verbatim)?;
        output.list(corners(&grids).map(|(row, column)| (row, b',', column)), "-1");
        Ok(())
    })
}

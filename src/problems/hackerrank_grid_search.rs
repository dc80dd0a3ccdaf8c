//! HackerRank, The Grid Search: T, then per case `R C`, R rows, `r c`, r rows.
//! Prints `YES` or `NO` per case.

use super::corners::corners;
use crate::io::formats::by_lines::ByLines::Trimmed;
use crate::io::formats::each_case;
use crate::io::formats::grids::Grids;
use crate::io::{Input, Output, Result};

pub fn solve(input: &mut Input, output: &Output) -> Result<()> {
    input.settings.count_bytes = true; // The judge's cells are bytes.
    let mut grids = Grids::default();
    each_case(input, |input| {
        grids.read(input, Trimmed)?;
        let found = corners(&grids).next().is_some();
        output.text(if found { "YES\n" } else { "NO\n" });
        Ok(())
    })
}

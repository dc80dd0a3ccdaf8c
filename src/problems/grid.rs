//! T, then per case `R C`, R rows, `r c`, r rows. Prints each match as `row,column`, or -1.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::problems::corners::each_corner;
use crate::search::hash::Modulus;

pub fn solve(console: &mut Console) -> Result<()> {
    let modulus = Modulus::random();
    console.each_case(|console| {
        each_corner(console, &modulus, |output, row, columns| {
            output.pairs(row, b',', columns, b' ')
        })?;
        console.output.end_list("-1\n");
        Ok(())
    })
}

//! Aizu ALDS1_14_C, Pattern Search: `R C`, R rows, `r c`, r rows. Prints `row column` per match.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::problems::corners::each_corner;
use crate::search::hash::Modulus;

pub fn solve(console: &mut Console) -> Result<()> {
    console.count_bytes = true;
    each_corner(console, &Modulus::random(), |output, row, columns| {
        output.pairs(row, b' ', columns, b'\n')
    })
}

//! HackerRank, The Grid Search: T, then per case `R C`, R rows, `r c`, r rows.
//! Prints `YES` or `NO` per case.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::problems::corners::each_corner;
use crate::search::hash::Modulus;

pub fn solve(console: &mut Console) -> Result<()> {
    console.count_bytes = true;
    let modulus = Modulus::random();
    console.each_case(|console| {
        let mut found = false;
        each_corner(console, &modulus, |_, _, _| found = true)?;
        console.output.text(if found { "YES\n" } else { "NO\n" });
        Ok(())
    })
}

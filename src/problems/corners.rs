//! What the grid formats share: reading one case and searching it.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::io::grids::{read_grids, Cells};
use crate::io::output::Output;
use crate::search::grid::{find_block, Grid};
use crate::search::hash::Modulus;
use crate::search::offsets::Offsets;
use crate::vector::padded::Padded;

/// Reports the matches in row-major order, as a row and at least one column.
pub fn each_corner(
    console: &mut Console,
    modulus: &Modulus,
    mut report: impl FnMut(&mut Output, usize, Offsets),
) -> Result<()> {
    let (mut grid, mut block) = read_grids(console)?;
    let (cell_size, output) = (grid.cell_size, &mut console.output);
    find_block(modulus, as_grid(&mut grid), as_grid(&mut block), |row, lefts| match cell_size {
        1 => report(output, row, lefts),
        // The search sees bytes, so it also finds what starts in the middle of a cell.
        _ => lefts
            .filter(|left| left % cell_size == 0)
            .for_each(|left| report(output, row, Offsets::of_block(left / cell_size, 1))),
    });
    Ok(())
}

fn as_grid(cells: &mut Cells) -> Grid<'_> {
    Grid { cells: Padded::pad(&mut cells.bytes), width: cells.row_size }
}

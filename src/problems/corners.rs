//! The grid problems share this way to list the corners of one case.

use crate::io::formats::grids::Grids;
use rabin_karp::find_block_flat;

/// Returns each (row, column) lazily, in row-major order.
pub fn corners(grids: &Grids) -> impl Iterator<Item = (usize, usize)> + '_ {
    let Grids { grid, block, cell_size, .. } = grids;
    let found =
        find_block_flat((&grid.bytes, grid.bytes_per_row), (&block.bytes, block.bytes_per_row));
    // The search sees bytes, so it also finds what starts in the middle of a cell.
    found.filter_map(move |(row, offset)| match *cell_size {
        1 => Some((row, offset)),
        size => (offset % size == 0).then(|| (row, offset / size)),
    })
}

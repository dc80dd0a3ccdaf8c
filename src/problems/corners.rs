//! What the grid formats share: the corners of one case, as a stream.

use crate::io::Grids;
use rabin_karp::find_block;

/// A band has room for about this many corners, unless the block is tall.
const BAND_CELLS: usize = 1 << 16;

/// Each (row, column), in row-major order. The grid is searched a band of rows at a time, so only
/// one band's corners are held.
pub fn corners<'a>(grids: &'a Grids) -> impl Iterator<Item = (usize, usize)> + 'a {
    let Grids { grid, block, cell_size } = grids;
    // Bands overlap by the block's height, which this keeps to a quarter of the work.
    let tops = (BAND_CELLS / grid[0].len()).max(4 * block.len());
    (0..grid.len()).step_by(tops).flat_map(move |first| {
        let band = &grid[first..grid.len().min(first + tops + block.len() - 1)];
        let mut corners = find_block(band, block);
        if *cell_size > 1 {
            // The search sees bytes, so it also finds what starts in the middle of a cell.
            corners.retain(|(_, offset)| offset % cell_size == 0);
            corners.iter_mut().for_each(|(_, offset)| *offset /= cell_size);
        }
        corners.into_iter().map(move |(row, column)| (first + row, column))
    })
}

//! Finds a block in a grid that is given as a list of rows. The rows may be *ragged*, that is, of
//! different widths.

use super::compare::equal;
use super::grid::{find_block_flat, BakerBird};

/// Returns the (row, column) of the top-left corner of each match of `block` in `grid`, in
/// row-major order.
///
/// The result is exact. A size is the number of bytes plus the number of rows. For a grid of size N
/// and a block of r rows of c bytes each, it takes O(N + rc log r) time and O(N + rc) memory.
///
/// Rows may be ragged or empty: a match is where each row of the block begins in its row of the
/// grid, at one column. Empty rows at the end of the block are ignored, since splitting a text at
/// its line ends leaves one there. A block with no other rows matches everywhere, as in `find`.
///
/// A ragged grid keeps the bounds above. A ragged block of size M may take O(NM) time.
///
/// ```
/// let corners = rabin_karp::find_block(&["abab", "baba", "abab"], &["ab", "ba"]);
/// assert_eq!(corners, [(0, 0), (0, 2), (1, 1)]);
/// ```
pub fn find_block(grid: &[impl AsRef<[u8]>], block: &[impl AsRef<[u8]>]) -> Vec<(usize, usize)> {
    let grid: Vec<&[u8]> = grid.iter().map(AsRef::as_ref).collect();
    let mut block: Vec<&[u8]> = block.iter().map(AsRef::as_ref).collect();
    while let [.., []] = block[..] {
        block.pop();
    }
    match common_width(&block) {
        Some(_) => find_even_block(&grid, &block),
        None => find_ragged_block(&grid, &block),
    }
}

/// Returns `None` if the rows are ragged or hold no cell.
fn common_width(rows: &[&[u8]]) -> Option<usize> {
    let width = rows.first()?.len();
    (width > 0 && rows.iter().all(|row| row.len() == width)).then(|| width)
}

fn find_even_block(grid: &[&[u8]], block: &[&[u8]]) -> Vec<(usize, usize)> {
    let block_width = block[0].len();
    // Splitting at line ends leaves an empty last row, which should not cost the grid its hashing.
    let too_narrow = grid.iter().rev().take_while(|row| row.len() < block_width).count();
    let grid = &grid[..grid.len() - too_narrow];
    match common_width(grid) {
        Some(grid_width) => {
            find_block_flat((&grid.concat(), grid_width), (&block.concat(), block_width)).collect()
        }
        None => BakerBird::new(grid.iter().copied(), block, (0, 0)).collect(),
    }
}

/// Finds the block's first row, and compares the other rows at each of those places.
fn find_ragged_block(grid: &[&[u8]], block: &[&[u8]]) -> Vec<(usize, usize)> {
    let places_in = |top: usize| (0..=grid[top].len()).map(move |left| (top, left));
    let mut corners = match block.first() {
        Some(first_row) if !first_row.is_empty() => find_even_block(grid, &[first_row]),
        _ => (0..grid.len()).flat_map(places_in).collect(),
    };
    corners.retain(|&(top, left)| {
        let has_row = |y: usize| {
            let found = grid[top + y].get(left..left + block[y].len());
            found.map_or(false, |found| equal(found, block[y]))
        };
        top + block.len() <= grid.len() && (1..block.len()).all(has_row)
    });
    corners
}

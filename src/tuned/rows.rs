//! A block in a grid that is given as a list of rows, which may be ragged.

use super::grid::find_block_flat;
use super::one::find;

/// The (row, column) of each top-left corner of `block` in `grid`, in row-major order.
///
/// Exact. For R x C and r x c bytes, any input takes O(RC + rc log r) time and O(RC + rc) memory.
///
/// Rows may also be ragged or empty: a match is where each row of the block begins in its row of
/// the grid, at one column. Only such input may take O(RC x rc). A block of no rows counts as one
/// empty row, which matches everywhere, as in `find`.
///
/// ```
/// let corners = rabin_karp::find_block(&["abab", "baba", "abab"], &["ab", "ba"]);
/// assert_eq!(corners, [(0, 0), (0, 2), (1, 1)]);
/// ```
pub fn find_block(grid: &[impl AsRef<[u8]>], block: &[impl AsRef<[u8]>]) -> Vec<(usize, usize)> {
    let grid: Vec<&[u8]> = grid.iter().map(AsRef::as_ref).collect();
    let block: Vec<&[u8]> = block.iter().map(AsRef::as_ref).collect();
    match (common_width(&grid), common_width(&block)) {
        (Some(grid_width), Some(block_width)) => {
            find_block_flat((&grid.concat(), grid_width), (&block.concat(), block_width)).collect()
        }
        _ => search_ragged(&grid, &block),
    }
}

/// `None` if the rows are ragged or hold no cell.
fn common_width(rows: &[&[u8]]) -> Option<usize> {
    let width = rows.first()?.len();
    (width > 0 && rows.iter().all(|row| row.len() == width)).then(|| width)
}

fn search_ragged(grid: &[&[u8]], block: &[&[u8]]) -> Vec<(usize, usize)> {
    let first_row = block.first().copied().unwrap_or_default();
    let mut corners = Vec::new();
    for (top, rows) in grid.windows(block.len().max(1)).enumerate() {
        let has = |y: usize, x: usize| rows[y].get(x..x + block[y].len()) == Some(block[y]);
        let lefts = find(rows[0], first_row).filter(|&left| (1..block.len()).all(|y| has(y, left)));
        corners.extend(lefts.map(|left| (top, left)));
    }
    corners
}

//! A block in a grid, by the steps that find one pattern: screen, rolling hash, comparison.

mod hashes;
mod overlaps;
mod periods;
mod rectangle;

use self::rectangle::{Corner, Rectangle};
use self::{hashes::Hashes, overlaps::Overlaps, periods::Periods};
use super::filter::{fastest_scan, spread, Scan, Screen};
use super::{modulus::Modulus, one::find, prime};

type Corners = Vec<(usize, usize)>;

/// The (row, column) of each top-left corner of `block` in `grid`, in row-major order.
///
/// Exact. For R x C and r x c bytes, it takes O(RC + rc) memory and hashing. The comparison of
/// hits is linear on the tilings and self-similar grids tested, with no proof that it is on all.
///
/// Rows may be ragged or empty: a match is where each row of the block begins in its row of the
/// grid, at one column. Such input may take O(RC x rc). A block of no rows counts as one empty row,
/// which matches everywhere, as in `find`.
///
/// ```
/// let corners = rabin_karp::find_block(&["abab", "baba", "abab"], &["ab", "ba"]);
/// assert_eq!(corners, [(0, 0), (0, 2), (1, 1)]);
/// ```
pub fn find_block(grid: &[impl AsRef<[u8]>], block: &[impl AsRef<[u8]>]) -> Vec<(usize, usize)> {
    let grid: Vec<&[u8]> = grid.iter().map(AsRef::as_ref).collect();
    let block: Vec<&[u8]> = block.iter().map(AsRef::as_ref).collect();
    search(prime::of_this_run(), fastest_scan(), &grid, &block)
}

/// Exact for any modulus.
pub fn search(modulus: Modulus, scan: Scan, grid: &[&[u8]], block: &[&[u8]]) -> Corners {
    match (Rectangle::new(grid), Rectangle::new(block)) {
        (Some(grid), Some(block)) => search_whole(modulus, scan, &grid, &block),
        _ => search_ragged(grid, block),
    }
}

fn search_whole(modulus: Modulus, scan: Scan, grid: &Rectangle, block: &Rectangle) -> Corners {
    if block.height > grid.height || block.width > grid.width {
        return Vec::new();
    }
    let (last_left, area) = (grid.width - block.width, block.cells.len());
    // To the screen, the grid is one text, and the block a pattern with a gap after each row.
    let windows = (grid.height - block.height) * grid.width + last_left + 1;
    let probe = |i: usize| (i / block.width * grid.width + i % block.width, block.cells[i]);
    let mut screen = Screen::new(scan, &grid.cells, windows, spread(area).map(probe));
    let hash_block = || Hashes::new(modulus, block, block).at(Corner { top: 0, left: 0 });
    let (mut hashes, mut wanted) = (Hashes::new(modulus, grid, block), None);
    let (mut overlaps, mut periods) = (Overlaps::new(grid, block), Periods::new(grid, block));
    let (mut corners, mut next_lesson) = (Vec::new(), 0);
    while let Some(start) = screen.next_survivor() {
        let mut corner = Corner { top: start / grid.width, left: start % grid.width };
        let row_start = start - corner.left;
        if corner.left > last_left {
            screen.skip_to(row_start + grid.width);
            continue;
        }
        let stretch = periods.stretch(corner);
        let past_stretch = row_start + stretch.end + 1 - stretch.period;
        let mut is_hit = || hashes.at(corner) == *wanted.get_or_insert_with(hash_block);
        if !stretch.leaves_open(corner, block) {
            screen.skip_to(past_stretch);
        } else if is_hit() && overlaps.confirms(corner) {
            while corner.left + block.width <= stretch.end {
                overlaps.record(corner);
                corners.push((corner.top, corner.left));
                corner.left += stretch.period;
            }
            screen.skip_to(past_stretch);
        } else if start >= next_lesson {
            let matched = grid.common_prefix(corner, block);
            screen.learn(probe(matched), start - next_lesson < 2048 + 64 * area);
            // The pause grows with the lesson's cost, so all lessons together take linear time.
            next_lesson = start + 128 + matched / 4;
        }
    }
    corners
}

fn search_ragged(grid: &[&[u8]], block: &[&[u8]]) -> Corners {
    let first_row = block.first().copied().unwrap_or_default();
    let mut corners = Vec::new();
    for (top, rows) in grid.windows(block.len().max(1)).enumerate() {
        let has = |y: usize, x: usize| rows[y].get(x..x + block[y].len()) == Some(block[y]);
        let lefts = find(rows[0], first_row).filter(|&left| (1..block.len()).all(|y| has(y, left)));
        corners.extend(lefts.map(|left| (top, left)));
    }
    corners
}

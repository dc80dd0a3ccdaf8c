//! Finds a block in a grid, by the same steps that find one pattern: filter, rolling hash,
//! comparison.
//!
//! Those steps are slow where the block nearly fits at most places, as in a tiling. So they have a
//! budget, and once that is spent the Baker-Bird algorithm finishes the job.
//!
//! For a grid of R x C and a block of r x c, the worst case takes O(RC + rc log r) time and
//! O(C + rc) memory:
//! - The filter spends O(1) on a window, its learning included.
//! - Every row that is hashed or confirmed is charged to the budget, which is O(RC + rc). It is
//!   checked before each candidate, and one candidate costs O(rc).
//! - Baker-Bird sorts the block's rows in O(rc log r), and then takes O(RC) steps.

mod baker_bird;
mod hashing;
mod overlaps;
mod rectangle;
mod rolling;

pub use self::baker_bird::BakerBird;

use self::hashing::Hashing;
use self::rectangle::Rectangle;
use super::budget::GaveUp;
use super::filter::{fastest_scan, Scan};
use super::modulus::Modulus;
use super::prime;
use std::slice::Chunks;

/// This is a lazy `find_block` that copies nothing. The grid and the block are each given as their
/// rows end to end, with the width of one row.
///
/// ```
/// assert!(rabin_karp::find_block_flat((b"abbaab", 2), (b"ab", 1)).eq([(0, 0), (1, 1)]));
/// ```
///
/// # Panics
/// It panics unless each is one or more whole rows, and may if the block's size does not fit 32
/// bits.
pub fn find_block_flat<'a>(
    grid: (&'a [u8], usize),
    block: (&'a [u8], usize),
) -> impl Iterator<Item = (usize, usize)> + 'a {
    search(prime::of_this_process(), fastest_scan(), grid, block)
}

/// The search is exact for any modulus.
pub fn search<'a>(
    modulus: &'a Modulus,
    scan: &'a Scan,
    (grid_cells, grid_width): (&'a [u8], usize),
    (block_cells, block_width): (&'a [u8], usize),
) -> impl Iterator<Item = (usize, usize)> + 'a {
    let grid = Rectangle::new(grid_cells, grid_width);
    let block = Rectangle::new(block_cells, block_width);
    let fits = block.height <= grid.height && block.width <= grid.width;
    let hashing = fits.then(|| Hashing::new(modulus, scan, grid, block));
    Search { grid, block, hashing, baker_bird: None }
}

struct Search<'a> {
    grid: Rectangle<'a>,
    block: Rectangle<'a>,
    /// This is `None` if the block is larger than the grid, or once hashing has given up.
    hashing: Option<Hashing<'a>>,
    baker_bird: Option<BakerBird<Chunks<'a, u8>>>,
}

impl Iterator for Search<'_> {
    type Item = (usize, usize);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, usize)> {
        if let Some(hashing) = &mut self.hashing {
            match hashing.next_match() {
                Ok(corner) => return corner,
                Err(GaveUp) => {
                    let rows = self.grid.rows_from(hashing.corner.0);
                    let block: Vec<&[u8]> = self.block.rows_from(0).collect();
                    self.baker_bird = Some(BakerBird::new(rows, &block, hashing.corner));
                    self.hashing = None;
                }
            }
        }
        self.baker_bird.as_mut()?.next()
    }
}

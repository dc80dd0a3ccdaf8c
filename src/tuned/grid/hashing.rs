//! Searches by filter, rolling hash and comparison, for as long as the budget lasts.

use super::super::budget::{Budget, GaveUp};
use super::super::compare::equal;
use super::super::filter::{Filter, Scan};
use super::super::modulus::Modulus;
use super::overlaps::Overlaps;
use super::rectangle::{Rectangle, SpreadBlock};
use super::rolling::WindowHashes;
use std::mem::take;

/// These are what a `Budget` is charged for visiting a row of a window, and for hashing one byte.
const ROW: u64 = 96;
const HASHED_BYTE: u64 = 3;
/// The budget for each window is about what the automaton spends on one. That is less if the block
/// has at most `SMALL_BLOCK` cells, because its automaton then stays in the cache.
const PER_WINDOW: u64 = ROW;
const PER_WINDOW_IF_SMALL: u64 = ROW / 3;
const SMALL_BLOCK: usize = 1 << 15;
/// The filter needs some misses to learn from. So the budget starts with enough to hash this many
/// windows.
const FIRST_MISSES: u64 = 32;
/// The budget also starts with `per_window * cells / HEAD_START_DIVISOR`, which lets a short
/// stretch of repeats pass.
const HEAD_START_DIVISOR: u64 = 16;

pub struct Hashing<'a> {
    grid: Rectangle<'a>,
    spread: SpreadBlock<'a>,
    filter: Filter<'a, SpreadBlock<'a>>,
    hashes: WindowHashes<'a>,
    /// This is worked out at the first candidate, which may never come.
    block_hash: Option<u64>,
    /// Whether the block is small enough that equal hashes mean equal cells.
    is_collision_free: bool,
    overlaps: Overlaps,
    budget: Budget,
    /// The corner of the last candidate. After giving up, that is the first corner that is not
    /// decided.
    pub corner: (usize, usize),
}

impl<'a> Hashing<'a> {
    /// The block must fit within the grid.
    pub fn new(
        modulus: &'a Modulus,
        scan: &'a Scan,
        grid: Rectangle<'a>,
        block: Rectangle<'a>,
    ) -> Self {
        let spread = SpreadBlock { block, grid_width: grid.width };
        let last_start = (grid.height - block.height) * grid.width + (grid.width - block.width);
        let window_cost = block.height as u64 * hashed_row_cost(block);
        let is_small = block.cells.len() <= SMALL_BLOCK;
        let per_window = if is_small { PER_WINDOW_IF_SMALL } else { PER_WINDOW };
        let head_start = per_window * grid.cells.len() as u64 / HEAD_START_DIVISOR;
        Hashing {
            grid,
            spread,
            filter: Filter::new(scan, grid.cells, spread, last_start + 1),
            hashes: WindowHashes::new(modulus, grid, block),
            block_hash: None,
            is_collision_free: block.cells.len() <= modulus.collision_free_len,
            overlaps: Overlaps::new(grid, block),
            budget: Budget::new(FIRST_MISSES * window_cost + head_start, per_window),
            corner: (0, 0),
        }
    }

    /// This is the main loop.
    #[inline(never)]
    pub fn next_match(&mut self) -> Result<Option<(usize, usize)>, GaveUp> {
        while let Some(start) = self.filter.next_candidate() {
            let (top, left) = self.corner_of(start);
            self.corner = (top, left);
            if left + self.spread.block.width > self.grid.width {
                // The rest of the row's windows would wrap around into the next.
                self.filter.skip_to((top + 1) * self.grid.width);
                continue;
            }
            self.budget.check(start)?;
            if self.is_hit(top, left) && (self.is_collision_free || self.is_match(top, left)) {
                return Ok(Some((top, left)));
            }
            self.filter.learn_from_miss(start);
        }
        Ok(None)
    }

    /// Turns an offset into a (row, column). It divides only when the offset is in a new row.
    #[inline(always)]
    fn corner_of(&self, start: usize) -> (usize, usize) {
        let (top, width) = (self.corner.0, self.grid.width);
        match start - top * width {
            left if left < width => (top, left),
            _ => (start / width, start % width),
        }
    }

    #[inline(always)]
    fn is_hit(&mut self, top: usize, left: usize) -> bool {
        let hashes = &mut self.hashes;
        let block_hash = *self.block_hash.get_or_insert_with(|| hashes.of_block());
        let hash = hashes.roll_to(top, left);
        self.budget.spend(take(&mut hashes.rows_hashed) * hashed_row_cost(self.spread.block));
        hash == block_hash
    }

    #[inline(always)]
    fn is_match(&mut self, top: usize, left: usize) -> bool {
        let (grid, block) = (self.grid, self.spread.block);
        let mut in_doubt = self.overlaps.rows_known(top, left)..block.height;
        self.budget.spend(in_doubt.len() as u64 * (ROW + block.width as u64));
        let is_match =
            in_doubt.all(|y| equal(&grid.row(top + y)[left..][..block.width], block.row(y)));
        if is_match {
            self.overlaps.record(top, left);
        }
        is_match
    }
}

fn hashed_row_cost(block: Rectangle) -> u64 {
    ROW + HASHED_BYTE * block.width as u64
}

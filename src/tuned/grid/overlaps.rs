//! Compares a hit with the block, but for the cells that an earlier match vouches for.
//!
//! Two matches that overlap show that the block agrees with itself at their shift. When a hit lies
//! at that shift from an earlier match, only the cells outside their overlap are in doubt.

use super::super::compare::equal;
use super::rectangle::{Corner, Rectangle};
use std::ops::Range;

/// The part of the block at a hit that an earlier match covers: its first rows, in some columns.
struct Overlap {
    rows: usize,
    columns: Range<usize>,
}

pub struct Overlaps<'a> {
    grid: &'a Rectangle,
    block: &'a Rectangle,
    /// For each column, the row just below the last match with its corner there.
    bottoms: Vec<usize>,
    /// For each possible overlap, whether two matches have had it.
    proven: Vec<bool>,
}

impl<'a> Overlaps<'a> {
    pub fn new(grid: &'a Rectangle, block: &'a Rectangle) -> Self {
        let proven = vec![false; 2 * block.width * (block.height + 1)];
        Overlaps { grid, block, bottoms: vec![0; grid.width], proven }
    }

    /// Matches must be recorded in row-major order.
    pub fn record(&mut self, corner: Corner) {
        self.bottoms[corner.left] = corner.top + self.block.height;
    }

    /// Whether the block is at `hit`.
    pub fn confirms(&mut self, hit: Corner) -> bool {
        let Rectangle { height, width, .. } = *self.block;
        let Overlap { rows, columns } = self.largest_overlap(hit);
        // One end of `columns` is always the block's own, so their sum tells overlaps apart.
        let index = 2 * width * rows + columns.start + columns.end - 1;
        let trusted = if self.proven[index] { rows } else { 0 };
        let agrees = |mut rows: Range<usize>, from: usize, to: usize| {
            let found = |y| &self.grid.row(hit.top + y)[hit.left + from..hit.left + to];
            from == to || rows.all(|y| equal(found(y), &self.block.row(y)[from..to]))
        };
        let beside = agrees(0..trusted, 0, columns.start) && agrees(0..trusted, columns.end, width);
        let is_match = beside && agrees(trusted..height, 0, width);
        self.proven[index] |= is_match;
        is_match
    }

    fn largest_overlap(&self, hit: Corner) -> Overlap {
        let width = self.block.width;
        let overlap = |left: usize| Overlap {
            rows: self.bottoms[left].saturating_sub(hit.top),
            columns: left.saturating_sub(hit.left)..width.min(left + width - hit.left),
        };
        let near = (hit.left.saturating_sub(width / 2)..hit.left + width / 2 + 1).map(overlap);
        near.max_by_key(|overlap| overlap.rows * overlap.columns.len()).unwrap_or(overlap(hit.left))
    }
}

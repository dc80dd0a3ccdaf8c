//! A rectangle is rows of one width, stored end to end.

use super::super::compare::{common_prefix, equal};
use super::super::filter::{Probe, Probed};
use std::slice::Chunks;

/// Up to this height, hashing and comparing all rows is as quick as remembering earlier windows.
pub const LOW: usize = 4;
/// A candidate that does not match costs O(rc), so the filter may check up to this many cells.
const MAX_PROBES: usize = 24;

#[derive(Clone, Copy)]
pub struct Rectangle<'a> {
    pub cells: &'a [u8],
    pub height: usize,
    pub width: usize,
}

impl<'a> Rectangle<'a> {
    pub fn new(cells: &'a [u8], width: usize) -> Self {
        let height = cells.len().checked_div(width).unwrap_or(0);
        let is_whole = height > 0 && height * width == cells.len();
        assert!(is_whole, "{} cells are not one or more rows of {}", cells.len(), width);
        Rectangle { cells, height, width }
    }

    #[inline(always)]
    pub fn row(&self, index: usize) -> &'a [u8] {
        &self.cells[index * self.width..][..self.width]
    }

    pub fn rows_from(&self, top: usize) -> Chunks<'a, u8> {
        self.cells[top * self.width..].chunks(self.width)
    }
}

/// To the filter, the grid is one text, and the block a pattern with a gap after each row.
#[derive(Clone, Copy)]
pub struct SpreadBlock<'a> {
    pub block: Rectangle<'a>,
    pub grid_width: usize,
}

impl Probed for SpreadBlock<'_> {
    fn size(&self) -> usize {
        self.block.cells.len()
    }

    fn max_probes(&self) -> usize {
        MAX_PROBES
    }

    fn probe(&self, index: usize) -> Probe {
        let (y, x) = (index / self.block.width, index % self.block.width);
        Probe { offset: y * self.grid_width + x, byte: self.block.cells[index] }
    }

    fn first_row(&self) -> &[u8] {
        self.block.row(0)
    }

    fn mismatch(&self, text: &[u8]) -> usize {
        let Rectangle { height, width, .. } = self.block;
        let found = |y: usize| &text[y * self.grid_width..][..width];
        let y = (0..height).find(|&y| !equal(found(y), self.block.row(y))).expect("a miss differs");
        // If all rows are alike, probes in one column would all test the same thing. So each row
        // starts to look for its mismatch at a different column.
        let mismatch_from = |x: usize| x + common_prefix(&found(y)[x..], &self.block.row(y)[x..]);
        let x = mismatch_from(y % width);
        y * width + if x < width { x } else { mismatch_from(0) }
    }
}

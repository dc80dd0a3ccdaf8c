//! Rows of one width, end to end.

use super::super::compare::common_prefix;

pub struct Rectangle {
    pub cells: Vec<u8>,
    pub height: usize,
    pub width: usize,
}

/// Where a block's top-left cell lies in the grid.
#[derive(Clone, Copy)]
pub struct Corner {
    pub top: usize,
    pub left: usize,
}

impl Rectangle {
    /// `None` if the rows are ragged, hold no cell, or are too many to count in 32 bits.
    pub fn new(rows: &[&[u8]]) -> Option<Self> {
        let (height, width) = (rows.len(), rows.first()?.len());
        let is_whole = width > 0 && rows.iter().all(|row| row.len() == width);
        (is_whole && height < u32::MAX as usize).then(|| Rectangle {
            cells: rows.concat(),
            height,
            width,
        })
    }

    pub fn row(&self, index: usize) -> &[u8] {
        &self.cells[index * self.width..][..self.width]
    }

    /// How many cells of `block`, row by row, agree with those from `corner` on.
    pub fn common_prefix(&self, corner: Corner, block: &Rectangle) -> usize {
        let shared = |y| common_prefix(&self.row(corner.top + y)[corner.left..], block.row(y));
        let flaw = (0..block.height).map(shared).enumerate().find(|&(_, x)| x < block.width);
        flaw.map_or(block.cells.len(), |(y, x)| y * block.width + x)
    }
}

//! Galil's rule down the columns, as in the plain search. The gap between two matches that overlap
//! in a column is a period of the block's rows. At that gap, only so many new rows are in doubt.

use super::rectangle::{Rectangle, LOW};

pub struct Overlaps {
    height: usize,
    /// For each column, the row just below its last match. Empty for a low block.
    bottoms: Vec<usize>,
    /// How many rows the last two matches that overlapped had in common. That is a fact about the
    /// block, so it serves every column.
    proven: usize,
}

impl Overlaps {
    pub fn new(grid: Rectangle, block: Rectangle) -> Self {
        let bottoms = if block.height > LOW { vec![0; grid.width] } else { Vec::new() };
        Overlaps { height: block.height, bottoms, proven: 0 }
    }

    /// How many of the first rows of the window with this corner are known to match.
    pub fn rows_known(&self, top: usize, left: usize) -> usize {
        match self.bottoms.get(left) {
            Some(&bottom) if bottom == top + self.proven => self.proven,
            _ => 0,
        }
    }

    /// Notes a match.
    pub fn record(&mut self, top: usize, left: usize) {
        if let Some(bottom) = self.bottoms.get_mut(left) {
            if *bottom > top {
                self.proven = *bottom - top;
            }
            *bottom = top + self.height;
        }
    }
}

//! Applies Galil's rule down the columns. If two matches in a column overlap, the gap between them
//! is a period of the block's rows. So when the next hit comes after the same gap, only its last
//! `gap` rows need comparing.

use super::rectangle::{Rectangle, LOW};

pub struct Overlaps {
    height: usize,
    /// For each column, this has the row just below its last match. It is empty for a `LOW` block.
    bottoms: Vec<usize>,
    /// The last two matches that overlapped had this many rows in common. That is a fact about the
    /// block, so it serves every column.
    proven: usize,
}

impl Overlaps {
    pub fn new(grid: Rectangle, block: Rectangle) -> Self {
        let bottoms = if block.height > LOW { vec![0; grid.width] } else { Vec::new() };
        Overlaps { height: block.height, bottoms, proven: 0 }
    }

    /// Returns how many of the first rows of the window with this corner are known to match.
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

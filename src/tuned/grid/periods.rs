//! Galil's rule along the rows. If the block's rows share a short period, a match keeps it too.
//! So a window with a break in that period is no match, and between two breaks, windows that are
//! a period apart are equal: one verdict serves them all.

use super::super::compare::common_prefix;
use super::rectangle::{Corner, Rectangle};

/// Columns in which all the block's rows of the grid keep the period, from `first` up to `end`.
#[derive(Clone, Copy)]
pub struct Stretch {
    first: Corner,
    pub end: usize,
    pub period: usize,
}

impl Stretch {
    /// Whether the window at `corner` is in the stretch, and equals no earlier one there.
    pub fn leaves_open(&self, corner: Corner, block: &Rectangle) -> bool {
        corner.left + block.width <= self.end && corner.left < self.first.left + self.period
    }
}

pub struct Periods<'a> {
    grid: &'a Rectangle,
    block: &'a Rectangle,
    period: Option<usize>,
    /// For each column, the row just below the last cell that differs from the one a period left.
    breaks: Vec<u32>,
    /// The first row that `breaks` has not taken in.
    unseen: usize,
    last: Option<Stretch>,
}

impl<'a> Periods<'a> {
    pub fn new(grid: &'a Rectangle, block: &'a Rectangle) -> Self {
        let (period, breaks) = (short_period(block), vec![0; grid.width]);
        Periods { grid, block, period, breaks, unseen: 0, last: None }
    }

    /// The stretch around `corner`: just its window, if the block has no short period.
    /// Corners must come in row-major order.
    pub fn stretch(&mut self, corner: Corner) -> Stretch {
        let (Corner { top, left }, Rectangle { height, width, .. }) = (corner, self.block);
        let goes_on = |last: Stretch| last.first.top == top && left + last.period <= last.end;
        let period = match (self.period, self.last) {
            (None, _) => return Stretch { first: corner, end: left + width, period: *width },
            (_, Some(last)) if goes_on(last) => return last,
            (Some(period), _) => period,
        };
        for y in self.unseen.max(top)..top + height {
            let cells = self.grid.row(y)[period..].iter().zip(self.grid.row(y));
            for (below, (cell, earlier)) in self.breaks[period..].iter_mut().zip(cells) {
                *below = if cell == earlier { *below } else { y as u32 + 1 };
            }
        }
        self.unseen = top + height;
        let kept = self.breaks[left + period..].iter().take_while(|&&y| y <= top as u32).count();
        *self.last.insert(Stretch { first: corner, end: left + period + kept, period })
    }
}

/// The shortest period of all rows, if it fits about twice. By Fine and Wilf's theorem, it is a
/// multiple of that of the rows above, and longer than the part for which a wrong one held.
fn short_period(block: &Rectangle) -> Option<usize> {
    let mut period = 1;
    for row in block.cells.chunks(block.width) {
        let step = period;
        while row[period..] != row[..block.width - period] {
            period = (period.max(common_prefix(&row[period..], row)) / step + 1) * step;
            if 2 * period > block.width + 1 {
                return None;
            }
        }
    }
    Some(period)
}

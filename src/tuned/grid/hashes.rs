//! The rolling hash in two dimensions: down each column, then along the columns' hashes.
//!
//! That reads a block column by column as one base-256 number, times a constant. Either roll moves
//! only on demand, or starts afresh if that is nearer, so a cell costs O(1) and mostly nothing.

use super::super::modulus::{wide, Modulus};
use super::rectangle::{Corner, Rectangle};

/// So many columns roll down together.
const STRIP: usize = 16;

pub struct Hashes<'a> {
    modulus: Modulus,
    grid: &'a Rectangle,
    block: &'a Rectangle,
    /// 256^height and 256^area: the weights of a column, and of a window.
    weights: [u64; 2],
    /// For each column, the hash of as many cells as the block is high.
    columns: Vec<u64>,
    /// For each strip of columns, the row where their hashes start.
    tops: Vec<Option<usize>>,
    /// The last window and its sum, which is left unreduced so that no step waits for that.
    last: Option<(Corner, u128)>,
}

impl<'a> Hashes<'a> {
    pub fn new(modulus: Modulus, grid: &'a Rectangle, block: &'a Rectangle) -> Self {
        let weights = [block.height, block.cells.len()].map(|len| modulus.power(256, len as u64));
        let (columns, tops) = (vec![0; grid.width], vec![None; grid.width / STRIP + 1]);
        Hashes { modulus, grid, block, weights, columns, tops, last: None }
    }

    /// The hash of the window at `corner`. Corners must come in row-major order.
    pub fn at(&mut self, corner: Corner) -> u64 {
        #[cfg(test)]
        crate::tuned::tests::count_hash();
        let (Corner { top, left }, width) = (corner, self.block.width);
        debug_assert!(self.last.iter().all(|(last, _)| (last.top, last.left) < (top, left)));
        let near = self.last.filter(|(last, _)| last.top == top && left - last.left < width);
        let entering = near.map_or(left, |(last, _)| last.left + width)..left + width;
        for strip in entering.start / STRIP..=(entering.end - 1) / STRIP {
            self.roll_down(strip * STRIP, top);
        }
        let (mut sum, [column, window]) = (near.map_or(0, |(_, sum)| sum), self.weights);
        let high = self.modulus.factor(column).0;
        for x in entering {
            let leaving = if near.is_some() { self.columns[x - width] } else { 0 };
            let change = u128::from(self.columns[x]) + wide(leaving, self.modulus.q - window);
            sum = change + wide(sum as u64, column) + wide((sum >> 64) as u64, high);
        }
        self.last = Some((corner, sum));
        self.modulus.reduce(sum)
    }

    /// Brings the hashes of the strip from column `left` to the row `top`, eight rows at a step.
    fn roll_down(&mut self, left: usize, top: usize) {
        let (modulus, grid, height) = (&self.modulus, self.grid, self.block.height);
        let old_top = self.tops[left / STRIP].replace(top).filter(|old_top| top - old_top < height);
        let hashes = &mut self.columns[left..grid.width.min(left + STRIP)];
        if old_top.is_none() {
            hashes.fill(0);
        }
        for y in (old_top.map_or(top, |old_top| old_top + height)..top + height).step_by(8) {
            let rows = (top + height - y).min(8);
            let base = modulus.residue(u128::from(modulus.weights[1]) << (8 * rows));
            let entering = digits(grid, y, rows, left);
            let leaving = old_top.map_or([0; STRIP], |_| digits(grid, y - height, rows, left));
            for ((hash, &new), &old) in hashes.iter_mut().zip(&entering).zip(&leaving) {
                let change = u128::from(new) + wide(old, modulus.q - self.weights[0]);
                *hash = modulus.reduce(wide(*hash, base) + change);
            }
        }
    }
}

/// For each column of a strip, its cells in up to eight rows, as digits.
#[inline(always)]
fn digits(grid: &Rectangle, top: usize, rows: usize, left: usize) -> [u64; STRIP] {
    #[cfg(test)]
    crate::tuned::tests::count_bytes(rows * STRIP);
    let mut words = [0; STRIP];
    for y in top..top + rows {
        let push = |(word, &cell): (&mut u64, &u8)| *word = *word << 8 | u64::from(cell);
        // A whole strip has a fixed length, which vectorizes. Cells past the row's end do no harm.
        match grid.cells[y * grid.width + left..].get(..STRIP) {
            Some(cells) => words.iter_mut().zip(cells).for_each(push),
            None => words.iter_mut().zip(&grid.row(y)[left..]).for_each(push),
        }
    }
    words
}

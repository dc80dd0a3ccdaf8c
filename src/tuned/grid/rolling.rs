//! The rolling hash in two dimensions. A window is read row after row as one base-256 number, and
//! rolls down its column a row at a time.

use super::super::modulus::{Modulus, Montgomery};
use super::rectangle::{Rectangle, LOW};

#[derive(Clone, Copy)]
struct Hashed {
    top: usize,
    hash: u64,
}

pub struct WindowHashes<'a> {
    modulus: &'a Modulus,
    grid: Rectangle<'a>,
    block: Rectangle<'a>,
    /// This is 256^width, which shifts a hash by one row.
    row_weight: Montgomery,
    /// This is -(256^area). It is worked out at the first roll.
    leaving_weight: Option<Montgomery>,
    /// The last window hashed in each column.
    last: Vec<Option<Hashed>>,
    /// The caller takes this count, and charges it to its budget.
    pub rows_hashed: u64,
}

impl<'a> WindowHashes<'a> {
    pub fn new(modulus: &'a Modulus, grid: Rectangle<'a>, block: Rectangle<'a>) -> Self {
        let row_weight = modulus.montgomery(modulus.power(256, block.width as u64));
        let last = if block.height > LOW { vec![None; grid.width] } else { Vec::new() };
        WindowHashes {
            modulus,
            grid,
            block,
            row_weight,
            leaving_weight: None,
            last,
            rows_hashed: 0,
        }
    }

    pub fn of_block(&mut self) -> u64 {
        self.afresh(self.block, 0, 0)
    }

    /// Returns the hash of the window with this corner. Within each column, each `top` must be
    /// greater than the last.
    #[inline(always)]
    pub fn roll_to(&mut self, top: usize, left: usize) -> u64 {
        #[cfg(test)]
        crate::tuned::tests::count_hash();
        let hash = match self.last.get(left) {
            // Rolling down by d rows hashes 2d rows, so it is quicker only if 2d is below the
            // height.
            Some(&Some(last)) if 2 * (top - last.top) < self.block.height => {
                self.roll(last, top, left)
            }
            _ => self.afresh(self.grid, top, left),
        };
        if let Some(last) = self.last.get_mut(left) {
            *last = Some(Hashed { top, hash });
        }
        hash
    }

    #[inline(always)]
    fn afresh(&mut self, of: Rectangle, top: usize, left: usize) -> u64 {
        let mut hash = self.row_hash(of, top, left);
        for y in top + 1..top + self.block.height {
            hash = self.modulus.mul_add(hash, self.row_weight, self.row_hash(of, y, left));
        }
        hash
    }

    /// For each row: new = old x 256^width + entering - leaving x 256^area
    fn roll(&mut self, from: Hashed, top: usize, left: usize) -> u64 {
        let (modulus, area) = (self.modulus, self.block.cells.len());
        let leaving_weight =
            *self.leaving_weight.get_or_insert_with(|| modulus.leaving_weight(area));
        let mut hash = from.hash;
        for y in from.top..top {
            let leaving = self.row_hash(self.grid, y, left);
            let entering = self.row_hash(self.grid, y + self.block.height, left);
            let change = modulus.mul_add(leaving, leaving_weight, entering);
            hash = modulus.mul_add(hash, self.row_weight, change);
        }
        hash
    }

    #[inline(always)]
    fn row_hash(&mut self, of: Rectangle, y: usize, left: usize) -> u64 {
        self.rows_hashed += 1;
        self.modulus.hash(of.cells, y * of.width + left, self.block.width)
    }
}

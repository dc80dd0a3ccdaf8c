//! Printing two numbers with a byte between them, as for a row and a column.

use super::{Decimals, Item};

impl Item for (usize, u8, usize) {
    #[inline(always)]
    fn write(self, decimals: &mut Decimals, space: &mut [u8]) -> usize {
        let (first, between, second) = self;
        let len = decimals[0].write(first, space);
        space[len] = between;
        len + 1 + decimals[1].write(second, &mut space[len + 1..])
    }
}

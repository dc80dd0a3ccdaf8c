//! Stores candidates as the bits of a word.

/// This many windows are checked together, one for each bit.
pub const GROUP_LEN: usize = 64;

/// The candidates among the `GROUP_LEN` windows from `first`.
#[derive(Clone, Copy)]
pub struct Group {
    pub first: usize,
    /// Bit i stands for the window at `first + i`.
    pub bits: u64,
}

impl Group {
    pub const EMPTY: Self = Group { first: 0, bits: 0 };

    /// Makes a group of all the windows from `first`, stopping before `end`.
    #[inline(always)]
    pub fn all(first: usize, end: usize) -> Self {
        Group { first, bits: lowest_bits(end - first) }
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<usize> {
        (self.bits != 0).then(|| self.first + self.bits.trailing_zeros() as usize)
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<usize> {
        let start = self.peek()?;
        self.bits &= self.bits - 1;
        Some(start)
    }

    /// Drops the candidates before `start`.
    #[inline(always)]
    pub fn skip_to(&mut self, start: usize) {
        self.bits &= !lowest_bits(start.saturating_sub(self.first));
    }
}

#[inline(always)]
fn lowest_bits(count: usize) -> u64 {
    if count < GROUP_LEN {
        (1 << count) - 1
    } else {
        u64::MAX
    }
}

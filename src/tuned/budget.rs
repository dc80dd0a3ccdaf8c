//! How much work hashing may do before an automaton takes over, as introsort gives quicksort a
//! budget and then turns to heapsort. Work is counted in the time to compare one byte.

/// This way to search does not suit the input, so the next one is to take over.
pub struct GaveUp;

/// It grows as the search moves on, so input that hashing is bad at is noticed early.
pub struct Budget {
    granted: u64,
    per_window: u64,
    spent: u64,
}

impl Budget {
    pub fn new(at_first: u64, per_window: u64) -> Self {
        Budget { granted: at_first, per_window, spent: 0 }
    }

    #[inline(always)]
    pub fn grant(&mut self, work: u64) {
        self.granted += work;
    }

    #[inline(always)]
    pub fn spend(&mut self, work: u64) {
        self.spent += work;
    }

    /// Whether to go on with the window at `start`.
    #[inline(always)]
    pub fn check(&self, start: usize) -> Result<(), GaveUp> {
        if self.spent <= self.granted + self.per_window * start as u64 {
            Ok(())
        } else {
            Err(GaveUp)
        }
    }
}

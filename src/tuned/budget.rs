//! A budget limits the work that hashing may do before an automaton takes over. Introsort does the
//! same when it gives up on quicksort and turns to heapsort. The unit of work is the time that it
//! takes to compare one byte.

/// This way to search does not suit the input, so the next one is to take over.
pub struct GaveUp;

/// The budget grows with each window that the search passes. Granting it bit by bit means that
/// input which is bad for hashing is noticed early.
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

    /// Fails if the search has spent more than it may by the window at `start`.
    #[inline(always)]
    pub fn check(&self, start: usize) -> Result<(), GaveUp> {
        if self.spent <= self.granted + self.per_window * start as u64 {
            Ok(())
        } else {
            Err(GaveUp)
        }
    }
}

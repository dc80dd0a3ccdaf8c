mod hash;
mod search;
mod substrings;

use std::cell::Cell;

// Bases for `find_items` to use in place of the random ones, in this thread.
thread_local!(pub static FORCED_BASES: Cell<Option<[u64; 2]>> = Cell::default());

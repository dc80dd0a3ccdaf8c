mod hash;
mod search;
mod substrings;

use std::cell::Cell;
use std::hash::{Hash, Hasher};

// Bases for `find_items` to use in place of the random ones, in this thread.
thread_local!(pub static FORCED_BASES: Cell<Option<[u64; 2]>> = Cell::default());

thread_local!(static PRODUCTS: Cell<usize> = Cell::default());

pub fn count_product() {
    PRODUCTS.set(PRODUCTS.get() + 1);
}

thread_local!(static HASHED: Cell<usize> = Cell::default());
thread_local!(static COMPARED: Cell<usize> = Cell::default());

/// A byte that counts how often it is hashed and compared.
#[derive(Eq, PartialOrd, Ord)]
struct Counted(u8);

impl Hash for Counted {
    fn hash<H: Hasher>(&self, state: &mut H) {
        HASHED.set(HASHED.get() + 1);
        self.0.hash(state);
    }
}

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        COMPARED.set(COMPARED.get() + 1);
        self.0 == other.0
    }
}

fn counted(bytes: &[u8]) -> Vec<Counted> {
    bytes.iter().copied().map(Counted).collect()
}

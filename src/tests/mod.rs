//! Tests from the inside, where a modulus or the portable path can be forced and work counted.

mod explain;
mod grid;
mod hash;
mod inputs;
mod many;
mod one;
mod output;
#[path = "../../tests/support/random.rs"]
mod random;
mod reader;
mod utf8;

use crate::search::hash::Modulus;
use std::cell::Cell;

thread_local! {
    static PORTABLE_ONLY: Cell<bool> = const { Cell::new(false) };
    static WORK: Cell<usize> = const { Cell::new(0) };
}

/// The hook in `vector::run`.
pub fn portable_only() -> bool {
    PORTABLE_ONLY.get()
}

/// The hook for each byte hashed or compared.
pub fn count_work(bytes: usize) {
    WORK.set(WORK.get() + bytes);
}

fn work_of(job: impl FnOnce()) -> usize {
    WORK.set(0);
    job();
    WORK.get()
}

/// Runs `test` on the best path that this processor has, then on the portable one.
fn on_both_paths(mut test: impl FnMut()) {
    for portable in [false, true] {
        PORTABLE_ONLY.set(portable);
        test();
    }
}

/// Fixed, so that a failure can be repeated.
const LARGE_PRIME: u64 = (1 << 60) - 93;

/// A real modulus, and tiny ones under which windows collide all the time.
fn moduli() -> [Modulus; 4] {
    [LARGE_PRIME, 3, 101, 65_537].map(Modulus::new)
}

fn naive<T: PartialEq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    (0..=text.len()).filter(|&start| text[start..].starts_with(pattern)).collect()
}

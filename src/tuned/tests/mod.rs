//! Tests from the inside, where a search can be given its prime and its scan, and work counted.

mod automaton;
mod grid;
mod hash;
mod lists;
mod many;
mod one;
mod resuming;

use super::filter::tests::{scans, NO_SCAN};
use super::modulus::Modulus;
use crate::testing::pairs::naive;
use std::cell::Cell;

#[derive(Clone, Copy, Default, Debug)]
struct Work {
    /// Hashed or compared.
    bytes: usize,
    /// Windows whose hash was compared or looked up.
    hashes: usize,
    /// Steps of an automaton.
    steps: usize,
    /// Patterns that were visited to build lists of offsets.
    visits: usize,
    /// Patterns that were passed over to set up batches of those lists.
    setup_steps: usize,
}

impl Work {
    /// In bytes compared, weighed roughly by time.
    fn total(self) -> usize {
        self.bytes + 256 * self.hashes + 64 * self.steps
    }
}

thread_local!(static WORK: Cell<Work> = Cell::default());

pub fn count_bytes(bytes: usize) {
    WORK.with(|work| work.set(Work { bytes: work.get().bytes + bytes, ..work.get() }));
}

pub fn count_hash() {
    WORK.with(|work| work.set(Work { hashes: work.get().hashes + 1, ..work.get() }));
}

pub fn count_step() {
    WORK.with(|work| work.set(Work { steps: work.get().steps + 1, ..work.get() }));
}

pub fn count_visit() {
    WORK.with(|work| work.set(Work { visits: work.get().visits + 1, ..work.get() }));
}

pub fn count_setup_step() {
    WORK.with(|work| work.set(Work { setup_steps: work.get().setup_steps + 1, ..work.get() }));
}

fn work_of(job: impl FnOnce()) -> Work {
    WORK.with(Cell::take);
    job();
    WORK.with(Cell::take)
}

/// Fixed, so that a failure can be repeated.
const LARGE_PRIME: u64 = (1 << 58) - 27;

/// A real modulus, and tiny ones under which windows collide all the time.
fn moduli() -> [Modulus; 4] {
    [LARGE_PRIME, 3, 101, 65_537].map(Modulus::new)
}

/// The bytes as a base-256 number modulo `q`, a digit at a time.
fn naive_hash(bytes: &[u8], q: u64) -> u64 {
    bytes.iter().fold(0, |hash, &byte| (hash * 256 + u128::from(byte)) % u128::from(q)) as u64
}

//! A map keyed by rolling hashes. They need only be spread out, so SipHash would be wasted.

use crate::search::prime::random_word;
use std::collections::HashMap;
use std::hash::{BuildHasher, Hasher};

pub type Table<T> = HashMap<u64, T, Spread>;

/// Seeded at random, since a short window is its own hash and a test could choose those.
#[derive(Clone)]
pub struct Spread(u64);

impl Default for Spread {
    fn default() -> Self {
        Spread(random_word())
    }
}

impl BuildHasher for Spread {
    type Hasher = Spread;

    fn build_hasher(&self) -> Spread {
        self.clone()
    }
}

impl Hasher for Spread {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    #[inline(always)]
    fn write_u64(&mut self, key: u64) {
        let product = u128::from(self.0 ^ key) * 0x9E37_79B9_7F4A_7C15;
        self.0 = product as u64 ^ (product >> 64) as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

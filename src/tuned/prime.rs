//! A prepared test can beat a fixed modulus, but not a random prime.

use super::modulus::Modulus;
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};
use std::{collections::hash_map::RandomState, hash::BuildHasher, hash::Hasher};

/// The first thread to draw decides for all.
pub fn of_this_run() -> Modulus {
    static PRIME: AtomicU64 = AtomicU64::new(0);
    thread_local!(static MODULUS: Modulus = {
        let _ = PRIME.compare_exchange(0, draw(), SeqCst, SeqCst);
        Modulus::new(PRIME.load(SeqCst))
    });
    MODULUS.with(|modulus| *modulus)
}

/// A prime of 60 bits.
pub fn draw() -> u64 {
    let candidate = || RandomState::new().build_hasher().finish() >> 4 | 1 << 59 | 1;
    std::iter::repeat_with(candidate).find(|&n| is_prime(n)).unwrap()
}

/// Miller-Rabin for an odd `n` above 23. These bases are exact below 2^61.
pub fn is_prime(n: u64) -> bool {
    let (modulus, twos) = (Modulus::new(n), (n - 1).trailing_zeros());
    [2, 3, 5, 7, 11, 13, 17, 19, 23].iter().all(|&base| {
        let root = modulus.power(base, (n - 1) >> twos);
        root == 1 || (0..twos).any(|i| modulus.power(root, 1 << i) == n - 1)
    })
}

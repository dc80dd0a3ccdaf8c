//! Draws the modulus for this process. A test can be prepared to beat a fixed modulus, but not a
//! random prime.

use super::modulus::Modulus;
use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};
use std::ptr::null_mut;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::{AcqRel, Acquire};

/// The prime has this many bits. That is over 56, so 7 bytes are their own hash, and it is the most
/// that `Modulus` allows.
const BITS: u32 = 58;

/// The first thread to draw a prime decides it for all threads. The result is a reference, since
/// copying the table of weights would slow down short cases.
#[inline]
pub fn of_this_process() -> &'static Modulus {
    static DRAWN: AtomicPtr<Modulus> = AtomicPtr::new(null_mut());
    loop {
        // SAFETY: the pointer is null or from a leaked box, which nothing frees or changes.
        if let Some(modulus) = unsafe { DRAWN.load(Acquire).as_ref() } {
            return modulus;
        }
        let drawn = Box::into_raw(Box::new(Modulus::new(draw())));
        let _ = DRAWN.compare_exchange(null_mut(), drawn, AcqRel, Acquire);
    }
}

#[cold]
fn draw() -> u64 {
    loop {
        let random = RandomState::new().build_hasher().finish() >> (64 - BITS);
        let odd_and_full_length = random | 1 | 1 << (BITS - 1);
        if is_prime(odd_and_full_length) {
            return odd_and_full_length;
        }
    }
}

/// This is the Miller-Rabin test, for an odd `n` above 23 and below 2^58. These bases make it
/// exact.
pub fn is_prime(n: u64) -> bool {
    let modulus = Modulus::new(n);
    let twos = (n - 1).trailing_zeros();
    [2, 3, 5, 7, 11, 13, 17, 19, 23].iter().all(|&base| {
        let root = modulus.power(base, (n - 1) >> twos);
        root == 1 || (0..twos).any(|i| modulus.power(root, 1 << i) == n - 1)
    })
}

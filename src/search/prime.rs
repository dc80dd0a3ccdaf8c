//! Random primes. A fixed modulus can be beaten by a prepared test; one drawn afresh cannot.

use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};

pub fn random_word() -> u64 {
    RandomState::new().build_hasher().finish()
}

/// A prime between 2^59 and 2^60.
pub fn random_prime() -> u64 {
    loop {
        let candidate = random_word() >> 4 | 1 << 59 | 1;
        if is_prime(candidate) {
            return candidate;
        }
    }
}

/// Miller-Rabin for an odd `n` above 23. These bases are exact below 3.8 x 10^18.
pub fn is_prime(n: u64) -> bool {
    let twos = (n - 1).trailing_zeros();
    [2, 3, 5, 7, 11, 13, 17, 19, 23].iter().all(|&base| {
        let first = power(base, (n - 1) >> twos, n);
        let squares = std::iter::successors(Some(first), |&x| Some(product(x, x, n)));
        first == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

pub fn product(a: u64, b: u64, modulus: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64
}

pub fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    (0..64 - exponent.leading_zeros()).rev().fold(1, |result, bit| {
        let square = product(result, result, modulus);
        if exponent >> bit & 1 == 1 {
            product(square, base, modulus)
        } else {
            square
        }
    })
}

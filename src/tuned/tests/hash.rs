use super::{naive_hash, LARGE_PRIME};
use crate::testing::{in_two_runs, random::Random};
use crate::tuned::modulus::{Modulus, WORDS_PER_CHUNK};
use crate::tuned::prime::{is_prime, of_this_process};
use crate::tuned::rolling::RollingHash;

#[test]
fn a_rolled_hash_is_the_window_in_base_256() {
    let random = &mut Random(3);
    for q in [3, 101, 65_537, LARGE_PRIME] {
        let modulus = Modulus::new(q);
        for len in (1..150).chain([255, 256, 257, 263, 264, 520, 1100]) {
            // All ones makes the unreduced sums as large as they get.
            let alphabet = random.pick(&[&b"\xFF"[..], b"\0\x01az\x80\xFF"]);
            let text = random.string(alphabet, 1000 + 4 * len);
            let (mut window, mut start) = (RollingHash::new(&modulus, &text, len), 0);
            while let Some(bytes) = text.get(start..start + len) {
                assert_eq!(window.roll_to(start), naive_hash(bytes, q));
                start += 1 + random.below(len);
            }
        }
    }
}

#[test]
fn any_sum_reduces_as_division_says() {
    let random = &mut Random(16);
    for q in [3, 101, (1 << 57) + 9, LARGE_PRIME] {
        let modulus = Modulus::new(q);
        for _ in 0..10_000 {
            let mut below = |bound: u64| {
                let any = random.word() % bound;
                random.pick(&[0, bound - 1, any, any])
            };
            let terms = [(); WORDS_PER_CHUNK + 2].map(|()| (below(q), below(u64::MAX)));
            let sum = terms.iter().map(|&(a, b)| modulus.montgomery(a).times(b)).sum();
            let expected: u128 = terms.iter().map(|&(a, b)| u128::from(a) * u128::from(b)).sum();
            assert_eq!(u128::from(modulus.reduce_sum(sum)), expected % u128::from(q));
        }
    }
}

#[test]
fn primality_agrees_with_trial_division() {
    for n in (25..20_000u64).step_by(2) {
        assert_eq!(is_prime(n), (2..n).take_while(|d| d * d <= n).all(|d| n % d != 0), "{n}");
    }
    assert!(is_prime(LARGE_PRIME));
    // A strong pseudoprime to every prime base up to 19.
    assert!(!is_prime(10_670_053 * 32_010_157));
}

/// Fermat's test, which shares no code with the one under test.
fn is_probably_prime(n: u128) -> bool {
    let power = |base: u128| {
        (0..64).rev().fold(1, |x, bit| x * x % n * base.pow((((n - 1) >> bit) & 1) as u32) % n)
    };
    [2, 3, 5, 7].into_iter().all(|base| power(base) == 1)
}

#[test]
fn each_run_draws_a_new_prime_of_58_bits() {
    let [first, second] = in_two_runs(|| of_this_process().q).map(|q| q.parse::<u128>().unwrap());
    assert_ne!(first, second);
    for q in [first, second, of_this_process().q.into()] {
        assert!(q.ilog2() == 57 && is_probably_prime(q), "{q}");
    }
}

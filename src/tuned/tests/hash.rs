use super::{naive_hash, LARGE_PRIME};
use crate::testing::random::Random;
use crate::tuned::hash::Window;
use crate::tuned::modulus::Modulus;
use crate::tuned::prime::{draw, is_prime};

#[test]
fn a_rolled_hash_is_the_window_in_base_256() {
    let random = &mut Random(3);
    for q in [3, 101, 65_537, LARGE_PRIME] {
        let modulus = Modulus::new(q);
        for len in 1..150 {
            // All ones makes the unreduced sums as large as they get.
            let alphabet = random.pick(&[&b"\xFF"[..], b"\0\x01az\x80\xFF"]);
            let text = random.string(alphabet, 1000);
            let (mut window, mut start) = (Window::new(modulus, &text, len), 0);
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
    for q in [3, 101, (1 << 59) + 131, LARGE_PRIME] {
        let modulus = Modulus::new(q);
        for _ in 0..10_000 {
            let mut half = || {
                let any = random.word();
                u128::from(random.pick(&[0, q - 1, q, u64::MAX, any, any]))
            };
            let sum = half() << 64 | half();
            assert_eq!(u128::from(modulus.residue(sum)), sum % u128::from(q));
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

#[test]
fn each_prime_is_new_and_has_60_bits() {
    let (first, second) = (draw(), draw());
    assert_ne!(first, second);
    assert_eq!((first.ilog2(), second.ilog2()), (59, 59));
}

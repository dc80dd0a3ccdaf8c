use super::inputs::Owned;
use super::random::Random;
use super::LARGE_PRIME;
use crate::search::hash::Modulus;
use crate::search::prime::{is_prime, random_prime};
use crate::search::window::Window;

#[test]
fn a_rolled_hash_is_the_window_in_base_256() {
    let random = &mut Random(3);
    for q in [3, 101, 65_537, LARGE_PRIME] {
        let modulus = Modulus::new(q);
        for len in 1..150 {
            // All ones makes the unreduced sums as large as they get.
            let alphabet = random.pick(&[&b"\xFF"[..], b"\0\x01az\x80\xFF"]);
            let text = Owned::new(&random.string(alphabet, 1000));
            let (mut window, mut start) = (Window::new(&modulus, text.get(), len), 0);
            while let Some(bytes) = text.get().get(start..start + len) {
                let digit =
                    |hash: u128, &byte: &u8| (hash * 256 + u128::from(byte)) % u128::from(q);
                assert_eq!(u128::from(window.roll_to(start)), bytes.iter().fold(0, digit));
                start += 1 + random.below(len);
            }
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
    let (first, second) = (random_prime(), random_prime());
    assert_ne!(first, second);
    assert_eq!((first.ilog2(), second.ilog2()), (59, 59));
}

use super::inputs::{self, fibonacci, thue_morse, Owned};
use super::random::Random;
use super::{moduli, naive, on_both_paths, work_of, LARGE_PRIME};
use crate::search::hash::Modulus;
use crate::search::one::find;

pub fn offsets(modulus: &Modulus, text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let mut found = Vec::new();
    find(modulus, Owned::new(text).get(), Owned::new(pattern).get(), |batch| found.extend(batch));
    found
}

fn agrees_with_naive(text: &[u8], pattern: &[u8]) {
    let expected = naive(text, pattern);
    for modulus in &moduli() {
        on_both_paths(|| {
            assert_eq!(offsets(modulus, text, pattern), expected, "{pattern:?} in {text:?}")
        });
    }
}

#[test]
fn every_length_around_the_vector_width() {
    let random = &mut Random(1);
    for text_len in 0..=200 {
        for len in (0..=34).chain(62..=66) {
            let text = inputs::text(random, text_len);
            agrees_with_naive(&text, &inputs::pattern(random, &text, len));
        }
    }
}

#[test]
fn a_lone_match_at_every_alignment() {
    for len in [1, 2, 8, 16, 17, 63, 64, 65, 130] {
        for start in 0..=130 {
            for after in [0, 1, 64] {
                let pattern = vec![b'x'; len];
                agrees_with_naive(
                    &[&vec![b'.'; start], &pattern[..], &vec![b'.'; after]].concat(),
                    &pattern,
                );
            }
        }
    }
}

/// Long enough for the screen to take on all its probes.
#[test]
fn long_texts() {
    let random = &mut Random(2);
    for _ in 0..600 {
        let (text_len, longest) = (random.below(40_000), random.pick(&[17, 80, 2000]));
        let (text, len) = (inputs::text(random, text_len), 1 + random.below(longest));
        agrees_with_naive(&text, &inputs::pattern(random, &text, len));
    }
}

#[test]
fn a_collision_that_passes_the_screen_is_rejected() {
    // 256 is 1 modulo 17, so the order of the bytes does not change the hash.
    let modulus = Modulus::new(17);
    let (pattern, twin) = (b"0123456789abcdefgh-xy", b"0123456789abcdefgh-yx");
    let hash = |bytes: &[u8]| modulus.residue(modulus.hash(Owned::new(bytes).get()));
    assert_eq!(hash(pattern), hash(twin));
    assert_eq!(offsets(&modulus, &[*twin, *pattern, *twin].concat(), pattern), [21]);
}

#[test]
fn work_is_linear() {
    let modulus = Modulus::new(LARGE_PRIME);
    for n in [20_000, 200_000] {
        let flawed = (0..n).map(|i| if i % (n / 7) == n / 8 { b'b' } else { b'a' }).collect();
        for text in [vec![b'a'; n], b"abaab".repeat(n / 5), flawed, fibonacci(n), thue_morse(n)] {
            for m in [100, n / 100, n / 10, n / 2] {
                for flaw in [None, Some(20), Some(m / 2), Some(m - 1)] {
                    let mut pattern = text[..m].to_vec();
                    flaw.into_iter().for_each(|at| pattern[at] ^= 3);
                    let work = work_of(|| drop(offsets(&modulus, &text, &pattern)));
                    assert!(
                        (m..8 * (n + m)).contains(&work),
                        "{work}: n {n}, m {m}, flaw {flaw:?}"
                    );
                }
            }
        }
    }
}

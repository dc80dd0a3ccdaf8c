use super::inputs::{self, fibonacci, thue_morse, Owned};
use super::random::Random;
use super::{moduli, naive, on_both_paths, work_of, LARGE_PRIME};
use crate::search::checker::Checker;
use crate::search::hash::Modulus;
use crate::search::longest::longest;
use crate::search::many::find_many;
use crate::search::patterns::Patterns;
use crate::vector::padded::Padded;

fn padded(patterns: &[Owned]) -> Vec<Padded<'_>> {
    patterns.iter().map(Owned::get).collect()
}

fn agrees_with_naive(seed: u64, rounds: usize, max_text_len: usize) {
    let random = &mut Random(seed);
    for round in 0..rounds {
        let (text_len, max_len) = (random.below(max_text_len), random.pick(&[4, 20, 100, 700]));
        let text = Owned::new(&inputs::text(random, text_len));
        let patterns = (0..random.below(25)).map(|_| {
            let len = 1 + random.below(max_len);
            Owned::new(&inputs::pattern(random, &text.get(), len))
        });
        let patterns: Vec<Owned> = patterns.collect();
        let (text, patterns) = (text.get(), padded(&patterns));
        let expected: Vec<_> = patterns.iter().map(|pattern| naive(&text, pattern)).collect();
        for modulus in &moduli() {
            on_both_paths(|| {
                let matches = find_many(modulus, text, &patterns);
                let lists = matches.lists(|offset| offset);
                let widened =
                    |list: &Vec<u32>| list.iter().map(|&at| at as usize).collect::<Vec<_>>();
                assert!(
                    matches.as_given(&lists).map(widened).eq(expected.clone()),
                    "round {round}"
                );
                assert!(expected.iter().map(Vec::len).eq(matches.counts()), "round {round}");
                let firsts = expected.iter().map(|list| list.first().copied());
                assert!(firsts.eq(matches.first_offsets()), "round {round}");
            });
        }
    }
}

#[test]
fn short_texts() {
    agrees_with_naive(4, 1500, 1000);
}

#[test]
fn texts_of_several_batches() {
    agrees_with_naive(5, 80, 20_000);
}

#[test]
fn collisions_among_the_patterns_and_with_the_text_are_noticed() {
    // 256 is 1 modulo 17, so the order of the bytes does not change the hash.
    let modulus = Modulus::new(17);
    let twins = [Owned::new(b"01234567-xy-01234567"), Owned::new(b"01234567-yx-01234567")];
    let twins = padded(&twins);
    assert!(longest(&modulus, twins[0], &Patterns::new(&twins[..1])).is_ok());
    assert!(longest(&modulus, twins[0], &Patterns::new(&twins[1..])).is_err());
    assert!(longest(&modulus, twins[0], &Patterns::new(&twins)).is_err());
    assert_eq!(find_many(&modulus, twins[0], &twins).counts(), [1, 0]);
}

#[test]
fn work_is_near_linear_however_many_matches_there_are() {
    let (modulus, n) = (Modulus::new(LARGE_PRIME), 400_000);
    let flawed = (0..n).map(|i| if i % 10_000 == 9999 { b'b' } else { b'a' }).collect();
    let long_period = Random(6).string(b"abcd", 500).repeat(n / 500);
    for text in [vec![b'a'; n], flawed, long_period, fibonacci(n), thue_morse(n)] {
        let nested = (1..500).map(|len| 0..16 * len).collect::<Vec<_>>();
        let shifted = (0..500).map(|start| start..start + 4000).collect();
        let both = (0..500).map(|start| start..4000 + 2 * start).collect();
        for (shape, pieces) in [nested, shifted, both].into_iter().enumerate() {
            let size = n + pieces.iter().map(|piece| piece.len()).sum::<usize>();
            let patterns: Vec<_> =
                pieces.into_iter().map(|piece| Owned::new(&text[piece])).collect();
            let job =
                || drop(find_many(&modulus, Owned::new(&text).get(), &padded(&patterns)).counts());
            let work = work_of(job);
            assert!(work < size * size.ilog2() as usize, "{work} for {size}, shape {shape}");
        }
    }
}

#[test]
fn the_checker_rejects_a_flaw_wherever_it_is() {
    let clean = b"ab".repeat(400);
    let strings = [Owned::new(&clean[..500]), Owned::new(&clean[1..301])];
    for flaw in 0..clean.len() {
        let mut text = clean.clone();
        text[flaw] = b'x';
        let (text, mut checker) = (Owned::new(&text), Checker::new(2));
        for start in 0..300 {
            let string = strings[start % 2].get();
            let expected = text.get()[start..].starts_with(&string);
            assert_eq!(checker.confirms(text.get(), start, start % 2, string), expected);
            if !expected {
                break;
            }
        }
    }
}

#[test]
fn the_checker_takes_no_new_overlap_on_trust() {
    let text = Owned::new(&[&b"b"[..], &[b'a'; 500]].concat());
    let (text, string, mut checker) = (text.get(), text.get().slice(0..400), Checker::new(1));
    assert!(checker.confirms(text, 0, 0, string));
    assert!(!checker.confirms(text, 1, 0, string));
}

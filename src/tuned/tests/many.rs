use super::{moduli, naive, work_of, Work, LARGE_PRIME};
use crate::testing::inputs::{self, fibonacci, thue_morse};
use crate::testing::random::Random;
use crate::tuned::many::checker::Checker;
use crate::tuned::many::search;
use crate::tuned::modulus::Modulus;
use crate::{find_many, Matches};

fn check(matches: Matches, expected: &[Vec<usize>], round: usize) {
    assert!(matches.offsets().eq(expected.iter().cloned()), "round {round}");
    assert!(expected.iter().map(Vec::len).eq(matches.counts()), "round {round}");
    let firsts = expected.iter().map(|list| list.first().copied());
    assert!(firsts.eq(matches.first_offsets()), "round {round}");
}

fn agrees_with_naive(seed: u64, rounds: usize, max_text_len: usize) {
    let random = &mut Random(seed);
    for round in 0..rounds {
        let (text_len, max_len) = (random.below(max_text_len), random.pick(&[4, 20, 100, 700]));
        let text = inputs::text(random, text_len);
        let patterns = (0..random.below(40)).map(|_| {
            let len = random.below(max_len + 1);
            inputs::pattern(random, &text, len)
        });
        let patterns: Vec<Vec<u8>> = patterns.collect();
        let patterns: Vec<&[u8]> = patterns.iter().map(Vec::as_slice).collect();
        let expected: Vec<_> = patterns.iter().map(|pattern| naive(&text, pattern)).collect();
        for modulus in moduli() {
            check(search(modulus, random.pick(&[1, 1, 3]), &text, &patterns), &expected, round);
        }
        check(find_many(&text, &patterns), &expected, round);
    }
}

#[test]
fn short_texts() {
    agrees_with_naive(4, 1500, 1000);
}

#[test]
fn long_texts() {
    agrees_with_naive(5, 80, 20_000);
}

#[test]
fn collisions_among_the_patterns_and_with_the_text_are_noticed() {
    // 256 is 1 modulo 17, so the order of the bytes does not change the hash.
    let twins: [&[u8]; 2] = [b"01234567-xy-01234567", b"01234567-yx-01234567"];
    let counts = |patterns: [&[u8]; 2]| search(Modulus::new(17), 1, twins[0], &patterns).counts();
    assert_eq!(counts([twins[0], &[b'.'; 20]]), [1, 0]);
    assert_eq!(counts([twins[1], &[b'.'; 20]]), [0, 0]);
    assert_eq!(counts(twins), [1, 0]);
}

fn work(text: &[u8], patterns: &[&[u8]]) -> Work {
    work_of(|| drop(search(Modulus::new(LARGE_PRIME), 12, text, patterns)))
}

#[test]
fn work_is_near_linear_however_many_matches_there_are() {
    let (random, n) = (&mut Random(6), 400_000);
    let long_period = random.string(b"abcd", 500).repeat(n / 500);
    let flawed = (0..n).map(|i| if i % 10_000 == 9999 { b'b' } else { b'a' }).collect();
    let mut uneven = long_period.clone();
    (0..40).for_each(|_| uneven[9000 + random.below(n - 9000)] = b'x');
    for text in [vec![b'a'; n], flawed, long_period, uneven, fibonacci(n), thue_morse(n)] {
        let nested = (1..500).map(|len| &text[..16 * len]).collect::<Vec<_>>();
        let shifted = (0..500).map(|start| &text[start..start + 4000]).collect();
        let both = (0..500).map(|start| &text[start..4000 + 2 * start]).collect();
        for (shape, patterns) in [nested, shifted, both].iter().enumerate() {
            let size = n + patterns.iter().map(|pattern| pattern.len()).sum::<usize>();
            let (work, log) = (work(&text, patterns), size.ilog2() as usize);
            assert!((4000..size * log).contains(&work.bytes), "{work:?} for {size}, shape {shape}");
            assert!((1..n * 4).contains(&work.hashes), "{work:?}, shape {shape}");
        }
    }
}

#[test]
fn a_spanning_pattern_costs_only_its_own_bytes() {
    let text = Random(18).string(b"abcd", 1000).repeat(1000);
    let mut patterns: Vec<_> = (0..1000).map(|start| &text[start..start + 1000]).collect();
    let without = work(&text, &patterns);
    patterns.push(&text);
    let with = work(&text, &patterns);
    assert!((text.len()..4 * text.len()).contains(&(with.bytes - without.bytes)), "{with:?}");
    assert!((without.hashes..without.hashes + 100).contains(&with.hashes), "{with:?}");
    assert!((1000..text.len() / 20).contains(&without.hashes), "{without:?}");
}

#[test]
fn a_short_pattern_does_not_flood_the_search_for_longer_ones() {
    let text = Random(19).string(b"abcdefghijklmnop", 100_000);
    let mut patterns: Vec<_> = (0..200).map(|i| &text[400 * i..][..8 + i % 12]).collect();
    patterns.push(b"z");
    let work = work(&text, &patterns);
    assert!((200..text.len() / 20).contains(&work.hashes), "{work:?}");
}

#[test]
fn a_repeated_window_is_not_searched_again() {
    let (random, n) = (&mut Random(20), 500_000);
    for text in [fibonacci(n), thue_morse(n), random.string(b"ab", 700).repeat(n / 700)] {
        let near_miss = |len| [&text[random.below(5000)..][..len], b"c"].concat();
        let patterns: Vec<_> = (100..500).map(near_miss).collect();
        let work = work(&text, &patterns.iter().map(Vec::as_slice).collect::<Vec<_>>());
        assert!((500..n / 4).contains(&work.hashes), "{work:?}");
    }
}

#[test]
fn the_checker_rejects_a_flaw_wherever_it_is() {
    let clean = b"ab".repeat(400);
    let strings = [&clean[..500], &clean[1..301]];
    for flaw in 0..clean.len() {
        let (mut text, mut checker) = (clean.clone(), Checker::new(2, 500));
        text[flaw] = b'x';
        for start in 0..300 {
            let expected = text[start..].starts_with(strings[start % 2]);
            assert_eq!(checker.confirms(&text, start, start % 2, strings[start % 2]), expected);
            if !expected {
                break;
            }
        }
    }
}

#[test]
fn the_checker_takes_no_new_overlap_on_trust() {
    let (text, mut checker) = ([&b"b"[..], &[b'a'; 500]].concat(), Checker::new(1, 400));
    assert!(checker.confirms(&text, 0, 0, &text[..400]));
    assert!(!checker.confirms(&text, 1, 0, &text[..400]));
}

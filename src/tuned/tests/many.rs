use super::{moduli, naive, work_of, Work, LARGE_PRIME};
use crate::testing::inputs::{self, fibonacci, thue_morse};
use crate::testing::random::Random;
use crate::tuned::many::search;
use crate::tuned::modulus::Modulus;
use crate::{find_many, Matches};

/// What the naive search finds.
pub struct Expected {
    pub lists: Vec<Vec<usize>>,
    longest: Vec<Option<usize>>,
}

impl Expected {
    pub fn new(text: &[u8], patterns: &[&[u8]]) -> Self {
        let lists = Vec::from_iter(patterns.iter().map(|pattern| naive(text, pattern)));
        let mut longest: Vec<Option<usize>> = vec![None; text.len() + 1];
        for (index, list) in lists.iter().enumerate() {
            for &offset in list {
                if longest[offset].map_or(true, |it| patterns[it].len() < patterns[index].len()) {
                    longest[offset] = Some(index);
                }
            }
        }
        Expected { lists, longest }
    }
}

pub fn check(matches: Matches, Expected { lists: expected, longest }: &Expected, round: usize) {
    assert!(matches.longest_by_offset() == *longest, "round {round}");
    assert!(matches.offsets().eq(expected.iter().cloned()), "round {round}");
    assert!(expected.iter().map(Vec::len).eq(matches.counts()), "round {round}");
    let firsts = expected.iter().map(|list| list.first().copied());
    assert!(firsts.eq(matches.first_offsets()), "round {round}");
    let mut lists = vec![Vec::new(); expected.len()];
    let mut last_offset = 0;
    for (offset, index) in matches.by_offset() {
        assert!(offset >= last_offset, "round {round}");
        last_offset = offset;
        lists[index].push(offset);
    }
    assert!(lists == *expected, "round {round}");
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
        let expected = Expected::new(&text, &patterns);
        for modulus in moduli() {
            check(search(&modulus, random.pick(&[1, 1, 3]), &text, &patterns), &expected, round);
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
fn each_way_agrees_with_naive_on_nested_repeated_and_empty_patterns() {
    let random = &mut Random(58);
    for round in 0..20 {
        let text = random.string(b"abcdefgh", 3000);
        let piece = &text[random.below(2900)..];
        let mut patterns = Vec::from_iter([0, 0, 20, 20, 21, 30, 30].map(|len| &piece[..len]));
        // 256 is 1 modulo 17, so these two collide under that prime, and the one pass gives up.
        patterns.extend([&b"01234567-xy-01234567"[..], b"01234567-yx-01234567"]);
        patterns.sort_by_cached_key(|_| random.word());
        let expected = Expected::new(&text, &patterns);
        // Only the first way records all three nested patterns, and only the last one takes steps.
        for (q, few, entries, takes_steps) in
            [(LARGE_PRIME, 12, 3, false), (LARGE_PRIME, 0, 1, false), (17, 0, 1, true)]
        {
            let work = work_of(|| {
                let matches = search(&Modulus::new(q), few, &text, &patterns);
                let of_the_empty_pattern = text.len() + 1;
                assert_eq!(matches.found.len() - of_the_empty_pattern, entries, "round {round}");
                check(matches, &expected, round);
            });
            assert_eq!(work.steps > 0, takes_steps, "round {round}");
        }
    }
}

#[test]
fn no_patterns_or_no_text_still_give_an_entry_for_each_offset() {
    let longest = |text: &[u8], patterns: &[&str]| find_many(text, patterns).longest_by_offset();
    assert_eq!(longest(b"ab", &[]), [None, None, None]);
    assert_eq!(longest(b"", &[]), [None]);
    assert_eq!(longest(b"", &["a", "", ""]), [Some(1)]);
}

#[test]
fn collisions_among_the_patterns_and_with_the_text_are_noticed() {
    // 256 is 1 modulo 17, so the order of the bytes does not change the hash.
    let twins: [&[u8]; 2] = [b"01234567-xy-01234567", b"01234567-yx-01234567"];
    let counts = |patterns: [&[u8]; 2]| search(&Modulus::new(17), 1, twins[0], &patterns).counts();
    assert_eq!(counts([twins[0], &[b'.'; 20]]), [1, 0]);
    assert_eq!(counts([twins[1], &[b'.'; 20]]), [0, 0]);
    assert_eq!(counts(twins), [1, 0]);
}

fn work(text: &[u8], patterns: &[&[u8]]) -> Work {
    work_of(|| drop(search(&Modulus::new(LARGE_PRIME), 12, text, patterns)))
}

/// A text and its patterns.
type Case = (Vec<u8>, Vec<Vec<u8>>);

/// The work for each byte of input.
fn work_per_byte((text, patterns): &Case) -> usize {
    let size = text.len() + patterns.iter().map(Vec::len).sum::<usize>();
    work(text, &patterns.iter().map(Vec::as_slice).collect::<Vec<_>>()).total().div_ceil(size)
}

/// Long matches of many lengths, with matches of a shorter pattern between them.
fn interleaved(unit: &[u8], len: usize) -> Case {
    let long = |repeats| [&unit.repeat(repeats)[..], b"c"].concat();
    let repeats = len / unit.len();
    let mut patterns: Vec<_> = (repeats / 2..=repeats).map(long).collect();
    patterns.push(unit.repeat(repeats / 2 + 2)[1..].to_vec());
    let (random, mut text) = (&mut Random(34), Vec::new());
    while text.len() < patterns.len() * len * 3 / 4 {
        text.extend([long(repeats), random.string(b"defgh", 8)].concat());
    }
    (text, patterns)
}

/// Near misses of many lengths, in a text whose windows seldom recur.
fn flawed(mut text: Vec<u8>, len: usize) -> Case {
    let random = &mut Random(35);
    for _ in 0..text.len() / len {
        let at = random.below(text.len());
        text[at] ^= 3;
    }
    let near_miss = |i| [&text[random.below(text.len() - len)..][..len / 2 + i], b"c"].concat();
    let patterns = (0..len / 2).map(near_miss).collect();
    (text, patterns)
}

#[test]
fn work_for_each_byte_does_not_grow_with_the_input() {
    let shapes: [fn(usize) -> Case; 5] = [
        |len| interleaved(b"ab", len),
        |len| interleaved(b"aab", len),
        |len| flawed(fibonacci(len * len), len),
        |len| flawed(thue_morse(len * len), len),
        |len| flawed(b"abaab".repeat(len * len / 5), len),
    ];
    for (index, shape) in shapes.iter().enumerate() {
        // The input grows as the square of the length, so by 64 times.
        let [small, large] = [250, 2000].map(|len| work_per_byte(&shape(len)));
        assert!(large > 0 && 2 * large <= 3 * small, "{small}, then {large}, for shape {index}");
    }
}

#[test]
fn work_is_linear_however_many_matches_there_are() {
    let (random, n) = (&mut Random(6), 200_000);
    let long_period = random.string(b"abcd", 500).repeat(n / 500);
    let flawed = (0..n).map(|i| if i % 10_000 == 9999 { b'b' } else { b'a' }).collect();
    for text in [vec![b'a'; n], flawed, long_period, fibonacci(n), thue_morse(n)] {
        let nested = (1..200).map(|len| text[..16 * len].to_vec()).collect();
        let shifted = (0..200).map(|start| text[start..start + 2000].to_vec()).collect();
        let both = (0..200).map(|start| text[start..2000 + 2 * start].to_vec()).collect();
        for (shape, patterns) in [nested, shifted, both].into_iter().enumerate() {
            let work = work_per_byte(&(text.clone(), patterns));
            assert!((1..256).contains(&work), "{work} for shape {shape}");
        }
    }
}

#[test]
fn hashes_answer_ordinary_input() {
    let random = &mut Random(36);
    for (alphabet, count, lens) in [
        (&b"ACGT"[..], 200, 4..13),
        (b"ACGT", 5000, 150..151),
        (b"01", 2000, 8..41),
        (b"01", 500, 1..500),
        (b"eeetttaaoinshrdlu  ", 3000, 1..12),
    ] {
        let text = random.string(alphabet, 200_000);
        let piece = |_| &text[random.below(190_000)..][..lens.start + random.below(lens.len())];
        let work = work(&text, &(0..count).map(piece).collect::<Vec<_>>());
        assert!(work.hashes >= count && work.steps == 0, "{work:?} for lengths {lens:?}");
    }
}

#[test]
fn a_poor_alphabet_does_not_fill_the_filter() {
    let random = &mut Random(51);
    for (alphabet, count, shortest) in [(&b"ab"[..], 8000, 32), (b"aaaaaab", 1000, 64)] {
        let text = random.string(alphabet, 200_000);
        let piece = |_| &text[random.below(190_000)..][..shortest + random.below(shortest)];
        let work = work(&text, &(0..count).map(piece).collect::<Vec<_>>());
        // Each pattern's match takes up to two look-ups, and one window in 32 passes by luck.
        let allowed = 2 * count + text.len() / 24;
        assert!((count..allowed).contains(&work.hashes) && work.steps == 0, "{work:?}");
    }
}

#[test]
fn the_long_key_keeps_every_match() {
    let random = &mut Random(52);
    for round in 0..60 {
        let alphabet = random.pick(&[&b"aaaaaaaaaaaaaaab"[..], b"\xFF\xFF\xFF\xFF\xFF\xFF\0"]);
        let (len, shortest) = (3000 + round, random.pick(&[17, 18, 40, 64, 65, 300]));
        let text = random.string(alphabet, len);
        let mut patterns = vec![text[..shortest].to_vec(), text[len - shortest..].to_vec()];
        for _ in 0..40 {
            let len = shortest + random.below(20);
            patterns.push(inputs::pattern(random, &text, len));
        }
        let patterns: Vec<&[u8]> = patterns.iter().map(Vec::as_slice).collect();
        let expected = Expected::new(&text, &patterns);
        for modulus in moduli() {
            check(search(&modulus, 1, &text, &patterns), &expected, round);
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
    assert_eq!(with.steps, without.steps);
    assert!((without.hashes..without.hashes + 100).contains(&with.hashes), "{with:?}");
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
fn a_few_patterns_that_all_match_everywhere_are_not_recorded_one_by_one() {
    let text = vec![b'a'; 10_000];
    let patterns: Vec<_> = (1..=12).map(|len| &text[..len]).collect();
    let matches = find_many(&text, &patterns);
    assert!(matches.counts().into_iter().eq((9989..=10_000).rev()));
    assert_eq!(matches.found.len(), text.len());
}

#[test]
fn the_matches_of_earlier_bands_leave_a_few_patterns_their_room() {
    let text = vec![b'a'; 10_000];
    // The empty pattern is recorded first. The other ways would record only `aa` where both match.
    let matches = find_many(&text, &["", "a", "aa"]);
    assert_eq!(matches.counts(), [10_001, 10_000, 9999]);
    assert_eq!(matches.found.len(), 10_001 + 10_000 + 9999);
}

#[test]
fn a_candidate_takes_a_logarithmic_number_of_look_ups() {
    let (random, count) = (&mut Random(46), 1000);
    let long = random.string(b"abcdefgh", count + 20);
    let patterns: Vec<_> = (20..long.len()).map(|len| &long[..len]).collect();
    for len in [20, 21, count / 2, count + 19] {
        let text = [&long[..len], &[b'.'; 2000]].concat().repeat(20);
        let work = work(&text, &patterns);
        // A few windows pass the filter by luck.
        assert!((20..20 * 16).contains(&work.hashes) && work.steps == 0, "{work:?} for {len}");
    }
}

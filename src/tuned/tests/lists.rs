//! Listing the matches, where there are too many for one batch.

use super::many::{check, Expected};
use super::{work_of, LARGE_PRIME};
use crate::find_many;
use crate::testing::random::Random;
use crate::tuned::many::search;
use crate::tuned::modulus::Modulus;
use std::collections::BTreeSet;

/// Returns a text with long runs of a short unit, and patterns in random order. Most are nested
/// pieces of those runs, some are repeated, two are empty, and two are long enough to form a band.
fn crowded(random: &mut Random) -> (Vec<u8>, Vec<Vec<u8>>) {
    let run = random.pick(&[&b"a"[..], b"ab"]).repeat(400);
    let text = [&run[..], &random.string(b"abc", 200), &run, &random.string(b"abc", 50)].concat();
    let mut patterns = vec![vec![], vec![], text[..700].to_vec(), text[1..800].to_vec()];
    for _ in 0..600 {
        let source = random.pick(&[&run, &run, &run, &text]);
        let piece = &source[random.below(source.len() - 250)..][..1 + random.below(250)];
        patterns.push(piece.to_vec());
    }
    patterns.sort_by_cached_key(|_| random.word());
    (text, patterns)
}

#[test]
fn several_batches_and_several_bands_agree_with_naive() {
    let random = &mut Random(53);
    for round in 0..12 {
        let (text, patterns) = crowded(random);
        let patterns = Vec::from_iter(patterns.iter().map(Vec::as_slice));
        let expected = Expected::new(&text, &patterns);
        let matches = search(&Modulus::new(LARGE_PRIME), random.pick(&[2, 12]), &text, &patterns);

        // The starts fall where a band begins. The first such place follows the empty pattern.
        let falls = matches.found.windows(2).filter(|pair| pair[1].start < pair[0].start).count();
        assert!(falls >= 2, "round {round} has one band");
        // A batch has room for about four offsets for each entry and each pattern.
        let offsets: usize = BTreeSet::from_iter(&expected.lists).into_iter().map(Vec::len).sum();
        assert!(offsets > 10 * (matches.found.len() + patterns.len()), "round {round} is sparse");

        check(matches, &expected, round);
    }
}

#[test]
fn a_batch_spends_no_time_on_the_matches_of_other_batches() {
    let text = vec![b'a'; 3000];
    let mut patterns = Vec::from_iter((1..=300).map(|len| &text[..len]));
    let random = &mut Random(54);
    patterns.sort_by_cached_key(|_| random.word());
    let count: usize = patterns.iter().map(|pattern| text.len() + 1 - pattern.len()).sum();
    let matches = find_many(&text, &patterns);
    let work = work_of(|| matches.offsets().for_each(drop));
    // One batch would visit each match just once. Each further batch passes over `found` again.
    assert!((count + 1..count + count / 2).contains(&work.visits), "{work:?} for {count}");
}

/// Setting up a batch takes a step for each distinct pattern, even for one that never matches.
#[test]
fn setting_up_batches_costs_less_than_their_offsets() {
    let text = vec![b'a'; 500];
    let nested = (1..=text.len()).map(|len| text[..len].to_vec());
    let absent = (0..5000).map(|number| number.to_string().into_bytes());
    let patterns = Vec::from_iter(nested.chain(absent));
    let count: usize = (1..=text.len()).sum();
    let matches = find_many(&text, &patterns);
    let work = work_of(|| matches.offsets().for_each(drop));
    assert!((2 * patterns.len()..count / 2).contains(&work.setup_steps), "{work:?} for {count}");
}

#[test]
fn a_match_or_two_at_every_offset_are_one_batch() {
    let text = Random(55).string(b"abcd", 3000);
    let patterns = Vec::from_iter(BTreeSet::from_iter(text.windows(3).chain(text.windows(4))));
    let matches = find_many(&text, &patterns);
    let work = work_of(|| matches.offsets().for_each(drop));
    assert_eq!(work.visits, (text.len() - 2) + (text.len() - 3));
}

#[test]
fn both_iterators_outlive_their_matches_and_can_go_to_another_thread() {
    let matches = || find_many(b"abab", &["b", "ab"]);
    let (lists, pairs) = (matches().offsets(), matches().by_offset());
    assert_eq!(lists.size_hint(), (2, Some(2)));
    let collect = || (Vec::from_iter(lists), Vec::from_iter(pairs));
    let (lists, pairs) = std::thread::spawn(collect).join().unwrap();
    assert_eq!(lists, [[1, 3], [0, 2]]);
    assert_eq!(pairs, [(0, 1), (1, 0), (2, 1), (3, 0)]);
}

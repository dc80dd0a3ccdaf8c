//! Where the one pass of `find_many` gives up, the automaton searches the rest, and only the rest.

use super::many::{check, Expected};
use super::{work_of, LARGE_PRIME};
use crate::testing::random::Random;
use crate::tuned::automaton::Automaton;
use crate::tuned::many::search;
use crate::tuned::modulus::Modulus;
use std::collections::BTreeSet;

/// 256^4 is 1 modulo this prime, so swapping two bytes that are four apart keeps the hash.
const WEAK_PRIME: u64 = 65_537;

/// Holds a search modulo `q` to the naive one, and returns the offset at which the one pass gave
/// up. The patterns must form one band, and be so few that the automaton takes one step for a byte.
fn gave_up_at(q: u64, text: &[u8], patterns: &[Vec<u8>]) -> Option<usize> {
    let patterns = Vec::from_iter(patterns.iter().map(Vec::as_slice));
    let expected = Expected::new(text, &patterns);
    let searching = work_of(|| check(search(&Modulus::new(q), 0, text, &patterns), &expected, 0));
    let reverse = |pattern: &&[u8]| Vec::from_iter(pattern.iter().rev().copied());
    let reversed = BTreeSet::from_iter(patterns.iter().map(reverse));
    let reversed = Vec::from_iter(reversed.iter().map(Vec::as_slice));
    let building = work_of(|| drop(Automaton::new(&reversed)));
    (searching.steps > 0).then(|| text.len() - (searching.steps - building.steps))
}

#[test]
fn at_a_collision_in_the_first_window_or_a_later_one() {
    let short = b"0123456789ABCDEF";
    let [long, twin] = [b"x---y", b"y---x"].map(|end| [&short[..], end].concat());
    let random = &mut Random(47);
    for (before, after) in [(0, 0), (0, 900), (1, 900), (64, 900), (900, 900), (900, 0)] {
        let [head, tail] = [before, after].map(|len| random.string(b"abcd", len));
        let text = [&head[..], &twin, &tail].concat();
        // `short` matches at the very window of the collision. The pieces match before it, across
        // it and after it.
        let starts = [0, before.saturating_sub(1), before + 1, text.len() - short.len()];
        let pieces = starts.map(|start| text[start..][..short.len()].to_vec());
        let patterns = [&[short.to_vec(), long.clone()][..], &pieces].concat();
        assert_eq!(gave_up_at(WEAK_PRIME, &text, &patterns), Some(before));
        assert_eq!(gave_up_at(LARGE_PRIME, &text, &patterns), None);
    }
}

#[test]
fn at_a_collision_in_the_last_window() {
    // The short key does not read the bytes in which these differ.
    let (pattern, twin) = (b"01234567x---y01234567", b"01234567y---x01234567");
    let head = [&pattern[..], &Random(48).string(b"abcd", 10_000)].concat();
    let text = [&head[..], twin].concat();
    let spanning = text[head.len() - 1..][..twin.len()].to_vec();
    assert_eq!(gave_up_at(WEAK_PRIME, &text, &[pattern.to_vec(), spanning]), Some(head.len()));
}

const WINDOW: usize = 8;

/// In a run of `a`, the first of these matches at each window, so some match spans any offset. The
/// near misses cost each window more look-ups than its match earns.
fn patterns_for_a_run() -> Vec<Vec<u8>> {
    let near_miss = |len| [vec![b'a'; len], vec![b'b']].concat();
    [vec![b'a'; WINDOW]].into_iter().chain((WINDOW..WINDOW + 16).map(near_miss)).collect()
}

#[test]
fn where_the_budget_runs_out_in_the_middle_or_at_the_last_window() {
    let patterns = patterns_for_a_run();
    let mut gave_up_at_a_last_window = false;
    for head_len in 200..210 {
        let head = Random(49).string(b"cdefgh", head_len);
        for run_len in (WINDOW..60).chain([1000]) {
            let text = [&head[..], &vec![b'a'; run_len]].concat();
            let place = gave_up_at(LARGE_PRIME, &text, &patterns);
            assert!(place.map_or(run_len < 1000, |it| (1..100).contains(&(it - head_len))));
            gave_up_at_a_last_window |= place == Some(text.len() - WINDOW);
        }
    }
    assert!(gave_up_at_a_last_window);
}

/// Nothing is spent before the first window, so the budget cannot run out sooner than this.
#[test]
fn where_the_first_window_spends_the_whole_budget() {
    let patterns = [b"aaab".to_vec(), b"aac".to_vec()];
    assert_eq!(gave_up_at(LARGE_PRIME, b"aaac", &patterns), Some(1));
}

//! `cargo bench`: `Substrings` beside the usual prefix table modulo 2^61 - 1.
//!
//! On the README's machine, `hash` takes 1.1 of the table's time, and `common_prefix` 0.01 to 0.7.
//! A map with `hash` keys is as fast as one with the table's hashes, and a map with slices as keys
//! takes 4.6 times as long.

#[allow(dead_code)]
#[path = "../../src/testing/inputs.rs"]
mod inputs;
#[path = "../support/random.rs"]
mod random;

use rabin_karp::Substrings;
use random::Random;
use std::collections::HashMap;
use std::hash::Hash;
use std::hint::black_box;
use std::ops::Range;
use std::time::Instant;

const TEXT_LEN: usize = 1_000_000;
const HASH_QUERIES: usize = 10_000_000;
const PREFIX_QUERIES: usize = 1_000_000;
const COMMON_TEXT_LEN: usize = 500_000;
const RUNS: usize = 7;
const MERSENNE: u64 = (1 << 61) - 1;

struct UsualTable {
    prefixes: Vec<u64>,
    powers: Vec<u64>,
}

fn sum(a: u64, b: u64) -> u64 {
    (a + b).min((a + b).wrapping_sub(MERSENNE))
}

fn product(a: u64, b: u64) -> u64 {
    let wide = u128::from(a) * u128::from(b);
    sum((wide >> 61) as u64, wide as u64 & MERSENNE)
}

impl UsualTable {
    fn new(text: &[u8], base: u64) -> Self {
        let (mut prefixes, mut powers) = (vec![0; text.len() + 1], vec![1; text.len() + 1]);
        for (i, &byte) in text.iter().enumerate() {
            prefixes[i + 1] = sum(product(prefixes[i], base), byte.into());
            powers[i + 1] = product(powers[i], base);
        }
        UsualTable { prefixes, powers }
    }

    fn hash(&self, Range { start, end }: Range<usize>) -> u64 {
        sum(self.prefixes[end], MERSENNE - product(self.prefixes[start], self.powers[end - start]))
    }

    fn common_prefix(&self, a: usize, b: usize) -> usize {
        let (mut shared, mut too_long) = (0, self.prefixes.len() - a.max(b));
        while shared + 1 < too_long {
            let len = (shared + too_long) / 2;
            if self.hash(a..a + len) == self.hash(b..b + len) {
                shared = len;
            } else {
                too_long = len;
            }
        }
        shared
    }
}

/// Milliseconds to build a table and answer every query, and the sum of the answers.
fn time<T>(
    queries: &[[u32; 2]],
    new: impl Fn() -> T,
    answer: impl Fn(&T, usize, usize) -> u64,
) -> (f64, u64) {
    let start = Instant::now();
    let table = new();
    let answers = queries.iter().map(|&[a, b]| answer(&table, a as usize, b as usize));
    let total = black_box(answers.fold(0, u64::wrapping_add));
    (start.elapsed().as_secs_f64() * 1000.0, total)
}

/// Milliseconds to find the length of the longest common substring of two texts, and that length.
/// The time counts from `start`, and `key` is given a text's index and a range of that text.
fn longest_common<K: Hash + Eq>(
    start: Instant,
    key: impl Fn(usize, Range<usize>) -> K,
) -> (f64, usize) {
    let (mut common, mut too_long) = (0, COMMON_TEXT_LEN + 1);
    while common + 1 < too_long {
        let len = (common + too_long) / 2;
        let mut starts = 0..=COMMON_TEXT_LEN - len;
        let mut windows = HashMap::new();
        for at in starts.clone() {
            windows.insert(key(0, at..at + len), at);
        }
        if starts.any(|at| windows.contains_key(&key(1, at..at + len))) {
            common = len;
        } else {
            too_long = len;
        }
    }
    (start.elapsed().as_secs_f64() * 1000.0, common)
}

/// Prints the median of each side, from `RUNS` turns.
fn report(label: &str, turn: impl Fn() -> [f64; 2]) {
    let turns = [(); RUNS].map(|()| turn());
    let [ours, usual] = [0, 1].map(|side| {
        let mut times = turns.map(|turn| turn[side]);
        times.sort_by(f64::total_cmp);
        times[RUNS / 2]
    });
    println!("{label:26}{ours:12.1}{usual:12.1}{:8.2}", ours / usual);
}

fn main() {
    let random = &mut Random(1);
    let letters = random.string(b"abcdefghijklmnopqrstuvwxyz", TEXT_LEN);
    let base = random.word() >> 4;
    let range = |_| {
        let [a, b] = [(); 2].map(|()| random.below(TEXT_LEN + 1) as u32);
        [a.min(b), a.max(b)]
    };
    let queries: Vec<_> = (0..HASH_QUERIES).map(range).collect();
    println!("{:26}{:>12}{:>12}{:>8}", "ms, with the table built", "Substrings", "usual", "ratio");
    report("hash", || {
        let ours = time(&queries, || Substrings::new(&letters), |table, a, b| table.hash(a..b));
        let usual = time(&queries, || UsualTable::new(&letters, base), |t, a, b| t.hash(a..b));
        [ours.0, usual.0]
    });
    let (equal, fibonacci) = (vec![b'a'; TEXT_LEN], inputs::fibonacci(TEXT_LEN));
    let queries = &queries[..PREFIX_QUERIES];
    for (kind, text) in [("random", &letters), ("all equal", &equal), ("Fibonacci", &fibonacci)] {
        report(&format!("common_prefix, {kind}"), || {
            let ours =
                time(queries, || Substrings::new(text), |t, a, b| t.common_prefix(a, b) as _);
            let new = || UsualTable::new(text, base);
            let usual = time(queries, new, |table, a, b| table.common_prefix(a, b) as _);
            assert_eq!(ours.1, usual.1, "the answers differ");
            [ours.0, usual.0]
        });
    }
    let texts = [&letters[..COMMON_TEXT_LEN], &letters[COMMON_TEXT_LEN..]];
    for key in ["hash", "Slice"] {
        report(&format!("a map keyed by {key}"), || {
            let start = Instant::now();
            let tables = texts.map(Substrings::new);
            let ours = match key {
                "hash" => longest_common(start, |text, range| tables[text].hash(range)),
                _ => longest_common(start, |text, range| tables[text].slice(range)),
            };
            let start = Instant::now();
            let tables = texts.map(|text| UsualTable::new(text, base));
            let usual = longest_common(start, |text, range| tables[text].hash(range));
            assert_eq!(ours.1, usual.1, "the answers differ");
            [ours.0, usual.0]
        });
    }
}

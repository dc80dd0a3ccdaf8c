//! `cargo bench`: `Substrings` beside the usual prefix table modulo 2^61 - 1.

#[allow(dead_code)]
#[path = "../support/random.rs"]
mod random;

use rabin_karp::Substrings;
use random::Random;
use std::hint::black_box;
use std::ops::Range;
use std::time::Instant;

const TEXT_LEN: usize = 1_000_000;
const QUERIES: usize = 10_000_000;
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
}

/// Milliseconds to build a table and answer every query.
fn time<T>(
    queries: &[[u32; 2]],
    new: impl Fn() -> T,
    hash: impl Fn(&T, Range<usize>) -> u64,
) -> f64 {
    let start = Instant::now();
    let table = new();
    black_box(queries.iter().fold(0, |all, &[a, b]| all ^ hash(&table, a as usize..b as usize)));
    start.elapsed().as_secs_f64() * 1000.0
}

fn main() {
    let random = &mut Random(1);
    let (text, base) = (random.string(b"abcdefghijklmnopqrstuvwxyz", TEXT_LEN), random.word() >> 4);
    let range = |_| {
        let [a, b] = [(); 2].map(|()| random.below(TEXT_LEN + 1) as u32);
        [a.min(b), a.max(b)]
    };
    let queries: Vec<_> = (0..QUERIES).map(range).collect();
    let (mut ours, mut usual) = (Vec::new(), Vec::new());
    for _ in 0..RUNS {
        ours.push(time(&queries, || Substrings::new(&text), Substrings::hash));
        usual.push(time(&queries, || UsualTable::new(&text, base), UsualTable::hash));
    }
    let [ours, usual] = [ours, usual].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[RUNS / 2]
    });
    println!("{QUERIES} substrings of {TEXT_LEN} bytes, with the table built:");
    println!("Substrings {ours:.1} ms, modulo 2^61 - 1 {usual:.1} ms, ratio {:.2}", ours / usual);
}

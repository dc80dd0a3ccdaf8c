use super::{moduli, naive, naive_hash, scans, work_of, LARGE_PRIME, NO_SCAN};
use crate::find;
use crate::testing::inputs::{fibonacci, thue_morse};
use crate::testing::{pairs, random::Random};
use crate::tuned::filter::fastest_scan;
use crate::tuned::modulus::Modulus;
use crate::tuned::one::Search;

fn agrees_with_naive(text: &[u8], pattern: &[u8]) {
    let expected = naive(text, pattern);
    for modulus in moduli() {
        for scan in scans() {
            let found: Vec<_> = Search::new(&modulus, scan, text, pattern).collect();
            assert_eq!(found, expected, "{pattern:?} in {text:?}");
            // `for_each` has a loop of its own, which may take over in the middle of a run.
            let mut search = Search::new(&modulus, scan, text, pattern);
            let mut found: Vec<_> = search.by_ref().take(text.len() % 6).collect();
            search.for_each(|start| found.push(start));
            assert_eq!(found, expected, "{pattern:?} in {text:?}");
        }
    }
    assert_eq!(find(text, pattern).count(), expected.len());
}

#[test]
fn agrees_with_naive_for_any_prime_and_any_scan() {
    pairs::each(agrees_with_naive);
}

#[test]
fn a_collision_is_rejected() {
    // 256 is 1 modulo 17, so the order of the bytes does not change the hash.
    let (pattern, twin) = (b"0123456789abcdefgh-xy-", b"0123456789abcdefgh-yx-");
    assert_eq!(naive_hash(pattern, 17), naive_hash(twin, 17));
    let text = [*twin, *pattern, *twin].concat();
    for scan in scans() {
        assert!(Search::new(&Modulus::new(17), scan, &text, pattern).eq([22]));
    }
}

#[test]
fn the_hash_decides_each_match_at_every_length() {
    for len in 1..=40 {
        let pattern: Vec<u8> = (b'A'..).take(len).collect();
        let text = [&pattern[..], b"..."].concat().repeat(50);
        let work = work_of(|| assert!(find(&text, &pattern).eq(naive(&text, &pattern))));
        assert!(work.hashes >= 50, "{work:?} at length {len}");
    }
}

#[test]
fn the_first_match_costs_nothing_beyond_it() {
    let text = vec![b'a'; 100_000];
    let work = work_of(|| assert_eq!(find(&text, &text[..20]).next(), Some(0)));
    assert!(work.hashes == 1 && work.bytes <= 3 * 20, "{work:?}");
}

#[test]
fn a_long_pattern_is_not_hashed_if_no_window_passes_the_filter() {
    let text = vec![b'a'; 100_000];
    let work = work_of(|| assert_eq!(find(&text, &[b'b'; 5000]).count(), 0));
    assert_eq!(work.total(), 0);
}

#[test]
fn a_run_is_measured_no_further_than_it_is_taken() {
    let text = vec![b'a'; 10_000_000];
    for (len, taken) in [(1, 3), (20, 3), (20, 1000), (5000, 3)] {
        let work = work_of(|| assert!(find(&text, &text[..len]).take(taken).eq(0..taken)));
        assert!(work.bytes <= 8 * len + 2 * taken, "{work:?} for {taken} of length {len}");
    }
}

#[test]
fn the_filter_learns_to_leave_few_windows() {
    let text = Random(33).string(b"ab", 1_000_000);
    for len in [20, 100, 5000] {
        let pattern = &text[500_000..][..len];
        let work = work_of(|| assert!(find(&text, pattern).eq(naive(&text, pattern))));
        assert!((1..2000).contains(&work.hashes), "{work:?} at length {len}");
    }
}

#[test]
fn runs_that_fall_short_are_mostly_skipped() {
    for unit in [&b"a"[..], b"ab", b"aabab"] {
        let text = [&unit.repeat(190)[1..], b"c"].concat().repeat(100);
        let (modulus, pattern) = (Modulus::new(LARGE_PRIME), unit.repeat(200));
        let search = Search::new(&modulus, fastest_scan(), &text, &pattern);
        let work = work_of(|| assert_eq!(search.count(), 0));
        // Of the 19,000 windows in step with the period, most would pass any few probes.
        assert!((1..200).contains(&work.hashes), "{work:?} for {unit:?}");
    }
}

#[test]
fn work_is_linear_with_the_filter_and_without() {
    let modulus = Modulus::new(LARGE_PRIME);
    for n in [20_000, 200_000] {
        let flawed = (0..n).map(|i| if i % (n / 7) == n / 8 { b'b' } else { b'a' }).collect();
        for text in [vec![b'a'; n], b"abaab".repeat(n / 5), flawed, fibonacci(n), thue_morse(n)] {
            for m in [100, n / 100, n / 10, n / 2] {
                for flaw in [None, Some(20), Some(m / 3), Some(m / 2), Some(m - 1)] {
                    let mut pattern = text[..m].to_vec();
                    flaw.into_iter().for_each(|at| pattern[at] ^= 3);
                    let search = |scan| Search::new(&modulus, scan, &text, &pattern).for_each(drop);
                    let [on, off] = [fastest_scan(), &NO_SCAN].map(|s| work_of(|| search(s)).bytes);
                    let context = format!("{on} and {off}: n {n}, m {m}, flaw {flaw:?}");
                    // The filter may rightly leave nothing of a flawed pattern.
                    let least = if flaw.is_some() { 0 } else { 3 * m };
                    assert!((least..8 * (n + m)).contains(&on), "{context}");
                    assert!((n / 2..16 * (n + m)).contains(&off), "{context}");
                }
            }
        }
    }
}

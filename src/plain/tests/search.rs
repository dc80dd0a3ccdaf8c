use super::{counted, COMPARED, FORCED_BASES, HASHED};
use crate::find_items;
use crate::plain::hash::MODULUS;
use crate::testing::inputs::{fibonacci, thue_morse};
use crate::testing::pairs::{self, naive};
use std::hash::Hash;

#[test]
fn agrees_with_naive() {
    pairs::each(|text, pattern| {
        assert!(find_items(text, pattern).eq(naive(text, pattern)), "{pattern:?} in {text:?}");
    });
}

/// Base 0 sees only the last item, 1 ignores order, and -1 sees only alternating sums.
#[test]
fn is_exact_in_bases_that_collide() {
    pairs::each(|text, pattern| {
        let expected = naive(text, pattern);
        for base in [0, 1, MODULUS - 1] {
            FORCED_BASES.set(Some([base; 2]));
            let found: Vec<_> = find_items(text, pattern).collect();
            assert_eq!(found, expected, "base {base}: {pattern:?} in {text:?}");
        }
    });
}

#[test]
fn finds_items_of_any_type() {
    fn agrees<T: Hash + Eq>(text: &[u8], pattern: &[u8], item: impl Fn(u8) -> T) {
        let items = |bytes: &[u8]| bytes.iter().map(|&byte| item(byte)).collect::<Vec<_>>();
        let (text, pattern) = (items(text), items(pattern));
        assert!(find_items(&text, &pattern).eq(naive(&text, &pattern)));
    }
    pairs::each(|text, pattern| {
        let text = &text[..text.len().min(60)];
        agrees(text, pattern, char::from);
        agrees(text, pattern, |byte| -i64::from(byte) << 40);
        agrees(text, pattern, |byte| "ab".repeat(usize::from(byte % 8)));
        agrees(text, pattern, |_| ());
    });
}

#[test]
fn every_window_is_hashed_and_only_matches_are_compared_in_linear_time() {
    let n = 20_000;
    let flawed = (0..n).map(|i| if i % 3000 == 2999 { b'b' } else { b'a' }).collect();
    for text in [vec![b'a'; n], b"abaab".repeat(n / 5), flawed, fibonacci(n), thue_morse(n)] {
        for m in [10, 200, 2000, n / 2] {
            for flaw in [0, 3] {
                let mut pattern = text[..m].to_vec();
                pattern[m / 2] ^= flaw << 2;
                let matches = find_items(&counted(&text), &counted(&pattern)).count();
                let (hashed, compared) = (HASHED.take(), COMPARED.take());
                assert_eq!(hashed, 2 * n);
                assert_eq!(matches == 0, compared == 0);
                assert!(compared <= 3 * n, "{compared} comparisons for m = {m}");
            }
        }
    }
}

#[test]
fn a_base_that_collides_does_cause_comparisons() {
    FORCED_BASES.set(Some([1; 2]));
    assert_eq!(find_items(&counted(b"ba"), &counted(b"ab")).next(), None);
    assert_eq!(COMPARED.get(), 1);
}

#[test]
fn is_lazy() {
    let text = counted(&[b'a'; 10_000]);
    assert!(find_items(&text, &text[..5]).take(3).eq([0, 1, 2]));
    assert!(HASHED.get() + COMPARED.get() < 50);
}

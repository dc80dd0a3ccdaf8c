use crate::plain::hash::{bases, mul_add, to_digit, MODULUS};
use crate::testing::{in_two_runs, random::Random};
use std::collections::HashSet;

#[test]
fn products_reduce_as_division_says() {
    let random = &mut Random(30);
    for _ in 0..20_000 {
        let [a, b, c] = [(); 3].map(|()| {
            let any = random.word() % MODULUS;
            random.pick(&[0, 1, MODULUS - 1, MODULUS, any, any])
        });
        let expected = (u128::from(a) * u128::from(b) + u128::from(c)) % u128::from(MODULUS);
        assert_eq!(u128::from(mul_add(a, b, c)), expected);
    }
}

#[test]
fn each_run_draws_two_new_bases() {
    let runs = in_two_runs(bases).concat();
    let drawn: HashSet<u64> = runs.split(['[', ',', ' ', ']']).flat_map(str::parse).collect();
    assert_eq!(drawn.len(), 4, "{runs}");
    // A fair draw falls below 2^32 once in 5 x 10^8.
    assert!(drawn.iter().all(|base| (1 << 32..MODULUS).contains(base)), "{runs}");
}

#[test]
fn all_threads_share_the_bases() {
    for thread in [(); 4].map(|()| std::thread::spawn(bases)) {
        assert_eq!(thread.join().unwrap(), bases());
    }
}

#[test]
fn items_that_a_careless_digit_would_confuse_differ() {
    let base = bases()[1];
    let numbers = [0, 1, -1, 256, 1 << 56, MODULUS as i64, -(MODULUS as i64), i64::MIN, i64::MAX];
    let words = ["", "\0", "\0\0", "a", "\0a", "a\0", "abcdefg", "abcdefg\0", "\0abcdefg"];
    assert_eq!(HashSet::from(numbers.map(|number| to_digit(&number, base))).len(), numbers.len());
    assert_eq!(HashSet::from(words.map(|word| to_digit(word, base))).len(), words.len());
}

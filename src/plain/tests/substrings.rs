use super::{counted, COMPARED, HASHED, PRODUCTS};
use crate::plain::hash::MODULUS;
use crate::testing::inputs::{self, thue_morse};
use crate::testing::random::Random;
use crate::{Fingerprint, Substrings};
use std::any::type_name;
use std::collections::hash_map::DefaultHasher;
use std::collections::HashSet;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::Range;

fn std_hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

fn shared<T: Eq>(a: &[T], b: &[T]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}

fn any_range(random: &mut Random, len: usize) -> Range<usize> {
    let start = random.below(len + 1);
    start..len.min(start + random.pick(&[0, 1, 2, 15, 16, 17, 70, 1024, len]))
}

/// Holds every operation against plain slices, within one text and between two of unequal lengths.
fn agrees_with_slices<T: Hash + Ord + Clone + Debug>(item: impl Fn(u8) -> T) {
    let random = &mut Random(14);
    for len in (0..70).chain([255, 256, 257, 1023, 1024, 3000]) {
        let long: Vec<T> = inputs::text(random, len).into_iter().map(&item).collect();
        let texts = [&long[..], &long[random.below(len + 1)..]];
        let tables = texts.map(|text| text.iter().cloned().collect::<Substrings<T>>().clone());
        for (table, text) in tables.iter().zip(texts) {
            assert_eq!((table.len(), table.is_empty()), (text.len(), text.is_empty()));
        }
        for _ in 0..400 {
            let [(a, slice_a, hash_a), (b, slice_b, hash_b)] = [(); 2].map(|()| {
                let which = random.below(2);
                let (table, range) = (&tables[which], any_range(random, texts[which].len()));
                (&texts[which][range.clone()], table.slice(range.clone()), table.hash(range))
            });
            assert_eq!((slice_a.len(), slice_a.is_empty()), (a.len(), a.is_empty()));
            assert_eq!(slice_a == slice_b, a == b, "{a:?} and {b:?}");
            assert_eq!(hash_a == hash_b, a == b);
            assert_eq!(std_hash(slice_a) == std_hash(slice_b), a == b);
            assert_eq!(slice_a.partial_cmp(&slice_b), Some(a.cmp(b)), "{a:?} and {b:?}");
            assert_eq!(slice_a.common_prefix(slice_b), shared(a, b), "{a:?} and {b:?}");
            assert_eq!(slice_a.fingerprint() == slice_b.fingerprint(), a == b);
            assert_eq!(slice_a.fingerprint() + slice_b.fingerprint(), a.iter().chain(b).collect());
            let mut joined = slice_a.fingerprint();
            joined += slice_b.fingerprint();
            assert_eq!(joined, a.iter().chain(b).collect());
        }
    }
}

#[test]
fn bytes_agree_with_slices() {
    agrees_with_slices(|byte| byte);
}

#[test]
fn numbers_agree_with_slices() {
    agrees_with_slices(|byte| (98 - i64::from(byte)).wrapping_mul(MODULUS as i64));
}

#[test]
fn words_agree_with_slices() {
    agrees_with_slices(|byte| "abc".repeat(usize::from(byte % 5)));
}

#[test]
fn common_prefixes_of_all_suffixes_agree_with_naive() {
    let random = &mut Random(15);
    for len in 0..90 {
        let text = inputs::text(random, len);
        let substrings = Substrings::new(&text);
        for a in 0..=len {
            for b in 0..=len {
                let expected = shared(&text[a..], &text[b..]);
                assert_eq!(substrings.common_prefix(a, b), expected, "{a} and {b} in {text:?}");
            }
        }
    }
}

#[test]
fn every_kind_of_range_is_taken() {
    let text = Substrings::new(b"abcde");
    for (slice, expected) in [
        (text.slice(..), "abcde"),
        (text.slice(1..), "bcde"),
        (text.slice(..2), "ab"),
        (text.slice(..=2), "abc"),
        (text.slice(1..=4), "bcde"),
        (text.slice(5..), ""),
        (text.slice((Excluded(1), Included(3))), "cd"),
    ] {
        assert_eq!(format!("{slice:?}"), format!("{:?}", expected.as_bytes()));
    }
}

#[test]
fn hash_takes_every_kind_of_range() {
    let random = &mut Random(47);
    for len in 1..100 {
        let bytes = inputs::text(random, len);
        let (text, at) = (Substrings::new(&bytes), random.below(len));
        let expected = |part: &[u8]| Substrings::new(part).hash(0..part.len());
        assert_eq!(text.hash(..), expected(&bytes));
        assert_eq!(text.hash(at..), expected(&bytes[at..]));
        assert_eq!(text.hash(..at), expected(&bytes[..at]));
        assert_eq!(text.hash(..=at), expected(&bytes[..=at]));
        assert_eq!(text.hash(at / 2..=at), expected(&bytes[at / 2..=at]));
    }
}

#[test]
fn a_word_has_the_fingerprint_of_a_slice_with_its_bytes() {
    let random = &mut Random(48);
    for len in 0..200 {
        let bytes = inputs::text(random, len);
        let text = Substrings::new(&bytes);
        for _ in 0..50 {
            let (word, range) = (&bytes[any_range(random, len)], any_range(random, len));
            let is_equal = Fingerprint::of_bytes(word) == text.slice(range.clone()).fingerprint();
            assert_eq!(is_equal, *word == bytes[range]);
        }
    }
    let slice = Substrings::new("naïve".as_bytes()).slice(..).fingerprint();
    assert_eq!(Fingerprint::of_bytes("naïve"), slice);
    assert_eq!(Fingerprint::of_bytes(String::from("naïve")), slice);
    assert_eq!(Fingerprint::of_bytes(Vec::from("naïve")), slice);
    assert_eq!(Fingerprint::of_bytes(b"na\xC3\xAFve"), slice);
    assert_ne!(Fingerprint::of("naïve"), slice);
}

/// Among 64 items, all sets of two and of three must differ, in their sums and in their XORs.
#[test]
fn sums_and_xors_of_hashes_tell_sets_apart() {
    fn tells_apart<T: Hash>(item: impl Fn(u8) -> T) {
        let text: Substrings<T> = (0..64).map(item).collect();
        let hashes = Vec::from_iter((0..64).map(|at| text.hash(at..=at)));
        for merge in [u64::wrapping_add, |a, b| a ^ b] {
            let mut seen = HashSet::new();
            for (a, b) in (0..64).flat_map(|a| (0..a).map(move |b| (a, b))) {
                let pair = merge(hashes[a], hashes[b]);
                assert!(seen.insert(pair), "{a} and {b} as {}", type_name::<T>());
                for (c, &third) in hashes[..b].iter().enumerate() {
                    assert!(
                        seen.insert(merge(pair, third)),
                        "{a}, {b}, {c} as {}",
                        type_name::<T>()
                    );
                }
            }
        }
    }
    tells_apart(|byte| byte);
    tells_apart(u16::from);
    tells_apart(u32::from);
    tells_apart(usize::from);
    tells_apart(|byte| -i64::from(byte) << 32);
    tells_apart(char::from);
    tells_apart(|byte| (byte / 8, u32::from(byte % 8)));
    tells_apart(|byte| byte.to_string());
}

#[test]
fn a_reversed_or_outside_range_is_named_with_the_length() {
    let text = Substrings::new(b"abc");
    for (range, shown) in [
        ((Included(2), Excluded(1)), "2..1".to_string()),
        ((Included(1), Excluded(4)), "1..4".into()),
        ((Included(4), Unbounded), "4..3".into()),
        ((Unbounded, Included(usize::MAX)), format!("0..{}", usize::MAX)),
    ] {
        let panic = std::panic::catch_unwind(|| text.slice(range).len()).unwrap_err();
        let expected = format!("range {shown} is not within a text of length 3");
        assert_eq!(panic.downcast_ref(), Some(&expected));
    }
}

#[test]
fn a_fingerprint_does_not_depend_on_how_it_was_put_together() {
    let [a, b, c] = [b'a', b'b', b'c'].map(|byte| Fingerprint::of(&byte));
    let whole = Substrings::new(b"abc").slice(..).fingerprint();
    assert_eq!((a + b) + c, whole);
    assert_eq!(Fingerprint::default() + a + (b + c) + Fingerprint::default(), whole);
    assert_eq!(
        std::thread::spawn(|| b"abc".iter().collect::<Fingerprint>()).join().unwrap(),
        whole
    );
    assert_eq!(Substrings::new(b"abc").slice(1..1).fingerprint(), Fingerprint::default());
}

#[test]
fn prepared_inputs_do_not_collide() {
    fn differ<T: Hash + Clone>(a: &[T], b: &[T]) {
        assert_ne!(Fingerprint::from_iter(a), Fingerprint::from_iter(b));
        let hash = |items: &[T]| Substrings::from_iter(items.to_vec()).hash(0..items.len());
        assert_ne!(hash(a), hash(b));
    }
    let both = thue_morse(1 << 13);
    differ(&both[..1 << 12], &both[1 << 12..]);
    differ(&[0, 0, 7], &[0, 7]);
    differ(&[0], &[]);
    differ(&[(), ()], &[()]);
    differ(&[-1i64], &[MODULUS as i64 - 1]);
    differ(&[-1i64], &[7]);
    differ(&[0], &[MODULUS]);
    differ(&["ab", "c"], &["a", "bc"]);
    differ(&[["ab", "c"]], &[["a", "bc"]]);
    // These would be one polynomial if items and sequences had the same base.
    differ(&[(1u8, 2u8), (3, 4)], &[(1, 3), (2, 4)]);
}

#[test]
fn every_bit_of_a_hash_depends_on_every_item() {
    for at in 0..5 {
        let hashes = (0..=255).map(|byte| {
            let mut text = *b"abcde";
            text[at] = byte;
            Substrings::new(&text).hash(0..5)
        });
        let hashes: Vec<u64> = hashes.collect();
        for shift in (0..64).step_by(16) {
            let quarters: HashSet<u16> = hashes.iter().map(|hash| (hash >> shift) as u16).collect();
            assert!(quarters.len() > 16, "item {at}, bits from {shift}");
        }
    }
}

/// The multiplications that `job` takes, plus the items that it hashes or compares.
fn work_of<T>(job: impl FnOnce() -> T) -> usize {
    let take = || PRODUCTS.take() + HASHED.take() + COMPARED.take();
    take();
    job();
    take()
}

#[test]
fn each_operation_keeps_its_bound() {
    const LOG_N: usize = 16;
    let n = 1 << LOG_N;
    let items = || counted(&vec![b'a'; n]).into_iter();
    assert!((n..4 * n).contains(&work_of(|| Substrings::from_iter(items()))));
    let text = Substrings::from_iter(items());
    let (left, right) = (text.slice(..n - 1), text.slice(1..));
    for constant in [
        work_of(|| text.slice(..n - 1) == right),
        work_of(|| std_hash(text.slice(1..))),
        work_of(|| text.hash(1..n)),
        work_of(|| left.fingerprint() + right.fingerprint()),
    ] {
        assert!((1..=8).contains(&constant), "{constant}");
    }
    for logarithmic in [work_of(|| text.common_prefix(0, 1)), work_of(|| left.cmp(&right))] {
        assert!((LOG_N..8 * LOG_N).contains(&logarithmic), "{logarithmic}");
    }
}

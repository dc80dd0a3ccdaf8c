use super::naive_hash;
use crate::testing::inputs;
use crate::testing::random::Random;
use crate::tuned::prime;
use crate::Substrings;

#[test]
fn hashes_are_equal_exactly_when_the_bytes_are() {
    let random = &mut Random(14);
    for len in (0..60).chain([300, 1023, 1024, 1025, 2048, 5000]) {
        let texts = [inputs::text(random, len), inputs::text(random, len)];
        let tables = [Substrings::new(&texts[0]), Substrings::new(&texts[1])];
        let mut piece = || {
            let (which, start) = (random.below(2), random.below(len + 1));
            let range = start..len.min(start + random.pick(&[0, 1, 2, 3, 9, 70, 1024, len]));
            (&texts[which][range.clone()], tables[which].hash(range))
        };
        for _ in 0..2000 {
            let ((a, hash_a), (b, hash_b)) = (piece(), piece());
            assert_eq!(hash_a == hash_b, a == b, "{a:?} and {b:?}");
            assert_eq!(hash_a, naive_hash(&[&[1], a].concat(), prime::of_this_run().q));
        }
    }
}

#[test]
fn common_prefixes_agree_with_naive() {
    let random = &mut Random(15);
    for len in 0..70 {
        let text = inputs::text(random, len);
        let substrings = Substrings::new(&text);
        for a in 0..=len {
            for b in 0..=len {
                let shared = text[a..].iter().zip(&text[b..]).take_while(|(a, b)| a == b).count();
                assert_eq!(substrings.common_prefix(a, b), shared, "{a} and {b} in {text:?}");
            }
        }
    }
}

#[test]
fn all_threads_hash_alike() {
    let hash = || Substrings::new(b"longer than one word").hash(0..20);
    for thread in [(); 4].map(|()| std::thread::spawn(hash)) {
        assert_eq!(thread.join().unwrap(), hash());
    }
}

#[test]
#[should_panic]
fn a_reversed_range_is_no_silent_answer() {
    let (start, end) = (2, 1);
    Substrings::new(b"abc").hash(start..end);
}

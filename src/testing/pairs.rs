//! The texts and patterns on which every search for one pattern is held against a naive one.

use super::inputs;
use super::random::Random;

type Check<'a> = &'a dyn Fn(&[u8], &[u8]);

pub fn naive<T: Eq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    (0..=text.len()).filter(|&start| text[start..].starts_with(pattern)).collect()
}

/// Calls `check` with each text and pattern.
pub fn each(check: impl Fn(&[u8], &[u8])) {
    every_length_around_the_vector_width(&check);
    a_lone_match_at_every_alignment(&check);
    long_texts(&check);
    periods_that_keep_breaking(&check);
}

fn every_length_around_the_vector_width(check: Check) {
    let random = &mut Random(1);
    for text_len in 0..=200 {
        for len in (0..=34).chain(62..=66) {
            let text = inputs::text(random, text_len);
            check(&text, &inputs::pattern(random, &text, len));
        }
    }
}

fn a_lone_match_at_every_alignment(check: Check) {
    for len in [1, 2, 8, 16, 17, 63, 64, 65, 130] {
        for start in 0..=130 {
            for after in [0, 1, 64] {
                let pattern = vec![b'x'; len];
                check(&[&vec![b'.'; start], &pattern[..], &vec![b'.'; after]].concat(), &pattern);
            }
        }
    }
}

/// Long enough for a filter to take on all its probes.
fn long_texts(check: Check) {
    let random = &mut Random(2);
    for _ in 0..150 {
        let (text_len, longest) = (random.below(40_000), random.pick(&[17, 80, 2000]));
        let (text, len) = (inputs::text(random, text_len), 1 + random.below(longest));
        check(&text, &inputs::pattern(random, &text, len));
    }
}

fn periods_that_keep_breaking(check: Check) {
    let random = &mut Random(17);
    for _ in 0..3000 {
        let (len, period) = (1 + random.below(60), 1 + random.below(7));
        let mut text = random.string(b"ab", period).repeat(400 / period);
        let pattern = inputs::pattern(random, &text, len);
        for _ in 0..random.below(600 / len) {
            let at = random.below(text.len());
            text[at] = random.pick(b"abc");
        }
        check(&text, &pattern);
    }
}

//! Texts and patterns that are hard on a search.

use super::random::Random;

pub fn fibonacci(len: usize) -> Vec<u8> {
    let (mut shorter, mut word) = (b"a".to_vec(), b"ab".to_vec());
    while word.len() < len {
        (shorter, word) = (word.clone(), [word, shorter].concat());
    }
    word[..len].to_vec()
}

pub fn thue_morse(len: usize) -> Vec<u8> {
    (0..len).map(|i| b'a' + (i.count_ones() % 2) as u8).collect()
}

/// Noise, or a periodic or self-similar text with a few flaws.
pub fn text(random: &mut Random, len: usize) -> Vec<u8> {
    let alphabet =
        random.pick(&[&b"ab"[..], b"ACGT", b"\0\x01", b"\0\x7F\x80\xFF", "я€a".as_bytes()]);
    let mut text = match random.below(6) {
        0 => random.string(alphabet, len),
        1 => fibonacci(len),
        2 => thue_morse(len),
        _ => {
            let longest = random.pick(&[2, 8, 90]);
            let period = 1 + random.below(longest);
            random.string(alphabet, period).into_iter().cycle().take(len).collect()
        }
    };
    for _ in 0..random.below(4).min(len) {
        text[random.below(len)] = random.pick(alphabet);
    }
    text
}

/// A piece of `text`, wrapping around its end, and at times with a flaw.
pub fn pattern(random: &mut Random, text: &[u8], len: usize) -> Vec<u8> {
    let start = random.below(text.len() + 1);
    let mut pattern: Vec<u8> = text.iter().cycle().skip(start).take(len).copied().collect();
    pattern.resize(len, b'a');
    if len > 0 && random.below(3) == 0 {
        pattern[random.below(len)] ^= 3;
    }
    pattern
}

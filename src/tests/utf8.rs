use super::inputs::Owned;
use super::on_both_paths;
use super::random::Random;
use crate::io::unit::Unit;
use crate::io::utf8::{is_utf8, positions};

/// The bytes on both sides of each boundary in UTF-8's rules.
const EDGES: &[u8] =
    b"\x7F\x80\x8F\x90\x9F\xA0\xBF\xC0\xC1\xC2\xDF\xE0\xE1\xED\xEF\xF0\xF1\xF4\xF5\xFF";

fn agrees_with_std(bytes: &[u8]) {
    let expected = std::str::from_utf8(bytes).is_ok();
    on_both_paths(|| assert_eq!(is_utf8(Owned::new(bytes).get()), expected, "{bytes:X?}"));
}

fn text(random: &mut Random) -> String {
    let alphabet =
        random.pick(&["a", "aя", "яz\u{80}\u{7FF}", "a\u{800}\u{D7FF}€\u{10000}\u{10FFFF}"]);
    let len = random.below(200);
    random.string(&alphabet.chars().collect::<Vec<_>>(), len).into_iter().collect()
}

#[test]
fn every_edge_sequence_at_the_seams() {
    for at in (0..=4).chain(61..=68).chain(124..=131) {
        for &lead in EDGES {
            for &second in EDGES {
                for rest in [*b"aaa", *b"\x80aa", *b"\x80\x80a", *b"\x80\x80\x80", *b"a\x80a"] {
                    let mut bytes = [b'a'; 136];
                    bytes[at..at + 5].copy_from_slice(&[lead, second, rest[0], rest[1], rest[2]]);
                    agrees_with_std(&bytes);
                    agrees_with_std(&bytes[..at + 2]);
                }
            }
        }
    }
}

#[test]
fn damaged_text() {
    let random = &mut Random(9);
    for _ in 0..10_000 {
        let mut bytes = text(random).into_bytes();
        agrees_with_std(&bytes);
        agrees_with_std(&bytes[..random.below(bytes.len() + 1)]);
        bytes.insert(random.below(bytes.len() + 1), random.pick(EDGES));
        agrees_with_std(&bytes);
        bytes.remove(random.below(bytes.len()));
        agrees_with_std(&bytes);
    }
}

#[test]
fn positions_count_characters() {
    let random = &mut Random(10);
    on_both_paths(|| {
        for stride in (1..150).cycle().take(1000) {
            let text = text(random);
            let bytes = Owned::new(text.as_bytes());
            let mut position = positions(bytes.get(), Unit::Characters);
            for (index, (offset, _)) in text.char_indices().enumerate().step_by(stride) {
                assert_eq!(position(offset), index);
            }
            assert_eq!(position(text.len()), text.chars().count());
        }
    });
}

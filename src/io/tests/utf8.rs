use super::{printed, COUNTED_BYTES};
use crate::io::characters::utf8::{self, Utf8};
use crate::io::characters::{positions, Unit};
use crate::io::formats::by_lines::ByLines::Verbatim;
use crate::io::tests::random::Random;
use crate::io::{Input, Output, Settings};
use crate::problems::{multi, search};

/// The best that this processor has, and the portable ones.
fn both_paths() -> [&'static Utf8; 2] {
    [utf8::fastest(), &utf8::portable::UTF8]
}

/// The bytes on both sides of each boundary in UTF-8's rules.
const EDGES: &[u8] =
    b"\x7F\x80\x8F\x90\x9F\xA0\xBF\xC0\xC1\xC2\xDF\xE0\xE1\xED\xEF\xF0\xF1\xF4\xF5\xFF";

fn agrees_with_std(bytes: &[u8]) {
    let expected = bytes.utf8_chunks().next().map_or(0, |chunk| chunk.valid().len());
    for passes in both_paths() {
        assert_eq!((passes.valid_len)(bytes), expected, "{bytes:X?}");
    }
}

fn text(random: &mut Random) -> String {
    let alphabet =
        random.pick(&["a", "aя", "яz\u{80}\u{7FF}", "a\u{800}\u{D7FF}€\u{10000}\u{10FFFF}"]);
    let len = random.below(400);
    random.string(&alphabet.chars().collect::<Vec<_>>(), len).into_iter().collect()
}

#[test]
fn every_edge_sequence_at_the_seams() {
    for at in (0..=4).chain(13..=17).chain(28..=33).chain(61..=68).chain(124..=131).chain(252..=259)
    {
        for &lead in EDGES {
            for &second in EDGES {
                for rest in [*b"aaa", *b"\x80aa", *b"\x80\x80a", *b"\x80\x80\x80", *b"a\x80a"] {
                    let mut bytes = [b'a'; 264];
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
    let output = Output::new(std::io::sink());
    for stride in (1..150).cycle().take(1000) {
        let text = text(random) + "é";
        let mut input = Input::new(text.as_bytes(), &output, Settings::default());
        let line = Verbatim.line(&mut input, "the text").unwrap();
        let (mut rising, any) =
            (positions::counter(&input, line), positions::table(&input, line, Unit::Characters));
        let offsets = text.char_indices().map(|(offset, _)| offset).chain([text.len()]);
        for (index, offset) in offsets.enumerate() {
            assert_eq!(any(offset), index);
            let padded = [text.as_bytes(), &[b'a'; 64]].concat();
            assert_eq!(both_paths().map(|path| (path.characters)(&padded, offset)), [index; 2]);
            if index % stride == 0 {
                assert_eq!(rising(offset), index);
            }
        }
    }
}

#[test]
fn each_line_is_judged_alone_though_one_pass_covers_many() {
    let (random, output) = (&mut Random(24), Output::new(std::io::sink()));
    let mut line = |_| {
        let mut bytes = (text(random) + "é").into_bytes();
        if random.below(5) == 0 {
            bytes.insert(random.below(bytes.len()), random.pick(EDGES));
        }
        bytes
    };
    let lines: Vec<Vec<u8>> = (0..3000).map(&mut line).collect();
    let file = lines.join(&b'\n');
    let mut input = Input::new(&file[..], &output, Settings::default());
    for bytes in &lines {
        let line = Verbatim.line(&mut input, "a line").unwrap();
        assert_eq!(
            positions::unit(&mut input, &[line]) == Unit::Characters,
            std::str::from_utf8(bytes).is_ok()
        );
        input.lines.release();
    }
}

/// What is known to be UTF-8 is a range of the buffer, whose bytes move at each read.
#[test]
fn a_broken_line_is_noticed_wherever_the_buffer_has_moved_it() {
    let output = Output::new(std::io::sink());
    let good = "é".repeat(40) + "\n";
    for before in (0..3000).step_by(37) {
        let file =
            [good.repeat(before).as_bytes(), b"\xE9\n", good.repeat(1000).as_bytes()].concat();
        let mut input = Input::new(&file[..], &output, Settings::default());
        for index in 0..=before {
            let line = Verbatim.line(&mut input, "a line").unwrap();
            assert_eq!(
                positions::unit(&mut input, &[line]) == Unit::Bytes,
                index == before,
                "line {index}"
            );
            input.lines.release();
        }
    }
}

#[test]
fn counting_characters_is_linear_in_the_text_and_the_matches() {
    let text = "é".repeat(5000);
    let (pair, list) = (format!("1\n{text}\né\n"), format!("1\n{text}\n1\né\n"));
    for (solve, file) in
        [(search::solve as fn(&mut Input, &Output) -> _, pair), (multi::solve, list)]
    {
        let answers = printed(|output| {
            solve(&mut Input::new(file.as_bytes(), output, Settings::default()), output).unwrap();
        });
        assert!(answers.ends_with(" 4998 4999\n"));
        assert!((1..=text.len() + 64 * 5000).contains(&COUNTED_BYTES.take()));
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn the_vector_check_is_chosen_where_the_processor_has_it() {
    let has_features = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt");
    let is_portable = std::ptr::eq(utf8::fastest(), &utf8::portable::UTF8);
    assert_eq!(is_portable, !has_features);
}

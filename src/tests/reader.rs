use super::on_both_paths;
use super::random::Random;
use crate::io::console::Console;
use crate::io::lines::Lines;
use crate::io::output::Output;
use crate::problems::search;
use std::io::{self, Read};

/// Gives at most `size` bytes a read, and is interrupted before each.
struct Chunks<'a> {
    rest: &'a [u8],
    size: usize,
    interrupted: bool,
}

impl Read for Chunks<'_> {
    fn read(&mut self, space: &mut [u8]) -> io::Result<usize> {
        self.interrupted = !self.interrupted;
        if self.interrupted {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let len = self.size.min(space.len());
        self.rest.read(&mut space[..len])
    }
}

fn lines_in_chunks(bytes: &[u8], size: usize) -> Vec<String> {
    let mut lines = Lines::new(Box::new(Chunks { rest: bytes, size, interrupted: false }));
    let (mut output, mut found) = (Output::new(Box::new(io::sink())), Vec::new());
    while let Some(line) = lines.read(&mut output).unwrap() {
        let text = String::from_utf8(lines.get(line).to_vec()).unwrap();
        assert_eq!((line.ascii, line.number), (text.is_ascii(), found.len() as u64 + 1));
        found.push(text);
        lines.release();
    }
    found
}

#[test]
fn chunks_of_every_size_give_the_same_lines() {
    let random = &mut Random(11);
    for _ in 0..60 {
        let line = |_| {
            let alphabet = random.pick(&[&['a', ' '][..], &['я', '€', '😀', '\u{A0D}', 'x']]);
            let len = random.pick(&[1, 2, 5, 63, 64, 65]);
            random.string(alphabet, len).into_iter().collect::<String>()
        };
        let mut expected: Vec<String> = (0..5).map(line).collect();
        expected.insert(1 + random.below(4), String::new());
        let ends = random.pick(&[&["\n"][..], &["\r\n"], &["\r"], &["\n", "\r\n"]]);
        let whole: String = expected.iter().map(|line| line.clone() + random.pick(ends)).collect();
        let text = random.pick(&[&whole[..], whole.trim_end_matches(['\r', '\n'])]);
        let marked = format!("\u{FEFF}{text}");
        let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
        let files: [Vec<u8>; 4] =
            [text.into(), marked.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)];
        for (file, size) in
            files.iter().flat_map(|file| (1..=20).chain([1000]).map(move |size| (file, size)))
        {
            on_both_paths(|| assert_eq!(lines_in_chunks(file, size), expected, "chunks of {size}"));
        }
    }
}

#[test]
fn utf16_that_grows_most_fits_the_buffer() {
    let line = "€".repeat(100_000);
    let file: Vec<u8> =
        format!("\u{FEFF}{line}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(lines_in_chunks(&file, usize::MAX) == [line]);
}

/// The main job with a line limit of 100 bytes: its status, answers and messages.
fn with_small_limit(input: impl Read) -> (i32, String, String) {
    let (mut answers, mut messages) = (Vec::new(), Vec::new());
    let mut console = Console::new(input, &mut answers, &mut messages);
    console.lines.limit = 100;
    let status = console.solve(search::solve);
    (status, String::from_utf8(answers).unwrap(), String::from_utf8(messages).unwrap())
}

#[test]
fn the_limit_does_not_count_the_line_end() {
    let file = |len: usize| format!("1\r\n{}b\r\nb\r\n", "a".repeat(len - 1));
    assert_eq!(with_small_limit(file(100).as_bytes()), (0, "99\n".into(), String::new()));
    let (status, _, message) = with_small_limit(file(101).as_bytes());
    assert_eq!(status, 1);
    assert!(message.starts_with("error: line 2: expected a line of at most"), "{message}");
}

#[test]
fn an_endless_look_ahead_is_refused() {
    let (status, answers, message) = with_small_limit(b"2\naa\na\n".chain(io::repeat(b'\n')));
    assert_eq!((status, &answers[..]), (1, "0 1\n"));
    assert!(message.contains("would be held at once"), "{message}");
}

#[test]
fn cases_and_the_blank_lines_around_them_are_not_held() {
    let blanks = " \n".repeat(100_000);
    let file = format!("{blanks}100000\n{}{blanks}", "ab\nb\n".repeat(100_000));
    assert!(with_small_limit(file.as_bytes()) == (0, "1\n".repeat(100_000), String::new()));
}

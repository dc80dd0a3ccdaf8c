use super::{printed, COUNTED_BYTES};
use crate::io::error::Error;
use crate::io::lines::scan::{fastest_line_end, portable_line_end, LineEnd};
use crate::io::lines::Lines;
use crate::io::tests::random::Random;
use crate::io::{Input, Output, Settings};
use crate::problems::table::{Solver, PROBLEMS};
use crate::problems::{search, spoj_najpf};
use std::cell::Cell;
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

fn lines_in_chunks(bytes: &[u8], size: usize, line_end: LineEnd) -> Vec<String> {
    let (output, mut found) = (Output::new(io::sink()), Vec::new());
    let mut lines = Lines::new(Chunks { rest: bytes, size, interrupted: false }, &output);
    lines.line_end = line_end;
    while let Some(line) = lines.read().unwrap() {
        let text = String::from_utf8(lines[line].to_vec()).unwrap();
        assert_eq!((line.is_ascii, line.number), (text.is_ascii(), found.len() as u64 + 1));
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
        let ends = random.pick(&[&["\n"][..], &["\r\n"], &["\r"], &["\n", "\r\n", "\r\r\r\n"]]);
        let whole: String = expected.iter().map(|line| line.clone() + random.pick(ends)).collect();
        let text = random.pick(&[&whole[..], whole.trim_end_matches(['\r', '\n'])]);
        let text = text.to_string() + random.pick(&["", "\x1A"]);
        let marked = format!("\u{FEFF}{text}");
        let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
        let files: [Vec<u8>; 4] = [
            text.clone().into(),
            marked.clone().into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
        ];
        for (file, size) in
            files.iter().flat_map(|file| (1..=20).chain([1000]).map(move |size| (file, size)))
        {
            for line_end in [fastest_line_end(), portable_line_end] {
                assert_eq!(lines_in_chunks(file, size, line_end), expected, "chunks of {size}");
            }
        }
    }
}

const MIB: usize = 1 << 20;

/// The main job with a line limit of 1 MiB: its answers, and its error if there is one.
fn with_small_limit(reader: impl Read) -> (String, String) {
    solved_with_small_limit(&search::solve, reader)
}

fn solved_with_small_limit(solve: &Solver, reader: impl Read) -> (String, String) {
    let mut message = String::new();
    let answers = printed(|output| {
        let mut input = Input::new(reader, output, Settings::default());
        input.lines.limit = MIB;
        let result = solve(&mut input, output).and_then(|()| input.check_left_over());
        if let Err(Error::Failed(text)) = result {
            message = text;
        }
    });
    (answers, message)
}

#[test]
fn the_limit_does_not_count_the_line_end() {
    let file = |len: usize| format!("1\r\n{}b\r\nb\r\n", "a".repeat(len - 1));
    assert_eq!(with_small_limit(file(MIB).as_bytes()), (format!("{}\n", MIB - 1), String::new()));
    let (_, message) = with_small_limit(file(MIB + 1).as_bytes());
    assert!(message.starts_with("line 2: expected a line of at most 1 MiB"), "{message}");
}

#[test]
fn an_endless_line_is_refused() {
    let (_, message) = with_small_limit(io::repeat(0));
    assert!(message.starts_with("line 1: expected a line of at most 1 MiB"), "{message}");
}

#[test]
fn endless_utf16_is_refused() {
    let (_, message) = with_small_limit(b"\xFF\xFE".chain(io::repeat(0)));
    assert_eq!(message, "line 1: cannot read the input: it is over 256 MiB of UTF-16");
}

#[test]
fn an_endless_look_ahead_is_refused() {
    let (answers, message) = with_small_limit(b"2\naa\na\n".chain(io::repeat(b'\n')));
    assert_eq!(answers, "0 1\n");
    assert!(message.ends_with("over 3 MiB would be held at once"), "{message}");
}

#[test]
fn cases_and_the_blank_lines_around_them_are_not_held() {
    let blanks = "       \n".repeat(MIB / 2);
    let file = format!("{blanks}{MIB}\n{}{blanks}", "ab\nb\n".repeat(MIB));
    assert!(with_small_limit(file.as_bytes()) == ("1\n".repeat(MIB), String::new()));
}

#[test]
fn every_format_holds_one_case_at_a_time() {
    let (cases, text) = (500, "a".repeat(10_000));
    let count = &format!("{cases}\n")[..];
    for (module, opening, case, answer) in [
        ("search", count, "TEXT\nb\n", "-1\n"),
        ("search", count, "TEXT\n \n", "-1\n"),
        ("multi", count, "TEXT\n1\nb\n", "-1\n"),
        ("grid", count, "1 10000\nTEXT\n1 1\nb\n", "-1\n"),
        ("hackerrank_grid_search", count, "1 10000\nTEXT\n1 1\nb\n", "NO\n"),
        ("spoj_najpf", count, "TEXT b\n", "Not Found\n"),
        ("kattis_stringmatching", "", "b\nbTEXT\n", "0\n"),
        ("kattis_stringmultimatching", "", "1\nb\nbTEXT\n", "0\n"),
    ] {
        let problem = PROBLEMS.iter().find(|problem| problem.module == module).unwrap();
        let file = opening.to_string() + &case.replace("TEXT", &text).repeat(cases);
        let (answers, message) = solved_with_small_limit(problem.solve, file.as_bytes());
        assert_eq!((answers.matches(answer).count(), &message[..]), (cases, ""), "{module}");
    }
}

#[test]
fn a_line_of_many_words_is_scanned_once() {
    thread_local!(static SCANNED: Cell<usize> = Cell::default());
    let file = format!("1000{}\n", " abab ab".repeat(1000));
    let answers = printed(|output| {
        let mut input = Input::new(file.as_bytes(), output, Settings::default());
        input.lines.line_end = |bytes| {
            let (len, is_ascii) = portable_line_end(bytes);
            SCANNED.set(SCANNED.get() + len);
            (len, is_ascii)
        };
        spoj_najpf::solve(&mut input, output).unwrap();
    });
    assert_eq!(answers, ["2\n1 3\n"; 1000].join("\n"));
    assert_eq!(SCANNED.get(), file.trim_end().len());
}

#[test]
fn the_crs_after_many_words_are_stripped_once() {
    let file = format!("\n1000{}{}\n", " abab ab".repeat(1000), "\r".repeat(500));
    COUNTED_BYTES.set(0);
    let outcome = solved_with_small_limit(&spoj_najpf::solve, file.as_bytes());
    assert_eq!(outcome, (["2\n1 3\n"; 1000].join("\n"), String::new()));
    assert_eq!(COUNTED_BYTES.get(), 500);
}

#[test]
#[cfg(target_arch = "x86_64")]
fn the_vector_scan_is_chosen_where_the_processor_has_it() {
    // A function may have several addresses, so the two are told apart by what they need: only the
    // portable one finds a line end that has no padding after it.
    let is_portable = std::panic::catch_unwind(|| fastest_line_end()(b"\n")).is_ok();
    assert_eq!(is_portable, !is_x86_feature_detected!("avx2"));
}

//! `template words` is where a solution to a problem of one's own starts.

mod support;

use std::path::PathBuf;
use support::build::{answers, build, size_sent, source, with_main};
use support::{run_program, Outcome};

/// Each argument names a call of the reader, and what that call gives is printed.
const CALLER: &str = r#"
fn main() -> Fallible<()> {
    let mut input = Reader(read_input()?);
    for call in std::env::args().skip(1) {
        match call.as_str() {
            "word" => print!("[{}]", input.word()?.escape_ascii()),
            "line" => print!("[{}]", input.line()?.escape_ascii()),
            "i32" => print!("[{}]", input.parse::<i32>()?),
            "f64" => print!("[{}]", input.parse::<f64>()?),
            _ => print!("[{}]", input.parse::<String>()?),
        }
    }
    Ok(())
}
"#;

fn starter_with(main: &str, other_kinds: &[&str]) -> PathBuf {
    let source = source(&[&["template", "words"], other_kinds].concat());
    build("starter", &with_main(&source, main))
}

#[test]
fn words_numbers_and_lines_mix_however_the_file_is_saved() {
    let program = starter_with(CALLER, &[]);
    for (input, calls, expected) in [
        ("13 5\n", "i32 i32", "[13][5]"),
        ("\n \t-7\n\n2.50\x0Cé\tb", "i32 f64 String word", "[-7][2.5][é][b]"),
        ("3\na b\n", "i32 line", "[3][a b]"),
        ("3 \t\n a b \nc\n", "i32 line word", "[3][ a b ][c]"),
        ("add  a b\nc", "word line line", "[add][a b][c]"),
        ("2\n\n \n", "i32 line line", "[2][][ ]"),
    ] {
        for (mark, line_end, end) in [("", "\n", ""), ("\u{FEFF}", "\r\n", "\x1A")] {
            let file = format!("{mark}{}{end}", input.replace('\n', line_end));
            let outcome = run_program(&program, &Vec::from_iter(calls.split(' ')), file.as_bytes());
            assert_eq!((outcome.status, &outcome.stdout[..]), (0, expected), "{file:?}");
        }
    }
    let latin1 = run_program(&program, &["word", "line"], b"caf\xE9\n\xE0 b\n");
    assert_eq!(latin1.stdout, r"[caf\xe9][\xe0 b]");
}

#[test]
fn input_that_ends_early_or_does_not_parse_is_an_error_that_says_so() {
    let program = starter_with(CALLER, &[]);
    for (input, call, error) in [
        (&b"a\n \n"[..], "word", "the input ends early"),
        (b"a", "i32", "the input ends early"),
        (b"a \r\n", "line", "the input ends early"),
        (b"a 3000000000", "i32", "cannot parse `3000000000` as i32"),
        (b"a \xFF", "String", "a word to parse is not UTF-8"),
    ] {
        let expected =
            Outcome { status: 1, stdout: "[a]".into(), stderr: format!("Error: {error:?}\n") };
        assert_eq!(run_program(&program, &["word", call], input), expected);
    }
}

#[test]
fn it_passes_the_tests_that_the_readme_copies() {
    assert!(include_str!("../README.md").contains("cp samples/cses-2103/example/* samples/mine"));
    let program = build("words", &source(&["template", "words"]));
    let input = include_str!("../samples/cses-2103/example/1.in");
    assert_eq!(answers(&program, input), include_str!("../samples/cses-2103/example/1.out"));
}

#[test]
fn it_is_short_and_safe() {
    let source = source(&["template", "words"]);
    let lines = source.lines().take_while(|&line| line != "mod rabin_karp {").count();
    assert!(lines <= 75, "{lines} lines");
    assert!(!source.contains("unsafe"));
}

#[test]
fn with_any_other_kind_it_has_find_items_and_room_for_a_longer_main() {
    let main = r#"fn main() { print!("{}", rabin_karp::find_items(&[7, 7], &[7]).count()) }"#;
    for kind in ["search", "fast", "multi", "grid", "substrings"] {
        assert_eq!(answers(&starter_with(main, &[kind]), ""), "2");
        let size = size_sent(&source(&["template", "words", kind]));
        assert!(size <= 48_000, "words {kind} has {size} bytes");
    }
}

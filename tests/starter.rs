//! `template words` is where a solution to a problem of one's own starts.

mod support;

use std::path::{Path, PathBuf};
use support::build::{answers, build, size_sent, source, with_main};
use support::random::Random;
use support::{run_program, Outcome};

/// Each argument names a call of the reader, and what that call gives is printed. No line end is
/// printed, so all the output still waits in `out` if a call panics.
const CALLER: &str = r#"
fn main() -> Fallible<()> {
    let mut input = Reader::new(read_input()?);
    let mut out = io::BufWriter::new(io::stdout());
    for call in std::env::args().skip(1) {
        match call.as_str() {
            "word" => write!(out, "[{}]", input.word().escape_ascii())?,
            "line" => write!(out, "[{}]", input.line().escape_ascii())?,
            "rest_of_line" => write!(out, "[{}]", input.rest_of_line().escape_ascii())?,
            "has_word" => write!(out, "[{}]", input.has_word())?,
            "has_line" => write!(out, "[{}]", input.has_line())?,
            "u8" => write!(out, "[{}]", input.parse::<u8>())?,
            "f64" => write!(out, "[{}]", input.parse::<f64>())?,
            "String" => write!(out, "[{}]", input.parse::<String>())?,
            _ => while input.has_word() { write!(out, "[{}]", input.parse::<u8>())? },
        }
    }
    Ok(out.flush()?)
}
"#;

const PANICKED: i32 = 101;

fn starter_with(main: &str, other_kinds: &[&str]) -> PathBuf {
    let source = source(&[&["template", "words"], other_kinds].concat());
    build("starter", &with_main(&source, main))
}

/// The outcomes of the `calls` on the input as it is, and as an old Windows editor saves it.
fn outcomes(program: &Path, input: &str, calls: &str) -> [Outcome; 2] {
    let calls = Vec::from_iter(calls.split(' '));
    let files = [input.into(), format!("\u{FEFF}{}\x1A", input.replace('\n', "\r\n"))];
    files.map(|file| run_program(program, &calls, file.as_bytes()))
}

/// The line of the program's source that a panic names.
fn blamed_line(program: &Path, stderr: &str) -> String {
    let (_, place) = stderr.split_once("starter.rs:").unwrap();
    let number: usize = place.split(':').next().unwrap().parse().unwrap();
    let source = std::fs::read_to_string(program.with_extension("rs")).unwrap();
    source.lines().nth(number - 1).unwrap().trim().into()
}

#[test]
fn words_numbers_and_lines_mix_however_the_file_is_saved() {
    let program = starter_with(CALLER, &[]);
    for (input, calls, expected) in [
        ("13 5\n", "every_u8", "[13][5]"),
        ("\n \t-7\n\n2.50\x0Cé\tb", "f64 f64 String word", "[-7][2.5][é][b]"),
        ("3 \t\n a b \nc\n", "u8 line word", "[3][ a b ][c]"),
        ("add  a b\nc", "word rest_of_line rest_of_line", "[add][ a b][c]"),
        ("ann\nbob hi\n", "word rest_of_line word rest_of_line", "[ann][][bob][hi]"),
        ("2\n\na b\n", "u8 line line", "[2][][a b]"),
        ("2\n", "u8 has_line", "[2][false]"),
        ("2\n\n", "u8 has_line", "[2][true]"),
    ] {
        for Outcome { status, stdout, .. } in outcomes(&program, input, calls) {
            assert_eq!((status, &stdout[..]), (0, expected), "{input:?}");
        }
    }
    let latin1 = run_program(&program, &["word", "line", "String"], b"caf\xE9\n\xE0 b\n\xFF");
    assert_eq!(latin1.stdout, r"[caf\xe9][\xe0 b]");
    assert!(latin1.stderr.contains("cannot parse `\u{FFFD}` as alloc::string::String"));
}

#[test]
fn a_read_that_does_not_fit_panics_at_its_call_and_keeps_what_was_printed() {
    let program = starter_with(CALLER, &[]);
    for (input, calls, printed, message) in [
        ("1 2\n300 4\n", "every_u8", "[1][2]", "cannot parse `300` as u8"),
        ("2 x\ny\n", "u8 line", "[2]", "`x` is left on this line: read it with rest_of_line"),
        ("a\n \n", "word word", "[a]", "expected a word, but the input ends"),
        ("a", "word f64", "[a]", "expected f64, but the input ends"),
        ("a \n", "word line", "[a]", "expected a line, but the input ends"),
        ("a\n", "line rest_of_line", "[a]", "expected a line, but the input ends"),
    ] {
        let last_call = calls.rsplit(' ').next().unwrap();
        let arm = if last_call == "every_u8" { "_".into() } else { format!("{last_call:?}") };
        for Outcome { status, stdout, stderr } in outcomes(&program, input, calls) {
            assert_eq!((status, &stdout[..]), (PANICKED, printed), "{input:?}");
            assert!(stderr.contains(message), "{stderr}");
            assert!(blamed_line(&program, &stderr).starts_with(&format!("{arm} =>")), "{stderr}");
        }
    }
}

/// A naive reader. If `is_after_word`, its first line is what is left of that word's line.
struct Model<'a> {
    lines: Vec<&'a str>,
    is_after_word: bool,
}

impl<'a> Model<'a> {
    /// What the call gives, or `None` if it must panic.
    fn call(&mut self, name: &str) -> Option<String> {
        let has_word = self.lines.iter().any(|line| !line.trim().is_empty());
        let has_whole_line = self.lines.len() > usize::from(self.is_after_word);
        Some(match name {
            "has_word" => has_word.to_string(),
            "has_line" => (has_word || has_whole_line).to_string(),
            "word" => self.word()?.into(),
            "u8" => self.word()?.parse::<u8>().ok()?.to_string(),
            "rest_of_line" if self.is_after_word => {
                let rest = self.remove_line()?;
                rest.strip_prefix([' ', '\t']).unwrap_or(rest).into()
            }
            "line" if self.is_after_word => {
                self.remove_line().filter(|rest| rest.trim().is_empty())?;
                self.remove_line()?.into()
            }
            _ => self.remove_line()?.into(),
        })
    }

    fn word(&mut self) -> Option<&'a str> {
        while self.lines.first()?.trim().is_empty() {
            self.lines.remove(0);
        }
        let word = self.lines[0].split_whitespace().next()?;
        self.lines[0] = self.lines[0].split_once(word)?.1;
        self.is_after_word = true;
        Some(word)
    }

    fn remove_line(&mut self) -> Option<&'a str> {
        self.is_after_word = false;
        (!self.lines.is_empty()).then(|| self.lines.remove(0))
    }
}

#[test]
fn random_calls_on_random_inputs_agree_with_a_naive_model() {
    let program = starter_with(CALLER, &[]);
    let random = &mut Random(65);
    let long_word = "w".repeat(31);
    let pieces = ["1", "30", "a", &long_word, " ", " ", "\t", "\x0C", "\n", "\n", "\n"];
    for _ in 0..500 {
        let len = random.below(14);
        let input = random.string(&pieces, len).concat();
        let mut model = Model { lines: input.lines().collect(), is_after_word: false };
        let reads = random.string(&["word", "word", "u8", "line", "rest_of_line"], 6);
        let calls = Vec::from_iter(reads.iter().flat_map(|&read| ["has_word", "has_line", read]));
        let values = Vec::from_iter(calls.iter().map_while(|call| model.call(call)));
        let status = if values.len() == calls.len() { 0 } else { PANICKED };
        let shown = |value: &String| format!("[{}]", value.as_bytes().escape_ascii());
        let expected = String::from_iter(values.iter().map(shown));
        for found in outcomes(&program, &input, &calls.join(" ")) {
            assert_eq!((found.status, &found.stdout), (status, &expected), "{input:?} {reads:?}");
        }
    }
}

/// If either question scanned the input, these loops would take some 10^11 steps.
#[test]
fn loops_over_the_questions_are_linear() {
    let main = r#"fn main() -> Fallible<()> {
        let mut input = Reader::new(read_input()?);
        let mut reads = 0;
        while input.has_line() && input.has_word() {
            if reads < 1_000_000 { input.line() } else { input.word() };
            reads += 1;
        }
        print!("{} {}", reads, (0..1_000_000).any(|_| input.has_line() || input.has_word()));
        Ok(())
    }"#;
    let input = ["\n", "a ", " "].map(|piece| piece.repeat(1_000_000)).concat();
    assert_eq!(answers(&starter_with(main, &[]), input), "2000000 false");
}

#[test]
fn it_passes_the_tests_that_the_readme_copies() {
    assert!(include_str!("../README.md").contains("cp samples/cses-2103/example/* samples/mine"));
    let program = build("words", &source(&["template", "words"]));
    let input = include_str!("../samples/cses-2103/example/1.in");
    assert_eq!(answers(&program, input), include_str!("../samples/cses-2103/example/1.out"));
}

#[test]
fn the_vector_in_the_readme_is_read() {
    let vector = "(0..n).map(|_| input.parse()).collect()";
    assert!(include_str!("../README.md").contains(vector));
    let main = format!(
        "fn main() -> Fallible<()> {{
            let mut input = Reader::new(read_input()?);
            let n: usize = input.parse();
            let numbers: Vec<i64> = {vector};
            Ok(print!(\"{{:?}}\", numbers))
        }}"
    );
    assert_eq!(answers(&starter_with(&main, &[]), "3\n5 -1\n7 9\n"), "[5, -1, 7]");
}

#[test]
fn it_is_safe_rust() {
    assert!(!source(&["template", "words"]).contains("unsafe"));
}

#[test]
fn with_any_other_kind_it_has_find_items_and_fits_codeforces() {
    let main = r#"fn main() { print!("{}", rabin_karp::find_items(&[7, 7], &[7]).count()) }"#;
    for kind in ["search", "fast", "multi", "grid", "substrings"] {
        assert_eq!(answers(&starter_with(main, &[kind]), ""), "2");
        let size = size_sent(&source(&["template", "words", kind]));
        assert!(size <= 65_535, "words {kind} has {size} bytes");
    }
}

//! What a user tests is what they submit. For one job, the binary, its bundle and its templates
//! give the same exit status and the same answers.

mod support;

use std::path::PathBuf;
use support::build::{build, source};
use support::decode::is_cr_only;
use support::harness::difference::first_difference;
use support::harness::paths;
use support::harness::samples::samples_up_to;
use support::random::Random;
use support::{large, naive, run, run_program, Outcome};

const UNTIDY_FILES_PER_JOB: usize = 300;

/// The files that can be submitted for one job, each with the command that prints it.
struct Submissions {
    job: &'static str,
    programs: Vec<(String, PathBuf)>,
}

impl Submissions {
    fn new(job: &'static str) -> Self {
        let fast = if job == "search" { "fast".into() } else { format!("{job} fast") };
        let commands =
            [format!("bundle {job}"), format!("template {job}"), format!("template {fast}")];
        let program = |command: String| {
            let program =
                build(&command.replace(' ', "-"), &source(&Vec::from_iter(command.split(' '))));
            (command, program)
        };
        Submissions { job, programs: commands.map(program).into() }
    }

    fn outcomes(&self, input: &[u8]) -> Vec<(&str, Outcome)> {
        let mut outcomes = vec![("the binary", run(&[self.job], input))];
        for (command, program) in &self.programs {
            outcomes.push((command, run_program(program, &[], input)));
        }
        outcomes
    }

    fn check_error(&self, input: &[u8], cause: &str) {
        for (name, Outcome { status, stderr, .. }) in self.outcomes(input) {
            assert!(status == 1 && stderr.contains(cause), "{name}: {stderr}");
        }
    }

    /// Holds the binary and each submission to the `expected` exit status and answers.
    fn check(&self, input: &[u8], (status, expected): (i32, &str)) {
        for (name, outcome) in self.outcomes(input) {
            let context =
                format!("{name} on {:.300}: {}", input.escape_ascii().to_string(), outcome.stderr);
            if let Some(cause) = refusal(input).filter(|_| name.starts_with("template")) {
                assert!(outcome.status == 1 && outcome.stderr.contains(cause), "{context}");
                continue;
            }
            assert_eq!(outcome.status, status, "{context}");
            assert_eq!(first_difference(expected, &outcome.stdout), None, "{context}");
        }
    }

    /// Holds them all to the naive solver, on the job's samples, a large input and untidy files.
    fn check_against_naive(&self) {
        let samples = samples_up_to(naive::MAX_SAMPLE_LEN as usize);
        let samples = samples.iter().filter(|sample| paths::job(sample) == self.job);
        let random = &mut Random(57);
        let untidy = (0..UNTIDY_FILES_PER_JOB).map(|_| untidy_file(random, self.job));
        let mut answered = 0;
        for input in samples.map(|it| paths::read(it)).chain(untidy).chain([large::input(self.job)])
        {
            let (status, answers) = naive::solve(self.job, &input);
            self.check(&input, (status, &answers));
            answered += usize::from(status == 0);
        }
        assert!(answered > UNTIDY_FILES_PER_JOB / 2, "too few files test any answer: {answered}");
    }
}

/// The cause that a template names, if this is a file that no judge sends.
fn refusal(input: &[u8]) -> Option<&'static str> {
    let has_mark = input.starts_with(b"\xFF\xFE") || input.starts_with(b"\xFE\xFF");
    let has_zeros = matches!(input, [1..=127, 0, _, 0, ..] | [0, 1..=127, 0, ..]);
    (has_mark || has_zeros).then_some("UTF-16").or(is_cr_only(input).then_some("CR-only"))
}

/// The lines of one case, in a few letters so that patterns often match.
fn case(random: &mut Random, job: &str) -> Vec<String> {
    let letters =
        random.pick(&[&['a', 'b'][..], &['a', 'é'], &['é', '日', '😀'], &['a', 'é', ' ']]);
    let [len, patterns, height, width] = [9, 3, 2, 2].map(|most| 1 + random.below(most));
    let blank_pattern = random.pick(&[Some(" "), Some(" \t"), None, None, None, None]);
    let mut line = |len| String::from_iter(random.string(letters, len));
    match job {
        "search" => vec![line(len), blank_pattern.map_or(line(patterns - 1), String::from)],
        "multi" => {
            [line(len), patterns.to_string()].into_iter().chain((1..=patterns).map(line)).collect()
        }
        _ => {
            let mut lines = Vec::new();
            for (height, width) in [(3, len), (height, width)] {
                lines.push(format!("{height} {width}"));
                lines.extend((0..height).map(|_| line(width)));
            }
            lines
        }
    }
}

/// A few cases, with slips of typing and saving.
fn untidy_file(random: &mut Random, job: &str) -> Vec<u8> {
    let cases = 1 + random.below(3);
    let mut lines =
        vec![random.pick(&[cases, cases, cases, cases, cases - 1, cases + 1]).to_string()];
    (0..cases).for_each(|_| lines.extend(case(random, job)));
    for _ in 0..random.below(3) {
        let at = random.below(lines.len());
        match random.below(3) {
            0 => lines[at] += random.pick(&[" ", "\t", "\r", "\r ", "\x0C"]),
            _ => lines.insert(at + random.below(2), random.pick(&["", "", " ", " \t"]).into()),
        }
    }
    let line_end = random.pick(&["\n", "\n", "\r\n", "\r\r\n", "\r", "\n\n"]);
    let text = lines.join(line_end) + random.pick(&[line_end, line_end, "", "\x1A"]);
    match random.below(8) {
        0 => format!("\u{FEFF}{text}").into(),
        1 => support::utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
        // In Windows-1252, these accents have their Unicode numbers, and other letters are lost.
        2 | 3 => text.chars().map(|letter| u8::try_from(letter).unwrap_or(b'?')).collect(),
        _ => text.into(),
    }
}

#[test]
fn search() {
    let all = Submissions::new("search");
    all.check("1\nnaïve\nv\n".as_bytes(), (0, "3\n"));
    all.check("1\né\n\n".as_bytes(), (0, "0 1\n"));
    all.check("1\na日😀é\n\n".as_bytes(), (0, "0 1 2 3 4\n"));
    // These line ends fall on every offset within the chunks that the readers scan.
    let lines = (1..100).map(|len| format!("{}b\nb\n", "a".repeat(len)));
    let positions = String::from_iter((1..100).map(|len| format!("{len}\n")));
    all.check(format!("99\n{}", String::from_iter(lines)).as_bytes(), (0, &positions));
    all.check(b"1\ncaf\xE9s\ns\n", (0, "4\n"));
    all.check(b"1\n\xC3\xA9a\n\xA9\n", (0, "1\n"));
    all.check(b"1\nabab\r\r\nab\r\r\n", (0, "0 2\n"));
    all.check(b"1\na b\n \n", (0, "1\n"));
    all.check(b"1\n\nab\nb\n\ncd\nc\n", (1, "-1\n"));
    all.check(b"1\nab\nb\n\ncd\nc\n", (0, "1\n"));
    all.check(b"1\n\n \n\t\n", (0, "-1\n"));
    all.check(b"0", (0, ""));
    // Where a pattern is due, a line of spaces is the pattern, even if skipping it would fit T.
    all.check(b"2\na b\n \n \ncd\nc\n", (0, "1\n0\n"));
    all.check(b"2\nab\nb\n \ncd\nc\n", (0, "1\n0\n"));
    for (input, answers) in [
        (&b"1\na b\n \nend\n"[..], "1\n"),
        (b"2\na b\n \nc d\n \nabc\nb\n", "1\n1\n"),
        (b"1\nab\n \nb\n", "-1\n"),
    ] {
        all.check(input, (1, answers));
        all.check_error(input, "line 3: blank, but read as data");
    }
    all.check_error(b"\n2\nab\nb\n\t\ncd\nc\nef\n", "line 5: blank");
    all.check_against_naive();
}

#[test]
fn multi() {
    let all = Submissions::new("multi");
    all.check("1\nnaïve café\n2\nv\ncafé\n".as_bytes(), (0, "3\n6\n"));
    all.check(b"1\n\xC3\xA9a\n2\na\n\xFF\n", (0, "2\n-1\n"));
    // Each unit has 7 bytes, so matches fall on every offset within the 64 bytes of a table's entry.
    let long = format!("1\n{}\n2\na\n😀\n", "aé😀".repeat(100));
    all.check(long.as_bytes(), (0, &naive::solve("multi", long.as_bytes()).1));
    all.check(b"1\nab\n1\n \nb\n", (1, "-1\n"));
    all.check_error(b"1\n \nab\n1\nb\n", "; line 2");
    all.check_against_naive();
}

#[test]
fn grid() {
    let all = Submissions::new("grid");
    all.check("1\n2 3\néab\nabé\n1 2\nab\n".as_bytes(), (0, "0,1 1,0\n"));
    // As bytes, U+0100 then NUL hold U+0001 one byte in.
    all.check("1\n1 3\n\u{100}\0\u{1}\n1 1\n\u{1}\n".as_bytes(), (0, "0,2\n"));
    all.check(b"1\n1 2\nab\n1 1\n \nb\n", (1, "-1\n"));
    all.check_error(b"1\n1 1\n \na\n1 1\na\n", "; line 3");
    for rectangle in ["1 1\nab", "1 2\na", "0 1", "1 0\n ", "1 1 1\na"] {
        all.check(format!("1\n{rectangle}\n1 1\na\n").as_bytes(), (1, ""));
        all.check(format!("1\n1 1\na\n{rectangle}\n").as_bytes(), (1, ""));
    }
    all.check_against_naive();
}

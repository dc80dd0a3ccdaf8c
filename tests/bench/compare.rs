//! `cargo bench`: the binary and the files to submit, beside the textbook algorithm and KMP.
//!
//! All run as whole processes on the same file, in turns, and must print the same answers. This
//! program plays the two rivals itself, when it is started with one's name.

#[path = "../../src/io/print/decimal.rs"]
mod decimal;
#[path = "../support/random.rs"]
mod random;
mod rivals;

use random::Random;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const BINARY: &str = env!("CARGO_BIN_EXE_rabin-karp");
const TMP: &str = env!("CARGO_TARGET_TMPDIR");
const TEXT_LEN: usize = 20_000_000;
const PATTERN_LEN: usize = 1000;
const SHORT_CASES: usize = 500_000;
const RUNS: usize = 9;
const LETTERS: &[u8] = b"abcdefghijklmnopqrstuvwxyz";

fn main() -> io::Result<()> {
    let mut borders = Vec::new();
    match std::env::args().nth(1).as_deref() {
        Some("textbook") => rivals::play(rivals::textbook),
        Some("kmp") => {
            rivals::play(|text, pattern, out| rivals::kmp(text, pattern, out, &mut borders))
        }
        _ => compare(),
    }
}

fn compare() -> io::Result<()> {
    fs::create_dir_all(TMP)?;
    // Each is given its name as an argument. `search` is the binary's main job.
    let programs = [
        ("search", BINARY.into()),
        ("bundle", submission("bundle")?),
        ("template fast", submission("template fast")?),
        ("template", submission("template")?),
        ("kmp", std::env::current_exe()?),
        ("textbook", std::env::current_exe()?),
    ];
    let names: String = programs.iter().map(|(name, _)| format!("{name:>15}")).collect();
    println!("{:18}{names}", "median ms");
    let file = Path::new(TMP).join("bench.txt");
    for (kind, input) in [
        ("random letters", one_long_case(LETTERS, false)),
        ("random DNA", one_long_case(b"ACGT", false)),
        ("all letters equal", one_long_case(b"a", false)),
        ("near misses", one_long_case(b"a", true)),
        ("many short cases", short_cases()),
    ] {
        fs::write(&file, input)?;
        let cell = |time: Duration| format!("{:15.1}", time.as_secs_f64() * 1000.0);
        println!(
            "{kind:18}{}",
            String::from_iter(medians(&programs, &file)?.into_iter().map(cell))
        );
    }
    fs::remove_file(file)
}

/// Builds what this command prints, as a judge would.
fn submission(command: &str) -> io::Result<PathBuf> {
    let source = Path::new(TMP).join(format!("bench-{}.rs", command.replace(' ', "-")));
    let program = source.with_extension(std::env::consts::EXE_EXTENSION);
    fs::write(&source, Command::new(BINARY).args(command.split(' ')).output()?.stdout)?;
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition", "2021", "-O", "-o"]).args([&program, &source]);
    assert!(rustc.status()?.success(), "{command} does not build");
    Ok(program)
}

fn medians(programs: &[(&str, PathBuf)], file: &Path) -> io::Result<Vec<Duration>> {
    let run = |(name, program): &(&str, PathBuf), sink: Stdio| {
        let output =
            Command::new(program).arg(name).stdin(File::open(file)?).stdout(sink).output()?;
        assert!(output.status.success(), "{name} failed");
        io::Result::Ok(output.stdout)
    };
    let answers = run(&programs[0], Stdio::piped())?;
    for program in &programs[1..] {
        assert!(run(program, Stdio::piped())? == answers, "{} answers otherwise", program.0);
    }
    let mut times = vec![Vec::new(); programs.len()];
    for _ in 0..RUNS {
        for (program, times) in programs.iter().zip(&mut times) {
            let start = Instant::now();
            run(program, Stdio::null())?;
            times.push(start.elapsed());
        }
    }
    Ok(times.iter_mut().map(|times| *times.select_nth_unstable(RUNS / 2).1).collect())
}

/// The pattern is a piece of the text, with a wrong letter in the middle if it `is_flawed`.
fn one_long_case(alphabet: &[u8], is_flawed: bool) -> Vec<u8> {
    let text = Random(1).string(alphabet, TEXT_LEN);
    let mut pattern = text[TEXT_LEN / 2..][..PATTERN_LEN].to_vec();
    if is_flawed {
        pattern[PATTERN_LEN / 2] = b'!';
    }
    [b"1\n", &text[..], b"\n", &pattern, b"\n"].concat()
}

/// Texts of 10 to 60 letters, and patterns of 1 to 5.
fn short_cases() -> Vec<u8> {
    let mut random = Random(2);
    let mut input = format!("{SHORT_CASES}\n").into_bytes();
    for (shortest, longest) in [(10, 60), (1, 5)].repeat(SHORT_CASES) {
        let len = shortest + random.below(longest - shortest + 1);
        input.extend(random.string(b"abcd", len));
        input.push(b'\n');
    }
    input
}

//! `cargo bench`: the binary beside the textbook algorithm and KMP, at two sizes.
//!
//! All three run as whole processes on the same file, and must print the same answers. This
//! program plays the two rivals itself, when it is started with one's name.

#[path = "../support/random.rs"]
mod random;

use random::Random;
use std::fs::{self, File};
use std::io::{self, BufRead, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const PATTERN_LEN: usize = 1000;
const RUNS: usize = 5;

fn main() -> io::Result<()> {
    match std::env::args().nth(1).as_deref() {
        Some("textbook") => play(textbook),
        Some("kmp") => play(kmp),
        _ => compare(),
    }
}

fn compare() -> io::Result<()> {
    let (rival, file) =
        (std::env::current_exe()?, Path::new(env!("CARGO_TARGET_TMPDIR")).join("bench.txt"));
    let ours = Path::new(env!("CARGO_BIN_EXE_rabin-karp"));
    println!("{:10}{:>12}{:>12}{:>12}{:>12}", "ms", "text bytes", "rabin-karp", "textbook", "kmp");
    for kind in ["letters", "dna", "all equal", "near miss"] {
        for len in [2_000_000, 20_000_000] {
            fs::write(&file, input(kind, len))?;
            print!("{kind:10}{len:12}");
            let mut answers = Vec::new();
            for (program, job) in [(ours, "search"), (&rival, "textbook"), (&rival, "kmp")] {
                let run = |sink| {
                    Command::new(program).arg(job).stdin(File::open(&file)?).stdout(sink).output()
                };
                answers.push(run(Stdio::piped())?.stdout);
                let mut times = Vec::new();
                for _ in 0..RUNS {
                    let start = Instant::now();
                    assert!(run(Stdio::null())?.status.success());
                    times.push(start.elapsed());
                }
                times.sort();
                print!("{:12.1}", times[RUNS / 2].as_secs_f64() * 1000.0);
            }
            println!();
            assert!(answers.iter().all(|answer| *answer == answers[0]), "the answers differ");
        }
    }
    fs::remove_file(file)
}

fn input(kind: &str, len: usize) -> Vec<u8> {
    let alphabet: &[u8] = match kind {
        "letters" => b"abcdefghijklmnopqrstuvwxyz",
        "dna" => b"ACGT",
        _ => b"a",
    };
    let text = Random(1).string(alphabet, len);
    let mut pattern = text[len / 2..][..PATTERN_LEN].to_vec();
    if kind == "near miss" {
        pattern[PATTERN_LEN / 2] = b'b';
    }
    [b"1\n", &text[..], b"\n", &pattern, b"\n"].concat()
}

/// Answers the one case on standard input.
fn play(search: fn(&[u8], &[u8]) -> Vec<usize>) -> io::Result<()> {
    let lines = io::stdin().lock().split(b'\n').collect::<io::Result<Vec<_>>>()?;
    let mut output = BufWriter::new(io::stdout().lock());
    match search(&lines[1], &lines[2]).split_last() {
        Some((last, others)) => {
            others.iter().try_for_each(|start| write!(output, "{start} "))?;
            writeln!(output, "{last}")?;
        }
        None => writeln!(output, "-1")?,
    }
    output.flush()
}

/// Base 256, modulus 101, and every hit compared in full.
fn textbook(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let push = |hash: u32, &byte: &u8| (hash * 256 + u32::from(byte)) % 101;
    let h = (1..pattern.len()).fold(1, |power, _| push(power, &0));
    let (wanted, mut hash) =
        (pattern.iter().fold(0, push), text[..pattern.len() - 1].iter().fold(0, push));
    let mut found = Vec::new();
    for (start, window) in text.windows(pattern.len()).enumerate() {
        hash = push(hash, &window[window.len() - 1]);
        if hash == wanted && window == pattern {
            found.push(start);
        }
        hash += u32::from(window[0]) * (101 - h);
    }
    found
}

fn kmp(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    // `borders[len]` is the longest proper border of the first `len` bytes.
    let advance = |borders: &[usize], mut len: usize, byte: u8| loop {
        match pattern.get(len) {
            Some(&next) if next == byte => break len + 1,
            _ if len == 0 => break 0,
            _ => len = borders[len],
        }
    };
    let mut borders = vec![0, 0];
    for len in 1..pattern.len() {
        borders.push(advance(&borders, borders[len], pattern[len]));
    }
    let (mut found, mut len) = (Vec::new(), 0);
    for (at, &byte) in text.iter().enumerate() {
        len = advance(&borders, len, byte);
        if len == pattern.len() {
            found.push(at + 1 - len);
        }
    }
    found
}

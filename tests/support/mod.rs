//! Runs the binary as a user would, and finds the samples.

// Each test program uses its own part of this.
#![allow(dead_code)]

pub mod build;
pub mod large;
pub mod naive;
pub mod random;
pub mod scratch;

use assert_cmd::Command;
use std::fs;
use std::path::{Path, PathBuf};

pub const BINARY: &str = env!("CARGO_BIN_EXE_rabin-karp");

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl From<std::process::Output> for Outcome {
    fn from(output: std::process::Output) -> Self {
        Outcome {
            status: output.status.code().expect("killed by a signal"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    run_program(Path::new(BINARY), arguments, input.as_ref())
}

pub fn run_program(program: &Path, arguments: &[&str], input: &[u8]) -> Outcome {
    Command::new(program).args(arguments).write_stdin(input).output().unwrap().into()
}

/// Every name in the table of problems, as the help lists them.
pub fn problems() -> Vec<String> {
    let help = run(&["--help"], "").stdout;
    let (_, rows) = help.split_once("Problems:\n").unwrap();
    rows.lines().map(|row| row.split_whitespace().next().unwrap().into()).collect()
}

pub struct Sample {
    /// The name of its folder, or `search` at the top.
    pub job: String,
    pub file_name: String,
    pub input: Vec<u8>,
}

pub fn samples() -> Vec<Sample> {
    let entries = |folder: &Path| {
        let mut paths: Vec<_> =
            fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| !name(path).starts_with('.'));
        paths.sort();
        paths
    };
    let sample = |job: String, path: PathBuf| Sample {
        job,
        file_name: name(&path),
        input: fs::read(path).unwrap(),
    };
    let mut samples = Vec::new();
    for path in entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("samples")) {
        if path.is_dir() {
            samples.extend(entries(&path).into_iter().map(|file| sample(name(&path), file)));
        } else {
            samples.push(sample("search".into(), path));
        }
    }
    samples
}

fn name(path: &Path) -> String {
    path.file_name().unwrap().to_string_lossy().into()
}

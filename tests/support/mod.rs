//! Runs the binary as a user would.

// Each test program uses its own part of this.
#![allow(dead_code)]

pub mod build;
pub mod decode;
#[clippy::msrv = "1.85"]
pub mod harness;
pub mod large;
pub mod naive;
pub mod random;

use assert_cmd::Command;
use harness::limits::Limits;
use std::path::Path;

pub const BINARY: &str = env!("CARGO_BIN_EXE_rabin-karp");
/// Cargo's folder for the temporary files of tests.
pub const TMP: &str = env!("CARGO_TARGET_TMPDIR");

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
    run_program(BINARY.as_ref(), arguments, input.as_ref())
}

pub fn run_program(program: &Path, arguments: &[&str], input: &[u8]) -> Outcome {
    let mut command = Command::new(program);
    // Many shells set this, and a backtrace would make each expected panic slow.
    command.env_remove("RUST_BACKTRACE");
    command.args(arguments).write_stdin(input).output().unwrap().into()
}

pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

/// Every name in the table of problems, as the help lists them.
pub fn problems() -> Vec<String> {
    let mut binary = Command::new(BINARY);
    let help = binary.arg("--help").timeout(Limits::STATED.time).unwrap().stdout;
    let help = String::from_utf8(help).unwrap();
    let (_, rows) = help.split_once("Problems:\n").unwrap();
    rows.lines().map(|row| row.split_whitespace().next().unwrap().into()).collect()
}

//! The golden-file harness passes and fails when it should, on samples that each test sets up.

mod answers;
mod binary;
mod checkers;
mod false_passes;
mod layouts;
mod only;
mod skipped;
mod snapshots;
mod solutions;
mod summary;
#[path = "../support/mod.rs"]
mod support;
mod time_limit;

use std::env;
use std::process::Command;
use std::time::Duration;
use support::harness::scratch::Scratch;
use support::harness::Harness;
use support::Outcome;

/// Files in a test's package can stand in for the harness's settings.
const FAKE_BINARY: &str = "fake-binary.exe";
const FAKE_TOOLS: &str = "fake-tools";
const SHORT_TIME_LIMIT: &str = "short-time-limit";
const LOW_OUTPUT_LIMIT: &str = "low-output-limit";
const ONLY: &str = "only";
const TIME_LIMIT: &str = "time-limit";

#[test]
#[ignore = "the other tests run this one in their own folders"]
fn harness() {
    let package = env::current_dir().unwrap();
    let mut harness = Harness { builds: package.join("builds"), ..Harness::default() };
    if package.join(LOW_OUTPUT_LIMIT).exists() {
        harness.limits.mebibytes = 1;
    }
    if package.join(SHORT_TIME_LIMIT).exists() {
        harness.limits.time = Duration::from_secs(1);
    }
    if package.join(FAKE_BINARY).exists() {
        harness.binary = package.join(FAKE_BINARY);
    }
    harness.assert_samples_match();
}

/// Runs the harness in the package, with this value of `INSTA_UPDATE`.
fn run_in(package: &Scratch, update: &str) -> Outcome {
    let mut test = Command::new(env::current_exe().unwrap());
    test.args(["--exact", "harness", "--ignored", "--nocapture"]).current_dir(&package.0);
    // `cargo insta test` sets these. The first must not let a wrong output pass.
    test.env("INSTA_FORCE_PASS", "1").env_remove("INSTA_FORCE_UPDATE");
    // Many shells set this, and it must not reach the program under test.
    test.env("RUST_BACKTRACE", "1");
    let path = env::var_os("PATH").unwrap();
    let folders = [package.0.join(FAKE_TOOLS)].into_iter().chain(env::split_paths(&path));
    test.env("PATH", env::join_paths(folders).unwrap());
    test.env("ONLY", package.read(ONLY).unwrap_or_default());
    test.env("TIME_LIMIT", package.read(TIME_LIMIT).unwrap_or_default());
    test.env("INSTA_UPDATE", update).output().unwrap().into()
}

/// The faults that the harness lists.
fn faults(package: &Scratch, update: &str) -> Vec<String> {
    let Outcome { status, stderr, .. } = run_in(package, update);
    // The indented lines of a fault are joined to its first.
    let joined = stderr.replace("\n    ", " ");
    let list = joined.lines().skip_while(|line| !line.contains("do not match:")).skip(1);
    let faults = Vec::from_iter(list.take_while(|line| !line.is_empty()));
    assert_eq!(status == 0, faults.is_empty(), "{stderr}");
    let with_slashes = |fault: &&str| fault.replace(std::path::MAIN_SEPARATOR, "/");
    faults.iter().map(with_slashes).collect()
}

/// The harness must list exactly one fault.
#[track_caller]
fn sole_fault(package: &Scratch, update: &str) -> String {
    let [fault] = <[String; 1]>::try_from(faults(package, update)).unwrap();
    fault
}

/// The harness must list a fault with this text before, during and after a run that records.
#[track_caller]
fn assert_always_fails(package: &Scratch, text: &str) {
    for update in ["no", "unseen", "no"] {
        let faults = faults(package, update);
        assert!(faults.iter().any(|fault| fault.contains(text)), "{update}: {faults:?}");
    }
}

/// The lines that a passing run prints, without the slowest input's time.
#[track_caller]
fn report(package: &Scratch, update: &str) -> Vec<String> {
    let Outcome { status, stderr, .. } = run_in(package, update);
    assert_eq!(status, 0, "{stderr}");
    let lines = stderr.lines().map(|line| line.split("; the slowest").next().unwrap());
    lines.map(|line| line.replace(std::path::MAIN_SEPARATOR, "/")).collect()
}

/// The paths of the snapshots in the package, below tests/snapshots/.
fn snapshots(package: &Scratch) -> Vec<String> {
    let folder = package.0.join("tests/snapshots");
    let files = if folder.exists() { support::harness::paths::files(&folder) } else { Vec::new() };
    let relative = files.iter().map(|file| file.strip_prefix(&folder).unwrap());
    relative.map(|file| file.to_str().unwrap().replace('\\', "/")).collect()
}

/// Makes the harness take this program for the binary.
fn fake_binary(package: &Scratch, source: &str) {
    let program = support::build::build("fake-binary", source);
    std::fs::rename(program, package.0.join(FAKE_BINARY)).unwrap();
}

/// A package whose solution, in samples/own/, prints `NO` whatever its input is.
fn says_no() -> Scratch {
    let package = Scratch::new();
    package.write("samples/own/main.rs", r#"fn main() { println!("NO") }"#);
    package
}

/// The package of `says_no`, with these names and contents beside its solution.
fn with_files(files: &[(&str, &str)]) -> Scratch {
    let package = says_no();
    files.iter().for_each(|(file, content)| package.write(format!("samples/own/{file}"), content));
    package
}

/// Stores a snapshot that `says_no` matches, as if the file had been recorded as an input.
fn record_no(package: &Scratch, file: &str) {
    let snapshot = "---\nsource: tests/golden.rs\n---\nstatus 0\n--- stdout\nNO\n--- stderr\n";
    package.write(format!("tests/snapshots/own__{file}.snap"), snapshot);
}

/// The answer to this input is `position`.
fn input(position: usize) -> String {
    format!("1\n{}a\na\n", ".".repeat(position))
}

/// A solution that prints its input.
const ECHO: &str =
    "fn main() { std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }";

const EXIT_STATUS_1: &str = if cfg!(windows) { "exit code: 1" } else { "exit status: 1" };

const NONE: [&str; 0] = [];

//! Runs a user's checker on an output, and makes sure first that it can reject one.

use super::paths::snapshot_path;
use super::program::{Program, Run};
use super::report::{end_of, start_of, Fault};
use super::samples::{inputs, Roles};
use super::snapshots::{as_text, recorded_output};
use crate::support::decode::{decode, with_lf_line_ends};
use std::fs;
use std::path::{absolute, Path, PathBuf};

const REJECTS_NOTHING: &str = "accepts an empty output for every answer that is not blank
it must reject by its exit status, as a failed assert! does
what it prints does not count, and debug_assert! is off";

/// Where an answer is from, and its text or the reason why that cannot be read.
type Answer = (String, Result<Vec<u8>, String>);

/// Tries an empty output against each answer that is not blank, until one is rejected.
pub fn ensure_it_rejects(checker: &Program, solver: &Program, roles: &Roles) -> Result<(), Fault> {
    let mut verdict = Ok(());
    for (input, files) in inputs(roles) {
        let answers = answers(input, files, || solver.run(&[""; 0], input).stdout);
        let texts = answers.into_iter().flat_map(|(_, text)| text);
        for text in texts.filter(|text| !text.trim_ascii().is_empty()) {
            if !run(checker, input, b"", &text).status.is_ok_and(|exit| exit.success()) {
                return Ok(());
            }
            verdict = Err((checker.name().into(), REJECTS_NOTHING.into()));
        }
    }
    verdict
}

/// Gives a report for each answer against which the checker does not accept the output.
pub fn rejections(checker: &Program, input: &Path, files: &[PathBuf], out: &[u8]) -> Vec<String> {
    let rejection = |(origin, text): Answer| {
        let text = match text {
            Ok(text) => text,
            Err(error) => return Some(format!("cannot read {origin}: {error}")),
        };
        let Run { status, stdout, stderr, .. } = run(checker, input, out, &text);
        let verdict = match status {
            Ok(exit) if exit.success() => return None,
            Ok(exit) => format!("rejects the output, with {exit}"),
            Err(failure) => failure,
        };
        let mut lines = vec![format!("{} {verdict}\nthe answer is from {origin}", checker.name())];
        lines.extend([start_of("output", out), start_of("answer", &text)].concat());
        lines.extend([end_of("checker", &stdout), end_of("checker", &stderr)].concat());
        Some(lines.join("\n"))
    };
    answers(input, files, || out.into()).into_iter().filter_map(rejection).collect()
}

/// The answer `files`, or else the input's snapshot, or else the `output` as it would be recorded.
fn answers(input: &Path, files: &[PathBuf], output: impl FnOnce() -> Vec<u8>) -> Vec<Answer> {
    let snapshot = snapshot_path(input);
    let found = if !files.is_empty() {
        let read = |file| fs::read(file).map_err(|error| error.to_string());
        files.iter().map(|file| (file.display().to_string(), read(file))).collect()
    } else if snapshot.exists() {
        vec![(snapshot.display().to_string(), recorded_output(&snapshot))]
    } else {
        vec![("this output, as there is no snapshot yet".into(), Ok(as_text(&output()).into()))]
    };
    let clean = |bytes: Vec<u8>| Ok(with_lf_line_ends(&decode(&bytes).ok_or("broken UTF-16")?));
    found.into_iter().map(|(origin, bytes)| (origin, bytes.and_then(clean))).collect()
}

fn run(checker: &Program, input: &Path, output: &[u8], answer: &[u8]) -> Run {
    let folder = &checker.folder;
    folder.write("output", output);
    folder.write("answer", answer);
    // The order is testlib's. The paths are absolute, since the checker runs in its own folder.
    let paths = [absolute(input).unwrap(), folder.0.join("output"), folder.0.join("answer")];
    checker.run(&paths, input)
}

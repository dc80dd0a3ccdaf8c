//! Runs a user's checker on an output, and makes sure first that it can reject one.

use super::limits::Limits;
use super::paths::snapshot_path;
use super::program::{Program, Run};
use super::report::{end_of, start_of, Fault, Tally};
use super::runner::Runner;
use super::samples::{inputs, Roles};
use super::snapshots::{as_text, recorded_output};
use crate::support::decode::{decode, with_lf_line_ends};
use std::fs;
use std::path::{absolute, Path, PathBuf};
use std::time::Duration;

const REJECTS_NOTHING: &str = "accepts an empty output for every answer that is not blank";
const CONTRACT: &str =
    "a checker must be silent to accept, and exit with a status other than 0 to reject";

/// A checker that waits for more output never ends on an empty one, and that counts as a rejection.
const TIME_FOR_AN_EMPTY_OUTPUT: Duration = Duration::from_secs(2);

/// Where an answer is from, and its text or the reason why that cannot be read.
type Answer = (String, Result<Vec<u8>, String>);

/// Tries an empty output against each answer that is not blank, until one is rejected.
pub fn ensure_it_rejects(
    checker: &Program,
    solver: &mut Runner,
    roles: &Roles,
) -> Result<(), Fault> {
    let time = checker.limits.time.min(TIME_FOR_AN_EMPTY_OUTPUT);
    let limits = Limits { time, ..checker.limits };
    let mut verdict = Ok(());
    for (input, files) in inputs(roles) {
        let answers = answers(input, files, || solver.preview(input));
        let texts = answers.into_iter().flat_map(|(_, text)| text);
        for text in texts.filter(|text| !text.trim_ascii().is_empty()) {
            if objection(&run(checker, input, b"", &text, limits)).is_some() {
                return Ok(());
            }
            verdict = Err((checker.name().into(), format!("{REJECTS_NOTHING}\n{CONTRACT}")));
        }
    }
    verdict
}

/// Gives a report for each answer against which the checker does not accept the output.
pub fn rejections(
    checker: &Program,
    input: &Path,
    files: &[PathBuf],
    out: &[u8],
    tally: &mut Tally,
) -> Vec<String> {
    let rejection = |(origin, text): Answer| {
        let text = match text {
            Ok(text) => text,
            Err(error) => return Some(format!("cannot read {origin}: {error}")),
        };
        let run = run(checker, input, out, &text, checker.limits);
        tally.note_any_time_out(input, &run);
        let verdict = objection(&run)?;
        let mut lines = vec![format!("{} {verdict}\nthe answer is from {origin}", checker.name())];
        lines.extend([start_of("output", out), start_of("answer", &text)].concat());
        lines.extend([end_of("checker", &run.stdout), end_of("checker", &run.stderr)].concat());
        Some(lines.join("\n"))
    };
    answers(input, files, || out.into()).into_iter().filter_map(rejection).collect()
}

/// A checker accepts only by exiting with 0 in silence, since many reject by printing a verdict.
fn objection(run: &Run) -> Option<String> {
    let printed = run.stdout.len() + run.stderr.len();
    match &run.status {
        Err(failure) => Some(failure.clone()),
        Ok(exit) if !exit.success() => Some(format!("rejects the output, with {exit}")),
        Ok(_) if printed > 0 => Some(format!("exits with 0, but prints {printed} B\n{CONTRACT}")),
        Ok(_) => None,
    }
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

fn run(checker: &Program, input: &Path, output: &[u8], answer: &[u8], limits: Limits) -> Run {
    let folder = &checker.folder;
    folder.write("output", output);
    folder.write("answer", answer);
    // The order is testlib's. The paths are absolute, since the checker runs in its own folder.
    let paths = [absolute(input).unwrap(), folder.0.join("output"), folder.0.join("answer")];
    checker.run(&paths, input, limits)
}

//! Compares samples with their golden files: a judge's answers, or else a snapshot.

use super::difference::{first_difference, judged_difference};
use super::paths::{files, snapshot_path};
use super::samples::{is_answer, samples, Sample};
use super::snapshots::{against_snapshot, snapshots_without_a_sample};
use super::{naive, problems, run, Outcome};
use std::fs;
use std::path::{Path, PathBuf};

/// Checks everything under samples/ and tests/snapshots/, and only then fails, with all the faults.
pub fn assert_samples_match() {
    let jobs = [problems(), vec!["explain".into()]].concat();
    let samples = samples();
    let mut faults = Vec::new();
    for sample in &samples {
        let found = match jobs.contains(&sample.job) {
            true => faults_of(sample),
            false => vec![format!("its folder {:?} is not named after a problem", sample.job)],
        };
        faults.extend(found.iter().map(|fault| format!("{}: {fault}", sample.path.display())));
    }
    for answer in answers_without_an_input(&samples) {
        faults.push(format!("{}: this answer has no input of the same stem", answer.display()));
    }
    for snapshot in snapshots_without_a_sample() {
        faults.push(format!("{}: its sample is gone, so delete it too", snapshot.display()));
    }
    assert!(faults.is_empty(), "some golden files do not match:\n{}\n", faults.join("\n"));
}

fn faults_of(sample: &Sample) -> Vec<String> {
    let outcome = run(&[&sample.job], &sample.input);
    if sample.answers.is_empty() {
        let faults = [
            against_snapshot(&snapshot_path(&sample.path), &outcome),
            against_naive(&sample.job, &sample.input, &outcome),
        ];
        return faults.into_iter().flatten().collect();
    }
    if outcome.status != 0 {
        return vec![format!("exit status {}: {}", outcome.status, outcome.stderr.trim_end())];
    }
    sample.answers.iter().filter_map(|answer| against_answer(answer, &outcome)).collect()
}

fn against_answer(answer: &Path, outcome: &Outcome) -> Option<String> {
    let difference = match fs::read(answer) {
        Ok(expected) => judged_difference(&expected, outcome.stdout.as_bytes())?,
        Err(error) => error.to_string(),
    };
    Some(format!("differs from {}: {difference}", answer.display()))
}

/// How the `outcome` of `job` on `input` differs from a naive solver's.
pub fn against_naive(job: &str, input: &[u8], outcome: &Outcome) -> Option<String> {
    let (twin, answers) = match job {
        "explain" => ("search", as_answers(&outcome.stdout)),
        _ => (job, outcome.stdout.clone()),
    };
    let (status, expected) = naive::solve(twin, input);
    let difference = if outcome.status != status {
        format!("expected exit status {status}, found {}: {}", outcome.status, outcome.stderr)
    } else if outcome.stderr.contains("error: line ") != (status == 1) {
        format!("exit status {status} came with {:?}", outcome.stderr)
    } else {
        first_difference(&expected, &answers)?
    };
    Some(format!("differs from a naive solver: {difference}"))
}

/// The matches of a dry run, as the main job prints them.
fn as_answers(dry_run: &str) -> String {
    let answer = |case: &str| {
        let found = case.lines().filter_map(|line| line.strip_prefix("Pattern found at index "));
        let found = found.collect::<Vec<_>>().join(" ");
        (if found.is_empty() { "-1".into() } else { found }) + "\n"
    };
    format!("\n{dry_run}").split("\nCase ").skip(1).map(answer).collect()
}

fn answers_without_an_input(samples: &[Sample]) -> impl Iterator<Item = PathBuf> + '_ {
    let has_input = |answer: &PathBuf| samples.iter().any(|sample| sample.answers.contains(answer));
    files("samples").into_iter().filter(move |file| is_answer(file) && !has_input(file))
}

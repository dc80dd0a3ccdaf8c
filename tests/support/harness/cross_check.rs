//! Holds an outcome of the binary to the naive solver's.

use super::difference::first_difference;
use crate::support::{naive, Outcome};

/// How the `outcome` of `job` on `input` differs from a naive solver's.
pub fn against_naive(job: &str, input: &[u8], outcome: &Outcome) -> Option<String> {
    let (twin, answers) = match job {
        "explain" => ("search", as_answers(&outcome.stdout)),
        _ => (job, outcome.stdout.clone()),
    };
    let (status, expected) = naive::solve(twin, input);
    let difference = if outcome.status != status {
        format!("expected exit status {status}, found {}", outcome.status)
    } else if outcome.stderr.contains("error: line ") != (status == 1) {
        format!("standard error does not fit exit status {status}")
    } else {
        first_difference(&expected, &answers)?
    };
    Some(format!("differs from the naive solver in tests/support/naive.rs: {difference}"))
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

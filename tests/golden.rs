//! Compares every input under samples/ with its golden file. See support/harness/mod.rs for how.

mod support;

use support::harness::paths::job;
use support::harness::samples::{find, inputs};
use support::harness::Harness;

#[test]
fn samples_match_their_golden_files() {
    Harness::default().assert_samples_match();
}

#[test]
fn every_problem_has_a_sample() {
    let known = support::problems();
    let problems = find(|file| known.contains(&job(file)));
    let jobs = Vec::from_iter(problems.values().flat_map(inputs).map(|(input, _)| job(input)));
    for problem in known {
        assert!(jobs.contains(&problem), "add samples/{problem}/");
    }
}

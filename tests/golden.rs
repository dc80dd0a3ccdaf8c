//! Compares every input under samples/ with its golden file. See support/golden.rs for how.

mod support;

use support::golden::Harness;
use support::paths::{files, job};

#[test]
fn samples_match_their_golden_files() {
    Harness::default().assert_samples_match();
}

#[test]
fn every_problem_has_a_sample() {
    let samples = files("samples");
    for problem in support::problems() {
        assert!(samples.iter().any(|sample| job(sample) == problem), "add samples/{problem}/");
    }
}

//! Compares every input under samples/ with its golden file. See support/harness/mod.rs for how.

mod support;

use support::harness::pairing::pair;
use support::harness::paths::{job, sample_files};
use support::harness::Harness;

#[test]
fn samples_match_their_golden_files() {
    Harness::default().assert_samples_match();
}

#[test]
fn every_problem_has_a_sample() {
    let inputs = pair(&sample_files()).inputs;
    for problem in support::problems() {
        assert!(inputs.keys().any(|input| job(input) == problem), "add samples/{problem}/");
    }
}

//! Compares every input under samples/ with its golden file. See support/golden.rs for how.

mod support;

#[test]
fn samples_match_their_golden_files() {
    support::golden::assert_samples_match();
}

#[test]
fn every_problem_has_a_sample() {
    let samples = support::samples::samples();
    for problem in support::problems() {
        assert!(samples.iter().any(|sample| sample.job == problem), "add samples/{problem}/");
    }
}

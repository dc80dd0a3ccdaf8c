//! Inputs that have no answer file.

use crate::support::{self, scratch::Scratch, Outcome};
use crate::{faults, NONE};

#[test]
fn each_sample_has_its_own_snapshot_and_one_run_writes_all_that_differ() {
    let package = &Scratch::new();
    let samples = [
        ("a.txt", "search__a.txt"),
        ("search/a.txt", "search/a.txt"),
        ("search/b.txt", "search__b.txt"),
        ("search/x/a.txt", "search/x/a.txt"),
        ("search/x__a.txt", "search__x__a.txt"),
        ("search/y/a.txt", "search/y/a.txt"),
    ];
    // Each sample's answer is its index plus `shift`.
    let write_samples = |shift: usize| {
        for (index, (sample, _)) in samples.iter().enumerate() {
            let text = ".".repeat(index + shift);
            package.write(format!("samples/{sample}"), format!("1\n{text}a\na\n"));
        }
    };
    write_samples(0);
    assert_eq!(faults(package, "no").len(), samples.len());
    assert_eq!(faults(package, "always"), NONE);
    assert_eq!(faults(package, "no"), NONE);
    write_samples(10);
    let faults = faults(package, "new");
    for (index, (sample, snapshot)) in samples.iter().enumerate() {
        let snapshot = format!("tests/snapshots/{snapshot}.snap");
        assert_eq!(faults[index], format!("samples/{sample}: differs from {snapshot}"));
        let [old, new] = ["", ".new"].map(|end| package.read(snapshot.clone() + end).unwrap());
        assert!(old.contains(&format!("--- stdout\n{index}\n")), "{old}");
        assert!(new.contains(&format!("--- stdout\n{}\n", index + 10)), "{new}");
    }
}

#[test]
fn stored_snapshots_of_a_pair_are_no_fault() {
    let package = &Scratch::new();
    for (file, content) in [("1.in", "abab\nab\n"), ("1.out", "2\n")] {
        package.write(format!("samples/cses-1753/{file}"), content);
        package.write(format!("tests/snapshots/cses-1753__{file}.snap"), "");
    }
    assert_eq!(faults(package, "no"), NONE);
}

#[test]
fn a_wrong_outcome_differs_from_the_naive_solver() {
    let fault = |status, stdout: &str, stderr: &str| {
        let outcome = Outcome { status, stdout: stdout.into(), stderr: stderr.into() };
        support::golden::against_naive("search", b"1\nabab\nab\n", &outcome)
    };
    assert_eq!(fault(0, "0 2\n", ""), None);
    for wrong in [fault(0, "0 2", ""), fault(1, "0 2\n", ""), fault(0, "0 2\n", "error: line 1")] {
        assert!(wrong.is_some());
    }
}

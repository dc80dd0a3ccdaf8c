//! Inputs that have no answer file.

use crate::support::{self, harness::scratch::Scratch, Outcome};
use crate::{fake_binary, faults, input, report, run_in, snapshots, with_files, ECHO, NONE};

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
            package.write(format!("samples/{sample}"), input(index + shift));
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
        // The answers 1 and 11 agree in their first digit.
        let column = if index == 1 { 2 } else { 1 };
        let place = format!("standard output: line 1, column {column}");
        let difference = format!(r#"{place}: expected "{index}", found "{}""#, index + 10);
        assert_eq!(
            faults[index],
            format!("samples/{sample}: differs from {snapshot} {difference}")
        );
        let [old, new] = ["", ".new"].map(|end| package.read(snapshot.clone() + end).unwrap());
        assert!(old.contains(&format!("--- stdout\n{index}\n")), "{old}");
        assert!(new.contains(&format!("--- stdout\n{}\n", index + 10)), "{new}");
    }
}

#[test]
fn recording_new_snapshots_overwrites_no_old_one() {
    let package = &Scratch::new();
    package.write("samples/a.txt", input(1));
    assert_eq!(faults(package, "unseen"), NONE);
    package.write("samples/a.txt", input(2));
    package.write("samples/b.txt", input(3));
    let expected = ["samples/a.txt: differs from tests/snapshots/search__a.txt.snap \
        standard output: line 1, column 1: expected \"1\", found \"2\""];
    assert_eq!(faults(package, "unseen"), expected);
    assert_eq!(faults(package, "no"), expected);
}

#[test]
fn a_snapshot_that_is_written_is_named_and_does_not_count_as_compared() {
    let package = &Scratch::new();
    let recorded = |name| format!("recorded, so read it: tests/snapshots/search__{name}.txt.snap");
    let counts = |rest| format!("the binary: 0 compared with answers, {rest}");
    package.write("samples/a.txt", input(1));
    package.write("samples/b.txt", input(2));
    let expected = [recorded("a"), recorded("b"), counts("0 with snapshots, 2 recorded")];
    assert_eq!(report(package, "unseen"), expected);

    package.write("samples/b.txt", input(3));
    assert_eq!(report(package, "always"), [recorded("b"), counts("1 with snapshots, 1 recorded")]);
    for update in ["no", "unseen", "always"] {
        assert_eq!(report(package, update), [counts("2 with snapshots")]);
    }
}

#[test]
fn each_part_that_differs_is_named_with_its_place() {
    let package = &Scratch::new();
    package.write("samples/a.txt", "2\nab\nb\nab\na\n");
    let status = "exit status: expected 1, found 0";
    let stdout = r#"standard output: line 2, column 1: expected "7", found "0""#;
    let stderr = r#"standard error: line 1, column 1: expected "old", found """#;
    for (stored, expected) in [
        ("status 1\n--- stdout\n1\n0\n--- stderr\n", &[status][..]),
        ("status 0\n--- stdout\n1\n7\n--- stderr\n", &[stdout]),
        ("status 0\r\n--- stdout\r\n1\r\n7\r\n--- stderr\r\n\r\n", &[stdout]),
        ("status 0\n--- stdout\n1\n0\n--- stderr\nold\n", &[stderr]),
        ("status 1\n--- stdout\n1\n7\n--- stderr\nold\n", &[status, stdout, stderr]),
    ] {
        let snapshot = "tests/snapshots/search__a.txt.snap";
        package.write(snapshot, format!("---\nsource: some file.rs\n---\n{stored}"));
        let expected = format!("samples/a.txt: differs from {snapshot} {}", expected.join(" "));
        assert_eq!(faults(package, "no"), [expected]);
    }
}

#[test]
fn what_is_recorded_passes_however_many_crs_end_its_lines() {
    let package = &with_files(&[]);
    package.write("samples/own/main.rs", ECHO);
    for crs in 0..6 {
        package.write(format!("samples/own/{crs}.in"), "ab|\nc|d|".replace('|', &"\r".repeat(crs)));
    }
    // Stored snapshots may hold a CR at a line's end, or within a line.
    package.write("samples/own/old.in", "a\rb\r\r\n");
    let stored = "---\nsource: golden.rs\n---\nstatus 0\n--- stdout\na\rb\r\n--- stderr\n";
    package.write("tests/snapshots/own__old.in.snap", stored);
    assert_eq!(faults(package, "unseen"), NONE);
    assert_eq!(faults(package, "no"), NONE);
    // A CR within a line and a space at its end are data.
    package.write("samples/own/old.in", "ab\r\r\n");
    package.write("samples/own/0.in", "ab \r\r\ncd");
    assert_eq!(faults(package, "unseen").len(), 2);
}

#[test]
fn a_large_output_fails_in_a_few_lines_and_the_advice_comes_once() {
    let package = &Scratch::new();
    let printed_with = |last_letters: &str, update: &str| {
        for name in ["a", "b"] {
            let text = "ab".repeat(300_000) + last_letters;
            package.write(format!("samples/{name}.txt"), format!("1\n{text}\naba\n"));
        }
        let Outcome { stdout, stderr, .. } = run_in(package, update);
        let printed = stdout + &stderr;
        assert!(printed.len() < 2000 && printed.lines().count() < 30, "{printed:.2000}");
        printed
    };
    let advice = "To accept a changed output, delete its snapshot";
    assert!(!printed_with("", "new").contains(advice));
    assert!(!printed_with("", "unseen").contains(advice));
    let printed = printed_with("a", "new");
    // Each input has its fault, and that of the smallest is repeated.
    assert_eq!(printed.matches(" 599996 599998\"\n").count(), 3, "{printed}");
    assert_eq!(printed.matches(advice).count(), 1, "{printed}");
    assert!(include_str!("../README.md").contains(advice));
    for noise in ["Stopped on the first failure", "INSTA_UPDATE=always", "snapshot assertion"] {
        assert!(!printed.contains(noise), "{printed}");
    }
}

#[test]
fn a_mistyped_update_mode_is_named_and_no_sample_is_blamed() {
    let package = &Scratch::new();
    package.write("samples/a.txt", input(1));
    let Outcome { status, stderr, .. } = run_in(package, "yes-please");
    assert!(status != 0 && stderr.contains("INSTA_UPDATE cannot be \"yes-please\""), "{stderr}");
    assert!(!stderr.contains("a.txt"), "{stderr}");
}

#[test]
fn only_a_snapshot_that_holds_an_outcome_can_have_lost_its_sample() {
    let package = &Scratch::new();
    let outcome = "status 0\n--- stdout\n0\n--- stderr\n";
    let write = |name: &str, source: &str, body: &str, line_end: &str| {
        let snapshot = format!("---\nsource: tests/{source}\n---\n{body}").replace('\n', line_end);
        package.write(format!("tests/snapshots/{name}.snap"), snapshot);
    };
    package.write("samples/.keep", "");
    write("parser__tree", "parser.rs", "(a (b c))\n", "\n");
    write("parser__empty", "parser.rs", "\n", "\n");
    write("parser__log", "parser.rs", &format!("first run\n{outcome}"), "\n");
    write("explain__dry_run", "explain.rs", "Case 1\n", "\r\n");
    assert_eq!(faults(package, "no"), NONE);

    write("search__a.txt", "golden.rs", outcome, "\n");
    write("search__b.txt", "support/harness/snapshots.rs", outcome, "\r\n");
    let orphan =
        |name| format!("tests/snapshots/{name}.snap: its sample is gone, so delete it too");
    assert_eq!(faults(package, "no"), ["search__a.txt", "search__b.txt"].map(orphan));
}

#[test]
fn a_wrong_outcome_differs_from_the_naive_solver() {
    let fault = |status, stdout: &str, stderr: &str| {
        let outcome = Outcome { status, stdout: stdout.into(), stderr: stderr.into() };
        support::harness::cross_check::against_naive("search", b"1\nabab\nab\n", &outcome)
    };
    assert_eq!(fault(0, "0 2\n", ""), None);
    for wrong in [fault(0, "0 2", ""), fault(1, "0 2\n", ""), fault(0, "0 2\n", "error: line 1")] {
        assert!(wrong.is_some());
    }
}

#[test]
fn a_run_that_the_naive_solver_rejects_is_not_recorded() {
    let package = &Scratch::new();
    fake_binary(package, r#"fn main() { println!("7") }"#);
    package.write("samples/a.txt", "1\nabab\nab\n");
    let expected = "samples/a.txt: differs from the naive solver in tests/support/naive.rs: \
        line 1, column 1: expected \"0 2\", found \"7\"";
    for update in ["new", "unseen", "always"] {
        assert_eq!(faults(package, update), [expected]);
    }
    assert_eq!(snapshots(package), NONE);

    // A sample this large is spared the naive solver, so its snapshot alone decides.
    package.write("samples/a.txt", format!("1\n{}\nab\n", "ab".repeat(10_000)));
    assert_eq!(faults(package, "unseen"), NONE);
}

#[test]
fn underscores_do_not_make_two_samples_share_a_snapshot() {
    let samples = ["samples/a/b__c", "samples/a__b/c", "samples/a/_c", "samples/a_/c"];
    let snapshots = samples.map(|sample| support::harness::paths::snapshot_path(sample.as_ref()));
    assert_eq!(std::collections::BTreeSet::from(snapshots).len(), samples.len());
}

//! The golden-file harness passes and fails when it should, on samples that each test sets up.

mod support;

use std::process::Command;
use support::scratch::Scratch;
use support::Outcome;

#[test]
#[ignore = "the other tests run this one in their own folders"]
fn harness() {
    support::golden::assert_samples_match();
}

/// Runs the harness with this value of `INSTA_UPDATE`, and gives the faults that it lists.
fn faults(package: &Scratch, update: &str) -> Vec<String> {
    package.write("tests/snapshots/.keep", "");
    let mut test = Command::new(std::env::current_exe().unwrap());
    test.args(["--exact", "harness", "--ignored", "--nocapture"]).current_dir(&package.0);
    // `cargo insta test` sets these for the real samples.
    test.env_remove("INSTA_FORCE_PASS").env_remove("INSTA_FORCE_UPDATE");
    let Outcome { status, stderr, .. } = test.env("INSTA_UPDATE", update).output().unwrap().into();
    let list = stderr.lines().skip_while(|line| !line.contains("do not match:")).skip(1);
    let faults = Vec::from_iter(list.take_while(|line| !line.is_empty()));
    assert_eq!(status == 0, faults.is_empty(), "{stderr}");
    faults.iter().map(|fault| fault.replace('\\', "/")).collect()
}

const NONE: [&str; 0] = [];

#[test]
fn an_answer_is_compared_as_a_judge_would_and_needs_no_snapshot() {
    let package = &Scratch::new();
    let utf16 = Vec::from_iter("\u{FEFF}0 2\r\n-1\r\n".encode_utf16().flat_map(u16::to_le_bytes));
    for (input, answer, content) in [
        ("1.in", "1.out", &b"0 2\n-1\n"[..]),
        ("2.txt", "2.ans", b"\xEF\xBB\xBF0 2 \r\n-1\t\r\n \r\n\r\n"),
        ("search/data/secret/3.a.in", "search/data/secret/3.a.ans", b"0 2\n-1"),
        ("4", "4.OUT", &utf16),
    ] {
        package.write(format!("samples/{input}"), "2\nabab\nab\nabab\nc\n");
        package.write(format!("samples/{answer}"), content);
    }
    assert_eq!(faults(package, "always"), NONE);
    assert!(support::samples::files(package.0.join("tests/snapshots")).is_empty());
}

#[test]
fn every_wrong_answer_is_named_and_an_update_does_not_change_it() {
    let package = &Scratch::new();
    let wrong = [
        ("0\n7\n", r#"line 2, column 1: expected "7", found "2""#),
        ("0\n", r#"line 2, column 1: expected no more lines, found "2""#),
        ("0\n2\n4\n", r#"line 3, column 1: expected "4", found no more lines"#),
        ("0 2\n", r#"line 1, column 2: expected "0 2", found "0""#),
        (" 0\n2\n", r#"line 1, column 1: expected " 0", found "0""#),
        ("0\n\n2\n", r#"line 2, column 1: expected "", found "2""#),
    ];
    let stem = |index| format!("samples/aoj-alds1-14-b/{index}");
    for (index, (answer, _)) in wrong.iter().enumerate() {
        package.write(stem(index) + ".in", "abab\nab\n");
        package.write(stem(index) + ".ans", "0\n2\n");
        package.write(stem(index) + ".out", answer);
    }
    let faults = faults(package, "always");
    assert_eq!(faults.len(), wrong.len(), "{faults:?}");
    for (index, (answer, difference)) in wrong.into_iter().enumerate() {
        let stem = stem(index);
        assert_eq!(faults[index], format!("{stem}.in: differs from {stem}.out: {difference}"));
        assert_eq!(package.read(stem + ".out").unwrap(), answer);
    }
}

/// A naive solver would take some 10^11 steps here.
#[test]
fn a_large_pair_shows_only_its_first_difference() {
    let package = &Scratch::new();
    let half = "a".repeat(500_000);
    let answer = Vec::from_iter((0..=500_000).map(|position| position.to_string())).join(" ");
    package.write("samples/1.in", format!("1\n{half}{half}\n{half}\n"));
    package.write("samples/1.out", answer.replace(" 1000 ", " 1999 "));
    let expected = "samples/1.in: differs from samples/1.out: line 1, column 3892: \
        expected ...\"95 996 997 998 999 1999 1001 1002 1003 1\"..., \
        found ...\"95 996 997 998 999 1000 1001 1002 1003 1\"...";
    assert_eq!(faults(package, "no"), [expected]);
}

#[test]
fn files_that_cannot_be_checked_are_named() {
    let package = &Scratch::new();
    package.write("samples/broken.in", "2\nab\nb\n");
    package.write("samples/broken.out", "1\n");
    package.write("samples/cses/1.in", "abab\nab\n");
    package.write("samples/grid/broken.out", "1\n");
    package.write("tests/snapshots/grid/old/1.txt.snap", "");
    let expected = [
        "samples/broken.in: exit status 1: error: line 4: expected the text of case 2, \
            found the end of the input",
        "samples/cses/1.in: its folder \"cses\" is not named after a problem",
        "samples/grid/broken.out: this answer has no input of the same stem",
        "tests/snapshots/grid/old/1.txt.snap: its sample is gone, so delete it too",
    ];
    assert_eq!(faults(package, "always"), expected);
}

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

//! The binary runs within the same limits as a solution, and gets the same report.

use crate::support::harness::scratch::Scratch;
use crate::{fake_binary, faults, input, run_in, snapshots, NONE, SHORT_TIME_LIMIT};

/// It fails in the way that its input says, or else prints 0.
const FAULTY: &str = r#"
fn main() {
    match std::io::read_to_string(std::io::stdin()).unwrap().as_str() {
        "abort" => std::process::abort(),
        "stall" => loop { std::thread::park() },
        "panic" => panic!("last words"),
        _ => println!("0"),
    }
}"#;

#[test]
fn an_input_that_crashes_or_hangs_it_is_named_at_once_and_other_problems_still_run() {
    let package = &Scratch::new();
    fake_binary(package, FAULTY);
    package.write(SHORT_TIME_LIMIT, "");
    for order in ["abort", "panic", "stall"] {
        package.write(format!("samples/grid/{order}.txt"), order);
    }
    package.write("samples/grid/larger.txt", "is not run");
    package.write("samples/right.txt", input(0));
    let starts = [
        "samples/grid/abort.txt: failed with ",
        "samples/grid/panic.txt: failed with ",
        "samples/grid/stall.txt: was stopped after 1s",
    ];
    let faults = faults(package, "always");
    let stderr = run_in(package, "no").stderr.replace('\\', "/");
    let progress = Vec::from_iter(stderr.lines().filter(|line| !line.contains("is run again")));
    assert_eq!(faults.len(), starts.len(), "{faults:?}");
    for (index, start) in starts.into_iter().enumerate() {
        assert!(faults[index].starts_with(start), "{faults:?}");
        assert!(progress[index].starts_with(start), "{stderr}");
    }
    assert!(faults[1].contains("stderr: last words"), "{faults:?}");
    assert!(stderr.contains("3 of 4 FAILED; 1 more not run after a time-out"), "{stderr}");
    // No crash is recorded as the right outcome.
    assert_eq!(snapshots(package), ["search__right.txt.snap"]);
}

#[test]
fn one_line_tells_what_was_compared_for_all_of_its_problems() {
    let package = &Scratch::new();
    package.write("samples/a.txt", input(0));
    for problem in ["cses-2103", "cses-2104"] {
        package.write(format!("samples/{problem}/1.in"), "ab\n1\na\n");
        package.write(format!("samples/{problem}/1.out"), "1\n");
    }
    assert_eq!(faults(package, "unseen"), NONE);
    let stderr = run_in(package, "no").stderr;
    let start = "the binary: 2 compared with answers, 1 with snapshots; the slowest, samples";
    assert!(stderr.starts_with(start) && stderr.lines().count() == 1, "{stderr}");
}

#[test]
fn a_wrong_answer_file_does_not_excuse_it_from_the_naive_solver() {
    let package = &Scratch::new();
    fake_binary(package, FAULTY);
    package.write("samples/1.in", input(1));
    package.write("samples/1.out", "0\n");
    let expected = "samples/1.in: differs from the naive solver in tests/support/naive.rs: \
        line 1, column 1: expected \"1\", found \"0\"";
    assert_eq!(faults(package, "no"), [expected]);
}

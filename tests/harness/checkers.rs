//! A `checker.rs` beside a solution decides in place of the comparison.

use crate::support::harness::scratch::Scratch;
use crate::{faults, report, sole_fault, with_files, NONE, SHORT_TIME_LIMIT};

/// The solution prints `NO`, and the answer is `YES`. The checker's `main` has this body.
fn with_checker(body: &str) -> Scratch {
    let checker = format!("fn main() {{ {body} }}");
    with_files(&[("1.in", "question"), ("1.out", "YES"), ("checker.rs", &checker)])
}

#[test]
fn it_gets_the_input_the_output_and_the_answer_and_accepts_with_status_0() {
    let package = &with_checker(
        r#"println!("what a checker prints must not replace the output");
        let files = std::env::args().skip(1).map(|path| std::fs::read_to_string(path).unwrap());
        assert!(files.eq(["question", "NO\n", "YES"]));"#,
    );
    let counts = "samples/own/main.rs: 1 judged by samples/own/checker.rs, 0 with snapshots";
    assert_eq!(report(package, "no"), [counts]);
}

#[test]
fn any_other_status_rejects_even_an_equal_output_but_not_one_that_has_a_snapshot() {
    let package = &with_checker(r#"eprintln!("too short"); std::process::exit(7)"#);
    package.write("samples/own/1.out", "NO\n");
    package.write("samples/own/2.in", "");
    let fault = sole_fault(package, "unseen");
    assert!(fault.starts_with("samples/own/1.in: samples/own/checker.rs rejects"), "{fault}");
    assert!(fault.ends_with("7 checker: too short"), "{fault}");
    std::fs::remove_file(package.0.join("samples/own/checker.rs")).unwrap();
    assert_eq!(faults(package, "no"), NONE);
}

#[test]
fn one_that_does_not_build_is_named() {
    let fault = sole_fault(&with_checker("oops"), "no");
    assert!(fault.starts_with("samples/own/checker.rs: does not build"), "{fault}");
}

#[test]
fn one_that_never_ends_is_stopped_and_named() {
    let package = &with_checker("loop { std::thread::park() }");
    package.write(SHORT_TIME_LIMIT, "");
    let expected = "samples/own/1.in: samples/own/checker.rs was stopped after 1s";
    assert_eq!(sole_fault(package, "no"), expected);
}

//! `TIME_LIMIT` sets the seconds that a solution has for each input.

use crate::support::{harness::scratch::Scratch, Outcome};
use crate::{faults, input, run_in, with_files, NONE, SHORT_TIME_LIMIT, TIME_LIMIT};

/// A package whose solution is right, but takes at least 1.2 s.
fn slow() -> Scratch {
    let package = with_files(&[("1.in", ""), ("1.out", "")]);
    let source = "fn main() { std::thread::sleep(std::time::Duration::from_millis(1200)) }";
    package.write("samples/own/main.rs", source);
    package
}

#[test]
fn a_low_limit_fails_a_solution_that_passes_without_it() {
    let package = &slow();
    assert_eq!(faults(package, "no"), NONE);
    for (value, limit) in [("1", "1s"), ("0.25", "250ms"), (".1 ", "100ms")] {
        package.write(TIME_LIMIT, value);
        assert_eq!(faults(package, "no"), [format!("samples/own/1.in: was stopped after {limit}")]);
    }
}

#[test]
fn a_high_limit_gives_more_time_than_the_default() {
    let package = &slow();
    package.write(SHORT_TIME_LIMIT, "");
    assert_eq!(faults(package, "no").len(), 1);
    package.write(TIME_LIMIT, "60");
    assert_eq!(faults(package, "no"), NONE);
}

#[test]
fn it_does_not_apply_to_the_binary() {
    let package = &Scratch::new();
    package.write("samples/1.in", input(1));
    package.write("samples/1.out", "1\n");
    package.write(TIME_LIMIT, "0.000001");
    assert_eq!(faults(package, "no"), NONE);
}

#[test]
fn a_value_that_is_no_usable_time_is_named_before_anything_runs() {
    let package = &Scratch::new();
    package.write("samples/a.txt", input(1));
    for value in ["0", "-0", "-1", "1s", "1,5", " ", "nan", "inf", "1e30", "1e-30"] {
        package.write(TIME_LIMIT, value);
        let Outcome { status, stderr, .. } = run_in(package, "harness", "no");
        assert!(stderr.contains(&format!("TIME_LIMIT cannot be {value:?}")), "{stderr}");
        assert!(status != 0 && !stderr.contains("a.txt"), "{stderr}");
    }
}

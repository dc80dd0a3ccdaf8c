//! `TIME_LIMIT` sets the seconds that a solution has for each input.

use crate::support::harness::{limits::Limits, scratch::Scratch};
use crate::support::Outcome;
use crate::{faults, input, run_in, with_files, NONE, SHORT_TIME_LIMIT, TIME_LIMIT};
use std::time::Duration;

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

/// A package with two inputs, whose solution hangs on the start of this number, counted from 1.
/// The solution adds a byte to the package's file `starts` each time.
fn hangs_on_start(number: usize) -> Scratch {
    let package = with_files(&[("1.in", ""), ("1.out", ""), ("2.in", ""), ("2.out", "")]);
    let log = package.0.join("starts");
    let source = format!(
        r#"fn main() {{
            let starts = std::fs::read_to_string({log:?}).unwrap_or_default() + ".";
            std::fs::write({log:?}, &starts).unwrap();
            while starts.len() == {number} {{ std::thread::park() }}
        }}"#
    );
    package.write("samples/own/main.rs", source);
    package.write(TIME_LIMIT, "2");
    package
}

#[test]
fn a_slow_first_start_is_run_again_and_the_second_run_counts() {
    let package = &hangs_on_start(1);
    let Outcome { status, stderr, .. } = run_in(package, "no");
    assert!(status == 0 && stderr.contains("1.in: is run again"), "{stderr}");
    let (_, slowest) = stderr.trim_end().trim_end_matches(" s").split_once(", took ").unwrap();
    assert!(slowest.parse::<f64>().unwrap() <= 2.0, "{stderr}");
    assert_eq!(package.read("starts").unwrap().len(), 3);
}

#[test]
fn a_later_input_gets_no_second_run() {
    let package = &hangs_on_start(2);
    assert_eq!(faults(package, "no"), ["samples/own/2.in: was stopped after 2s"]);
    assert_eq!(package.read("starts").unwrap().len(), 2);
}

#[test]
fn inputs_run_from_the_smallest_up_and_a_hang_is_paid_for_once() {
    // A checker's trial runs the solution too, since these inputs have no answers.
    for (files, starts) in [(&[][..], "1 2 "), (&[("checker.rs", "fn main() {}")], "1 2 1 ")] {
        let package = &with_files(files);
        let log = package.0.join("starts");
        let source = format!(
            r#"fn main() {{
                let size = std::io::read_to_string(std::io::stdin()).unwrap().len();
                let starts = std::fs::read_to_string({log:?}).unwrap_or_default();
                std::fs::write({log:?}, format!("{{starts}}{{size}} ")).unwrap();
                while size > 1 {{ std::thread::park() }}
            }}"#
        );
        package.write("samples/own/main.rs", source);
        package.write(TIME_LIMIT, "2");
        for size in 1..=20 {
            package.write(format!("samples/own/{}.in", 99 - size), "a".repeat(size));
        }
        let Outcome { status, stderr, .. } = run_in(package, "unseen");
        assert!(status != 0 && stderr.contains("97.in: was stopped after 2s"), "{stderr}");
        assert!(stderr.contains("1 of 2 FAILED; 18 more not run after a time-out"), "{stderr}");
        assert_eq!(package.read("starts").unwrap(), starts);
    }
}

#[test]
fn a_limit_of_10_s_or_more_gives_no_second_run() {
    let gives_second_run = |millis| {
        let limits = Limits { time: Duration::from_millis(millis), ..Limits::STATED };
        limits.may_be_a_slow_first_start(Duration::from_secs(100))
    };
    assert_eq!([9999, 10_000, 60_000].map(gives_second_run), [true, false, false]);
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
        let Outcome { status, stderr, .. } = run_in(package, "no");
        assert!(stderr.contains(&format!("TIME_LIMIT cannot be {value:?}")), "{stderr}");
        assert!(status != 0 && !stderr.contains("a.txt"), "{stderr}");
    }
}

//! A `checker.rs` beside a solution decides in place of the comparison.

use crate::support::{harness::scratch::Scratch, utf16};
use crate::{
    assert_always_fails, faults, record_no, report, snapshots, sole_fault, with_files, ECHO, NONE,
    SHORT_TIME_LIMIT,
};

const CONTRACT: &str = "must be silent to accept, and exit with a status other than 0 to reject";

fn make_it_print(package: &Scratch, output: &str) {
    package.write("samples/own/main.rs", format!("fn main() {{ println!({output:?}) }}"));
}

/// The solution prints `NO`, and the answer is `YES`. The checker's `main` has this body.
fn with_checker(body: &str) -> Scratch {
    let read = "|at| std::fs::read_to_string(std::env::args().nth(at).unwrap()).unwrap()";
    let checker = format!("fn main() {{ let read = {read}; {body} }}");
    with_files(&[("1.in", "question"), ("1.out", "YES"), ("checker.rs", &checker)])
}

#[test]
fn it_gets_the_input_the_output_and_the_decoded_answer_and_accepts_with_status_0() {
    let package =
        &with_checker(r#"assert_eq!([1, 2, 3].map(read), ["question", "NO\n", "é\nb"]);"#);
    let wide = utf16("\u{FEFF}é\r\nb", u16::to_le_bytes);
    for answer in ["\u{FEFF}é\nb".as_bytes(), "é\rb\x1A".as_bytes(), &wide] {
        package.write("samples/own/1.out", answer);
        let counts = "judged by samples/own/checker.rs: 1 compared with answers, 0 with snapshots";
        assert_eq!(report(package, "no"), [format!("samples/own/main.rs, {counts}")]);
    }
    package.write("samples/own/1.out", &wide[..5]);
    assert!(sole_fault(package, "no").ends_with("cannot read samples/own/1.out: broken UTF-16"));
}

#[test]
fn any_other_status_rejects_even_an_equal_output_and_the_report_shows_what_was_judged() {
    let package = &with_checker(r#"println!("WA"); eprintln!("too short"); std::process::exit(7)"#);
    package.write("samples/own/1.out", "NO\n");
    let fault = sole_fault(package, "unseen");
    assert!(fault.starts_with("samples/own/1.in: samples/own/checker.rs rejects"), "{fault}");
    let end = r#"7 the answer is from samples/own/1.out output: "NO" answer: "NO" "#;
    assert!(fault.ends_with(&format!("{end}checker: WA checker: too short")), "{fault}");
}

#[test]
fn one_that_prints_anything_rejects_even_with_status_0() {
    for (print, shown) in [
        ("println!(\"WA\")", "checker: WA"),
        ("eprint!(\"0.5\")", "checker: 0.5"),
        ("println!()", "prints 1 B"),
    ] {
        // It gets through the trial on an empty output by panicking.
        let body = format!("if read(2)[..2] != read(3)[..2] {{ {print} }}");
        let package = &with_checker(&body);
        assert_always_fails(package, shown);
        assert!(sole_fault(package, "no").contains(CONTRACT));
        make_it_print(package, "YES");
        assert_eq!(faults(package, "no"), NONE);
    }
}

#[test]
fn one_that_prints_ok_records_nothing_and_passes_once_it_is_silent() {
    let silent = r#"assert_eq!(read(2), "NO\n");"#;
    for (print, rejections) in [("println!(\"ok\")", 2), ("", 0)] {
        let package = &with_checker(&format!("{silent}{print}"));
        package.write("samples/own/2.in", "");
        assert_eq!(faults(package, "unseen").len(), rejections);
        assert_eq!(snapshots(package).is_empty(), rejections > 0);
    }
}

#[test]
fn a_debug_assertion_or_an_overflow_rejects() {
    let overflow = "std::hint::black_box(read(2).trim().len() - read(3).len());";
    for body in ["debug_assert!(read(2).trim() == read(3))", overflow] {
        let package = &with_checker(body);
        assert_always_fails(package, "1.in: samples/own/checker.rs rejects");
        make_it_print(package, "YES");
        assert_eq!(faults(package, "no"), NONE);
    }
}

#[test]
fn one_that_waits_on_an_empty_output_is_stopped_early_and_has_rejected_it() {
    let body = r#"if read(2).is_empty() { std::thread::sleep(std::time::Duration::from_secs(5)) }"#;
    // With the usual 10 s, it would go on to accept the empty output.
    assert_eq!(faults(&with_checker(body), "no"), NONE);
}

#[test]
fn a_snapshot_stands_in_for_the_answer_and_holds_only_an_accepted_output() {
    let checker = include_str!("../../samples/repeating-substring/checker.rs");
    let package = &with_files(&[("checker.rs", checker), ("2.in", "mnopmn.ab.ab")]);
    let is_rejected = |output| {
        make_it_print(package, output);
        for update in ["unseen", "always", "no"] {
            assert!(sole_fault(package, update).contains("checker.rs rejects"), "{output}");
        }
    };
    is_rejected("xy");
    assert_eq!(snapshots(package), NONE);
    make_it_print(package, "mn");
    assert_eq!(faults(package, "unseen"), NONE);
    is_rejected("m");
    make_it_print(package, "ab");
    assert!(report(package, "always")[0].ends_with("0 compared with answers, 1 with snapshots"));
    // A wrong output does not pass because it was once recorded.
    record_no(package, "2.in");
    is_rejected("NO");
}

#[test]
fn one_that_accepts_an_empty_output_fails_the_run_and_nothing_is_recorded() {
    let zips = "assert!(read(2).split_whitespace().zip(read(3).split(' ')).all(|(a, b)| a == b))";
    for body in [zips, ""] {
        let package = &with_checker(body);
        package.write("samples/own/0.in", "");
        // The second time, the only answers are the outputs that would be recorded.
        for _ in 0..2 {
            let fault = sole_fault(package, "unseen");
            assert!(fault.starts_with("samples/own/checker.rs: accepts an empty"), "{fault}");
            assert!(fault.contains(CONTRACT), "{fault}");
            assert_eq!(snapshots(package), NONE);
            let _ = std::fs::remove_file(package.0.join("samples/own/1.out"));
        }
    }
}

#[test]
fn an_empty_output_may_be_right_for_a_blank_answer_and_for_some_others() {
    let package = &with_checker(r#"assert_eq!(read(1), "question")"#);
    package.write("samples/own/1.out", " \r\n");
    assert_eq!(faults(package, "no"), NONE);
    package.write("samples/own/1.out", "YES");
    package.write("samples/own/2.in", "another");
    assert!(sole_fault(package, "no").starts_with("samples/own/2.in: samples/own/checker.rs rej"));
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
    // The time-out keeps this larger input from being run.
    package.write("samples/own/2.in", "a longer question");
    let expected = "samples/own/1.in: samples/own/checker.rs was stopped after 1s";
    assert!(sole_fault(package, "no").starts_with(expected));
}

#[test]
fn the_one_in_the_manual_accepts_only_close_numbers_and_equal_words() {
    let (_, rest) = include_str!("../README.md").split_once("```rust").unwrap();
    let checker = rest.split("```").next().unwrap();
    let package = &with_files(&[("checker.rs", checker)]);
    package.write("samples/own/main.rs", ECHO);
    let right = [
        ("1e-7 2000.001", "0 2000"),
        ("Case #1: 0.5000001", "Case #1: 0.5"),
        ("Not Effective", "Not Effective"),
        ("0.100001 0.099999 -7.000007", "0.100000 0.100000 -7"),
    ];
    let wrong = [
        ("0 2000.01", "0 2000"),
        ("0", "0 2000"),
        ("0.10000101", "0.1"),
        ("Case #2: 0.5", "Case #1: 0.5"),
        ("0.5", "Impossible"),
        ("Impossible", "0.5"),
        ("NaN", "1"),
        ("inf", "1"),
        ("1", "inf"),
        // An output with no golden file is its own answer, and these must not be recorded.
        ("NaN", "NaN"),
        ("inf", "inf"),
    ];
    for (kind, pairs) in [("right", &right[..]), ("wrong", &wrong)] {
        for (index, (output, answer)) in pairs.iter().enumerate() {
            package.write(format!("samples/own/{kind}{index}.in"), output);
            package.write(format!("samples/own/{kind}{index}.out"), answer);
        }
    }
    let faults = faults(package, "unseen");
    assert_eq!(faults.len(), wrong.len(), "{faults:?}");
    assert!(faults.iter().all(|fault| fault.starts_with("samples/own/wrong")), "{faults:?}");
}

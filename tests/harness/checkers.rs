//! A `checker.rs` beside a solution decides in place of the comparison.

use crate::support::{harness::scratch::Scratch, utf16};
use crate::{faults, record_no, report, snapshots, sole_fault, with_files, NONE, SHORT_TIME_LIMIT};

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
    let package = &with_checker(
        r#"println!("what a checker prints must not replace the output");
        assert_eq!([1, 2, 3].map(read), ["question", "NO\n", "é\nb"]);"#,
    );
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
    let prints = r#"if read(2) != read(3) { println!("WA") }"#;
    for body in [prints, zips, "debug_assert!(read(2) == read(3))", ""] {
        let package = &with_checker(body);
        package.write("samples/own/0.in", "");
        // The second time, the only answers are the outputs that would be recorded.
        for _ in 0..2 {
            let fault = sole_fault(package, "unseen");
            assert!(fault.starts_with("samples/own/checker.rs: accepts an empty"), "{fault}");
            assert!(fault.contains("must reject by its exit status"), "{fault}");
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
    let expected = "samples/own/1.in: samples/own/checker.rs was stopped after 1s";
    assert!(sole_fault(package, "no").starts_with(expected));
}

#[test]
fn the_one_in_the_manual_accepts_only_close_numbers() {
    let (_, rest) = include_str!("../README.md").split_once("```rust").unwrap();
    let checker = rest.split("```").next().unwrap();
    let package = &with_files(&[("checker.rs", checker), ("1.in", ""), ("1.out", "0 2000\n")]);
    for (output, rejections) in [("1e-7 2000.001", 0), ("0 2000.01", 1), ("0 NaN", 1), ("0", 1)] {
        make_it_print(package, output);
        assert_eq!(faults(package, "no").len(), rejections, "{output}");
    }
}

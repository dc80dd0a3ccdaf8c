//! A failing run says how many inputs failed, and shows the smallest of them.

use crate::support::{harness::scratch::Scratch, utf16};
use crate::{fake_binary, input, run_in, with_files};

const SMALLEST: &str = "\n\nThe smallest failing input is ";

fn printed(package: &Scratch) -> String {
    run_in(package, "no").stderr.replace("own\\", "own/").replace("samples\\", "samples/")
}

/// The smallest input's name and start, and the fault that is repeated below them.
fn smallest(package: &Scratch) -> (String, String) {
    let printed = printed(package);
    let paragraph = printed.split_once(SMALLEST).unwrap().1.split("\n\n").next().unwrap();
    let (shown, fault) = paragraph.split_once("\nIts fault: ").unwrap();
    (shown.into(), fault.trim_end().into())
}

fn shown(package: &Scratch) -> String {
    smallest(package).0
}

#[test]
fn wrong_answers_are_counted_and_only_the_smallest_is_shown() {
    let package = &with_files(&[("stray.out", "")]);
    // The inputs shrink as their names rise, and the smallest of all passes.
    for (name, input, answer) in [
        ("1", "largest\n", "YES"),
        ("2", "ДА \r\n", "YES"),
        ("3", "equal!\n", "YES"),
        ("4", "x", "NO"),
    ] {
        package.write(format!("samples/own/{name}.in"), input);
        package.write(format!("samples/own/{name}.out"), answer);
    }
    // An input with two faults counts once.
    package.write("samples/own/1.ans", "MAYBE");
    let printed = printed(package);
    let counts = "main.rs: 4 compared with answers, 0 with snapshots; 3 of 4 FAILED; the slowest";
    assert!(printed.contains(counts), "{printed}");
    assert!(!printed.contains("largest") && !printed.contains("equal"), "{printed}");
    assert_eq!(shown(package), "samples/own/2.in (7 B):\n    \"ДА \"");
}

#[test]
fn crashes_are_counted_though_nothing_is_compared() {
    let package = &with_files(&[("1.in", "ab"), ("1.out", ""), ("2.in", "a"), ("2.out", "")]);
    package.write("samples/own/main.rs", "fn main() { panic!() }");
    let printed = printed(package);
    assert!(printed.contains("0 with snapshots; 2 of 2 FAILED;"), "{printed}");
    assert_eq!(shown(package), "samples/own/2.in (1 B):\n    \"a\"");
}

#[test]
fn a_large_input_is_cut_to_a_few_short_lines() {
    let input = format!("{}\n", "я".repeat(1000)).repeat(100);
    let package = &with_files(&[("1.in", &input), ("1.out", "YES")]);
    let lines = format!("    \"{}\"...\n", "я".repeat(70)).repeat(8);
    assert_eq!(shown(package), format!("samples/own/1.in (200100 B):\n{lines}    ..."));
}

#[test]
fn a_short_input_is_shown_whole() {
    let long_line = "a".repeat(100);
    let package = &with_files(&[("1.in", &("7\n".repeat(30) + &long_line)), ("1.out", "YES")]);
    let lines = format!("{}    \"{long_line}\"", "    \"7\"\n".repeat(30));
    assert_eq!(shown(package), format!("samples/own/1.in (160 B):\n{lines}"));
}

#[test]
fn an_odd_way_of_saving_the_input_is_named() {
    let package = &with_files(&[("1.out", "YES")]);
    for (input, remark) in [
        (utf16("\u{FEFF}a\r\nb", u16::to_le_bytes), "10 B, UTF-16"),
        ("\u{FEFF}a\nb".into(), "6 B, with a byte-order mark"),
        ("a\rb".into(), "3 B, CR-only"),
    ] {
        package.write("samples/own/1.in", input);
        assert_eq!(shown(package), format!("samples/own/1.in ({remark}):\n    \"a\"\n    \"b\""));
    }
}

#[test]
fn no_input_is_shown_if_the_fault_is_elsewhere() {
    let package = &with_files(&[("1.in", ""), ("1.out", "NO"), ("2.out", "")]);
    let printed = printed(package);
    assert!(printed.contains("2.out: this answer has no input"), "{printed}");
    assert!(!printed.contains(SMALLEST) && !printed.contains("FAILED"), "{printed}");
}

#[test]
fn a_long_line_does_not_hide_the_lines_after_it() {
    let input = format!("{}\nlast\n", "a".repeat(2_000_000));
    let package = &with_files(&[("1.in", &input), ("1.out", "YES")]);
    assert!(shown(package).ends_with("a\"...\n    \"last\""));
}

#[test]
fn the_fault_of_the_smallest_input_is_repeated_beside_it() {
    let package = &with_files(&[("1.in", "ab"), ("1.out", "A"), ("2.in", "a"), ("2.out", "B")]);
    let fault = r#"differs from samples/own/2.out: line 1, column 1: expected "B", found "NO""#;
    assert_eq!(smallest(package).1, fault);
}

#[test]
fn an_input_that_merely_has_no_golden_file_is_not_the_one_to_debug() {
    let package = &with_files(&[("new.txt", "")]);
    package.write("samples/own/main.rs", r#"fn main() { eprintln!("debug print") }"#);
    let printed = printed(package);
    assert!(printed.contains("new.txt: has no answer") && !printed.contains(SMALLEST), "{printed}");
    package.write("samples/own/1.in", "larger");
    package.write("samples/own/1.out", "YES");
    assert_eq!(shown(package), "samples/own/1.in (6 B):\n    \"larger\"");
}

#[test]
fn an_input_without_a_golden_file_is_the_one_to_debug_if_the_program_is_wrong_on_it() {
    let package = &Scratch::new();
    package.write("samples/new.txt", input(1));
    for (body, fault) in [("panic!()", "failed with"), ("println!(\"0\")", "naive solver")] {
        fake_binary(package, &format!("fn main() {{ {body} }}"));
        let (shown, repeated) = smallest(package);
        assert!(shown.starts_with("samples/new.txt") && repeated.contains(fault), "{repeated}");
    }
}

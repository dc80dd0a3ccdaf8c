//! A run names the files that it skipped, and still passes.

use crate::support::harness::scratch::Scratch;
use crate::{report, with_files, ONLY};

const COUNTS: &str = "samples/own/main.rs: 1 compared with answers, 0 with snapshots";

fn with_a_pair() -> Scratch {
    with_files(&[("1.in", ""), ("1.out", "NO\n")])
}

fn skipped(list: &str) -> String {
    format!("skipped, so neither run nor compared: {list}")
}

#[test]
fn each_is_named_below_the_counts() {
    for (file, hint) in [
        ("samples/own/1.txt", ""),
        ("samples/own/1.key", ""),
        ("samples/own/tests.zip", ""),
        ("samples/own/check.rs", " (a solution is named main.rs, and its checker checker.rs)"),
    ] {
        let package = &with_a_pair();
        package.write(file, "YES\n");
        assert_eq!(report(package, "no"), [COUNTS, &skipped(&format!("{file}{hint}"))]);
    }
}

#[test]
fn many_of_one_kind_take_one_line_and_hide_no_other() {
    let package = &with_a_pair();
    for number in 1..=300 {
        package.write(format!("samples/own/{number}.desc"), "");
        package.write(format!("samples/own/1.in.~{}~", 100 + number), "");
    }
    package.write("samples/own/1.txt", "");
    let list = "samples/own/1.desc and 299 more like it, samples/own/1.txt, \
        samples/own/1.in.~101~ and 299 more like it";
    assert_eq!(report(package, "no"), [COUNTS, &skipped(list)]);
}

#[test]
fn clutter_does_not_hide_a_file_that_might_be_an_input() {
    let files = ["README.txt", "sample.in", "sample.txt"].map(|file| (file, ""));
    let package = &with_files(&[&files[..], &[("sample.out", "NO\n")]].concat());
    let list = "samples/own/sample.txt, samples/own/README.txt";
    assert_eq!(report(package, "no"), [COUNTS, &skipped(list)]);
}

#[test]
fn they_are_named_under_the_binary_and_in_a_folder_that_has_no_input() {
    let package = &Scratch::new();
    package.write("samples/cses-1753/sol.py", "");
    package.write("samples/cses-1753/1.in", "abab\nab\n");
    package.write("samples/cses-1753/1.out", "2\n");
    package.write("samples/new/tests.zip", "");
    let expected = [
        "the binary: 1 compared with answers, 0 with snapshots",
        &skipped("samples/cses-1753/sol.py"),
        &skipped("samples/new/tests.zip"),
    ];
    assert_eq!(report(package, "no"), expected);
}

#[test]
#[cfg(unix)]
fn a_device_is_named_and_a_link_to_a_file_is_followed() {
    let package = &with_files(&[("1.in", ""), (".answer", "NO\n")]);
    for (link, target) in [("samples/own/1.ans", "/dev/null"), ("samples/own/1.out", ".answer")] {
        std::os::unix::fs::symlink(target, package.0.join(link)).unwrap();
    }
    assert_eq!(report(package, "no"), [COUNTS, &skipped("samples/own/1.ans")]);
}

#[test]
fn hidden_files_and_files_outside_the_chosen_folder_are_not_named() {
    let package = &with_a_pair();
    package.write("samples/own/.DS_Store", "");
    package.write("samples/own/.git/config", "");
    assert_eq!(report(package, "no"), [COUNTS]);
    package.write("samples/other/tests.zip", "");
    package.write(ONLY, "own");
    assert_eq!(report(package, "no"), ["ONLY is set, so this run checks just samples/own", COUNTS]);
}

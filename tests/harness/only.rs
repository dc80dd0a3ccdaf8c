//! `ONLY` narrows a run to one folder.

use crate::support::harness::scratch::Scratch;
use crate::{faults, input, run_in, NONE, ONLY};

/// Everything in it is a fault, except for samples/mine/ and samples/notes/.
fn half_finished() -> Scratch {
    let package = Scratch::new();
    package.write("samples/mine/main.rs", "fn main() { print!(\"0\") }");
    package.write("samples/mine/in/1.txt", "");
    package.write("samples/mine/out/1.txt", "0");
    package.write("samples/notes/README.md", "");
    package.write("samples/mine-too/main.rs", "oops");
    package.write("samples/mine-too/1.in", "");
    package.write("samples/unknown/1.in", "");
    package.write("samples/main.rs", "");
    package.write("samples/a.txt", input(0));
    package.write("samples/stray.out", "");
    package.write("tests/snapshots/search__gone.txt.snap", "");
    package
}

#[test]
fn one_folder_is_checked_and_the_run_says_so() {
    let package = &half_finished();
    assert_eq!(faults(package, "no").len(), 6);
    assert!(!run_in(package, "no").stderr.contains("ONLY"));
    let absolute = package.0.join("samples/mine");
    let paths = ["samples/mine", "./samples/mine/", absolute.to_str().unwrap()];
    for name in ["mine", "mine/", "mine/in", "mine/in/1.txt"].into_iter().chain(paths) {
        package.write(ONLY, name);
        assert_eq!(faults(package, "no"), NONE, "{name}");
    }
    let stderr = run_in(package, "no").stderr.replace('\\', "/");
    assert!(stderr.starts_with("ONLY is set, so this run checks just samples/mine"), "{stderr}");

    package.write(ONLY, "mine");
    package.write("samples/mine/out/1.txt", "1");
    package.write("samples/mine/2.out", "");
    let expected = [
        "samples/mine/2.out: this answer has no input",
        "samples/mine/in/1.txt: differs from samples/mine/out/1.txt: \
            line 1, column 1: expected \"1\", found \"0\"",
    ];
    assert_eq!(faults(package, "no"), expected);
}

#[test]
fn a_name_that_selects_no_input_fails() {
    let package = &half_finished();
    for name in ["min", "notes", "mine/out", ".."] {
        package.write(ONLY, name);
        let expected = format!("samples/{name}: ONLY matches no folder that has inputs");
        assert_eq!(faults(package, "no"), [expected]);
    }
}

#[test]
fn a_solution_without_inputs_is_a_fault_in_a_folder_below_the_named_one() {
    let package = &half_finished();
    package.write("samples/mine/second/main.rs", "fn main() {}");
    package.write(ONLY, "mine");
    let expected = "samples/mine/second/main.rs: has no input to run on, in its folder or below";
    assert_eq!(faults(package, "no"), [expected]);
}

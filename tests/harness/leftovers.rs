//! Files that a user's own runs leave beside a pair.

use crate::{fault_of_no, faults, snapshots, sole_fault, with_files, NONE};

#[test]
fn a_saved_output_does_not_hide_the_answer_of_the_judge() {
    let package = &with_files(&[("1.in", ""), ("1.out", "NO\n"), ("1.sol", "YES\n")]);
    assert_eq!(faults(package, "always"), [fault_of_no("1.in", "1.sol")]);
}

#[test]
fn a_leftover_is_skipped_unless_it_has_a_snapshot() {
    let leftovers = ["1.diff", "1.err", "1.log"].map(|file| (file, ""));
    let package = &with_files(&[&[("1.in", ""), ("1.out", "YES\n")], &leftovers[..]].concat());
    assert_eq!(faults(package, "always"), [fault_of_no("1.in", "1.out")]);
    assert_eq!(snapshots(package), NONE);

    package.write("samples/own/1.out", "NO\n");
    package.write("tests/snapshots/own__1.log.snap", "---\n---\nold\n");
    let expected = "samples/own/1.log: differs from tests/snapshots/own__1.log.snap";
    assert_eq!(faults(package, "no"), [expected]);
}

#[test]
fn a_file_that_looks_like_an_answer_is_no_leftover() {
    let package = &with_files(&[("1.a", "YES\n"), ("1.in", ""), ("1.out", "NO\n")]);
    assert_eq!(faults(package, "no"), ["samples/own/1.a: this answer has no input"]);
}

#[test]
fn without_an_input_word_no_file_is_taken_for_a_leftover() {
    let package = &with_files(&[("1.dat", ""), ("1.out", "YES\n"), ("1.txt", "")]);
    assert_eq!(faults(package, "no"), ["1.dat", "1.txt"].map(|input| fault_of_no(input, "1.out")));
}

#[test]
fn an_input_that_loses_an_answer_of_another_stem_is_no_leftover() {
    let package = &with_files(&[("in1.txt", ""), ("input1.txt", ""), ("output1.txt", "NO\n")]);
    assert_eq!(faults(package, "no"), ["samples/own/in1.txt: has no answer file and no snapshot"]);
}

#[test]
fn a_guess_beside_a_sure_answer_is_skipped_if_it_only_repeats_that_answer() {
    let files = [("actual/1.txt", "NO\r\n"), ("inputs/1.txt", ""), ("outputs/1.txt", "NO\n")];
    let package = &with_files(&files);
    assert_eq!(faults(package, "no"), NONE);
    package.write("samples/own/actual/1.txt", "other");
    let expected = "samples/own/actual/1.txt: has no answer file and no snapshot";
    assert_eq!(sole_fault(package, "no"), expected);
}

#[test]
fn a_description_is_an_input_only_if_the_answer_has_no_other() {
    let package = &with_files(&[("sum.exp", ""), ("sum.md", ""), ("sum.out", "YES\n")]);
    assert_eq!(faults(package, "no"), [fault_of_no("sum.exp", "sum.out")]);
}

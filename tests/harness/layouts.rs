//! Which files are inputs, which are answers, and which are neither.

use crate::support::harness::pairing::{roles, Role};
use crate::support::harness::words::{AMBIGUOUS_WORDS, ANSWER_WORDS};
use std::collections::BTreeMap;
use std::path::PathBuf;

/// The files must have these roles when they are all that a problem has.
#[track_caller]
fn assert_roles<'a>(expected: impl IntoIterator<Item = (&'a str, Role)>) {
    let expected = BTreeMap::from_iter(expected.into_iter().map(|(it, role)| (it.into(), role)));
    let paths: Vec<PathBuf> = expected.keys().cloned().collect();
    assert_eq!(roles(&paths), expected);
}

fn input(answers: &[&str]) -> Role {
    Role::Input { answers: answers.iter().map(PathBuf::from).collect() }
}

#[track_caller]
fn assert_paired(pairs: &[(&str, &str)]) {
    let inputs = pairs.iter().map(|&(file, answer)| (file, input(&[answer])));
    assert_roles(inputs.chain(pairs.iter().map(|&(_, answer)| (answer, Role::Answer))));
}

/// `third` must have this role beside a pair.
#[track_caller]
fn assert_beside([file, answer, third]: [&str; 3], role: Role) {
    assert_roles([(file, input(&[answer])), (answer, Role::Answer), (third, role)]);
}

#[test]
fn each_answer_goes_to_its_own_input_and_no_other() {
    let pairs = [
        ("01", "01.a"),
        ("02.txt", "02.txt.a"),
        ("2.INPUT", "2.Expected"),
        ("3.in", "3.in.out"),
        ("INPUT3.TXT", "Output3.txt"),
        ("a.input", "a.output"),
        ("all-in.in", "all-in.res"),
        ("all-up.in", "all-up.res"),
        ("case1/input.txt", "case1/expected.txt"),
        ("case2/in", "case2/answer"),
        ("case3/input.txt", "case3/expected_output.txt"),
        ("case4/input.in", "case4/input.ok"),
        ("fade-in.in", "fade-in.out"),
        ("fade-out.in", "fade-out.out"),
        ("in/01.txt", "out/01.txt"),
        ("in/log-in.txt", "out/log-in.txt"),
        ("in/log-out.txt", "out/log-out.txt"),
        ("in/sign-in.txt", "ok/sign-in.txt"),
        ("in/sign-up.txt", "ok/sign-up.txt"),
        ("in/x.in", "out/x.out"),
        ("in1.txt", "out1.txt"),
        ("input/input00.txt", "output/output00.txt"),
        ("input/input01.txt", "expected-output/result01.txt"),
        ("inputs/1.txt", "outputs/1.txt"),
        ("page.html", "page.out"),
        ("sum.exp", "sum.out"),
        ("testInput1.txt", "testExpectedOutput1.txt"),
        ("test_input.txt", "test_output.txt"),
        ("y.in.1", "y.out.1"),
    ];
    assert_paired(&pairs);
}

#[test]
fn each_word_that_the_readme_lists_makes_an_answer() {
    let words = format!("{ANSWER_WORDS} {AMBIGUOUS_WORDS}");
    assert!(include_str!("../README.md").contains(&format!("`{words}`")));
    for word in words.split(' ') {
        let pairs = [("1.dat", &format!("1.{word}")[..]), ("in2.txt", &format!("{word}2.txt"))];
        assert_paired(&pairs);
    }
}

#[test]
fn each_input_that_ties_is_held_to_the_answer() {
    for [one, other, answer] in [["1.dat", "1.txt", "1.out"], ["in1", "input1", "output1"]] {
        assert_beside([one, answer, other], input(&[answer]));
    }
}

#[test]
fn names_that_only_resemble_a_pair_are_inputs() {
    for names in [
        &["in.txt", "inner.txt", "layin.txt", "layout.txt", "outner.txt"][..],
        &["corner.txt", "exp.txt", "input.txt", "ok.txt", "res.txt"],
        &["corner.in", "input.in"],
        &["1.in", "1.key", "1.mine", "1.o"],
        &["big1.in", "input1.in"],
        &["in/1.txt", "key/1.txt"],
        &["ans2.txt", "in1.txt", "input1.txt"],
    ] {
        assert_roles(names.iter().map(|&name| (name, input(&[]))));
    }
    assert_beside(["in/1.txt", "out/1.txt", "key/1.txt"], input(&[]));
    assert_beside(["small/1.in", "small/1.out", "small/extra.txt"], input(&[]));
}

#[test]
fn an_answer_that_lost_its_input_is_not_taken_for_one() {
    assert_beside(["in/1.txt", "out/1.txt", "out/2.txt"], Role::AnswerWithoutAnInput);
    let strays = ["02.a", "03.ok", "03.res", "04.ans", "04.out"];
    assert_roles(strays.map(|stray| (stray, Role::AnswerWithoutAnInput)));
}

#[test]
fn leftovers_and_files_that_come_along_with_tests_are_skipped() {
    let mut names = vec!["1.txt", "1.log", "1.desc", "2.PNG", "testdata.yaml", "tests.zip"];
    names.extend(["1.out~", "#1.in#", "1.in.bak", "main.rs.~1~", "1.in:Zone.Identifier"]);
    names.extend(["README.txt", "Thumbs.db", "statement.pdf", "main", "main.exe", "Makefile"]);
    names.extend(["gen.py", "check.cpp", "check.cc", "check.c", "testlib.h", "Main.java"]);
    names.iter().for_each(|name| assert_beside(["1.in", "1.out", name], Role::Skipped));
    assert_beside(["inputs/1.txt", "outputs/1.txt", "actual/1.txt"], Role::Skipped);
    assert_beside(["sum.exp", "sum.out", "sum.md"], Role::Skipped);
    assert_beside(["in/1.in", "out/1.out", "out/1.png"], Role::Skipped);
    assert_roles([("input.tex", Role::Skipped), ("output.tex", Role::Skipped)]);
    assert_roles([("5.in", input(&[])), ("5.py", Role::Skipped)]);
}

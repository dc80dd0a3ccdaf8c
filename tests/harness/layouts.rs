//! Which files are inputs, which are answers, and which are neither.

use crate::support::{paths::name, samples::samples_up_to, scratch::Scratch};
use crate::{faults, input, run_in, snapshots, NONE};

#[test]
fn each_answer_is_compared_with_its_own_input_and_no_other() {
    let package = &Scratch::new();
    let pairs = [
        ("01", "01.a"),
        ("02.txt", "02.txt.a"),
        ("INPUT3.TXT", "Output3.txt"),
        ("a.input", "a.output"),
        ("fade-in.in", "fade-in.out"),
        ("fade-out.in", "fade-out.out"),
        ("in/01.txt", "out/01.txt"),
        ("in/log-in.txt", "out/log-in.txt"),
        ("in/log-out.txt", "out/log-out.txt"),
        ("in/x.in", "out/x.out"),
        ("in1.txt", "out1.txt"),
        ("input/input00.txt", "output/output00.txt"),
        ("input/input01.txt", "output/output01.txt"),
        ("page.html", "page.out"),
        ("test_input.txt", "test_output.txt"),
        ("y.in.1", "y.out.1"),
    ];
    let mut expected = Vec::new();
    for (position, (sample, answer)) in pairs.into_iter().enumerate() {
        let [sample, answer] = [sample, answer].map(|path| format!("samples/search/{path}"));
        package.write(&sample, input(position));
        package.write(&answer, "NO\n");
        let difference = format!(r#"line 1, column 1: expected "NO", found "{position}""#);
        expected.push(format!("{sample}: differs from {answer}: {difference}"));
    }
    assert_eq!(faults(package, "always"), expected);
    for (position, (_, answer)) in pairs.into_iter().enumerate() {
        package.write(format!("samples/search/{answer}"), position.to_string());
    }
    assert_eq!(faults(package, "always"), NONE);
    assert_eq!(snapshots(package), NONE);
}

#[test]
fn only_whole_words_make_an_answer() {
    let package = &Scratch::new();
    let names = ["in.txt", "inner.txt", "layin.txt", "layout.txt", "outner.txt", "output.txt"];
    for name in names {
        package.write(format!("samples/{name}"), input(0));
    }
    assert_eq!(faults(package, "always"), NONE);
    assert_eq!(snapshots(package), names.map(|name| format!("search__{name}.snap")));
}

#[test]
fn an_answer_that_lost_its_input_is_not_taken_for_one() {
    let package = &Scratch::new();
    package.write("samples/search/input/input00.txt", input(0));
    package.write("samples/search/output/output00.txt", "0\n");
    let strays = ["samples/02.a", "samples/search/output/output01.txt"];
    strays.iter().for_each(|stray| package.write(stray, "0\n"));
    let expected = strays.map(|stray| format!("{stray}: this answer has no input"));
    assert_eq!(faults(package, "always"), expected);
}

#[test]
fn files_that_come_along_with_tests_are_skipped() {
    let package = &Scratch::new();
    package.write("samples/1.in", input(0));
    package.write("samples/1.ans", "0\n");
    let mut names = vec!["1.desc", "1.PNG", "testdata.yaml", "tests.zip", "README.txt", "gen.py"];
    names.extend(["1.out~", "#1.in#", "1.in.bak", "main.rs.~1~", "Thumbs.db", ".DS_Store"]);
    names.extend(["input.tex", "output.tex"]);
    if cfg!(unix) {
        names.push("1.in:Zone.Identifier");
    }
    for name in names {
        package.write(format!("samples/{name}"), "not a test");
    }
    assert_eq!(faults(package, "always"), NONE);
    assert_eq!(snapshots(package), NONE);
}

#[test]
#[ignore = "the next test runs this one in its own folder"]
fn list_small_samples() {
    samples_up_to(100).iter().for_each(|sample| eprintln!("{}", name(&sample.path)));
}

#[test]
fn the_other_test_targets_get_only_small_inputs_of_the_binary() {
    let package = &Scratch::new();
    for file in ["small.in", "small.out", "small.desc", "own/main.rs", "own/1.in", "unknown/2.in"] {
        package.write(format!("samples/{file}"), input(0));
    }
    package.write("samples/large.in", input(100));
    assert_eq!(run_in(package, "layouts::list_small_samples", "no").stderr, "small.in\n");
}

//! Which files are inputs, which are answers, and which are neither.

use crate::support::harness::{paths::name, samples::samples_up_to, scratch::Scratch};
use crate::{faults, input, run_in, snapshots, sole_fault, EXIT_STATUS_1, NONE};

/// Each input must be compared with just the answer beside it, even while snapshots are updated.
fn assert_paired(pairs: &[(&str, &str)], are_guessed: bool) {
    let package = &Scratch::new();
    let mut expected = Vec::new();
    for (position, (sample, answer)) in pairs.iter().enumerate() {
        let [sample, answer] = [sample, answer].map(|path| format!("samples/search/{path}"));
        package.write(&sample, input(position));
        package.write(&answer, "NO\n");
        let difference = format!(r#"line 1, column 1: expected "NO", found "{position}""#);
        let mut fault = format!("{sample}: differs from {answer}: {difference}");
        if are_guessed {
            fault += &format!(" if {answer} is not its answer, rename one of the two");
        }
        expected.push(fault);
    }
    assert_eq!(faults(package, "always"), expected);
    for (position, (_, answer)) in pairs.iter().enumerate() {
        package.write(format!("samples/search/{answer}"), position.to_string());
    }
    assert_eq!(faults(package, "always"), NONE);
    assert_eq!(snapshots(package), NONE);
}

#[test]
fn each_answer_is_compared_with_its_own_input_and_no_other() {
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
        ("sum.exp", "sum.out"),
        ("test_input.txt", "test_output.txt"),
        ("y.in.1", "y.out.1"),
        ("zZ.in.1", "zz.out.1"),
    ];
    assert_paired(&pairs, false);
}

#[test]
fn a_listed_word_makes_a_sure_answer() {
    let pairs = [
        ("1.in", "1.sol"),
        ("2.INPUT", "2.Expected"),
        ("all-in.in", "all-in.res"),
        ("all-up.in", "all-up.res"),
        ("case1/input.txt", "case1/expected.txt"),
        ("case2/in", "case2/answer"),
        ("case3/input.txt", "case3/expected_output.txt"),
        ("case4/input.in", "case4/input.ok"),
        ("in/log-in.txt", "ok/log-in.txt"),
        ("in/log-up.txt", "ok/log-up.txt"),
        ("in1.txt", "ans1.txt"),
        ("input/input00.txt", "expected-output/result00.txt"),
        ("inputs/1.txt", "outputs/1.txt"),
        ("inputs/2.in", "outputs/2.out"),
        ("sampleInput1.txt", "sampleOutput1.txt"),
        ("testInput1.txt", "testExpectedOutput1.txt"),
    ];
    assert_paired(&pairs, false);
}

#[test]
fn any_other_word_in_place_of_an_input_word_makes_a_guess() {
    let pairs = [
        ("1.in", "1.jury"),
        ("all-in.in", "all-in.key"),
        ("all-up.in", "all-up.key"),
        ("in/log-in.txt", "jury/log-in.txt"),
        ("in1.txt", "jury1.txt"),
        ("inputs/2.in", "jury/2.out"),
        ("testInput1.txt", "testJury1.txt"),
    ];
    assert_paired(&pairs, true);
}

#[test]
fn an_answer_that_fits_two_inputs_goes_to_the_one_that_has_no_plainer_answer() {
    let pairs = [
        ("in1.txt", "ans1.txt"),
        ("in2.txt", "out2.txt"),
        ("input1.txt", "output1.txt"),
        ("input2.txt", "output2.txt"),
    ];
    assert_paired(&pairs, false);
}

#[test]
fn names_that_only_resemble_a_pair_are_two_inputs() {
    for names in [
        &["in.txt", "inner.txt", "layin.txt", "layout.txt", "outner.txt"][..],
        &["corner.txt", "input.txt"],
        &["exp.txt", "input.txt", "ok.txt", "res.txt"],
        &["corner.in", "input.in"],
        &["in1.txt", "input1.txt"],
        &["ans2.txt", "in1.txt"],
    ] {
        let package = &Scratch::new();
        names.iter().for_each(|name| package.write(format!("samples/{name}"), input(0)));
        assert_eq!(faults(package, "always"), NONE);
        let expected = names.iter().map(|name| format!("search__{name}.snap"));
        assert_eq!(snapshots(package), Vec::from_iter(expected));
    }
}

#[test]
fn no_guess_is_made_beside_a_sure_answer_or_a_snapshot() {
    let package = &Scratch::new();
    for recorded in ["1.in", "2.jury", "sampleJury3.txt"] {
        package.write(format!("samples/{recorded}"), input(0));
    }
    assert_eq!(faults(package, "unseen"), NONE);
    for added in ["1.jury", "2.in", "sampleInput3.txt", "in4.txt", "big4.txt", "5.in", "5.py"] {
        package.write(format!("samples/{added}"), input(0));
    }
    package.write("samples/out4.txt", "0\n");
    assert_eq!(faults(package, "unseen"), NONE);
    // Every file has a snapshot, except for `in4.txt`, `out4.txt` and `5.py`.
    assert_eq!(snapshots(package).len(), 8);
}

#[test]
fn a_wrong_guess_names_both_files_even_if_the_run_fails() {
    let package = &Scratch::new();
    package.write("samples/input1.txt", "");
    package.write("samples/corner1.txt", input(0));
    let fault = sole_fault(package, "always");
    let start = format!("samples/input1.txt: failed with {EXIT_STATUS_1} ");
    assert!(fault.starts_with(&start), "{fault}");
    assert!(fault.contains("if samples/corner1.txt is not its answer"), "{fault}");
}

#[test]
fn an_answer_that_lost_its_input_is_not_taken_for_one() {
    let package = &Scratch::new();
    package.write("samples/search/input/input00.txt", input(0));
    package.write("samples/search/output/output00.txt", "0\n");
    let strays =
        ["samples/02.a", "samples/03.ok", "samples/03.res", "samples/search/output/output01.txt"];
    strays.iter().for_each(|stray| package.write(stray, "0\n"));
    let expected = strays.map(|stray| format!("{stray}: this answer has no input"));
    assert_eq!(faults(package, "always"), expected);
}

#[test]
fn a_folder_that_has_inputs_is_no_folder_of_answers() {
    let package = &Scratch::new();
    for folder in ["samples/search/large", "samples/search/small"] {
        package.write(format!("{folder}/1.in"), input(0));
        package.write(format!("{folder}/1.out"), "0\n");
    }
    package.write("samples/search/small/extra.txt", input(0));
    assert_eq!(faults(package, "unseen"), NONE);
    assert_eq!(snapshots(package), ["search/small/extra.txt.snap"]);
}

#[test]
fn files_that_come_along_with_tests_are_skipped() {
    let package = &Scratch::new();
    package.write("samples/1.in", input(0));
    package.write("samples/1.ans", "0\n");
    let mut names = vec!["1.desc", "1.PNG", "testdata.yaml", "tests.zip", "README.txt", "gen.py"];
    names.extend(["1.out~", "#1.in#", "1.in.bak", "main.rs.~1~", "Thumbs.db", ".DS_Store"]);
    names.extend(["input.tex", "output.tex", "statement.pdf", "main", "main.exe", "Makefile"]);
    names.extend(["check.cpp", "check.cc", "check.c", "testlib.h", "Main.java", "brute.rs"]);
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
#[cfg(unix)]
fn only_regular_files_and_links_to_them_are_samples() {
    let package = &Scratch::new();
    package.write("elsewhere", input(0));
    package.write("samples/file", input(0));
    let samples = package.0.join("samples");
    let mut mkfifo = std::process::Command::new("mkfifo");
    assert!(mkfifo.args(["pipe", "file.out"]).current_dir(&samples).status().unwrap().success());
    for (link, target) in [("link", "../elsewhere"), ("to-pipe", "pipe"), ("broken", "missing")] {
        std::os::unix::fs::symlink(target, samples.join(link)).unwrap();
    }
    assert_eq!(faults(package, "always"), NONE);
    assert_eq!(snapshots(package), ["search__file.snap", "search__link.snap"]);
}

#[test]
#[ignore = "the next test runs this one in its own folder"]
fn list_small_samples() {
    samples_up_to(100).iter().for_each(|sample| eprintln!("{}", name(sample)));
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

//! Every submission builds with a plain `rustc`, and answers as the binary does.

mod support;

use std::path::{Path, PathBuf};
use std::process::Command;
use support::{problems, run, run_program, samples};

fn bundle(arguments: &[&str]) -> String {
    let outcome = run(&[&["bundle"], arguments].concat(), "");
    assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""));
    outcome.stdout
}

fn build(arguments: &[&str]) -> PathBuf {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(arguments.concat());
    let source = program.with_extension("rs");
    let program = program.with_extension(std::env::consts::EXE_EXTENSION);
    std::fs::write(&source, bundle(arguments)).unwrap();
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition", "2021", "-D", "warnings", "-o"]).args([&program, &source]);
    assert!(rustc.status().unwrap().success(), "{arguments:?} does not build");
    program
}

#[test]
fn every_submission_answers_as_the_binary_does() {
    let samples = samples();
    for problem in problems() {
        let program = build(&[&problem]);
        for sample in samples.iter().filter(|sample| sample.job == problem) {
            let expected = run(&[&problem], &sample.input);
            assert_eq!(run_program(&program, &[], &sample.input), expected, "{}", sample.file_name);
        }
    }
}

#[test]
fn a_submission_can_count_bytes() {
    let program = build(&["search", "--bytes"]);
    assert_eq!(run_program(&program, &[], "1\nnaïve naïf\nïf\n".as_bytes()).stdout, "9\n");
}

#[test]
fn every_submission_is_small_and_names_its_origin() {
    for problem in problems() {
        let source = bundle(&[&problem]);
        assert!(source.len() <= 50_000, "{problem} has {} bytes", source.len());
        let opening = source.lines().take(2).collect::<String>();
        assert!(opening.starts_with(&format!("// {problem}: ")), "{opening}");
        assert!(opening.contains(&format!("`rabin-karp bundle {problem}`")), "{opening}");
        assert_eq!(source.matches("pub fn solve(console").count(), 1, "{problem}");
        for stray in ["cfg(test)", "tests::", "--help", "include_str"] {
            assert!(!source.contains(stray), "{problem} holds {stray}");
        }
    }
}

#[test]
fn a_submission_holds_only_its_own_engine() {
    let engines = |problem| {
        ["one", "many", "grid"].map(|name| bundle(&[problem]).contains(&format!("mod {name} {{")))
    };
    assert_eq!(engines("cses-1753"), [true, false, false]);
    assert_eq!(engines("cses-2103"), [false, true, false]);
    assert_eq!(bundle(&[]), bundle(&["search"]));
}

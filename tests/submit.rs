//! Every bundle and template builds with a plain `rustc`, and answers as a naive solver does.

mod support;

use std::path::{Path, PathBuf};
use std::process::Command;
use support::{large, naive, problems, run, run_program, samples, Outcome};

fn source(arguments: &[&str]) -> String {
    let outcome = run(arguments, "");
    assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""));
    outcome.stdout
}

fn build(name: &str, source: &str) -> PathBuf {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let file = program.with_extension("rs");
    let program = program.with_extension(std::env::consts::EXE_EXTENSION);
    std::fs::write(&file, source).unwrap();
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition", "2021", "-D", "warnings", "-o"]).args([&program, &file]);
    assert!(rustc.status().unwrap().success(), "{name} does not build");
    program
}

fn answers(program: &Path, input: impl AsRef<[u8]>) -> String {
    let outcome = run_program(program, &[], input.as_ref());
    assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""), "{program:?}");
    outcome.stdout
}

#[test]
fn every_bundle_answers_as_the_binary_does_but_prints_no_notes() {
    let samples = samples();
    for problem in problems() {
        let program = build(&problem, &source(&["bundle", &problem]));
        for sample in samples.iter().filter(|sample| sample.job == problem) {
            let binary = run(&[&problem], &sample.input);
            let errors = binary.stderr.split_inclusive('\n').filter(|l| l.starts_with("error: "));
            let expected = Outcome { stderr: errors.collect(), ..binary };
            assert_eq!(run_program(&program, &[], &sample.input), expected, "{}", sample.file_name);
        }
        let input = large::input(&problem);
        assert!(answers(&program, &input) == naive::solve(&problem, &input).1, "{problem}");
    }
}

#[test]
fn a_bundle_can_count_bytes() {
    let program = build("bytes", &source(&["bundle", "--bytes"]));
    assert_eq!(answers(&program, "1\nnaïve naïf\nïf\n"), "9\n");
}

#[test]
fn every_bundle_is_small_and_names_its_origin() {
    for problem in problems() {
        let sent = source(&["bundle", &problem, "--bytes"]).replace('\n', "\r\n");
        assert!(sent.len() <= 50_000, "{problem} has {} bytes with CRLF", sent.len());
        let source = source(&["bundle", &problem]);
        let opening = source.lines().take(2).collect::<String>();
        assert!(opening.starts_with(&format!("// {problem}: ")), "{opening}");
        assert!(opening.contains(&format!("`rabin-karp bundle {problem}`")), "{opening}");
        assert_eq!(source.matches("pub fn solve(").count(), 1, "{problem}");
        assert_eq!(source.matches("//").count(), 2, "{problem} has comments below its header");
        for stray in ["cfg(test)", "tests::", "--help", "include_str", "note: "] {
            assert!(!source.contains(stray), "{problem} holds {stray}");
        }
    }
}

#[test]
fn a_submission_holds_only_the_engines_that_it_needs() {
    let engines = |arguments: &[&str]| {
        let source = source(arguments).replace(" {", "{");
        ["one", "many", "grid", "substrings"].map(|name| source.contains(&format!("mod {name}{{")))
    };
    assert_eq!(engines(&["bundle", "cses-1753"]), [true, false, false, false]);
    assert_eq!(engines(&["bundle", "cses-2103"]), [true, true, false, false]);
    assert_eq!(engines(&["template", "grid"]), [true, false, true, false]);
    assert_eq!(engines(&["template", "substrings"]), [false, false, false, true]);
    for command in ["bundle", "template"] {
        assert_eq!(source(&[command]), source(&[command, "search"]));
    }
}

#[test]
fn each_template_answers_clean_files_with_either_line_end() {
    let samples = samples();
    for job in ["search", "multi", "grid"] {
        let program = build(&format!("template-{job}"), &source(&["template", job]));
        let is_clean = |name: &str| {
            !["note", "refused", "old-mac", "spaced"].iter().any(|odd| name.starts_with(odd))
        };
        let clean =
            samples.iter().filter(|s| s.job == job && s.input.is_ascii() && is_clean(&s.file_name));
        for input in clean.map(|sample| sample.input.clone()).chain([large::input(job)]) {
            let (expected, input) =
                (naive::solve(job, &input).1, String::from_utf8(input).unwrap());
            assert!(answers(&program, &input) == expected, "{job} on {input:.200}");
            assert!(answers(&program, input.replace('\n', "\r\n")) == expected, "{job} with CRLF");
        }
    }
    let program = build("template-substrings", &source(&["template", "substrings"]));
    assert_eq!(
        answers(&program, "abracadabra\r\n3\r\n0 7 4\r\n0 3 2\r\n5 5 0\r\n"),
        "Yes\nNo\nYes\n"
    );
}

#[test]
fn a_template_is_short_and_its_module_stands_alone() {
    for (kind, most) in
        [("search", 17_500), ("substrings", 8000), ("multi", 50_000), ("grid", 50_000)]
    {
        let source = source(&["template", kind]);
        assert!(source.len() <= most, "{kind} has {} bytes", source.len());
        let module = &source[source.find("\nmod rabin_karp").unwrap()..];
        assert!(module.contains("/// ```"), "{kind} has lost its comments");
        build(&format!("pasted-{kind}"), &format!("mod outer {{{module}}}\nfn main() {{}}"));
    }
}

//! Files on the command line: the input, and `-o`.

mod support;

use std::process::{Command, Stdio};
use support::scratch::Scratch;
use support::{run, Outcome, BINARY};

const INPUT: &str = "1\nabab\nab\n";
const ANSWERS: &str = "0 2\n";

fn command(folder: &Scratch, line: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.current_dir(&folder.0).args(line.split_whitespace()).stdin(Stdio::null());
    command
}

fn run_in(folder: &Scratch, line: &str) -> Outcome {
    command(folder, line).output().unwrap().into()
}

#[test]
fn a_file_is_read_as_standard_input_would_be() {
    let folder = &Scratch::new();
    for (job, input) in [
        ("", INPUT),
        ("--bytes", "1\néa\na\n"),
        ("explain --hash 2:3", INPUT),
        ("cses-1753", "abab\nab\n"),
        ("multi", "2\nabab\n1\nab \n"),
    ] {
        folder.write("plain", input);
        let expected = run(&job.split_whitespace().collect::<Vec<_>>(), input);
        assert_eq!(run_in(folder, &format!("{job} plain")), expected);
        assert!(!expected.stdout.is_empty());
    }
}

#[test]
fn a_problem_wins_over_a_file_of_its_name() {
    let folder = &Scratch::new();
    folder.write("multi", INPUT);
    assert!(run_in(folder, "multi").stderr.contains("found an empty input"));
    assert_eq!(run_in(folder, "./multi").stdout, ANSWERS);
    assert_eq!(run_in(folder, "search multi").stdout, ANSWERS);
}

#[test]
#[cfg(target_os = "linux")]
fn paths_need_not_be_utf8() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};
    let folder = &Scratch::new();
    let [input, output] = [b"in\xFF", b"in\xFE"].map(|name| OsStr::from_bytes(name));
    folder.write(input, INPUT);
    assert!(command(folder, "-o").args([output, input]).status().unwrap().success());
    assert_eq!(folder.read(output).unwrap(), ANSWERS);
}

#[test]
fn the_output_file_gets_just_what_standard_output_would() {
    let folder = &Scratch::new();
    folder.write("in", INPUT);
    folder.write("no-cases", "0\n");
    folder.write("ends-early", "2\nabab\nab\n");
    for line in ["in", "no-cases", "ends-early", "explain in", "template fast", "bundle grid"] {
        folder.write("out", "old\n".repeat(100_000));
        let expected = run_in(folder, line);
        let outcome = run_in(folder, &format!("{line} -o out"));
        assert_eq!(outcome.stdout, "");
        assert!(Outcome { stdout: folder.read("out").unwrap(), ..outcome } == expected, "{line}");
    }
}

#[test]
fn a_slip_leaves_the_output_file_untouched() {
    let folder = &Scratch::new();
    folder.write("kept", INPUT);
    folder.write("answers", ANSWERS);
    for (line, status) in [
        ("missing.txt", 2),
        (".", 2),
        ("--fast", 2),
        ("template nonsense", 2),
        ("explain --hash 0:0", 2),
        ("help", 0),
        // The input was forgotten, or the two files were swapped.
        ("", 1),
        ("answers", 1),
    ] {
        for (output, content) in [("kept", Some(INPUT)), ("new", None)] {
            assert_eq!(run_in(folder, &format!("-o {output} {line}")).status, status, "{line}");
            assert_eq!(folder.read(output).as_deref(), content, "{line}");
        }
    }
}

#[test]
fn the_input_is_refused_as_the_output_under_any_name() {
    let folder = &Scratch::new();
    folder.write("in", INPUT);
    let refuses = |command: &mut Command| {
        let outcome = Outcome::from(command.output().unwrap());
        assert!(outcome.status == 2 && outcome.stderr.contains("overwrite"), "{outcome:?}");
        assert_eq!(folder.read("in").unwrap(), INPUT);
    };
    refuses(&mut command(folder, "in -o in"));
    refuses(&mut command(folder, "explain in -o ./in"));
    #[cfg(unix)]
    {
        let input = folder.0.join("in");
        std::os::unix::fs::symlink(&input, folder.0.join("soft")).unwrap();
        std::fs::hard_link(&input, folder.0.join("hard")).unwrap();
        refuses(&mut command(folder, "in -o soft"));
        refuses(&mut command(folder, "hard -o in"));
        refuses(command(folder, "-o in").stdin(std::fs::File::open(input).unwrap()));
    }
}

#[test]
fn an_output_file_that_cannot_be_written_is_named() {
    let folder = &Scratch::new();
    folder.write("no-cases", "0\n");
    for job in ["template", "no-cases"] {
        let outcome = run_in(folder, &format!("{job} -o missing/out"));
        let said = "error: cannot write the output: \"missing/out\": ";
        assert!(outcome.status == 1 && outcome.stderr.starts_with(said), "{outcome:?}");
    }
}

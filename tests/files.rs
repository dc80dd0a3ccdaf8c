//! Files on the command line: the input, and `-o`.

mod support;

use std::process::{Command, Stdio};
use support::harness::paths::{files, name};
use support::harness::scratch::Scratch;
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
        let expected = run_in(folder, line);
        for file in ["out", "out.rs"] {
            folder.write(file, "old\n".repeat(100_000));
            let Outcome { status, stdout, stderr } = run_in(folder, &format!("{line} -o {file}"));
            assert_eq!(stdout, "");
            let stderr = stderr.split("note: the old ").next().unwrap().into();
            let stdout = folder.read(file).unwrap();
            assert!(Outcome { status, stdout, stderr } == expected, "{line} -o {file}");
        }
    }
}

#[test]
fn a_slip_leaves_the_output_file_untouched() {
    let folder = &Scratch::new();
    folder.write("kept", INPUT);
    folder.write("kept.rs", INPUT);
    folder.write("answers", ANSWERS);
    for (line, status) in [
        ("missing.txt", 2),
        (".", 2),
        ("--fast", 2),
        ("template nonsense", 2),
        ("explain --hash 0:0", 2),
        ("help", 0),
        ("--version", 0),
        // The input was forgotten, or the two files were swapped.
        ("", 1),
        ("answers", 1),
    ] {
        for (output, content) in [("kept", Some(INPUT)), ("kept.rs", Some(INPUT)), ("new", None)] {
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
#[cfg(unix)]
fn a_device_may_be_both_the_input_and_the_output() {
    let folder = &Scratch::new();
    for line in ["-o /dev/null", "/dev/null -o /dev/null"] {
        // The input is read, and not refused as an argument.
        let Outcome { status, stderr, .. } = run_in(folder, line);
        assert!(status == 1 && stderr.contains("found an empty input"), "{stderr}");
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

fn names(folder: &Scratch) -> Vec<String> {
    files(&folder.0).iter().map(|file| name(file)).collect()
}

#[test]
fn three_edits_survive_three_overwrites() {
    let folder = &Scratch::new();
    folder.write("in", INPUT);
    let lines = [(1, "template fast"), (2, "in"), (3, "bundle")];
    for (number, line) in lines {
        folder.write("own/main.rs", format!("edit {number}"));
        let Outcome { status, stderr, .. } = run_in(folder, &format!("{line} -o own/main.rs"));
        let note = format!("note: the old \"own/main.rs\" is kept as \"own/main.rs.~{number}~\"\n");
        assert_eq!((status, stderr), (0, note));
    }
    for (number, _) in lines {
        let backup = folder.read(format!("own/main.rs.~{number}~"));
        assert_eq!(backup, Some(format!("edit {number}")));
    }
}

#[test]
fn an_edit_that_keeps_the_length_is_a_change() {
    let folder = &Scratch::new();
    let template = run_in(folder, "template").stdout;
    let edited = template.replace("-1", "NO");
    folder.write("main.rs", &edited);
    run_in(folder, "template -o main.rs");
    assert_eq!(folder.read("main.rs"), Some(template));
    assert_eq!(folder.read("main.rs.~1~"), Some(edited));
}

#[test]
fn the_newest_backup_has_the_highest_number() {
    let folder = &Scratch::new();
    for file in ["A.RS", "A.RS.~9~", "A.RS.~10~", "b.rs.~20~"] {
        folder.write(file, file);
    }
    run_in(folder, "template -o A.RS");
    assert_eq!(folder.read("A.RS.~11~").unwrap(), "A.RS");
}

#[test]
fn a_backup_never_replaces_an_earlier_one() {
    let folder = &Scratch::new();
    // The second number is too large for the search for the highest, so its name is tried next.
    let files = ["a.rs", "a.rs.~4294967295~", "a.rs.~4294967296~"];
    files.iter().for_each(|file| folder.write(file, file));
    run_in(folder, "template -o a.rs");
    assert_eq!(folder.read(files[2]).unwrap(), files[2]);
    assert_eq!(folder.read("a.rs.~4294967297~").unwrap(), "a.rs");
}

#[test]
fn a_program_backs_up_a_file_of_any_name_if_it_changes_that_file() {
    let folder = &Scratch::new();
    for (job, file) in [("template", "sol.txt"), ("bundle", "solution")] {
        folder.write(file, "edit");
        for _ in 0..2 {
            assert_eq!(run_in(folder, &format!("{job} -o {file}")).status, 0);
        }
        assert_eq!(folder.read(format!("{file}.~1~")).unwrap(), "edit");
    }
    assert_eq!(names(folder), ["sol.txt", "sol.txt.~1~", "solution", "solution.~1~"]);
}

#[test]
fn answers_replace_older_answers_without_a_backup() {
    let folder = &Scratch::new();
    folder.write("in", INPUT);
    folder.write("answers.txt", "old");
    let outcome = run_in(folder, "in -o answers.txt");
    assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""));
    assert_eq!(names(folder), ["answers.txt", "in"]);
}

#[test]
#[cfg(unix)]
fn a_device_gets_no_backup_under_any_name() {
    let folder = &Scratch::new();
    std::os::unix::fs::symlink("/dev/null", folder.0.join("null.rs")).unwrap();
    assert_eq!(run_in(folder, "template -o null.rs").status, 0);
    assert_eq!(names(folder), ["null.rs"]);
}

#[test]
#[cfg(unix)]
fn a_file_is_untouched_if_its_backup_cannot_be_made() {
    let folder = &Scratch::new();
    // A name has at most 255 bytes, so this one leaves no room for a backup's ending.
    let file = "a".repeat(252) + ".rs";
    folder.write(&file, "edit");
    let Outcome { status, stderr, .. } = run_in(folder, &format!("template -o {file}"));
    assert!(status == 1 && stderr.contains("no backup could be made"), "{stderr}");
    assert_eq!(folder.read(&file).unwrap(), "edit");
    assert_eq!(names(folder), [file]);
}

#[test]
#[cfg(unix)]
fn a_private_file_behind_a_link_gets_a_private_backup() {
    use std::os::unix::fs::{symlink, PermissionsExt};
    let folder = &Scratch::new();
    folder.write("main.rs", "edit");
    std::fs::set_permissions(folder.0.join("main.rs"), PermissionsExt::from_mode(0o600)).unwrap();
    symlink("main.rs", folder.0.join("link")).unwrap();
    run_in(folder, "template -o link");
    assert!(folder.read("main.rs").unwrap().contains("mod rabin_karp"));
    assert_eq!(folder.read("main.rs.~1~").unwrap(), "edit");
    let mode = folder.0.join("main.rs.~1~").metadata().unwrap().permissions().mode();
    assert_eq!(mode & 0o777, 0o600);
}

//! Folders that hold a user's own `main.rs`.

use crate::support::harness::{limits::Limits, paths::files, scratch::Scratch};
use crate::{
    assert_always_fails, faults, run_in, snapshots, sole_fault, LOW_OUTPUT_LIMIT, NONE,
    SHORT_TIME_LIMIT,
};
use std::path::PathBuf;
use std::time::Duration;

/// It does what its input says, or else prints that input. It builds only in edition 2021,
/// since 2018 lacks `from_iter` in its prelude and 2024 reserves `gen`. It has a warning.
const OBEDIENT: &str = r#"
use std::io::Write;
fn main() {
    let gen = Vec::from_iter([1]);
    assert!(!cfg!(debug_assertions), "not optimized");
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    eprintln!("{}debug print", "early ".repeat(1000));
    println!("{input}");
    match input.as_str() {
        "panic" => panic!("last words"),
        "exit" => std::process::exit(1),
        "abort" => std::process::abort(),
        "hang" | "hang, on the largest input" => {
            eprint!(" /proc/{}", std::process::id());
            loop { std::thread::park() }
        }
        "flood" => loop { println!("{:9999}", 0) },
        "flood-errors" => loop { eprint!("{}", "e".repeat(9999)) },
        "chatter" => (1..=100).for_each(|line| eprintln!("{line}")),
        "litter" => std::fs::write("litter.txt", "").unwrap(),
        "bytes" => std::io::stdout().write_all(b"\xFF").unwrap(),
        _ => {}
    }
}"#;

/// Gives the solution in samples/own/ a test for each order, whose answer is the order itself.
fn with_orders(orders: &[&str]) -> Scratch {
    let package = Scratch::new();
    package.write("samples/own/main.rs", OBEDIENT);
    for order in orders {
        package.write(format!("samples/own/tests/{order}.in"), order);
        package.write(format!("samples/own/tests/{order}.out"), order);
    }
    package
}

/// A template's `main` fails by exiting with 1. Only the binary may have that status recorded.
#[test]
fn a_failing_exit_shows_the_end_of_standard_error_even_if_the_answer_is_right() {
    let package = &with_orders(&["abort", "exit", "fine", "panic"]);
    package.write("samples/own/unanswered.txt", "exit");
    let faults = faults(package, "always");
    let expected = [
        ("tests/abort.in", "debug print"),
        ("tests/exit.in", "1 stderr: ..."),
        ("tests/panic.in", "last words"),
        ("unanswered.txt", "debug print"),
    ];
    assert_eq!(faults.len(), expected.len(), "{faults:?}");
    for (fault, (sample, shown)) in faults.iter().zip(expected) {
        assert!(fault.starts_with(&format!("samples/own/{sample}: failed with ")), "{fault}");
        assert!(fault.contains(shown) && fault.len() < 1000, "{fault}");
    }
}

#[test]
fn debug_prints_are_shown_with_a_wrong_answer_and_not_with_a_pass() {
    let package = &with_orders(&["fine"]);
    let stderr = run_in(package, "no").stderr;
    assert_eq!(stderr.lines().count(), 1, "{stderr}");
    package.write("samples/own/tests/fine.out", "other");
    let fault = sole_fault(package, "no");
    assert!(fault.contains(r#"found "fine" stderr: ..."#), "{fault}");
    assert!(fault.ends_with("early debug print"), "{fault}");
}

#[test]
fn only_the_last_few_of_many_short_debug_prints_are_shown() {
    let package = &with_orders(&["chatter"]);
    package.write("samples/own/tests/chatter.out", "other");
    let fault = sole_fault(package, "no");
    assert!(fault.ends_with("stderr: 100") && fault.matches("stderr:").count() < 10, "{fault}");
}

#[test]
fn a_panic_comes_without_advice_that_would_not_work() {
    let stderr = run_in(&with_orders(&["panic"]), "no").stderr;
    assert!(stderr.contains("last words") && !stderr.contains("RUST_BACKTRACE"), "{stderr}");
}

/// A run that is stopped has taken the whole time limit, however fast the machine is.
#[test]
fn the_slowest_input_is_named_with_its_time() {
    let package = &with_orders(&["first", "hang", "last"]);
    package.write(SHORT_TIME_LIMIT, "");
    let stderr = run_in(package, "no").stderr.replace('\\', "/");
    let (_, rest) = stderr.split_once("; the slowest, samples/own/tests/hang.in, took ").unwrap();
    let (seconds, _) = rest.split_once(" s\n").unwrap();
    assert!(seconds.parse::<f64>().unwrap() >= 1.0, "{stderr}");
}

#[test]
fn progress_and_what_was_compared_are_shown_before_the_list_of_faults() {
    let package = &with_orders(&["exit", "fine", "good"]);
    package.write("samples/own/recorded.in", "");
    assert_eq!(faults(package, "unseen").len(), 1);
    package.write("samples/own/unrecorded.txt", "");
    let stderr = run_in(package, "no").stderr.replace('\\', "/");
    let (progress, _) = stderr.split_once("do not match:").unwrap();
    assert!(progress.starts_with("samples/own/tests/exit.in: failed with"), "{stderr}");
    let tally = "\nsamples/own/main.rs: 2 compared with answers, 1 with snapshots";
    assert!(progress.contains(tally), "{stderr}");
}

#[test]
fn the_ways_out_are_given_once_and_only_if_an_input_has_no_golden_file() {
    let package = &with_orders(&["exit"]);
    let times_given = || {
        let stderr = run_in(package, "no").stderr;
        ["NAME.out", "INSTA_UPDATE=unseen", "move it out"].map(|way| stderr.matches(way).count())
    };
    assert_eq!(times_given(), [0; 3]);
    package.write("samples/own/validator.in", b"\xFF makes the solution panic");
    assert_eq!(times_given(), [1; 3]);
    package.write("samples/own/validator.in", "fine");
    package.write("samples/a.txt", "0\n");
    assert_eq!(times_given(), [1; 3]);
}

#[test]
fn a_run_without_end_is_stopped_and_those_before_a_time_out_have_their_verdicts() {
    let package = &with_orders(&["flood", "flood-errors", "hang", "wrong"]);
    package.write("samples/own/tests/wrong.out", "right");
    package.write("samples/own/tests/hang.in", "hang, on the largest input");
    package.write(LOW_OUTPUT_LIMIT, "");
    package.write(SHORT_TIME_LIMIT, "");
    let expected = [
        "flood-errors.in: was stopped after printing 1 MiB",
        "flood.in: was stopped after printing 1 MiB",
        "hang.in: was stopped after 1s",
        "wrong.in: differs from samples/own/tests/wrong.out: line 1, column 1: ",
    ];
    let faults = faults(package, "always");
    assert_eq!(faults.len(), expected.len(), "{faults:?}");
    for (fault, start) in faults.iter().zip(expected) {
        assert!(fault.starts_with(&format!("samples/own/tests/{start}")), "{fault}");
    }
    #[cfg(target_os = "linux")]
    {
        let process = &faults[2][faults[2].find("/proc/").unwrap()..];
        assert!(!std::path::Path::new(process).exists(), "{process} still runs");
    }
}

#[test]
fn a_file_that_a_solution_writes_does_not_land_in_the_checkout() {
    let package = &with_orders(&["litter"]);
    assert_eq!(faults(package, "no"), NONE);
    assert_eq!(package.read("litter.txt"), None);
}

#[test]
fn a_run_may_use_all_of_its_time() {
    let broken_after = |millis| Limits::STATED.broken_by(Duration::from_millis(millis), 0);
    assert_eq!([10_000, 10_001].map(broken_after), [None, Some("10s".into())]);
}

#[test]
fn a_run_may_print_up_to_the_limit_and_no_more() {
    let package = &with_orders(&[]);
    package.write(LOW_OUTPUT_LIMIT, "");
    // The solution adds a line end, and the low limit is 1 MiB.
    for (name, len) in [("fits", (1 << 20) - 1), ("over", 1 << 20)] {
        package.write(format!("samples/own/{name}.in"), "a".repeat(len));
        package.write(format!("samples/own/{name}.out"), "a".repeat(len));
    }
    let fault = sole_fault(package, "no");
    assert!(fault.starts_with("samples/own/over.in: was stopped after printing 1 MiB"), "{fault}");
}

#[test]
fn the_readme_states_the_limits() {
    let Limits { time, mebibytes } = Limits::STATED;
    let stated = format!("takes over {} s or prints over {mebibytes} MiB", time.as_secs());
    assert!(include_str!("../README.md").replace('\n', " ").contains(&stated), "{stated}");
}

#[test]
fn an_input_without_an_answer_has_a_snapshot_of_standard_output() {
    let package = &with_orders(&[]);
    package.write("samples/own/a.in", "first");
    package.write("samples/own/b.in", "bytes");
    assert_eq!(faults(package, "no").len(), 2);
    assert_eq!(faults(package, "always"), NONE);
    for (sample, stdout) in [("a.in", "first"), ("b.in", r"bytes\n\xff")] {
        let snapshot = package.read(format!("tests/snapshots/own__{sample}.snap")).unwrap();
        assert!(snapshot.ends_with(&format!("--- stdout\n{stdout}\n--- stderr\n")), "{snapshot}");
    }
    package.write("samples/own/a.in", "second");
    let expected = "samples/own/a.in: differs from tests/snapshots/own__a.in.snap";
    let fault = sole_fault(package, "no");
    assert!(fault.starts_with(expected) && fault.ends_with("debug print"), "{fault}");
}

#[test]
fn a_solution_is_built_again_only_when_it_changes() {
    let package = &with_orders(&["1"]);
    let built_at = || {
        let [program] = <[PathBuf; 1]>::try_from(files(package.0.join("builds"))).unwrap();
        program.metadata().unwrap().modified().unwrap()
    };
    assert_eq!(faults(package, "no"), NONE);
    let first_built_at = built_at();
    package.write("samples/own/main.rs", OBEDIENT);
    assert_eq!(faults(package, "no"), NONE);
    assert_eq!(built_at(), first_built_at);

    // This source is as long as the first. Its program takes the place of the first one's.
    package.write("samples/own/main.rs", OBEDIENT.replace("{input}", "[input]"));
    assert_eq!(faults(package, "no").len(), 1);
    assert_ne!(built_at(), first_built_at);

    package.write("samples/own/main.rs", "fn main() { oops }");
    // The second run must not fall back on the program that passed.
    for _ in 0..2 {
        let fault = sole_fault(package, "no");
        assert!(fault.starts_with("samples/own/main.rs: does not build: error"), "{fault}");
        assert!(fault.contains("--> samples/own/main.rs:1:13") && fault.contains("`oops`"));
    }
}

#[test]
fn a_solution_is_built_alone_and_its_fault_says_so() {
    let package = &with_orders(&["1"]);
    package.write("samples/own/main.rs", "mod util; fn main() { print!(\"1\") }");
    package.write("samples/own/util.rs", "");
    let fault = sole_fault(package, "no");
    assert!(fault.contains("`util`") && fault.contains("is built alone, as on a judge"), "{fault}");
}

#[test]
fn a_second_file_is_refused_by_its_absolute_path_too() {
    let package = &with_orders(&["1"]);
    package.write("my util.rs", "");
    let other = package.0.join("my util.rs");
    for item in [
        format!("#[path = {other:?}] mod util;"),
        format!("const _: &str = include_str!({other:?});"),
    ] {
        package.write("samples/own/main.rs", item + "fn main() { print!(\"1\") }");
        assert_always_fails(package, "my util.rs to build it is built alone, as on a judge");
    }
}

#[test]
fn a_solution_may_read_itself_in_a_folder_with_a_space() {
    let package = &Scratch::new();
    let source = r#"fn main() { print!("{}", include_str!("./main.rs")) }"#;
    for (file, content) in [("main.rs", source), ("1.in", ""), ("1.out", source)] {
        package.write(format!("samples/my own/{file}"), content);
    }
    assert_eq!(faults(package, "no"), NONE);
}

#[test]
#[cfg(unix)]
fn a_solution_is_built_again_by_another_compiler() {
    let package = &with_orders(&["1"]);
    assert_eq!(faults(package, "no"), NONE);
    let rejects_all = r#"fn main() { println!("rustc 9"); panic!("rejected") }"#;
    let tools = package.0.join(crate::FAKE_TOOLS);
    std::fs::create_dir(&tools).unwrap();
    std::fs::rename(crate::support::build::build("rustc", rejects_all), tools.join("rustc"))
        .unwrap();
    let fault = sole_fault(package, "no");
    assert!(fault.starts_with("samples/own/main.rs: does not build"), "{fault}");
    assert!(fault.contains("rejected"), "{fault}");
}

#[test]
fn runs_side_by_side_give_the_verdict_of_a_run_alone() {
    let orders = Vec::from_iter((0..100).map(|order| order.to_string()));
    let package = &with_orders(&Vec::from_iter(orders.iter().map(String::as_str)));
    package.write("samples/own/tests/50.out", "wrong");
    std::thread::scope(|scope| {
        for run in [(); 3].map(|()| scope.spawn(|| sole_fault(package, "no"))) {
            let fault = run.join().unwrap();
            assert!(fault.starts_with("samples/own/tests/50.in: differs from"), "{fault}");
        }
    });
}

#[test]
fn the_nearest_solution_runs_an_input_even_under_the_name_of_a_known_problem() {
    let package = &Scratch::new();
    for (folder, answer) in [("grid", "outer"), ("grid/inner", "inner")] {
        let source = format!("fn main() {{ print!({answer:?}) }}");
        package.write(format!("samples/{folder}/main.rs"), source);
        package.write(format!("samples/{folder}/in/1.txt"), "");
        package.write(format!("samples/{folder}/out/1.txt"), answer);
    }
    assert_eq!(faults(package, "always"), NONE);
    assert_eq!(snapshots(package), NONE);
}

#[test]
fn a_solution_that_nothing_tests_is_a_fault() {
    let package = &with_orders(&[]);
    package.write("samples/own/tests.zip", "");
    package.write("samples/own/main.out", "");
    let expected = [
        "samples/own/main.out: this answer has no input",
        "samples/own/main.rs: has no input to run on, in its folder or below",
    ];
    assert_eq!(faults(package, "always"), expected);
}

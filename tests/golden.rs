//! Every file under samples/ has a snapshot, and is held against a naive solver too.

mod support;

use support::random::Random;
use support::{naive, problems, run, samples, Outcome};

#[test]
fn samples_match_their_snapshots() {
    for sample in samples() {
        let Outcome { status, stdout, stderr } = run(&[&sample.job], &sample.input);
        let shown = format!("status {status}\n--- stdout\n{stdout}--- stderr\n{stderr}");
        insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false }, {
            insta::assert_snapshot!(format!("{}__{}", sample.job, sample.file_name), shown);
        });
    }
}

#[test]
fn no_snapshot_outlives_its_sample() {
    let names = samples().into_iter().map(|s| format!("{}__{}.snap", s.job, s.file_name));
    let names: Vec<String> = names.collect();
    let dry_runs = include_str!("explain.rs");
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/snapshots")).unwrap()
    {
        let file = entry.unwrap().file_name().into_string().unwrap();
        // The tests of `explain` under chosen hashes name their snapshots after themselves.
        let test = file.strip_prefix("explain__").and_then(|rest| rest.strip_suffix(".snap"));
        let has_test = test.is_some_and(|test| dry_runs.contains(&format!("fn {test}()")));
        let is_orphan = file.ends_with(".snap") && !names.contains(&file) && !has_test;
        assert!(!is_orphan, "tests/snapshots/{file} has no sample: delete it too");
    }
}

/// The matches of a dry run, as the main job prints them.
fn as_answers(dry_run: &str) -> String {
    let answer = |case: &str| {
        let found = case.lines().filter_map(|line| line.strip_prefix("Pattern found at index "));
        let found = found.collect::<Vec<_>>().join(" ");
        (if found.is_empty() { "-1".into() } else { found }) + "\n"
    };
    format!("\n{dry_run}").split("\nCase ").skip(1).map(answer).collect()
}

fn agrees_with_naive(job: &str, input: &[u8]) {
    let Outcome { status, stdout, stderr } = run(&[job], input);
    let (twin, answers) =
        if job == "explain" { ("search", as_answers(&stdout)) } else { (job, stdout) };
    let context = format!("{job} on \"{}\": {stderr}", input.escape_ascii());
    assert_eq!((status, answers), naive::solve(twin, input), "{context}");
    assert_eq!(status == 1, stderr.contains("error: line "), "{context}");
}

#[test]
fn samples_agree_with_a_naive_solver() {
    for sample in samples() {
        agrees_with_naive(&sample.job, &sample.input);
    }
}

#[test]
fn large_inputs_agree_too() {
    for problem in problems() {
        agrees_with_naive(&problem, &support::large::input(&problem));
    }
}

#[test]
fn a_large_grid_agrees_too() {
    let random = &mut Random(26);
    for alphabet in [['a', 'b'], ['é', 'b']] {
        let row = |_| String::from_iter(random.string(&alphabet, 500)) + "\n";
        let grid: String = (0..400).map(row).collect();
        agrees_with_naive("grid", format!("1\n400 500\n{grid}3 2\nbb\nbb\nbb\n").as_bytes());
    }
}

#[test]
fn damaged_samples_agree_too_and_never_panic() {
    let pieces: [&[u8]; 15] = [
        b"\n",
        b"\n\n",
        b"\r",
        b" ",
        b"\t",
        b"\n \n",
        b"\x1A",
        b"\0",
        b"\xFF",
        b"\xD8",
        b"-",
        b"0",
        b"9",
        b"a",
        "é".as_bytes(),
    ];
    let random = &mut Random(13);
    for sample in samples() {
        for _ in 0..40 {
            let mut input = sample.input.clone();
            for _ in 0..=random.below(3) {
                let at = random.below(input.len() + 1);
                let end = input.len().min(at + random.pick(&[0, 0, 1, 1, 4, 1000]));
                let piece = if random.below(3) == 0 { b"" } else { random.pick(&pieces) };
                input.splice(at..end, piece.iter().copied());
            }
            agrees_with_naive(&sample.job, &input);
        }
    }
}

#[test]
fn every_problem_has_a_sample() {
    let samples = samples();
    for problem in problems() {
        assert!(samples.iter().any(|sample| sample.job == problem), "add samples/{problem}/");
    }
}

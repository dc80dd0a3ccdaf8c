//! Every bundle builds with a plain `rustc`, and answers as a naive solver does.

mod support;

use support::build::MAX_UNOPTIMIZED_LEN;
use support::build::{answers, assert_calls_suit_1_56, build, size_sent, source};
use support::harness::difference::first_difference;
use support::harness::paths::{job, read};
use support::harness::samples::samples_up_to;
use support::{large, naive, problems, run, run_program};

#[test]
fn every_bundle_answers_as_the_binary_does_but_prints_no_notes() {
    let samples = samples_up_to(MAX_UNOPTIMIZED_LEN);
    for problem in problems() {
        let program = build(&problem, &source(&["bundle", &problem]));
        for sample in samples.iter().filter(|sample| job(sample) == problem) {
            let input = read(sample);
            let binary = run(&[&problem], &input);
            let errors = binary.stderr.split_inclusive('\n').filter(|l| l.starts_with("error: "));
            let bundle = run_program(&program, &[], &input);
            let path = sample.display();
            assert_eq!((bundle.status, bundle.stderr), (binary.status, errors.collect()), "{path}");
            assert_eq!(first_difference(&binary.stdout, &bundle.stdout), None, "{path}");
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
        let limit = match problem.split('-').next() {
            Some("spoj") => 50_000,
            Some("aoj" | "search") => 65_535,
            _ => 100_000,
        };
        let size = size_sent(&source(&["bundle", &problem, "--bytes"]));
        assert!(size <= limit, "{problem} has {size} bytes");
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

/// A reader who compares a size in the table with a judge's limit must not be misled by rounding.
#[test]
fn each_submission_in_the_readme_has_its_stated_size_and_fits_the_next_judges_limit() {
    let judges_limits = [50_000, 65_535, 100_000];
    let readme = include_str!("../README.md");
    let table = readme.lines().skip_while(|line| !line.starts_with("| command |")).skip(2);
    let rows = Vec::from_iter(table.take_while(|line| line.starts_with('|')));
    assert!(!rows.is_empty(), "the README has no table of submissions");
    for row in rows {
        let cells = Vec::from_iter(row.split('|').map(str::trim));
        let [commands, sizes] = [cells[1], cells[3]].map(|cell| Vec::from_iter(cell.split(", ")));
        assert_eq!(commands.len(), sizes.len(), "{row}");
        for (command, kilobytes) in commands.iter().zip(sizes) {
            let size = size_sent(&source(&Vec::from_iter(command.trim_matches('`').split(' '))));
            let stated = 1000 * kilobytes.parse::<usize>().unwrap();
            let limit = judges_limits.into_iter().find(|&limit| stated <= limit).unwrap();
            assert!(size <= limit && size.abs_diff(stated) <= 1000, "{command} has {size} bytes");
        }
    }
}

#[test]
fn a_submission_holds_only_the_engines_that_it_needs() {
    let engines = |arguments: &[&str]| {
        let source = source(arguments);
        ["one", "many", "grid"].map(|name| source.contains(&format!("mod {name} {{")))
    };
    assert_eq!(engines(&["bundle", "cses-1753"]), [true, false, false]);
    assert_eq!(engines(&["bundle", "cses-2103"]), [true, true, false]);
    assert_eq!(engines(&["bundle", "aoj-alds1-14-c"]), [false, false, true]);
    assert_eq!(engines(&["template", "fast"]), [true, false, false]);
    assert_eq!(engines(&["template", "multi"]), [false, true, false]);
    assert_eq!(engines(&["template", "grid"]), [false, false, true]);
    assert_eq!(engines(&["template", "substrings"]), [false, false, false]);
    for command in ["bundle", "template"] {
        assert_eq!(source(&[command]), source(&[command, "search"]));
    }
}

/// A submission that lost one of these files would still give the right answers, only slowly.
#[test]
fn submissions_keep_the_code_that_makes_them_fast() {
    let [tuned_find, few_patterns] = ["pub use self::one::find;", "one_by_one::search"];
    let [vector_filter, vector_lines] = ["unsafe fn bulk", "unsafe fn line_end"];
    let vector_utf8 = "unsafe fn valid_len";
    let keeps = |line: &str, parts: &[&str]| {
        let source = source(&Vec::from_iter(line.split(' ')));
        parts.iter().for_each(|part| assert!(source.contains(part), "{line} lacks {part}"));
        assert_eq!(source.contains("find_items"), line.contains("substrings"), "{line}");
    };
    keeps("template fast", &[tuned_find, vector_filter]);
    keeps("template grid fast", &[tuned_find, vector_filter]);
    keeps("template multi substrings fast", &[tuned_find, vector_filter, few_patterns]);
    keeps("bundle", &[tuned_find, vector_filter, vector_lines, vector_utf8]);
    keeps("bundle multi", &[few_patterns, vector_filter, vector_lines, vector_utf8]);
    for problem in problems() {
        let parts = match &problem[..] {
            "spoj-najpf" => &[tuned_find][..],
            "aoj-alds1-14-c" => &[],
            "aoj-alds1-14-d" => &[vector_lines],
            _ => &[vector_filter, vector_lines],
        };
        keeps(&format!("bundle {problem}"), parts);
    }
}

#[test]
fn every_bundle_keeps_to_rust_1_56() {
    for problem in problems() {
        assert_calls_suit_1_56(&problem, &source(&["bundle", &problem]));
    }
}

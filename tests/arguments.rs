//! The command line.

mod support;

use support::{problems, run};

#[test]
fn the_main_job_is_the_default() {
    let outcome = run(&[], "2\nAABAACAADAABAABA\nAABA\nTHIS IS A TEST TEXT\nTEST\n");
    assert_eq!((outcome.status, &outcome.stdout[..], &outcome.stderr[..]), (0, "0 9 12\n10\n", ""));
}

#[test]
fn positions_count_characters_unless_bytes_are_asked_for() {
    for (job, input, characters, bytes) in [
        ("search", "1\nnaïve naïf\nïf\n", "8\n", "9\n"),
        ("search", "1\né\n\n", "0 1\n", "0 1 2\n"),
        ("multi", "1\nnaïve naïf\n2\nïf\nn\n", "8\n0 6\n", "9\n0 7\n"),
        ("aoj-alds1-14-b", "naïve naïf\nïf\n", "9\n", "9\n"),
        ("aoj-alds1-14-c", "1 3\néa\n1 1\na\n", "0 2\n", "0 2\n"),
        ("hackerrank-grid-search", "1\n1 3\néa\n1 2\né\n", "YES\n", "YES\n"),
        ("cses-2104", "éa\n1\na\n", "3\n", "3\n"),
        ("kattis-stringmatching", "a\néa\n", "2\n", "2\n"),
        ("kattis-stringmultimatching", "1\na\néa\n", "2\n", "2\n"),
        ("spoj-najpf", "1\néa a\n", "1\n3\n", "1\n3\n"),
    ] {
        assert_eq!(run(&[job], input).stdout, characters);
        assert_eq!(run(&[job, "--bytes"], input).stdout, bytes);
    }
    assert_eq!(run(&["grid"], "1\n1 2\néa\n1 1\na\n").stdout, "0,1\n");
    assert_eq!(run(&["--bytes", "grid"], "1\n1 3\néa\n1 1\na\n").stdout, "0,2\n");
}

#[test]
fn help_fits_one_screen_and_its_example_is_true() {
    let help = run(&["--help"], "").stdout;
    assert!(help.lines().count() <= 30 && help.lines().all(|line| line.len() <= 80), "{help}");
    assert!(help.contains(r"printf '1\nAAAA\nAA\n' | rabin-karp      prints 0 1 2"));
    assert_eq!(run(&["help"], "").stdout, help);
    assert_eq!(run(&[], "1\nAAAA\nAA\n").stdout, "0 1 2\n");
    assert_eq!(
        run(&["--version"], "").stdout,
        format!("rabin-karp {}\n", env!("CARGO_PKG_VERSION"))
    );
}

#[test]
fn a_wrong_argument_exits_2_with_the_reason_and_a_hint() {
    for (line, said) in [
        ("--fast", "unknown option \"--fast\""),
        ("no-such-file.txt", "cannot read \"no-such-file.txt\""),
        ("nonsense", "unknown problem or file \"nonsense\""),
        ("cses-1 samples/input.txt", "unknown problem or file \"cses-1\""),
        ("samples", "cannot read \"samples\": it is a folder"),
        ("search grid", "cannot read \"grid\""),
        ("samples/input.txt multi", "unexpected argument \"multi\""),
        ("explain samples/input.txt b.txt", "unexpected argument \"b.txt\""),
        ("samples/input.txt out.txt", "use -o out.txt"),
        ("multi samples/input.txt out.txt", "use -o out.txt"),
        ("template -o", "-o needs the name of a file"),
        ("bundle -o --bytes", "-o needs the name of a file"),
        ("-o a.txt -o b.txt", "at most once"),
        ("bundle grid multi", "unexpected argument \"multi\""),
        ("bundle explain", "unknown problem \"explain\""),
        ("bundle main.rs", "use -o main.rs"),
        ("bundle grid main.rs", "use -o main.rs"),
        ("template cses-1753", "unknown template \"cses-1753\""),
        ("template main.rs", "use -o main.rs"),
        ("template grid main.rs", "use -o main.rs"),
        ("--hash 2:3", "only for explain"),
        ("explain --hash", "expected BASE:MODULUS"),
        ("explain --hash 256", "expected BASE:MODULUS"),
        ("explain --hash 0:7", "the base must be a whole number from 1 "),
        ("explain --hash=2:1", "the modulus must be a whole number from 2 "),
        ("explain --hash 2:18446744073709551616", "the modulus must be"),
        ("explain --hash 2:3 --hash 2:5 --hash 2:7", "at most twice"),
    ] {
        let outcome = run(&line.split(' ').collect::<Vec<_>>(), "");
        assert_eq!((outcome.status, &outcome.stdout[..]), (2, ""), "{line}");
        assert!(
            outcome.stderr.contains(said) && outcome.stderr.contains("\nhint: "),
            "{outcome:?}"
        );
    }
}

#[test]
fn an_unknown_name_lists_the_known_ones() {
    for arguments in [&["cses-1"][..], &["bundle", "cses-1"]] {
        let outcome = run(arguments, "");
        assert_eq!(outcome.status, 2);
        assert!(problems().iter().all(|name| outcome.stderr.contains(name)), "{outcome:?}");
    }
}

//! Every template builds with a plain `rustc`, and is fit to edit and to submit. tests/agreement.rs
//! holds their answers to the binary's.

mod support;

use std::process::Command;
use support::build::{answers, assert_calls_suit_1_56, build, saved, size_sent, source, with_main};
use support::{run_program, utf16, Outcome};

const KINDS: [&str; 6] = ["search", "fast", "multi", "grid", "substrings", "words"];

fn template(kinds: &str) -> String {
    source(&["template"].into_iter().chain(kinds.split(' ')).collect::<Vec<_>>())
}

fn library(template: &str) -> &str {
    &template[template.find("\nmod rabin_karp").unwrap()..]
}

#[test]
fn a_bad_count_or_size_is_named_with_the_start_of_its_line() {
    let [search, multi, grid] =
        ["search", "multi", "grid"].map(|kind| build(kind, &template(kind)));
    let (count, sizes) = ("a count", "a height and a width, both from 1");
    let long_line = "é".repeat(1000);
    for (program, input, expected, found) in [
        (&search, &b"abab\nab\n"[..], count, "abab"),
        (&search, b"-1\r\n", count, "-1"),
        (&search, b"1\xFF\n", count, "1\u{FFFD}"),
        (&search, b"99999999999999999999\n", count, "99999999999999999999"),
        (&search, long_line.as_bytes(), count, &"é".repeat(40)),
        (&multi, b"abab\n1\nab\n", count, "abab"),
        (&multi, b"1\nabab\nab\n", count, "ab"),
        (&grid, b"1 1\na\n1 1\na\n", count, "1 1"),
        (&grid, b"1\n1x1\na\n1 1\na\n", sizes, "1x1"),
        (&grid, b"1\n1 1\na\n\xFF\n", sizes, "\u{FFFD}"),
        (&grid, b"1\n1 1\na\n0 1\n", sizes, "0 1"),
    ] {
        let outcome = run_program(program, &[], input);
        let message = format!("Error: \"expected {expected}, found `{found}`\"\n");
        assert_eq!((outcome.status, outcome.stderr), (1, message));
    }
}

#[test]
fn bytes_are_counted_by_the_option_or_by_one_constant() {
    for (kind, input, expected) in [
        ("search", "2\nnaïve\nv\né\n\n", "4\n0 1 2\n"),
        ("fast", "1\nnaïve\nv\n", "4\n"),
        ("multi", "1\nnaïve café\n2\nv\ncafé\n", "4\n7\n"),
        ("grid", "1\n2 4\néab\nabé\n1 2\nab\n", "0,2 1,0\n"),
    ] {
        let flipped = template(kind).replacen("BYTES: bool = false", "BYTES: bool = true", 1);
        assert!(flipped == template(&format!("{kind} --bytes")), "{kind}");
        assert_eq!(answers(&build(kind, &flipped), input), expected);
    }
}

#[test]
fn utf16_and_cr_only_files_are_refused_by_name() {
    for kind in KINDS {
        let program = build(kind, &template(kind));
        for (input, cause) in [
            (utf16("\u{FEFF}日本\r\n0\r\n", u16::to_le_bytes), "UTF-16"),
            (utf16("\u{FEFF}0\n0\n", u16::to_be_bytes), "UTF-16"),
            (utf16("0\n0\n", u16::to_le_bytes), "UTF-16"),
            (utf16("0\n0\n", u16::to_be_bytes), "UTF-16"),
            (b"1\r1 1\r1\r1 1\r1\r".into(), "CR-only"),
            (b"0\r\r0\r\n".into(), "CR-only"),
        ] {
            let Outcome { status, stdout, stderr } = run_program(&program, &[], &input);
            assert!(status == 1 && stdout.is_empty() && stderr.contains(cause), "{kind}: {stderr}");
        }
    }
}

#[test]
fn a_new_main_gets_no_warnings_from_the_helpers() {
    for kind in KINDS {
        build(kind, &with_main(&template(kind), "fn main() {}"));
    }
}

#[test]
fn the_multi_main_has_a_position_for_the_end_of_its_text() {
    let main = r#"fn main() {
        for &len in &[31, 32, 33, 64] {
            print!("{} ", positions_in("é".repeat(len).as_bytes(), &[])(2 * len));
        }
    }"#;
    assert_eq!(answers(&build("ends", &with_main(&template("multi"), main)), ""), "31 32 33 64 ");
}

/// It aborts the program when that asks for a megabyte at once.
const SMALL_ALLOCATOR: &str = "
    use std::alloc::{GlobalAlloc, Layout, System};
    struct Small;
    unsafe impl GlobalAlloc for Small {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            if layout.size() < 1_000_000 { System.alloc(layout) } else { std::ptr::null_mut() }
        }
        unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
            System.dealloc(pointer, layout)
        }
    }
    #[global_allocator]
    static ALLOCATOR: Small = Small;
";

#[test]
fn the_search_main_holds_neither_its_matches_nor_its_output() {
    let program = build("small-memory", &(template("search") + SMALL_ALLOCATOR));
    let answers = answers(&program, format!("1\n{}\na\n", "a".repeat(300_000)));
    assert!(answers.len() > 1_000_000 && answers.ends_with(" 299999\n"));
}

#[test]
fn substrings_answers_its_queries() {
    let program = build("template-substrings", &template("substrings"));
    let input = "\u{FEFF}abracadabra\r\n3\r\n0 7 4\r\n0 3 2\r\n5 5 0\r\n";
    assert_eq!(answers(&program, input), "Yes\nNo\nYes\n");
    let outside = run_program(&program, &[], b"ab\n2\n0 1 1\n0 1 2\n");
    assert_eq!((outside.status, &outside.stdout[..]), (1, "No\n"));
    assert_eq!(answers(&program, "éaa\n1\n2 3 1\x1A"), "Yes\n");
    // The CRs are no part of the text, so this query runs past its end.
    assert_eq!(run_program(&program, &[], b"aa\r\r\n1\r\r\n0 1 2\r\r\n").status, 1);
}

#[test]
fn substrings_keeps_the_last_spaces_of_its_text() {
    let program = build("template-substrings", &template("substrings"));
    for line_end in ["\n", "\r\n", "\r\r\n"] {
        let input = "a\t a\t \n2\n0 3 3\n4 5 1\n".replace('\n', line_end);
        assert_eq!(answers(&program, input), "Yes\nNo\n");
    }
}

#[test]
fn the_example_in_the_readme_runs() {
    let (_, section) = include_str!("../README.md").split_once("## The library").unwrap();
    let (_, rest) = section.split_once("```rust").unwrap();
    let (example, _) = rest.split_once("```").unwrap();
    assert!(example.contains("Substrings::new") && example.contains("assert"), "{example}");
    let source = format!("fn main() {{{example}}}{}", library(&template("substrings")));
    assert_eq!(answers(&build("readme", &source), ""), "");
}

#[test]
fn a_bad_range_panics_at_the_line_of_its_caller() {
    let caller = r#"fn main() {
        let text = rabin_karp::Substrings::new(b"abab");
        match std::env::args().nth(1).unwrap().as_str() {
            "4" => print!("{:?}", text.slice(2..5)),
            "5" => print!("{}", text.hash(3..2)),
            "6" => print!("{}", text.common_prefix(5, 0)),
            _ => print!("{}", text.common_prefix(0, 5)),
        }
    }"#;
    let program = build("bad-range", &format!("{caller}{}", library(&template("substrings"))));
    for line in ["4", "5", "6", "7"] {
        let stderr = run_program(&program, &[line], b"").stderr;
        let place = stderr.lines().find(|line| line.contains("panicked at")).unwrap();
        assert!(place.contains(&format!("bad-range.rs:{line}:")), "{stderr}");
    }
}

#[test]
fn the_default_is_plain_and_fast_has_the_same_main() {
    let (plain, fast) = (source(&["template"]), template("fast"));
    assert_eq!(plain, template("search"));
    assert!(!plain.contains("unsafe") && !template("substrings").contains("unsafe"));
    let main = |source: &str| source.replace(library(source), "");
    assert_eq!(main(&plain), main(&fast));
}

#[test]
fn kinds_combine_under_the_first_main() {
    let program = build("combined", &template("multi substrings search grid"));
    assert_eq!(answers(&program, "1\nabab\n2\nab\nb\n"), "0 2\n1 3\n");
    let caller = "fn main() {
        use rabin_karp::*;
        let text = Substrings::new(b\"abab\");
        print!(\"{:?} \", (find(b\"abab\", b\"b\").count(), find_items(&[1, 2], &[2]).next()));
        print!(\"{:?}\", (text.common_prefix(0, 2), find_many(b\"abab\", &[\"ba\"]).counts()));
    }";
    let program = build("caller", &format!("{caller}{}", library(&template("substrings multi"))));
    assert_eq!(answers(&program, ""), "(2, Some(1)) (2, [1])");
}

/// A pasted template takes the judge's edition. In 2024, an `impl Iterator` would borrow `self`.
#[test]
fn both_iterators_have_names_and_outlive_their_matches_in_every_edition() {
    let caller = r#"fn main() {
        let (texts, words) = ([b"abab", b"bbbb"], ["ab"]);
        let pairs: rabin_karp::ByOffset = rabin_karp::find_many(texts[0], &words).by_offset();
        let lists: rabin_karp::Offsets = rabin_karp::find_many(texts[0], &words).offsets();
        print!("{:?} {:?} ", pairs.collect::<Vec<_>>(), lists.collect::<Vec<_>>());
        let pairs = texts.iter().flat_map(|text| rabin_karp::find_many(*text, &words).by_offset());
        let lists = texts.iter().flat_map(|text| rabin_karp::find_many(*text, &words).offsets());
        print!("{:?} {:?}", pairs.collect::<Vec<_>>(), lists.collect::<Vec<_>>());
    }"#;
    let file = saved("editions", &format!("{caller}{}", library(&template("multi"))));
    let program = file.with_extension(std::env::consts::EXE_EXTENSION);
    for edition in ["2015", "2018", "2021", "2024"] {
        let mut rustc = Command::new("rustc");
        rustc.args(["--edition", edition, "-D", "warnings", "-o"]).args([&program, &file]);
        assert!(rustc.status().unwrap().success(), "it does not build in edition {edition}");
        let expected = "[(0, 0), (2, 0)] [[0, 2]] [(0, 0), (2, 0)] [[0, 2], []]";
        assert_eq!(answers(&program, ""), expected, "{edition}");
    }
}

#[test]
fn each_fits_the_smallest_limit() {
    for kind in KINDS {
        let size = size_sent(&template(kind));
        assert!(size <= 50_000, "{kind} has {size} bytes");
    }
}

#[test]
fn each_with_fast_fits_codeforces() {
    for kind in KINDS {
        let size = size_sent(&template(&format!("{kind} fast")));
        assert!(size <= 65_535, "{kind} fast has {size} bytes");
    }
}

#[test]
fn all_together_fit_100_000_bytes() {
    let size = size_sent(&template(&KINDS.join(" ")));
    assert!(size <= 100_000, "{size} bytes");
}

#[test]
fn the_plain_tier_keeps_its_comments_and_the_tuned_one_names_its_calls() {
    for kinds in ["search", "substrings", "multi search"] {
        assert!(template(kinds).contains("/// Each index of `pattern`"), "{kinds}");
    }
    for (kind, calls) in [
        ("fast", &["find"][..]),
        ("multi", &["find", "find_many"]),
        ("grid", &["find", "find_block", "find_block_flat"]),
    ] {
        let source = template(kind);
        let named = source.lines().filter_map(|line| line.strip_prefix("    //   find"));
        let named = named.map(|rest| format!("find{}", rest.split('(').next().unwrap()));
        assert_eq!(Vec::from_iter(named), calls);
        assert!(calls.iter().all(|call| source.contains(&format!("pub fn {call}"))), "{kind}");
    }
}

#[test]
fn every_combination_has_one_find() {
    let caller = r#"fn main() { print!("{}", rabin_karp::find(b"ababa", b"aba").count()) }"#;
    for kinds in ["multi", "grid", "grid multi", "grid search", "multi fast", "search grid fast"] {
        let program = build("find", &format!("{caller}{}", library(&template(kinds))));
        assert_eq!(answers(&program, ""), "2", "{kinds}");
    }
}

#[test]
fn each_keeps_to_rust_1_56() {
    for kind in KINDS {
        assert_calls_suit_1_56(kind, &template(kind));
    }
}

#[test]
fn the_module_stands_alone_and_passes_the_tests_of_a_library_crate() {
    for kind in KINDS {
        let source = template(kind);
        let pasted = format!("mod outer {{{}}}\nfn main() {{}}", library(&source));
        build(&format!("pasted-{kind}"), &pasted);
        let mut rustdoc = Command::new("rustdoc");
        rustdoc.args(["--edition", "2021", "--test"]).arg(saved(&format!("lib-{kind}"), &source));
        let output = rustdoc.output().unwrap();
        assert!(output.status.success(), "{kind}: {}", output.stdout.escape_ascii());
    }
}

//! Inputs that have an answer file.

use crate::support::harness::{difference::judged_difference, scratch::Scratch};
use crate::support::utf16;
use crate::{faults, snapshots, sole_fault, EXIT_STATUS_1, NONE};

#[test]
fn an_answer_is_compared_as_a_judge_would_and_needs_no_snapshot() {
    let package = &Scratch::new();
    let utf16 = utf16("\u{FEFF}0 2\r\n-1\r\n", u16::to_le_bytes);
    for (input, answer, content) in [
        ("1.in", "1.out", &b"0 2\n-1\n"[..]),
        ("2.txt", "2.ans", b"\xEF\xBB\xBF0 2 \r\n-1\t\r\n \r\n\r\n"),
        ("search/data/secret/3.a.in", "search/data/secret/3.a.ans", b"0 2\n-1"),
        ("4", "4.OUT", &utf16),
        ("4", "4.a", b"0 2\n-1\n"),
    ] {
        package.write(format!("samples/{input}"), "2\nabab\nab\nabab\nc\n");
        package.write(format!("samples/{answer}"), content);
    }
    assert_eq!(faults(package, "always"), NONE);
    assert_eq!(snapshots(package), NONE);
}

#[test]
fn only_a_final_ctrl_z_is_ignored_in_every_encoding() {
    let encodings =
        |text: &str| [text.into(), utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)];
    for (text, agrees) in [("\u{FEFF}42\r\n\x1A", true), ("\u{FEFF}42\x1A\r\n", false)] {
        for file in encodings(text) {
            assert_eq!(judged_difference(&file, b"42\n").is_none(), agrees, "{file:?}");
            assert_eq!(judged_difference(b"42\n", &file).is_none(), agrees, "{file:?}");
        }
    }
}

#[test]
fn broken_utf16_agrees_with_nothing() {
    let whole = utf16("\u{FEFF}42\n", u16::to_le_bytes);
    for appended in [&b"43\n"[..], b"\x00\xD8", b"\x00\xDC4\0\n\0"] {
        let broken = [&whole, appended].concat();
        for (answer, output, role) in
            [(&broken, &whole, "answer"), (&whole, &broken, "output"), (&broken, &broken, "answer")]
        {
            let fault = judged_difference(answer, output).unwrap();
            assert!(fault.starts_with(&format!("the {role} is broken UTF-16")), "{fault}");
        }
    }
    // These appended bytes are valid UTF-16 too, and so they are compared.
    assert!(judged_difference(&[&whole[..], b"43\r\n"].concat(), &whole).is_some());
}

#[test]
fn every_wrong_answer_is_named_and_an_update_does_not_change_it() {
    let package = &Scratch::new();
    let wrong = [
        ("0\n7\n", r#"line 2, column 1: expected "7", found "2""#),
        ("0\n", r#"line 2, column 1: expected no more lines, found "2""#),
        ("0\n2\n4\n", r#"line 3, column 1: expected "4", found no more lines"#),
        ("0 2\n", r#"line 1, column 2: expected "0 2", found "0""#),
        (" 0\n2\n", r#"line 1, column 1: expected " 0", found "0""#),
        ("0\n\n2\n", r#"line 2, column 1: expected "", found "2""#),
    ];
    let stem = |index| format!("samples/aoj-alds1-14-b/{index}");
    for (index, (answer, _)) in wrong.iter().enumerate() {
        package.write(stem(index) + ".in", "abab\nab\n");
        package.write(stem(index) + ".ans", "0\n2\n");
        package.write(stem(index) + ".out", answer);
    }
    let faults = faults(package, "always");
    assert_eq!(faults.len(), wrong.len(), "{faults:?}");
    for (index, (answer, difference)) in wrong.into_iter().enumerate() {
        let stem = stem(index);
        assert_eq!(faults[index], format!("{stem}.in: differs from {stem}.out: {difference}"));
        assert_eq!(package.read(stem + ".out").unwrap(), answer);
    }
}

#[test]
fn letter_case_counts() {
    let package = &Scratch::new();
    package.write("samples/cses-2102/1.in", "abab\n1\nab\n");
    package.write("samples/cses-2102/1.out", "Yes\n");
    let fault = sole_fault(package, "no");
    assert!(fault.ends_with(r#"column 2: expected "Yes", found "YES""#), "{fault}");
}

#[test]
fn a_difference_shows_letters_as_they_are_and_escapes_what_cannot_be_seen() {
    for (expected, found, column, shown) in [
        ("ДА".as_bytes(), "YES", 1, "ДА"),
        ("да 🙂 нет".as_bytes(), "да 🙂 да", 6, "да 🙂 нет"),
        ("я".as_bytes(), "ю", 1, "я"),
        ("हिंदी isn't".as_bytes(), "?", 1, "हिंदी isn't"),
        ("a\u{A0}b\u{200B}\u{FEFF}".as_bytes(), "a b", 2, r"a\u{a0}b\u{200b}\u{feff}"),
        ("a\u{FE0F}\u{3164}".as_bytes(), "a", 2, r"a\u{fe0f}\u{3164}"),
        ("e\u{301}".as_bytes(), "é", 1, r"e\u{301}"),
        (b"a\t\x1B\\", "a", 2, r"a\t\u{1b}\\"),
        (b"\xD0\x94\xD0 \xFF", "ДА", 2, r"Д\xd0 \xff"),
    ] {
        let message = format!("line 1, column {column}: expected \"{shown}\", found \"{found}\"");
        assert_eq!(judged_difference(expected, found.as_bytes()), Some(message));
    }
}

#[test]
fn a_long_line_is_cut_between_characters() {
    let line =
        |middle, side: usize| format!("{}{middle}{}", "€".repeat(side), "я".repeat(side - 1));
    let [expected, found] = ['a', 'b'].map(|middle| format!("...\"{}\"...", line(middle, 20)));
    assert_eq!(
        judged_difference(line('a', 50).as_bytes(), line('b', 50).as_bytes()),
        Some(format!("line 1, column 51: expected {expected}, found {found}"))
    );
}

/// A naive solver would take some 10^11 steps here.
#[test]
fn a_large_pair_shows_only_its_first_difference() {
    let package = &Scratch::new();
    let half = "a".repeat(500_000);
    let answer = Vec::from_iter((0..=500_000).map(|position| position.to_string())).join(" ");
    package.write("samples/1.in", format!("1\n{half}{half}\n{half}\n"));
    package.write("samples/1.out", answer.replace(" 1000 ", " 1999 "));
    let expected = "samples/1.in: differs from samples/1.out: line 1, column 3892: \
        expected ...\"95 996 997 998 999 1999 1001 1002 1003 1\"..., \
        found ...\"95 996 997 998 999 1000 1001 1002 1003 1\"...";
    assert_eq!(faults(package, "no"), [expected]);
}

#[test]
fn files_that_cannot_be_checked_are_named() {
    let package = &Scratch::new();
    package.write("samples/broken.in", "2\nab\nb\n");
    package.write("samples/broken.out", "1\n");
    package.write("samples/cses/1.in", "abab\nab\n");
    package.write("samples/cses/2.in", "abab\nab\n");
    package.write("samples/cses/3.out", "2\n");
    package.write("samples/grid/broken.out", "1\n");
    package.write("samples/only-notes/README.md", "");
    package.write("tests/snapshots/grid/old/1.txt.snap", "");
    let expected = [
        &format!(
            "samples/broken.in: failed with {EXIT_STATUS_1} stderr: error: line 4: \
            expected the text of case 2, found the end of the input"
        ),
        "samples/cses: nothing can run these files: add your solution there as main.rs, \
            or name the folder after a problem that `cargo run -- help` lists \
            inputs for the main job go in samples/search/cses/",
        "samples/cses/3.out: this answer has no input",
        "samples/grid/broken.out: this answer has no input",
        "tests/snapshots/grid/old/1.txt.snap: its sample is gone, so delete it too",
    ];
    assert_eq!(faults(package, "always"), expected);
}

#[test]
#[cfg(unix)]
fn a_file_that_cannot_be_read_is_named_and_the_others_still_run() {
    let package = &Scratch::new();
    for (link, other) in [("samples/1.out", "samples/1.in"), ("samples/2.in", "samples/2.out")] {
        package.write(other, "0\n");
        std::os::unix::fs::symlink("missing", package.0.join(link)).unwrap();
    }
    let [first, second] = <[String; 2]>::try_from(faults(package, "no")).unwrap();
    assert!(first.starts_with("samples/1.in: differs from samples/1.out: No such file"), "{first}");
    assert!(second.starts_with("samples/2.in: cannot be run: No such file"), "{second}");
}

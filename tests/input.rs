//! Input as people save it, and what is said when it is broken.

mod support;

use support::{large, problems, run, utf16, Outcome};

const CLEAN: &str = "2\nabab\nab\nnaïve 😀 naïf\nïf\n";
const ANSWERS: &str = "0 2\n10\n";

#[track_caller]
fn check(job: &str, input: impl AsRef<[u8]>, status: i32, stdout: &str, stderr: &str) {
    let expected = Outcome { status, stdout: stdout.into(), stderr: stderr.into() };
    assert_eq!(run(&[job], input), expected);
}

#[track_caller]
fn answers(input: impl AsRef<[u8]>, stdout: &str) {
    check("search", input, 0, stdout, "");
}

#[track_caller]
fn refuses(job: &str, input: impl AsRef<[u8]>, stdout: &str, error: &str) {
    check(job, input, 1, stdout, &format!("error: {error}\n"));
}

#[test]
fn line_ends() {
    answers(CLEAN, ANSWERS);
    answers(CLEAN.trim_end(), ANSWERS);
    answers(CLEAN.replace('\n', "\r\n"), ANSWERS);
    answers(CLEAN.replacen('\n', "\r\n", 2), ANSWERS);
    answers(CLEAN.replace('\n', "\r"), ANSWERS);
    answers("1\na\rb\rb\n\rb\n", "1 3\n");
}

#[test]
fn byte_order_marks() {
    let marked = format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n"));
    answers(&marked, ANSWERS);
    answers(utf16(&marked, u16::to_le_bytes), ANSWERS);
    answers(utf16(&marked, u16::to_be_bytes), ANSWERS);
}

#[test]
fn whitespace_around_the_cases() {
    answers(CLEAN.replacen('2', "\n \n\t 2 \t", 1), ANSWERS);
    answers(format!("{CLEAN}\n \t\n\n "), ANSWERS);
    answers("0\n", "");
    answers("1\n a a\n a\n", "0 2\n");
    check("kattis-stringmatching", "a\nba\n\n\t\n\n", 0, "1\n", "");
}

#[test]
fn lines_of_spaces_are_a_case_on_kattis_if_they_make_a_whole_one() {
    let job = "kattis-stringmatching";
    check(job, "a\naa\n \n   \n", 0, "0 1\n0 1 2\n", "");
    check(job, "a\naa\n \n\n  \n \n", 0, "0 1\n0 1\n", "");
    check(job, "a \na a\n", 0, "0\n", "");
    check("kattis-stringmultimatching", "1\n \n  \n \n \n \n", 0, "0 1\n", "");
    let error = "line 6: expected the text of case 2, found the end of the input";
    refuses(job, "a\naa\n\n\nb\n", "0 1\n", error);
}

#[test]
fn judges_that_read_words_ignore_stray_spaces() {
    check("cses-1753", "abab\nab \n", 0, "2\n", "");
    check("cses-1753", "\t a b a b \n \t\n b a\t\n", 0, "1\n", "");
    check("aoj-alds1-14-b", " abab\nab \n", 0, "0\n2\n", "");
    for (job, answer) in [
        ("cses-2102", "YES\n"),
        ("cses-2103", "2\n"),
        ("cses-2104", "2\n"),
        ("aoj-alds1-14-d", "1\n"),
    ] {
        check(job, " abab \n 1\n \n\tb \n", 0, answer, "");
    }
    check("hackerrank-grid-search", "1\n2 2\n12 \n34 \n1 1\n4\n", 0, "YES\n", "");
    check("aoj-alds1-14-c", "2 2\n 12\n  \n\t34 \n1 1\n4\n", 0, "1 1\n", "");
}

#[test]
fn a_row_may_be_padded_past_its_width() {
    check("grid", "1\n1 2\nab \n1 1\nb\n", 0, "0,1\n", "");
    check("grid", "1\n2 2\né \t \n  \t\n1 1\n  \n", 0, "0,1 1,0 1,1\n", "");
    let error = r#"line 3: expected a row of width 2 in the grid of case 1, found width 3: " ab""#;
    refuses("grid", "1\n1 2\n ab\n1 1\nb\n", "", error);
}

#[test]
fn a_final_ctrl_z_is_no_data() {
    answers("1\nabab\nab\x1A", "0 2\n");
    answers("1\r\nabab\r\nab\r\n\x1A", "0 2\n");
    answers(utf16("\u{FEFF}1\nabab\nab\x1A", u16::to_be_bytes), "0 2\n");
    assert_eq!(run(&["explain"], format!("{CLEAN}\x1A")), run(&["explain"], CLEAN));
    for problem in problems() {
        let input = large::input(&problem);
        let marked = [&input[..], b"\x1A"].concat();
        assert!(run(&[&problem], marked) == run(&[&problem], input), "{problem}");
    }
}

#[test]
fn any_other_ctrl_z_is_data_and_is_noted_if_it_ends_the_last_line() {
    let note = "note: line 3: ends in Ctrl-Z (the byte 1A), which is read as data here\n";
    for end in ["\n", "\r\n", "\x1A", "\n\x1A", "\n\n\r\n"] {
        check("search", format!("1\nab\nb\x1A{end}"), 0, "-1\n", note);
        check("search", format!("1\na\x1Ab\n\x1A{end}"), 0, "1\n", note);
    }
    check("search", "1\rab\rb\x1A\r", 0, "-1\n", note);
    check("search", utf16("\u{FEFF}1\nab\nb\x1A\n", u16::to_le_bytes), 0, "-1\n", note);
    check("search", "1\nab\nb\n\x1A\n", 0, "1\n", &note.replace('3', "4"));
    check("spoj-najpf", "1\nab\nb\x1A\n", 0, "Not Found\n", note);
    check("kattis-stringmultimatching", "1\nb\nab\x1A\n", 0, "1\n", note);
    answers("2\na\x1A\n\x1A\nab\nb\n", "1\n1\n");
}

#[test]
fn any_whitespace_at_the_end_of_a_pattern_is_noted() {
    let plain = "note: line 3: the pattern ends in a space or tab, which is matched as typed\n";
    let odd = "note: line 3: ends in a no-break space or the like, which is matched as typed\n";
    for space in ('\0'..='\u{3000}').filter(|c| c.is_whitespace() && !"\r\n".contains(*c)) {
        let note = if " \t".contains(space) { plain } else { odd };
        check("search", format!("1\nabab\nab{space}\n"), 0, "-1\n", note);
    }
    check("multi", "1\nabab\n1\nab\u{A0}\n", 0, "-1\n", &odd.replace('3', "4"));
    check("cses-1753", "abab\nab\u{A0} \n", 0, "0\n", &odd.replace('3', "2"));
    // Its last byte is that of a no-break space.
    answers("1\nvoilà\nà\n", "4\n");
}

#[test]
fn all_crs_at_the_end_of_a_line_belong_to_its_line_end() {
    answers("1\nabab\r\r\nab\r\r\n", "0 2\n");
    answers("1\nabab\nab\r\r", "0 2\n");
    check("multi", "1\nabab\n1\nab\r\r\n", 0, "0 2\n", "");
    check("cses-1753", "abab\nab\r\r\n", 0, "2\n", "");
    let with_empty_lines = "2\n\na\nab\n\n";
    for line_end in ["\r", "\r\r\n", "\r\r\r\n"] {
        assert_eq!(run(&[], with_empty_lines.replace('\n', line_end)).stdout, "-1\n0 1 2\n");
    }
}

#[test]
fn spacing_may_hold_spaces_or_tabs_and_as_few_lines_as_possible_are_spacing() {
    answers("2\nab\nb\n \ncd\nc\n", "1\n0\n");
    answers("2\n\t\nab\n\nb\n \t \ncd\nc\n", "1\n0\n");
    answers("2\nabab\nab\n \ncdcd\n", "0 2\n-1\n");
    let note = "note: line 3: the pattern ends in a space or tab, which is matched as typed\n";
    check("search", "1\na b\n \n", 0, "1\n", note);
    check("search", "2\na b\n \n\ncd\nc\n", 0, "1\n0\n", note);
}

#[test]
fn content_that_is_left_over_is_an_error_if_a_blank_line_was_data() {
    for (job, input, blank, left_over) in [
        ("search", "1\n\nab\nb\n\ncd\nc\n", 2, 4),
        ("search", "2\nab\nb\n\t\ncd\nc\nef\n", 4, 6),
        ("multi", "1\nab\n1\n \nb\n", 4, 5),
        ("grid", "1\n1 2\nab\n1 1\n \nb\n", 5, 6),
    ] {
        let Outcome { status, stderr, .. } = run(&[job], input);
        let error = format!(
            "error: line {blank}: blank, but read as data, and line {left_over} is left over; \
            remove the blank line, or check the count\n"
        );
        assert!(status == 1 && stderr.ends_with(&error), "{stderr}");
    }
}

#[test]
fn a_count_that_is_out_of_step_names_the_blank_line() {
    let error = "line 3: expected the number of patterns of case 1, found \"abab\"; \
        line 2 is blank, but was read as data";
    refuses("multi", "1\n \nabab\n1\nab\n", "", error);
}

#[test]
fn a_blank_line_after_the_last_case_does_not_count_against_spacing() {
    answers("2\nabab\nab\n\ncd\nd\n \n", "0 2\n1\n");
    answers("2\nabab\nab\n\ncd\nd\n\n \n\t", "0 2\n1\n");
}

#[test]
fn empty_lines_are_told_apart_by_counting() {
    let note = |line, role| {
        format!(
            "note: line {line}: empty, and read as a {role}; if it is spacing, check the count\n"
        )
    };
    check("search", "2\n\nab\nabab\nab\n", 0, "-1\n0 2\n", &note(2, "text"));
    check("search", "3\nabab\nab\n\ncd\nd\n\n", 0, "0 2\n-1\n0 1\n", &note(4, "text"));
    answers("2\nabab\nab\n\ncd\nd\n", "0 2\n1\n");
    answers(CLEAN.replace('\n', "\n\n"), ANSWERS);
    check("search", "2\nné\n\n\n\n", 0, "0 1 2\n0\n", &note(3, "pattern"));
    let neither = run(&[], "1\nab\n\nb\nc\n");
    assert_eq!((neither.status, &neither.stdout[..]), (1, "0 1 2\n"));
}

#[test]
fn a_look_ahead_spans_many_reads() {
    answers(format!("30000\n{}", "\nabab\nab\n".repeat(30_000)), &"0 2\n".repeat(30_000));
}

#[test]
fn each_note_comes_once_and_names_its_line() {
    let note = "note: line 4: not UTF-8, so the positions of such cases count bytes\n";
    check("search", b"3\n\xC3\xA9a\na\nna\xEFf\nf\n\xC3\xA9\n\xA9\n", 0, "1\n3\n1\n", note);
    let note = "note: line 5: ignored from here on, after the last case; is the count too small?\n";
    check("search", "1\naa\na\n \nbb\nb\n", 0, "0 1\n", note);
    let note = "note: line 3: the pattern ends in a space or tab, which is matched as typed\n";
    check("search", "2\na a\na \nb\nb\t\n", 0, "0\n-1\n", note);
}

#[test]
fn bad_counts() {
    let found = |input: &[u8], found: &str| {
        refuses(
            "search",
            input,
            "",
            &format!("line 1: expected the number of cases, found {found}"),
        );
    };
    found(b"", "an empty input");
    found(b"-1\n", "\"-1\", which is negative");
    found(b"18446744073709551616\n", "\"18446744073709551616\", which is too large");
    found(b"1 2\n", "\"1 2\"");
    found(b"My\x1B tests, saved on a Monday\n1\n", r#""My\u{1b} tests, saved on a Mo"..."#);
    let hint = "is this UTF-16 without a byte-order mark?";
    found(&utf16(CLEAN, u16::to_le_bytes), &format!(r#""2\0"; {hint}"#));
    found(&utf16(CLEAN, u16::to_be_bytes), &format!(r#""\02\0"; {hint}"#));
}

#[test]
fn input_that_ends_early() {
    let lacks = |job, input, stdout, what: &str| {
        refuses(job, input, stdout, &format!("{what}, found the end of the input"));
    };
    lacks("search", "\n \n", "", "line 3: expected the number of cases");
    lacks("search", "999999999999999999\naa\na\n", "0 1\n", "line 4: expected the text of case 2");
    let most = run(&[], "18446744073709551615\n\na\nb\n");
    assert_eq!((most.status, &most.stdout[..]), (1, "-1\n"));
    assert!(most.stderr.contains("\nerror: line 5: expected the pattern of case 2, "), "{most:?}");
    lacks("multi", "1\naa\n999999999999999999\na\n", "", "line 5: expected pattern 2 of case 1");
    lacks(
        "grid",
        "1\n999999999999999999 1\na\n",
        "",
        "line 4: expected row 2 of the grid of case 1",
    );
    lacks("cses-1753", "aa\n", "", "line 2: expected the pattern");
    lacks("spoj-najpf", "2 aa a\nbb", "2\n1 2\n", "line 3: expected the pattern of case 2");
}

#[test]
fn broken_utf16_is_refused_before_any_answer() {
    let start = utf16("\u{FEFF}2\naa\na\nb", u16::to_le_bytes);
    for rest in [&b"\x00\xD8a\x00"[..], b"\x00\xDC", b"a"] {
        let error = "line 1: cannot read the input: it is broken UTF-16";
        refuses("search", [&start, rest].concat(), "", error);
    }
}

#[test]
fn bad_grids() {
    let error = r#"line 4: expected a row of width 2 in the grid of case 1, found width 3: "éab""#;
    refuses("grid", "1\n2 2\néa\néab\n1 1\na\n", "", error);
    let error = r#"line 5: expected a row of width 2 in the block of case 1, found width 1: "é""#;
    refuses("grid", "1\n1 2\nab\n1 2\né\n", "", error);
    let error =
        r#"line 1: expected the height and width of the grid, found "0 3", which has no cells"#;
    refuses("aoj-alds1-14-c", "0 3\n", "", error);
}

#[test]
fn a_match_never_starts_inside_a_cell() {
    // As bytes, U+0100 then NUL hold U+0001 one byte in.
    check("grid", "1\n1 3\n\u{100}\0\u{1}\n1 1\n\u{1}\n", 0, "0,2\n", "");
}

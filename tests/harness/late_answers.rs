//! A sure answer counts even if it arrives after its input was recorded.

use crate::support::harness::words::ANSWER_WORDS;
use crate::{fault_of_no, faults, record_no, says_no, snapshots, with_files, NONE};

const LISTED_WORDS: &str =
    "out output outputs ans answer answers expected correct result sol solution ok res exp";

/// The fault of `says_no` if the answer was recorded as an input.
fn fault_with_hint(input: &str, answer: &str) -> String {
    let hint = format!("if samples/own/{answer} is not its answer, rename one of the two");
    format!("{} {hint}", fault_of_no(input, answer))
}

#[test]
fn each_listed_word_pairs_whatever_has_a_snapshot() {
    let package = &says_no();
    let mut pairs = Vec::new();
    for (number, word) in LISTED_WORDS.split(' ').enumerate() {
        pairs.push((format!("{number}.in"), format!("{number}.{word}")));
        pairs.push((format!("00{number}.dat"), format!("00{number}.{word}")));
        pairs.push((format!("in{number}.txt"), format!("{word}{number}.txt")));
    }
    pairs.sort();
    let expected = Vec::from_iter(pairs.iter().map(|(input, answer)| fault_of_no(input, answer)));
    let write_answers = |content: &str| {
        pairs.iter().for_each(|(_, file)| package.write(format!("samples/own/{file}"), content));
    };

    pairs.iter().for_each(|(input, _)| package.write(format!("samples/own/{input}"), ""));
    assert_eq!(faults(package, "unseen"), NONE);
    write_answers("YES\n");
    assert_eq!(faults(package, "unseen"), expected);
    assert_eq!(snapshots(package).len(), pairs.len());

    pairs.iter().for_each(|(_, answer)| record_no(package, answer));
    let with_hints = pairs.iter().map(|(input, answer)| fault_with_hint(input, answer));
    assert_eq!(faults(package, "no"), Vec::from_iter(with_hints));
    write_answers("NO\n");
    assert_eq!(faults(package, "no"), NONE);
}

#[test]
fn a_bare_input_takes_a_plain_answer_word_unless_that_file_was_recorded() {
    let package = &says_no();
    for input in ["input.txt", "ok.txt", "correct.txt"] {
        package.write(format!("samples/own/{input}"), "YES\n");
        record_no(package, input);
    }
    assert_eq!(faults(package, "no"), NONE);
    package.write("samples/own/expected.txt", "YES\n");
    assert_eq!(faults(package, "unseen"), [fault_of_no("input.txt", "expected.txt")]);

    // Beside `input.txt`, an `output.txt` is the answer even if it was recorded.
    package.write("samples/own/expected.txt", "NO\n");
    package.write("samples/own/output.txt", "YES\n");
    record_no(package, "output.txt");
    assert_eq!(faults(package, "no"), [fault_with_hint("input.txt", "output.txt")]);
}

#[test]
fn a_recorded_input_that_is_taken_for_a_second_answer_gets_the_hint_on_renaming() {
    let package = &with_files(&[("input1.txt", ""), ("output1.txt", "NO\n"), ("ok1.txt", "YES\n")]);
    record_no(package, "ok1.txt");
    // This one agrees with the output, so it gets no hint.
    record_no(package, "output1.txt");
    assert_eq!(faults(package, "no"), [fault_with_hint("input1.txt", "ok1.txt")]);
}

#[test]
fn a_recorded_file_stays_an_input_while_no_input_fits_it() {
    let package = &says_no();
    package.write("samples/own/1.sol", "YES\n");
    record_no(package, "1.sol");
    assert_eq!(faults(package, "no"), NONE);
}

#[test]
fn the_readme_lists_the_words() {
    assert_eq!(ANSWER_WORDS, LISTED_WORDS);
    assert!(include_str!("../../README.md").contains(&format!("`{LISTED_WORDS}`")));
}

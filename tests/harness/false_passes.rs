//! A wrong solution fails, whatever is recorded.

use crate::support::harness::{recording::steps_before_recording, scratch::Scratch};
use crate::{
    assert_always_fails, faults, input, record_no, snapshots, sole_fault, with_files, NONE,
};

#[test]
fn an_answer_that_is_not_paired_is_never_recorded_as_an_input() {
    for (input, answer) in [
        ("test1.txt", "answer1.txt"),
        ("q1.txt", "a1.txt"),
        ("1.i", "1.o"),
        ("1.in", "1.out.txt"),
        ("input1.txt", "input1.key"),
        ("1.in", "1.in.key"),
        ("in/1.txt", "key/1.txt"),
    ] {
        let package = &with_files(&[(input, ""), (answer, "YES\n")]);
        for update in ["unseen", "always", "no"] {
            let faults = faults(package, update).concat();
            assert!(faults.contains(&format!("own/{answer}: has no answer file")), "{faults}");
            assert!(faults.contains("if it is an answer, name it NAME.out"), "{faults}");
        }
        assert!(!snapshots(package).concat().contains(answer));
    }
}

#[test]
fn only_a_name_that_ends_in_dot_in_is_recorded_and_the_hint_says_what_to_change() {
    let name = "give it a new name that ends in .in";
    let folder = "rename the folder ok, which marks answers";
    for (paths, steps) in [
        (&["big.in", "in/3.in", "fade-out.IN"][..], &[][..]),
        (&["test.1", "input3.txt", "in/3.txt", "sampleInput", "1.input", "in"], &[name]),
        (&["ok/1.in", "tests/ok/small/1.in"], &[folder]),
        (&["ok/1.txt"], &[folder, name]),
    ] {
        paths.iter().for_each(|path| assert_eq!(steps_before_recording(path.as_ref()), steps));
    }
    // The name of the solution's own folder says nothing.
    let package = &Scratch::new();
    package.write("samples/log-out/main.rs", "fn main() {}");
    package.write("samples/log-out/a1.txt", "");
    assert!(sole_fault(package, "unseen").ends_with(&format!("if it is an input, {name}")));
}

#[test]
fn a_stored_snapshot_is_compared_or_named_whatever_its_path_says() {
    let package = &with_files(&[("test1.txt", "")]);
    record_no(package, "test1.txt");
    assert_eq!(faults(package, "no"), NONE);
    package.write("samples/own/main.rs", "fn main() {}");
    assert!(sole_fault(package, "unseen").starts_with("samples/own/test1.txt: differs from tests"));
    package.write("samples/own/test1.in", "");
    package.write("samples/own/test1.out", "");
    assert!(sole_fault(package, "no").contains("test1.txt: has a snapshot, but is no input"));
}

#[test]
fn an_answer_counts_even_if_it_arrives_after_its_input_was_recorded() {
    for answer in ["1.out", "1.jury"] {
        let package = &with_files(&[("1.in", "")]);
        assert_eq!(faults(package, "unseen"), NONE);
        package.write(format!("samples/own/{answer}"), "YES\n");
        let difference = r#"line 1, column 1: expected "YES", found "NO""#;
        let fault = format!("samples/own/1.in: differs from samples/own/{answer}: {difference}");
        assert_eq!(sole_fault(package, "unseen"), fault);
        // Not even a snapshot of the answer itself makes it an input.
        record_no(package, answer);
        assert_eq!(sole_fault(package, "no"), fault);
        package.write(format!("samples/own/{answer}"), "NO\n");
        assert_eq!(faults(package, "no"), NONE);
    }
}

#[test]
fn the_judges_rarer_answer_words_pass_a_right_solution_and_fail_a_wrong_one() {
    for (input, answer) in [("1.in", "1.jury"), ("in/1.txt", "ref/1.txt"), ("1.inp", "1.cor")] {
        let package = &with_files(&[(input, ""), (answer, "NO\n")]);
        assert_eq!(faults(package, "no"), NONE);
        package.write(format!("samples/own/{answer}"), "YES\n");
        assert_always_fails(package, &format!("{input}: differs from samples/own/{answer}"));
    }
}

#[test]
fn a_layout_with_an_unlisted_word_passes_once_its_answer_is_named_out() {
    let package = &with_files(&[("1.in", ""), ("1.key", "NO\n")]);
    assert_always_fails(package, "if it is an answer, name it NAME.out");
    let folder = package.0.join("samples/own");
    std::fs::rename(folder.join("1.key"), folder.join("1.out")).unwrap();
    assert_eq!(faults(package, "no"), NONE);
}

#[test]
fn a_saved_wrong_output_displaces_neither_a_snapshot_nor_an_answer() {
    let package = &with_files(&[("1.in", ""), ("1.mine", "")]);
    record_no(package, "1.in");
    package.write("samples/own/main.rs", "fn main() {}");
    assert_always_fails(package, "1.in: differs from tests/snapshots/own__1.in.snap");

    let package = &with_files(&[("1.in", ""), ("1.jury", "YES\n"), ("1.out", "NO\n")]);
    assert_always_fails(package, "1.in: differs from samples/own/1.jury");
}

#[test]
fn an_input_is_not_hidden_as_the_answer_to_another() {
    let checker = "fn main() {
        let read = |at| std::fs::read(std::env::args().nth(at).unwrap()).unwrap();
        assert_eq!(read(1), read(2));
    }";
    let files = [("input1.in", "NO\n"), ("big1.in", "YES\n"), ("checker.rs", checker)];
    assert_always_fails(&with_files(&files), "big1.in: samples/own/checker.rs rejects");
}

#[test]
fn the_binary_does_not_stand_in_for_a_solution_of_another_name() {
    // Other systems may take this name for `main.rs`, and then they do test it.
    let capital = cfg!(target_os = "linux").then_some("search/Main.rs");
    for source in ["search/solution.rs", "search/SOL.RS", "main.rs"].into_iter().chain(capital) {
        let package = &Scratch::new();
        package.write("samples/search/1.in", input(0));
        package.write(format!("samples/{source}"), "fn main() {}");
        let start = format!("samples/{source}: is not tested: a solution is named main.rs");
        for update in ["unseen", "no"] {
            assert!(sole_fault(package, update).starts_with(&start), "{source}");
        }
    }
}

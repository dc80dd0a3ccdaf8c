//! The rules by which one file can be the answer to another.

use super::clutter::is_clutter;
use super::paths::{extension, has_snapshot, name};
use super::words::{in_snake_case, swaps, words, Swaps};
use super::words::{is_answer_word, is_input_word, is_plain_answer_word};
use std::ffi::OsString;
use std::path::Path;

/// How an answer's path follows from an input's. Where paths fit in several ways, the least rule
/// wins. So `fade-out.in` is the input to `fade-out.out`, and not the answer to `fade-in.in`.
/// Every rule but the last gives a sure pair.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rule {
    /// `01` and `01.a`.
    AddedA,
    /// `1.in` and `1.out`, or `001.dat` and `001.sol`.
    SameStem { lacks_input_word: bool },
    /// `in/input1.txt` and `out/output1.txt`.
    Opposites(Swaps),
    /// `in1.txt` and `ans1.txt`, or `inputs/1.txt` and `expected/1.txt`.
    AnswerWords(Swaps),
    /// `sum.exp` or `page.html`, which is an input only because its `.out` has no other.
    SameStemAsLastResort { is_clutter: bool },
    /// `in1.txt` and `jury1.txt`, if the input has no sure answer.
    Guess { changes_stem: bool, swaps: Swaps },
}

pub fn rule(input: &File, answer: &File) -> Option<Rule> {
    let has_same_stem = answer.stem == input.stem && is_answer_word(&answer.extension);
    let last_resort = Rule::SameStemAsLastResort { is_clutter: input.is_clutter };
    if input.is_clutter {
        has_same_stem.then_some(last_resort)
    } else if answer.stem == input.path.as_os_str() && answer.extension == "a" {
        Some(Rule::AddedA)
    } else if has_same_stem && is_answer_word(&input.extension) {
        is_plain_answer_word(&answer.extension).then_some(last_resort)
    } else if has_same_stem {
        Some(Rule::SameStem { lacks_input_word: !is_input_word(&input.extension) })
    } else {
        let are_opposites =
            |old: &str, new: &str| matches!((old, new), ("in", "out") | ("input", "output"));
        let opposites = swaps(&input.words, &answer.words, are_opposites);
        opposites.map(Rule::Opposites).or_else(|| by_other_words(input, answer))
    }
}

fn by_other_words(input: &File, answer: &File) -> Option<Rule> {
    let may_swap = |old: &str, new: &str| is_input_word(old) && !is_input_word(new);
    let (old_words, new_words) = (&input.respelled_words, &answer.respelled_words);
    let any_swaps = swaps(old_words, new_words, may_swap)?;
    // A bare `input.txt` would fit all its neighbours, and those may well be inputs. So here it
    // takes no guess, no `ok.txt`, `res.txt` or `exp.txt`, and no file that was recorded as an
    // input. A recorded `output.txt` still pairs with it, since `Opposites` is tried first.
    let swaps_whole_name = may_swap(&input.respelled_name, &answer.respelled_name);
    if swaps_whole_name && (!is_plain_answer_word(&answer.respelled_name) || answer.has_snapshot) {
        return None;
    }
    if swaps(old_words, new_words, |_, new| is_answer_word(new)).is_some() {
        return Some(Rule::AnswerWords(any_swaps));
    }
    // A guess leaves alone each file that has a snapshot or is skipped, so it fails no stored test.
    let may_guess = !input.has_snapshot && !answer.has_snapshot && !answer.is_clutter;
    may_guess.then_some(Rule::Guess { changes_stem: input.stem != answer.stem, swaps: any_swaps })
}

/// What the rules ask about a path. It is worked out once, since every two files are compared.
pub struct File<'a> {
    pub path: &'a Path,
    /// The whole path, without its extension.
    stem: OsString,
    pub extension: String,
    words: Vec<String>,
    /// Here `sampleInput` is two words, and `expected_output` is one.
    respelled_words: Vec<String>,
    /// The file's name in those words, without its extension.
    respelled_name: String,
    pub is_clutter: bool,
    pub has_snapshot: bool,
}

impl<'a> File<'a> {
    pub fn new(path: &'a Path) -> Self {
        let text = path.to_string_lossy();
        let respelled =
            in_snake_case(&text).replace("expected_out", "out").replace("expected-out", "out");
        let has_snapshot = has_snapshot(path);
        File {
            path,
            stem: path.with_extension("").into(),
            extension: extension(path),
            words: words(&text),
            respelled_words: words(&respelled),
            respelled_name: name(&Path::new(&respelled).with_extension("")),
            // Whoever stored a snapshot of the file meant it as an input.
            is_clutter: is_clutter(path) && !has_snapshot,
            has_snapshot,
        }
    }
}

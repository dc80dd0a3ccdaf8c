//! Tells inputs from answers by their paths, and gives each answer to its input.

use super::clutter::is_clutter;
use super::paths::{extension, has_snapshot, is_solution, name};
use super::words::{in_snake_case, swaps, words, Swaps};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// Inputs go by only a few words. Answers go by many, so a guess accepts any word in their place.
const INPUT_WORDS: [&str; 3] = ["in", "input", "inputs"];

/// A name such as `input.txt` would fit all its neighbours, so its answer needs one of these names.
const ANSWER_NAMES: &str =
    "out output outputs ans answer answers expected correct result sol solution";

/// The answers to one input, which may have none.
#[derive(Default)]
pub struct Answers {
    pub files: Vec<PathBuf>,
    pub are_guessed: bool,
}

/// What each file is. An answer that has an input is listed with that input.
#[derive(Default)]
pub struct Roles {
    pub inputs: BTreeMap<PathBuf, Answers>,
    pub answers_without_an_input: Vec<PathBuf>,
    pub skipped: Vec<PathBuf>,
}

/// How an answer's path follows from an input's. Where paths fit in several ways, the least rule
/// wins. So `fade-out.in` is the input to `fade-out.out`, and not the answer to `fade-in.in`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rule {
    /// `01` and `01.a`.
    AddedA,
    /// `1.in` and `1.out` or `1.ans`.
    SameStem,
    /// `in/input1.txt` and `out/output1.txt`.
    SwappedWords(Swaps),
    /// `page.html` and `page.out`. The first is an input only because the answer has no other.
    SameStemAsClutter,
    /// `1.in` and `1.sol`, or `inputs/1.txt` and `outputs/1.txt`, if the input has no other answer.
    Guess { changes_stem: bool, swaps: Swaps },
}

pub fn roles(paths: &[PathBuf], is_wanted: impl Fn(&Path) -> bool) -> Roles {
    let files = Vec::from_iter(paths.iter().map(|path| File::new(path)));
    let mut inputs = BTreeMap::<&Path, Answers>::new();
    let mut rule_of_answer = BTreeMap::new();
    for (rule, input, answer) in candidates(&files) {
        // No file is both an input and an answer.
        if rule_of_answer.contains_key(input) || inputs.contains_key(answer) {
            continue;
        }
        let is_guess = matches!(rule, Rule::Guess { .. });
        if is_guess && inputs.get(input).is_some_and(|answers| !answers.are_guessed) {
            continue;
        }
        if *rule_of_answer.entry(answer).or_insert(rule) == rule {
            let answers = inputs.entry(input).or_default();
            answers.files.push(answer.into());
            answers.are_guessed = is_guess;
        }
    }

    let mut answer_folders = Vec::from_iter(rule_of_answer.keys().map(|answer| answer.parent()));
    answer_folders.dedup();
    answer_folders.retain(|&folder| inputs.keys().all(|input| input.parent() != folder));
    let mut roles = Roles::default();
    for file in
        files.iter().filter(|it| is_wanted(it.path) && !rule_of_answer.contains_key(it.path))
    {
        let looks_like_an_answer =
            extension(file.path) == "a" || answer_folders.contains(&file.path.parent());
        if let Some(answers) = inputs.remove(file.path) {
            roles.inputs.insert(file.path.into(), answers);
        } else if file.is_clutter {
            roles.skipped.push(file.path.into());
        } else if file.is_out_or_ans || looks_like_an_answer && !file.has_snapshot {
            roles.answers_without_an_input.push(file.path.into());
        } else {
            roles.inputs.insert(file.path.into(), Answers::default());
        }
    }
    roles
}

/// Every input and answer that fit a rule, in the order of the rules.
fn candidates<'a>(files: &[File<'a>]) -> Vec<(Rule, &'a Path, &'a Path)> {
    let mut candidates = Vec::new();
    for input in files.iter().filter(|file| !file.is_out_or_ans && !is_solution(file.path)) {
        for answer in files {
            candidates.extend(rule(input, answer).map(|rule| (rule, input.path, answer.path)));
        }
    }
    candidates.sort();
    candidates
}

fn rule(input: &File, answer: &File) -> Option<Rule> {
    let has_same_stem = answer.is_out_or_ans && answer.stem == input.stem;
    if input.is_clutter {
        has_same_stem.then_some(Rule::SameStemAsClutter)
    } else if answer.stem == input.path.as_os_str() && extension(answer.path) == "a" {
        Some(Rule::AddedA)
    } else if has_same_stem {
        Some(Rule::SameStem)
    } else {
        let is_usual =
            |old: &str, new: &str| [("in", "out"), ("input", "output")].contains(&(old, new));
        let swaps = swaps(&input.words, &answer.words, is_usual);
        swaps.map(Rule::SwappedWords).or_else(|| guess(input, answer))
    }
}

/// A guess leaves alone every file that has a snapshot or is skipped, so it fails no stored test.
fn guess(input: &File, answer: &File) -> Option<Rule> {
    if input.has_snapshot || answer.has_snapshot || answer.is_clutter {
        return None;
    }
    let may_swap = |old: &str, new: &str| INPUT_WORDS.contains(&old) && !INPUT_WORDS.contains(&new);
    let swaps = swaps(&input.words_to_guess_by, &answer.words_to_guess_by, may_swap)?;
    let swaps_whole_name = may_swap(&input.name_to_guess_by, &answer.name_to_guess_by);
    let says_answer = ANSWER_NAMES.split(' ').any(|name| name == answer.name_to_guess_by);
    let changes_stem = input.stem != answer.stem;
    (!swaps_whole_name || says_answer).then_some(Rule::Guess { changes_stem, swaps })
}

/// What the rules ask about a path. It is worked out once, since every two files are compared.
struct File<'a> {
    path: &'a Path,
    /// The whole path, without its extension.
    stem: OsString,
    words: Vec<String>,
    /// Here `sampleInput` is two words, and `expected_output` is one.
    words_to_guess_by: Vec<String>,
    /// The file's name in those words, without its extension.
    name_to_guess_by: String,
    is_out_or_ans: bool,
    is_clutter: bool,
    has_snapshot: bool,
}

impl<'a> File<'a> {
    fn new(path: &'a Path) -> Self {
        let text = path.to_string_lossy();
        let respelled =
            in_snake_case(&text).replace("expected_out", "out").replace("expected-out", "out");
        let has_snapshot = has_snapshot(path);
        File {
            path,
            stem: path.with_extension("").into(),
            words: words(&text),
            words_to_guess_by: words(&respelled),
            name_to_guess_by: name(&Path::new(&respelled).with_extension("")),
            is_out_or_ans: ["out", "ans"].contains(&extension(path).as_str()),
            // Whoever stored a snapshot of the file meant it as an input.
            is_clutter: is_clutter(path) && !has_snapshot,
            has_snapshot,
        }
    }
}

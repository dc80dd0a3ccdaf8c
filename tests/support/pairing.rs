//! Tells inputs from answers by their paths, and gives each answer to its input.

use super::clutter::is_clutter;
use super::paths::{extension, has_snapshot};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// Each input with its answers, of which it may have none.
pub type AnswersByInput = BTreeMap<PathBuf, Vec<PathBuf>>;

#[derive(Default)]
pub struct Pairing {
    pub inputs: AnswersByInput,
    pub answers_without_an_input: Vec<PathBuf>,
}

/// How an answer's path follows from an input's. Where paths fit in several ways, the least rule
/// wins. So `fade-out.in` is the input to `fade-out.out`, and not the answer to `fade-in.in`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rule {
    /// `01` and `01.a`.
    AddedA,
    /// `1.in` and `1.out` or `1.ans`.
    SameStem,
    /// `in/input1.txt` and `out/output1.txt`. Fewer swaps win, and then those nearer the root.
    SwappedWords { count: usize, first: usize },
    /// `page.html` and `page.out`. The first is an input only because the answer has no other.
    SameStemAsClutter,
}

pub fn pair(paths: &[PathBuf]) -> Pairing {
    let files = Vec::from_iter(paths.iter().map(|path| File::new(path)));
    let mut pairing = Pairing::default();
    let mut rule_of_answer = BTreeMap::new();
    for (rule, input, answer) in candidates(&files) {
        // No file is both an input and an answer.
        if rule_of_answer.contains_key(input) || pairing.inputs.contains_key(answer) {
            continue;
        }
        if *rule_of_answer.entry(answer).or_insert(rule) == rule {
            pairing.inputs.entry(input.into()).or_default().push(answer.into());
        }
    }

    let mut answer_folders = Vec::from_iter(rule_of_answer.keys().map(|answer| answer.parent()));
    answer_folders.dedup();
    answer_folders.retain(|&folder| pairing.inputs.keys().all(|input| input.parent() != folder));
    for file in files {
        let is_paired =
            rule_of_answer.contains_key(file.path) || pairing.inputs.contains_key(file.path);
        if is_paired || file.is_clutter {
            continue;
        }
        let looks_like_an_answer =
            extension(file.path) == "a" || answer_folders.contains(&file.path.parent());
        if file.is_out_or_ans || looks_like_an_answer && !has_snapshot(file.path) {
            pairing.answers_without_an_input.push(file.path.into());
        } else {
            pairing.inputs.insert(file.path.into(), Vec::new());
        }
    }
    pairing
}

/// Every input and answer that fit a rule, in the order of the rules.
fn candidates<'a>(files: &[File<'a>]) -> Vec<(Rule, &'a Path, &'a Path)> {
    let mut candidates = Vec::new();
    for input in files.iter().filter(|file| !file.is_out_or_ans) {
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
        swapped_words(&input.words, &answer.words)
    }
}

fn swapped_words(input: &[String], answer: &[String]) -> Option<Rule> {
    if input.len() != answer.len() {
        return None;
    }
    let mut swaps = Vec::new();
    for (index, (old, new)) in input.iter().zip(answer).enumerate() {
        match (old.as_str(), new.as_str()) {
            ("in", "out") | ("input", "output") => swaps.push(index),
            _ if old == new => {}
            _ => return None,
        }
    }
    Some(Rule::SwappedWords { count: swaps.len(), first: *swaps.first()? })
}

/// What the rules ask about a path. It is worked out once, since every two files are compared.
struct File<'a> {
    path: &'a Path,
    /// The whole path, without its extension.
    stem: OsString,
    words: Vec<String>,
    is_out_or_ans: bool,
    is_clutter: bool,
}

impl<'a> File<'a> {
    fn new(path: &'a Path) -> Self {
        File {
            path,
            stem: path.with_extension("").into(),
            words: words(path),
            is_out_or_ans: ["out", "ans"].contains(&extension(path).as_str()),
            // Whoever stored a snapshot of the file meant it as an input.
            is_clutter: is_clutter(path) && !has_snapshot(path),
        }
    }
}

/// The path in lower case, cut into runs of letters and runs of other characters.
#[clippy::msrv = "1.85"]
fn words(path: &Path) -> Vec<String> {
    let characters = Vec::from_iter(path.to_string_lossy().to_lowercase().chars());
    let runs = characters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic());
    runs.map(String::from_iter).collect()
}

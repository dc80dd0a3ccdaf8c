//! Tells inputs from answers by their paths, and gives each answer to its input.

use super::difference::judged_difference;
use super::paths::{is_solution, is_special};
use super::rules::{rule, File, Rule};
use super::words::{is_answer_word, is_plain_answer_word};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// The answers to one input, which may have none. If it has several, its output must match them all.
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
    /// A solution is among these too, since it is neither an input nor an answer.
    pub skipped: Vec<PathBuf>,
}

/// Pairs the files of one problem, and adds those that are wanted to `roles`.
pub fn add_roles(roles: &mut Roles, paths: &[PathBuf], is_wanted: impl Fn(&Path) -> bool) {
    let (special, regular): (Vec<_>, Vec<_>) = paths.iter().partition(|path| is_special(path));
    roles.skipped.extend(special.into_iter().filter(|path| is_wanted(path)).cloned());
    let mut files = Vec::from_iter(regular.into_iter().map(|path| File::new(path)));
    let mut inputs = BTreeMap::<&Path, Answers>::new();
    let mut rank_of_answer = BTreeMap::new();
    let mut leftovers = BTreeSet::new();
    for (rank, input, answer) in candidates(&files) {
        // No file is both an input and an answer.
        if rank_of_answer.contains_key(input) || inputs.contains_key(answer) {
            continue;
        }
        let is_guess = matches!(rank.rule, Rule::Guess { .. });
        if let Some(sure) = inputs.get(input).filter(|answers| is_guess && !answers.are_guessed) {
            // `actual/1.txt` beside `outputs/1.txt` is a saved output if the two agree.
            leftovers.extend(agree(&sure.files[0], answer).then_some(answer));
        } else if *rank_of_answer.entry(answer).or_insert(rank) == rank {
            let answers = inputs.entry(input).or_default();
            answers.files.push(answer.into());
            answers.are_guessed = is_guess;
        } else if matches!(rank.rule, Rule::SameStem { .. }) {
            // `1.log` has lost `1.out` to `1.in`.
            leftovers.insert(input);
        }
    }

    let mut answer_folders = BTreeSet::from_iter(rank_of_answer.keys().map(|file| file.parent()));
    answer_folders.retain(|&folder| inputs.keys().all(|input| input.parent() != folder));
    files.retain(|file| is_wanted(file.path) && !rank_of_answer.contains_key(file.path));
    for File { path, extension, is_clutter, has_snapshot, .. } in files {
        let looks_like_an_answer = is_answer_word(&extension)
            || extension == "a"
            || answer_folders.contains(&path.parent());
        if let Some(answers) = inputs.remove(path) {
            roles.inputs.insert(path.into(), answers);
        } else if looks_like_an_answer && !is_clutter && !has_snapshot {
            roles.answers_without_an_input.push(path.into());
        } else if is_clutter || leftovers.contains(path) && !has_snapshot {
            roles.skipped.push(path.into());
        } else {
            roles.inputs.insert(path.into(), Answers::default());
        }
    }
}

/// An answer goes to the input of the least rank. If several tie, each is held to it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    rule: Rule,
    /// This gives `ans1.txt` to `in1.txt`, and not to an `input1.txt` that has its `output1.txt`.
    input_fits_a_lesser_rule: bool,
}

/// Every input and answer that fit a rule, in the order of their ranks.
fn candidates<'a>(files: &[File<'a>]) -> Vec<(Rank, &'a Path, &'a Path)> {
    let mut candidates = Vec::new();
    let may_be_input = |it: &&File| !is_plain_answer_word(&it.extension) && !is_solution(it.path);
    for input in files.iter().filter(may_be_input) {
        let fits = Vec::from_iter(files.iter().filter_map(|it| Some((rule(input, it)?, it.path))));
        for &(rule, answer) in &fits {
            let input_fits_a_lesser_rule = fits.iter().any(|&(other, _)| other < rule);
            candidates.push((Rank { rule, input_fits_a_lesser_rule }, input.path, answer));
        }
    }
    candidates.sort();
    candidates
}

fn agree(one: &Path, other: &Path) -> bool {
    let [one, other] = [one, other].map(|file| std::fs::read(file).unwrap_or_default());
    judged_difference(&one, &other).is_none()
}

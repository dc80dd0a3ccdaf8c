//! Knows the words that mark inputs and answers, and finds the words in which two paths differ.

const INPUT_WORDS: [&str; 3] = ["in", "input", "inputs"];

pub const ANSWER_WORDS: &str =
    "out output outputs ans answer answers expected correct result sol solution ok res exp";

/// These answer words name inputs too, as in `ok.txt` beside `bad.txt`, or `sum.exp` for a formula.
const AMBIGUOUS_WORDS: &str = "ok res exp";

pub fn is_input_word(word: &str) -> bool {
    INPUT_WORDS.contains(&word)
}

pub fn is_answer_word(word: &str) -> bool {
    ANSWER_WORDS.split(' ').any(|listed| word == listed)
}

pub fn is_plain_answer_word(word: &str) -> bool {
    is_answer_word(word) && !AMBIGUOUS_WORDS.split(' ').any(|listed| word == listed)
}

/// The path in lower case, cut into runs of letters and runs of other characters.
pub fn words(path: &str) -> Vec<String> {
    let characters = Vec::from_iter(path.to_lowercase().chars());
    let runs = characters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic());
    runs.map(String::from_iter).collect()
}

/// Turns `sampleInput` into `sample_input`.
pub fn in_snake_case(path: &str) -> String {
    let mut spelled = String::new();
    for character in path.chars() {
        if character.is_uppercase() && spelled.ends_with(char::is_lowercase) {
            spelled.push('_');
        }
        spelled.push(character);
    }
    spelled.to_lowercase()
}

/// In the order of these, fewer swaps come first, and then those nearer the root.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Swaps {
    count: usize,
    first: usize,
}

/// `None` if the words are all equal, or differ in a way that `may_swap` does not allow.
pub fn swaps(old: &[String], new: &[String], may_swap: fn(&str, &str) -> bool) -> Option<Swaps> {
    if old.len() != new.len() {
        return None;
    }
    let places = || (0..old.len()).filter(|&at| old[at] != new[at]);
    let first = places().next()?;
    let are_allowed = places().all(|at| may_swap(&old[at], &new[at]));
    are_allowed.then(|| Swaps { count: places().count(), first })
}

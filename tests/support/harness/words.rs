//! Knows the words of a path that mark inputs and answers. Case does not matter.

use std::path::Path;

const INPUT_WORDS: &str = "in input inputs";
pub const ANSWER_WORDS: &str =
    "out output outputs ans answer answers expected correct result sol solution";
/// These answer words name inputs too, as in `ok.txt` beside `bad.txt`, or `sum.exp` for a formula.
pub const AMBIGUOUS_WORDS: &str = "ok res exp ref jury gold golden cor";

/// What a word says of its file, in the order from surely an input to surely an answer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Meaning {
    Input,
    Other,
    Ambiguous,
    Answer,
}

pub fn meaning(word: &str) -> Meaning {
    let is_among = |list: &str| list.split(' ').any(|listed| word == listed);
    match word {
        _ if is_among(INPUT_WORDS) => Meaning::Input,
        _ if is_among(AMBIGUOUS_WORDS) => Meaning::Ambiguous,
        _ if is_among(ANSWER_WORDS) => Meaning::Answer,
        _ => Meaning::Other,
    }
}

/// The path in lower case, cut into runs of letters and runs of other characters. `sampleInput` is
/// read as `sample_input`, and `expected_output` as `output`.
pub fn words(path: &Path) -> Vec<String> {
    let mut snake_case = String::new();
    for character in path.to_string_lossy().chars() {
        if character.is_uppercase() && snake_case.ends_with(char::is_lowercase) {
            snake_case.push('_');
        }
        snake_case.push(character);
    }
    let text =
        snake_case.to_lowercase().replace("expected_out", "out").replace("expected-out", "out");
    let characters = Vec::from_iter(text.chars());
    let runs = characters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic());
    runs.map(String::from_iter).collect()
}

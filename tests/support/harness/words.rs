//! Knows the words of a path that mark inputs and answers. Case does not matter.

use super::paths::extension;
use std::path::Path;

const INPUT_WORDS: &str = "in input inputs";
pub const ANSWER_WORDS: &str =
    "out output outputs ans answer answers expected correct result sol solution";
/// These answer words name inputs too, as in `ok.txt` beside `bad.txt`, or `sum.exp` for a formula.
pub const AMBIGUOUS_WORDS: &str = "ok res exp";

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

/// Whether the path has an input word and no answer word. An extension that is an input word speaks
/// for the whole name, so `fade-out.in` passes.
pub fn says_it_is_an_input(path: &Path) -> bool {
    let has_input_extension = meaning(&extension(path)) == Meaning::Input;
    let path = if has_input_extension { &path.with_file_name("in") } else { path };
    let meanings = Vec::from_iter(words(path).iter().map(|word| meaning(word)));
    meanings.contains(&Meaning::Input) && meanings.iter().all(|&it| it < Meaning::Ambiguous)
}

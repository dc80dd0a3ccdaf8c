//! Tells inputs from answers, by their paths alone.
//!
//! Each file looks for its best input. That is the one with its stem, if the file has an answer's
//! extension, or else the one whose path differs by the fewest input words turned into answer
//! words. The file is that input's answer, unless it is an input to another file itself.
//!
//! A file that stays unpaired is a stray answer, is skipped, or is an input that needs a snapshot.

use super::clutter::is_clutter;
use super::paths::extension;
use super::words::{meaning, words, Meaning};
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

#[derive(Debug, PartialEq)]
pub enum Role {
    /// An input may have no answer. If it has several, its output must match them all.
    Input {
        answers: Vec<PathBuf>,
    },
    Answer,
    AnswerWithoutAnInput,
    /// A `.rs` file, which may be a solution or its checker.
    Source,
    Skipped,
}

/// Gives the role of each file of one problem.
pub fn roles(paths: &[PathBuf]) -> BTreeMap<PathBuf, Role> {
    let is_source = |path: &Path| extension(path) == "rs";
    let files = Vec::from_iter(paths.iter().map(|path| File::new(path)));
    let pairs = pairs(&Vec::from_iter(files.iter().filter(|file| !is_source(file.path))));
    let input_folders = BTreeSet::from_iter(pairs.iter().map(|pair| pair.input.path.parent()));
    let answer_folders = BTreeSet::from_iter(pairs.iter().map(|pair| pair.answer.path.parent()));
    let folders_of_only_answers = &answer_folders - &input_folders;
    let role = |file: &File| {
        let its_pairs = pairs.iter().filter(|pair| pair.input.path == file.path);
        let answers = Vec::from_iter(its_pairs.map(|pair| pair.answer.path.into()));
        let looks_like_an_answer = file.extension >= Meaning::Ambiguous
            || folders_of_only_answers.contains(&file.path.parent());
        if is_source(file.path) {
            Role::Source
        } else if !answers.is_empty() {
            Role::Input { answers }
        } else if pairs.iter().any(|pair| pair.answer.path == file.path) {
            Role::Answer
        } else if looks_like_an_answer && !file.is_clutter {
            Role::AnswerWithoutAnInput
        } else if file.is_clutter || pairs.iter().any(|pair| pair.has_leftover(file)) {
            Role::Skipped
        } else {
            Role::Input { answers }
        }
    };
    files.iter().map(|file| (file.path.into(), role(file))).collect()
}

/// Pairs each file with its best input, or with all that tie.
fn pairs<'a>(files: &[&'a File<'a>]) -> Vec<Pair<'a>> {
    let mut pairs = Vec::new();
    for &answer in files {
        let candidates = files.iter().map(|&input| Pair { input, answer });
        let fits = Vec::from_iter(candidates.filter_map(|it| Some((it.distance()?, it))));
        let best = fits.iter().map(|&(distance, _)| distance).min();
        pairs.extend(fits.into_iter().filter(|fit| Some(fit.0) == best).map(|(_, pair)| pair));
    }
    // `fade-out.in` is the input to `fade-out.out`, so it cannot be the answer to `fade-in.in`.
    let inputs = BTreeSet::from_iter(pairs.iter().map(|pair| pair.input.path));
    pairs.retain(|pair| !inputs.contains(pair.answer.path));
    pairs
}

struct Pair<'a> {
    input: &'a File<'a>,
    answer: &'a File<'a>,
}

/// The best input has the least distance. The fields are compared from the top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    input_is_clutter: bool,
    stem_differs: bool,
    /// A *swap* is an input word that the answer's path has another word for.
    swaps: usize,
    /// The index of the first such word, so that swaps nearer the root win.
    first_swap: usize,
    input_extension: Meaning,
}

impl Pair<'_> {
    /// `None` if the two paths do not fit as an input and its answer.
    fn distance(&self) -> Option<Distance> {
        let swaps = if self.fits_by_stem() { Vec::new() } else { self.swaps(Meaning::Ambiguous)? };
        Some(Distance {
            input_is_clutter: self.input.is_clutter,
            stem_differs: !self.shares_stem(),
            swaps: swaps.len(),
            first_swap: swaps.first().copied().unwrap_or(0),
            input_extension: self.input.extension,
        })
    }

    /// The answer may add its extension to the input's whole name, as `01.a` does to `01`.
    fn shares_stem(&self) -> bool {
        self.answer.stem == self.input.stem || self.answer.stem == self.input.path.as_os_str()
    }

    /// `1.out` fits `1.in`, `1.txt` and even `1.exp`, but not `1.ans`.
    fn fits_by_stem(&self) -> bool {
        let Pair { input, answer } = self;
        answer.extension >= Meaning::Ambiguous
            && input.extension < answer.extension
            && self.shares_stem()
    }

    /// The indices of the words that differ, if there are any and all are swaps. A word can take
    /// the place of an input word if its meaning is at least `least`.
    fn swaps(&self, least: Meaning) -> Option<Vec<usize>> {
        let Pair { input, answer } = self;
        let (old, new) = (&input.words, &answer.words);
        if input.is_clutter || input.extension == Meaning::Answer || old.len() != new.len() {
            return None;
        }
        // A bare `input.txt` would fit all its neighbours, which may well be inputs too. So it
        // takes `expected.txt` or `out/input.txt`, but not `ok.txt` or `corner.txt`.
        if input.bare_name == Meaning::Input
            && ![Meaning::Input, Meaning::Answer].contains(&answer.bare_name)
        {
            return None;
        }
        let is_swap =
            |at: usize| input.meanings[at] == Meaning::Input && answer.meanings[at] >= least;
        let differing = (0..old.len()).filter(|&at| old[at] != new[at]);
        let swaps: Vec<usize> =
            differing.map(|at| is_swap(at).then_some(at)).collect::<Option<_>>()?;
        (!swaps.is_empty()).then_some(swaps)
    }

    /// A user's own runs leave `1.log` beside `1.in` and `1.out`, or `actual/1.txt` beside
    /// `in/1.txt` and `out/1.txt`. The first would fit as this pair's input, and the second as its
    /// answer.
    fn has_leftover(&self, file: &File) -> bool {
        let is_saved_output = file.words.iter().any(|word| word == "actual")
            && Pair { answer: file, ..*self }.swaps(Meaning::Other).is_some();
        is_saved_output || Pair { input: file, ..*self }.fits_by_stem()
    }
}

/// What pairing asks about a path. It is worked out once, since every two files are compared.
struct File<'a> {
    path: &'a Path,
    /// The whole path, without its extension.
    stem: OsString,
    words: Vec<String>,
    meanings: Vec<Meaning>,
    /// The meaning of the file's name without its extension, taken as one word.
    bare_name: Meaning,
    extension: Meaning,
    is_clutter: bool,
}

impl<'a> File<'a> {
    fn new(path: &'a Path) -> Self {
        let extension = extension(path);
        let path_words = words(path);
        File {
            path,
            stem: path.with_extension("").into(),
            meanings: path_words.iter().map(|word| meaning(word)).collect(),
            words: path_words,
            bare_name: meaning(&words(path.file_stem().unwrap().as_ref()).concat()),
            // Polygon's answers end in `.a`. Anywhere else in a path, that letter says nothing.
            extension: if extension == "a" { Meaning::Answer } else { meaning(&extension) },
            is_clutter: is_clutter(path),
        }
    }
}

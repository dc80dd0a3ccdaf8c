//! Finds the samples, and the golden file of each.

use super::paths::{files, job};
use std::fs;
use std::path::{Path, PathBuf};

pub struct Sample {
    /// The name of its folder in samples/, or `search` if it is in none.
    pub job: String,
    /// From the package's root, as in `samples/grid/input.txt`.
    pub path: PathBuf,
    pub input: Vec<u8>,
    /// The judge's answers beside it. Without any, it is compared with its snapshot.
    pub answers: Vec<PathBuf>,
}

/// Every input under samples/.
pub fn samples() -> Vec<Sample> {
    let (answers, inputs): (Vec<_>, Vec<_>) =
        files("samples").into_iter().partition(|file| is_answer(file));
    let sample = |path: PathBuf| Sample {
        job: job(&path),
        input: fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display())),
        answers: answers.iter().filter(|answer| have_one_stem(answer, &path)).cloned().collect(),
        path,
    };
    inputs.into_iter().map(sample).collect()
}

/// The samples that are not a judge's tests, which may be too large for a naive solver.
pub fn snapshot_samples() -> Vec<Sample> {
    samples().into_iter().filter(|sample| sample.answers.is_empty()).collect()
}

pub fn is_answer(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("out") || extension.eq_ignore_ascii_case("ans")
}

fn have_one_stem(a: &Path, b: &Path) -> bool {
    a.file_stem() == b.file_stem() && a.parent() == b.parent()
}

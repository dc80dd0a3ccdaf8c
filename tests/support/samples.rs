//! Finds the samples, and the golden file of each.

use std::fs;
use std::path::{Path, PathBuf};

const DEFAULT_JOB: &str = "search";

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

/// Every file in `folder` and below it, in order, except for hidden ones.
pub fn files(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let folder = folder.as_ref();
    let entries = fs::read_dir(folder).unwrap_or_else(|e| panic!("{}: {e}", folder.display()));
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| !name(path).starts_with('.'));
    paths.sort();
    paths
        .into_iter()
        .flat_map(|path| if path.is_dir() { files(path) } else { vec![path] })
        .collect()
}

pub fn is_answer(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("out") || extension.eq_ignore_ascii_case("ans")
}

fn have_one_stem(a: &Path, b: &Path) -> bool {
    a.file_stem() == b.file_stem() && a.parent() == b.parent()
}

fn job(sample: &Path) -> String {
    let folder = sample.parent().unwrap().iter().nth(1);
    folder.map_or(DEFAULT_JOB.into(), |folder| folder.to_string_lossy().into())
}

/// Where the snapshot of the sample at this path belongs. No two samples share one.
///
/// | sample | snapshot |
/// |---|---|
/// | `a.txt` | `search__a.txt.snap` |
/// | `grid/a.txt` | `grid__a.txt.snap` |
/// | `grid/secret/a.txt` | `grid/secret/a.txt.snap` |
/// | `search/a.txt`, if there is an `a.txt` too | `search/a.txt.snap` |
pub fn snapshot_path(sample: &Path) -> PathBuf {
    let snapshots = Path::new("tests/snapshots");
    let folder = sample.parent().unwrap().strip_prefix("samples").unwrap();
    let name = name(sample);
    let is_taken = folder == Path::new(DEFAULT_JOB) && Path::new("samples").join(&name).is_file();
    if folder.iter().count() > 1 || is_taken {
        snapshots.join(folder).join(format!("{name}.snap"))
    } else {
        snapshots.join(format!("{}__{name}.snap", job(sample)))
    }
}

pub fn name(path: &Path) -> String {
    path.file_name().unwrap().to_string_lossy().into()
}

//! Where samples and their snapshots are kept. Paths start at the package's root.

use std::fs;
use std::path::{Path, PathBuf};

const DEFAULT_JOB: &str = "search";

pub const SNAPSHOTS: &str = "tests/snapshots";

/// A file of this name makes its folder a user's own problem.
pub const SOLUTION: &str = "main.rs";
/// A file of this name, beside a solution, judges its outputs.
pub const CHECKER: &str = "checker.rs";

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

/// Pipes and devices are special, and reading one may never end. A broken link is not special, so
/// that it is a fault if it stands for a test.
pub fn is_special(file: &Path) -> bool {
    file.exists() && !file.is_file()
}

pub fn read(file: &Path) -> Vec<u8> {
    fs::read(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()))
}

/// The name of the sample's folder in samples/, or `search` if it is in none.
pub fn job(sample: &Path) -> String {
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
/// | `my_own/a.txt`, whose `_` could blur the `__` | `my_own/a.txt.snap` |
pub fn snapshot_path(sample: &Path) -> PathBuf {
    let snapshots = Path::new(SNAPSHOTS);
    let folder = sample.parent().unwrap().strip_prefix("samples").unwrap();
    let name = name(sample);
    let is_taken = folder == Path::new(DEFAULT_JOB) && Path::new("samples").join(&name).is_file();
    if folder.iter().count() > 1 || is_taken || job(sample).contains('_') {
        snapshots.join(folder).join(format!("{name}.snap"))
    } else {
        snapshots.join(format!("{}__{name}.snap", job(sample)))
    }
}

/// In lower case, and empty if there is none.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn name(path: &Path) -> String {
    path.file_name().unwrap().to_string_lossy().into()
}

//! Where samples and their snapshots are kept. Paths start at the package's root.

use std::fs;
use std::path::{Path, PathBuf};

const DEFAULT_JOB: &str = "search";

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

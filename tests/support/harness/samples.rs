//! Finds the samples, and what is to run each of them.

use super::pairing::{roles, Roles};
use super::paths::{is_solution, job, sample_files, SOLUTION};
use crate::support::problems;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Solver {
    Binary,
    /// A user's own `main.rs`, at this path.
    Solution(PathBuf),
    /// Nothing can run the files of this folder.
    Missing(PathBuf),
}

/// The wanted files under samples/. An input keeps its answers, even if those are not wanted.
pub fn find(is_wanted: impl Fn(&Path) -> bool) -> BTreeMap<Solver, Roles> {
    let jobs = [problems(), vec!["explain".into()]].concat();
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for file in sample_files() {
        let solver = match nearest_solution(&file) {
            Some(source) => Solver::Solution(source),
            None if jobs.contains(&job(&file)) => Solver::Binary,
            None => Solver::Missing(Path::new("samples").join(job(&file))),
        };
        groups.entry(solver).or_default().push(file);
    }
    // Pairing compares every two files of a group, so it is spared the groups that are not wanted.
    groups.retain(|_, files| files.iter().any(|file| is_wanted(file)));
    groups.into_iter().map(|(solver, files)| (solver, roles(&files, &is_wanted))).collect()
}

/// The folder that the variable `ONLY` names, either within samples/ or by any path through it.
pub fn only_folder() -> Option<PathBuf> {
    let name = PathBuf::from(std::env::var_os("ONLY").filter(|name| !name.is_empty())?);
    let samples = Path::new("samples");
    let is_samples = |folder: &&Path| folder.canonicalize().ok() == samples.canonicalize().ok();
    let prefix = name.ancestors().find(is_samples).unwrap_or(Path::new(""));
    Some(samples.join(name.strip_prefix(prefix).unwrap_or(&name)))
}

/// The `main.rs` in the file's folder, or else in the nearest folder above it but below samples/.
fn nearest_solution(file: &Path) -> Option<PathBuf> {
    let folders = file.ancestors().skip(1).take_while(|folder| *folder != Path::new("samples"));
    folders.map(|folder| folder.join(SOLUTION)).find(|source| is_solution(source))
}

/// The inputs that the binary runs, if they have at most `max_len` bytes.
pub fn samples_up_to(max_len: usize) -> Vec<PathBuf> {
    let mut problems = find(|file| file.metadata().is_ok_and(|it| it.len() <= max_len as u64));
    problems.remove(&Solver::Binary).unwrap_or_default().inputs.into_keys().collect()
}

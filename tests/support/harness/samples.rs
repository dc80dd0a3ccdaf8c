//! Finds the samples, and what is to run each of them.

use super::pairing::{roles, Role};
use super::paths::{files, is_special, job, SOLUTION};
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

pub type Roles = BTreeMap<PathBuf, Role>;

/// The inputs and their answers, from the smallest input up. A time-out ends a problem's run, and
/// in this order the quick inputs have their verdicts by then.
pub fn inputs(roles: &Roles) -> impl Iterator<Item = (&PathBuf, &[PathBuf])> {
    let mut inputs = Vec::from_iter(roles.iter().filter_map(|(file, role)| match role {
        Role::Input { answers } => Some((file, &answers[..])),
        _ => None,
    }));
    inputs.sort_by_cached_key(|(file, _)| file.metadata().map_or(0, |it| it.len()));
    inputs.into_iter()
}

/// The wanted files under samples/. An input keeps its answers, even if those are not wanted.
pub fn find(is_wanted: impl Fn(&Path) -> bool) -> BTreeMap<Solver, Roles> {
    let jobs = [problems(), vec!["explain".into()]].concat();
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for file in files("samples") {
        let job = job(&file);
        let solver = match nearest_solution(&file) {
            Some(source) => Solver::Solution(source),
            None if jobs.contains(&job) => Solver::Binary,
            None => Solver::Missing(Path::new("samples").join(&job)),
        };
        groups.entry((solver, job)).or_default().push(file);
    }
    // Pairing compares every two files, so it gets one problem at a time, and only a wanted one.
    groups.retain(|_, files| files.iter().any(|file| is_wanted(file)));
    let mut by_solver = BTreeMap::<_, Roles>::new();
    for ((solver, _), files) in groups {
        let (special, regular): (Vec<_>, Vec<_>) = files.into_iter().partition(|it| is_special(it));
        let skipped = special.into_iter().map(|file| (file, Role::Skipped));
        let wanted = skipped.chain(roles(&regular)).filter(|(file, _)| is_wanted(file));
        by_solver.entry(solver).or_default().extend(wanted);
    }
    by_solver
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
    folders.map(|folder| folder.join(SOLUTION)).find(|source| source.is_file())
}

/// The inputs that the binary runs, if they have at most `max_len` bytes.
pub fn samples_up_to(max_len: usize) -> Vec<PathBuf> {
    let mut problems = find(|file| file.metadata().is_ok_and(|it| it.len() <= max_len as u64));
    let roles = problems.remove(&Solver::Binary).unwrap_or_default();
    inputs(&roles).map(|(input, _)| input.clone()).collect()
}

//! Finds the samples, and what is to run each of them.

use super::pairing::{pair, Pairing};
use super::paths::{has_snapshot, job, read, sample_files, SOLUTION};
use crate::support::problems;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Solver {
    /// The binary, with this job as its argument.
    Binary(String),
    /// A user's own `main.rs`, at this path.
    Solution(PathBuf),
    /// Nothing can run the files of this folder.
    Missing(PathBuf),
}

/// The inputs and answers under samples/, by the solver that they belong to.
pub fn pairings_by_solver() -> BTreeMap<Solver, Pairing> {
    let jobs = [problems(), vec!["explain".into()]].concat();
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for file in sample_files() {
        let job = job(&file);
        let solver = match nearest_solution(&file) {
            Some(source) => Solver::Solution(source),
            None if jobs.contains(&job) => Solver::Binary(job),
            None => Solver::Missing(Path::new("samples").join(job)),
        };
        let group = groups.entry(solver).or_default();
        if !is_solution(&file) {
            group.push(file);
        }
    }
    groups.into_iter().map(|(solver, files)| (solver, pair(&files))).collect()
}

/// The folder that the variable `ONLY` names. Tab completion gives `samples/mine` for `mine`.
pub fn only_folder() -> Option<PathBuf> {
    let name = PathBuf::from(std::env::var_os("ONLY").filter(|name| !name.is_empty())?);
    Some(Path::new("samples").join(name.strip_prefix("samples").unwrap_or(&name)))
}

/// Keeps only what is in `folder`. Files are paired first, so each input keeps its answers.
pub fn narrow(pairings: &mut BTreeMap<Solver, Pairing>, folder: &Path) {
    pairings.retain(|solver, Pairing { inputs, answers_without_an_input: strays }| {
        inputs.retain(|input, _| input.starts_with(folder));
        strays.retain(|stray| stray.starts_with(folder));
        let is_inside = matches!(solver, Solver::Solution(source) if source.starts_with(folder));
        is_inside || !inputs.is_empty() || !strays.is_empty()
    });
}

/// The `main.rs` in the file's folder, or else in the nearest folder above it but below samples/.
fn nearest_solution(file: &Path) -> Option<PathBuf> {
    let folders = file.ancestors().skip(1).take_while(|folder| *folder != Path::new("samples"));
    folders.map(|folder| folder.join(SOLUTION)).find(|source| is_solution(source))
}

/// A `main.rs` that has a snapshot of its own was stored as an input, and stays one.
pub fn is_solution(file: &Path) -> bool {
    file.ends_with(SOLUTION) && file.is_file() && !has_snapshot(file)
}

pub fn solutions() -> Vec<PathBuf> {
    sample_files().into_iter().filter(|file| is_solution(file)).collect()
}

/// An input that the binary runs.
pub struct Sample {
    pub job: String,
    /// From the package's root, as in `samples/grid/input.txt`.
    pub path: PathBuf,
    pub input: Vec<u8>,
}

/// The inputs that the binary runs, if they have at most `max_len` bytes.
pub fn samples_up_to(max_len: usize) -> Vec<Sample> {
    let mut samples = Vec::new();
    for (solver, pairing) in pairings_by_solver() {
        let Solver::Binary(job) = solver else { continue };
        for path in pairing.inputs.into_keys() {
            if path.metadata().is_ok_and(|file| file.len() > max_len as u64) {
                continue;
            }
            samples.push(Sample { job: job.clone(), input: read(&path), path });
        }
    }
    samples
}

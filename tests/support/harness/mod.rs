//! The golden-file harness. It asks three questions about each file in samples/.
//!
//! 1. What is it? `pairing` says whether it is an input, an answer or neither.
//! 2. What runs it? `samples` finds the `main.rs` of its folder, or else the binary's job of that
//!    name. Either becomes a `Program`, which `runner` runs within the limits.
//! 3. What is right? `verdict` holds the run to its answer files, or else to its snapshot. If there
//!    is a `checker`, that judges against either.
//!
//! `report` tells the user what was compared, what was recorded and what was skipped.

mod checker;
mod clutter;
pub mod cross_check;
pub mod difference;
mod excerpt;
pub mod limits;
pub mod pairing;
pub mod paths;
mod program;
pub mod recording;
mod report;
mod runner;
pub mod samples;
pub mod scratch;
pub mod snapshots;
mod solution;
mod verdict;
pub mod words;

use super::{BINARY, TMP};
use limits::Limits;
use pairing::Role;
use paths::{snapshot_path, CHECKER};
use program::Program;
use report::{tell, Fault, Tally};
use runner::Runner;
use samples::{inputs, Roles, Solver};
use scratch::Scratch;
use solution::{CHECKER_FLAGS, SOLUTION_FLAGS};
use std::path::{Path, PathBuf};
use verdict::Trial;

/// Only the harness's own tests change these settings.
pub struct Harness {
    pub binary: PathBuf,
    /// The folder in which the programs of users' solutions are kept.
    pub builds: PathBuf,
    pub limits: Limits,
}

impl Default for Harness {
    fn default() -> Self {
        let builds = PathBuf::from(TMP).join("solutions");
        Harness { binary: BINARY.into(), builds, limits: Limits::STATED }
    }
}

impl Harness {
    /// Checks every sample, or those that `ONLY` names, and then fails with all the faults.
    pub fn assert_samples_match(&self) {
        report::leave_out_noise();
        snapshots::set_up_insta();
        // A mistyped limit is reported at once, even if no solution is to run.
        self.limits.for_solutions();
        let only = samples::only_folder();
        let problems = samples::find(|file| only.as_ref().is_none_or(|it| file.starts_with(it)));
        let mut faults = Vec::new();
        let mut to_debug = Vec::new();
        if let Some(folder) = only {
            tell(&format!("ONLY is set, so this run checks just {}", folder.display()));
            if problems.values().flat_map(inputs).count() == 0 {
                faults.push((folder, "ONLY matches no folder that has inputs".into()));
            }
        } else {
            faults.extend(snapshots::without_a_sample());
        }
        for (solver, roles) in &problems {
            faults.extend(unusable_files(solver, roles));
            if inputs(roles).count() > 0 {
                match self.check(solver, roles, &mut to_debug) {
                    Ok(of_inputs) => faults.extend(of_inputs),
                    Err(fault) => faults.push(fault),
                }
            }
            report::tell_skipped(roles.iter().filter(|it| is_skipped(solver, *it)).map(|it| it.0));
        }
        report::assert_no_faults(faults, &to_debug);
    }

    /// Gives the faults of the inputs, or else the reason why none could be run.
    fn check(
        &self,
        solver: &Solver,
        roles: &Roles,
        to_debug: &mut Vec<PathBuf>,
    ) -> Result<Vec<Fault>, Fault> {
        let (program, checker) = match solver {
            Solver::Binary => (self.binary(), None),
            Solver::Solution(source) => {
                let checker = Some(source.with_file_name(CHECKER)).filter(|it| it.is_file());
                let checker =
                    checker.map(|it| self.built(&it, CHECKER_FLAGS, self.limits)).transpose()?;
                (self.built(source, SOLUTION_FLAGS, self.limits.for_solutions())?, checker)
            }
            Solver::Missing(folder) => return Err(report::nothing_can_run(folder)),
        };
        let mut runner = Runner::new(&program);
        if let Some(checker) = &checker {
            checker::ensure_it_rejects(checker, &mut runner, roles)?;
        }
        let mut faults = Vec::new();
        let mut tally = Tally::default();
        for (input, answers) in inputs(roles) {
            if tally.timed_out_jobs.contains(&paths::job(input)) {
                tally.not_run += 1;
                continue;
            }
            let run = runner.run(input);
            let trial = Trial { program: &program, checker: checker.as_ref(), input, answers, run };
            faults.extend(trial.fault(&mut tally, to_debug));
        }
        tally.tell(&program, checker.as_ref(), inputs(roles).count());
        Ok(faults)
    }

    fn binary(&self) -> Program {
        let file = self.binary.clone();
        Program { source: None, file, limits: self.limits, folder: Scratch::new() }
    }

    fn built(&self, source: &Path, flags: &[&str], limits: Limits) -> Result<Program, Fault> {
        let folder = Scratch::new();
        let file = solution::build(source, flags, &self.builds, &folder)?;
        Ok(Program { source: Some(source.into()), file, limits, folder })
    }
}

/// The files that were surely meant to be tested, but cannot be.
fn unusable_files(solver: &Solver, roles: &Roles) -> Vec<Fault> {
    let fault = |(file, role): (&PathBuf, &Role)| {
        let message = match (role, solver) {
            (Role::AnswerWithoutAnInput, _) => "this answer has no input",
            (Role::Source, Solver::Binary | Solver::Missing(_)) => {
                "is not tested: a solution is named main.rs, and has a folder with its tests"
            }
            (_, Solver::Solution(source)) if file == source && inputs(roles).count() == 0 => {
                "has no input to run on, in its folder or below"
            }
            (Role::Skipped | Role::Source, _) if snapshot_path(file).exists() => {
                "has a snapshot, but is no input: give it a new name that ends in .in, \
                or delete the snapshot"
            }
            _ => return None,
        };
        Some((file.clone(), message.into()))
    };
    roles.iter().filter_map(fault).collect()
}

fn is_skipped(solver: &Solver, (file, role): (&PathBuf, &Role)) -> bool {
    match (role, solver) {
        (Role::Source, Solver::Solution(it)) => file != it && *file != it.with_file_name(CHECKER),
        _ => *role == Role::Skipped,
    }
}

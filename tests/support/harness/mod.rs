//! The golden-file harness. It asks three questions about each file in samples/.
//!
//! 1. What is it? `pairing` says whether it is an input, an answer or neither.
//! 2. What runs it? `samples` finds the `main.rs` of its folder, or else the binary's job of that
//!    name. Either becomes a `Program`, which runs within the limits.
//! 3. What is right? `verdict` holds the run to its answer files, or else to its snapshot.
//!
//! `report` tells the user what was compared, what was recorded and what was skipped.

mod clutter;
pub mod cross_check;
pub mod difference;
mod excerpt;
pub mod limits;
mod pairing;
pub mod paths;
mod report;
mod rules;
pub mod samples;
pub mod scratch;
pub mod snapshots;
mod solution;
mod verdict;
pub mod words;

use super::{BINARY, TMP};
use limits::{Limits, Program};
use pairing::Roles;
use paths::is_solution;
use report::{tell, Fault, Tally};
use samples::Solver;
use scratch::Scratch;
use std::path::PathBuf;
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
        snapshots::assert_update_mode_is_known();
        // A mistyped limit is reported at once, even if no solution is to run.
        self.limits.for_solutions();
        let only = samples::only_folder();
        let problems = samples::find(|file| only.as_ref().is_none_or(|it| file.starts_with(it)));
        let mut faults = Vec::new();
        let mut to_debug = Vec::new();
        if let Some(folder) = only {
            tell(&format!("ONLY is set, so this run checks just {}", folder.display()));
            if problems.values().all(|roles| roles.inputs.is_empty()) {
                faults.push((folder, "ONLY matches no folder that has inputs".into()));
            }
        } else {
            faults.extend(snapshots::without_a_sample());
        }
        for (solver, roles) in &problems {
            faults.extend(self.check(solver, roles, &mut to_debug));
            report::tell_skipped(roles.skipped.iter().filter(|file| !is_solution(file)));
        }
        report::assert_no_faults(faults, &to_debug);
    }

    fn check(&self, solver: &Solver, roles: &Roles, to_debug: &mut Vec<PathBuf>) -> Vec<Fault> {
        // 1. What is each file? The inputs go on to the next question.
        let stray = |answer: &PathBuf| (answer.clone(), "this answer has no input".into());
        let mut faults = Vec::from_iter(roles.answers_without_an_input.iter().map(stray));
        for source in roles.skipped.iter().filter(|file| is_solution(file)) {
            let mut fault = |message: &str| faults.push((source.clone(), message.into()));
            match solver {
                Solver::Solution(_) if !roles.inputs.is_empty() => {}
                Solver::Solution(_) => fault("has no input to run on, in its folder or below"),
                _ => fault("move it into a folder of its own, with its tests"),
            }
        }
        if roles.inputs.is_empty() {
            return faults;
        }

        // 2. What runs the inputs?
        let folder = &Scratch::new();
        let program = match self.program(solver, folder) {
            Ok(program) => program,
            Err(fault) => return [faults, vec![fault]].concat(),
        };

        // 3. What is right?
        let mut tally = Tally::default();
        for (index, (input, answers)) in roles.inputs.iter().enumerate() {
            let mut run = program.run(input, folder);
            if index == 0 && program.limits.may_be_a_slow_first_start(run.time) {
                tell(&format!("{}: is run again, as a first start can be slow", input.display()));
                run = program.run(input, folder);
            }
            let trial = Trial { program: &program, input, answers, run };
            faults.extend(trial.fault(&mut tally, to_debug));
        }
        tally.tell(&program.name, roles.inputs.len());
        faults
    }

    fn program(&self, solver: &Solver, folder: &Scratch) -> Result<Program, Fault> {
        match solver {
            Solver::Binary => Ok(Program {
                name: "the binary".into(),
                file: self.binary.clone(),
                is_the_binary: true,
                limits: self.limits,
            }),
            Solver::Solution(source) => Ok(Program {
                name: source.display().to_string(),
                file: solution::build(source, &self.builds, folder)?,
                is_the_binary: false,
                limits: self.limits.for_solutions(),
            }),
            Solver::Missing(folder) => Err(report::nothing_can_run(folder)),
        }
    }
}

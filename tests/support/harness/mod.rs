//! Runs each sample, and compares it with its golden file: a judge's answer, or else a snapshot.

pub mod clutter;
pub mod cross_check;
pub mod difference;
pub mod limits;
pub mod pairing;
pub mod paths;
pub mod report;
pub mod samples;
pub mod scratch;
pub mod snapshots;
pub mod solution;
pub mod words;

use super::{naive, run_program, Outcome, BINARY};
use cross_check::against_naive;
use difference::judged_difference;
use limits::{run_within, Limits};
use pairing::{AnswersByInput, Pairing};
use paths::{has_snapshot, read, SOLUTION};
use report::{assert_no_faults, leave_out_backtrace_advice, tell};
use report::{Fault, Tally, NO_GOLDEN_FILE};
use samples::{is_solution, narrow, only_folder, pairings_by_solver, solutions, Solver};
use scratch::Scratch;
use snapshots::{against_snapshot, assert_update_mode_is_known, snapshots_without_a_sample};
use std::fs;
use std::path::{Path, PathBuf};

/// Only the harness's own tests change these settings.
pub struct Harness {
    pub binary: PathBuf,
    /// The folder in which the programs of users' solutions are kept.
    pub builds: PathBuf,
    pub limits: Limits,
}

impl Default for Harness {
    fn default() -> Self {
        let builds = Path::new(env!("CARGO_TARGET_TMPDIR")).join("solutions");
        Harness { binary: BINARY.into(), builds, limits: Limits::STATED }
    }
}

const NO_SOLVER: &str = "nothing can run these files: add your solution there as main.rs, \
    or name the folder after a problem that `cargo run -- help` lists";

impl Harness {
    /// Checks every sample, or those that `ONLY` names, and then fails with all the faults.
    pub fn assert_samples_match(&self) {
        leave_out_backtrace_advice();
        assert_update_mode_is_known();
        let mut pairings = pairings_by_solver();
        let mut faults = Vec::new();
        if let Some(folder) = only_folder() {
            tell(&format!("ONLY is set, so this run checks just {}", folder.display()));
            narrow(&mut pairings, &folder);
            if pairings.values().all(|pairing| pairing.inputs.is_empty()) {
                faults.push((folder, "ONLY matches no folder that has inputs".into()));
            }
        } else {
            faults.extend(misplaced_or_orphaned_files());
        }
        fs::create_dir_all(&self.builds).unwrap();
        for (solver, pairing) in pairings {
            faults.extend(self.check_solver(solver, pairing));
        }
        solution::delete_old_builds(&solutions(), &self.builds);
        assert_no_faults(faults);
    }

    fn check_solver(&self, solver: Solver, pairing: Pairing) -> Vec<Fault> {
        let (inputs, strays) = (pairing.inputs, pairing.answers_without_an_input);
        let mut faults = match solver {
            Solver::Binary(job) => {
                check_each(&inputs, |input, answers| self.check_binary(&job, input, answers))
            }
            Solver::Solution(source) if inputs.is_empty() => {
                vec![(source, "has no input to run on, in its folder or below".into())]
            }
            Solver::Solution(source) => self.check_solution(source, &inputs),
            Solver::Missing(_) if inputs.is_empty() && strays.is_empty() => Vec::new(),
            Solver::Missing(folder) => return vec![(folder, NO_SOLVER.into())],
        };
        faults.extend(strays.into_iter().map(|answer| (answer, "this answer has no input".into())));
        faults
    }

    fn check_binary(&self, job: &str, sample: &Path, answers: &[PathBuf]) -> Vec<String> {
        let input = read(sample);
        let outcome = run_program(&self.binary, &[job], &input);
        if answers.is_empty() {
            let mut faults = Vec::from_iter(against_snapshot(sample, &outcome));
            if input.len() <= naive::MAX_SAMPLE_LEN {
                faults.extend(against_naive(job, &input, &outcome));
            }
            faults
        } else if outcome.status != 0 {
            vec![format!("exit status {}: {}", outcome.status, outcome.stderr)]
        } else {
            against_answers(answers, outcome.stdout.as_bytes())
        }
    }

    fn check_solution(&self, source: PathBuf, inputs: &AnswersByInput) -> Vec<Fault> {
        let folder = &Scratch::new();
        let program = match solution::build(&source, &self.builds, folder) {
            Ok(program) => program,
            Err(message) => return vec![(source, message)],
        };
        let mut tally = Tally::default();
        let faults = check_each(inputs, |input, answers| {
            let run = match run_within(self.limits, &program, input) {
                Ok(run) => run,
                Err(error) => return vec![error.to_string()],
            };
            tally.slowest = tally.slowest.take().max(Some((run.time, input.into())));
            let mut complaints = judge(input, answers, run.stdout, &mut tally);
            if !complaints.is_empty() {
                complaints.extend(run.end_of_stderr);
            }
            complaints
        });
        tell(&format!("{}: {tally}", source.display()));
        faults
    }
}

fn misplaced_or_orphaned_files() -> Vec<Fault> {
    let mut faults = Vec::new();
    let misplaced = Path::new("samples").join(SOLUTION);
    if is_solution(&misplaced) {
        faults.push((misplaced, "move it into a folder of its own, with its tests".into()));
    }
    for snapshot in snapshots_without_a_sample() {
        faults.push((snapshot, "its sample is gone, so delete it too".into()));
    }
    faults
}

/// Gives one fault for each input about which `check` has complaints.
fn check_each(
    inputs: &AnswersByInput,
    mut check: impl FnMut(&Path, &[PathBuf]) -> Vec<String>,
) -> Vec<Fault> {
    let mut faults = Vec::new();
    for (input, answers) in inputs {
        let mut complaints = check(input, &answers.files);
        if complaints.is_empty() {
            continue;
        }
        if answers.are_guessed {
            complaints.extend(answers.files.iter().map(|guess| {
                format!("if {} is not its answer, rename one of the two", guess.display())
            }));
        }
        let lines = Vec::from_iter(complaints.iter().map(|complaint| complaint.trim_end()));
        faults.push((input.clone(), lines.join("\n")));
    }
    faults
}

/// Gives the complaints about a solution's `output`, and counts what it was compared with.
fn judge(
    input: &Path,
    answers: &[PathBuf],
    output: Result<Vec<u8>, String>,
    tally: &mut Tally,
) -> Vec<String> {
    match output {
        Err(failure) => {
            // Each endless run takes the whole time limit, so the final list can be far off.
            tell(&format!("{}: {failure}", input.display()));
            // A file that is no test at all is likely to end here.
            let may_be_no_test = answers.is_empty() && !has_snapshot(input);
            [failure].into_iter().chain(may_be_no_test.then(|| NO_GOLDEN_FILE.into())).collect()
        }
        Ok(stdout) if answers.is_empty() => {
            let stdout = String::from_utf8(stdout)
                .unwrap_or_else(|error| format!("{}\n", error.as_bytes().escape_ascii()));
            // A judge ignores debug prints, so the snapshot leaves them out.
            let outcome = Outcome { status: 0, stdout, stderr: String::new() };
            let complaint = against_snapshot(input, &outcome);
            tally.with_snapshots += usize::from(has_snapshot(input));
            Vec::from_iter(complaint)
        }
        Ok(stdout) => {
            tally.with_answers += 1;
            against_answers(answers, &stdout)
        }
    }
}

fn against_answers(answers: &[PathBuf], stdout: &[u8]) -> Vec<String> {
    let against = |answer: &PathBuf| {
        let difference = match fs::read(answer) {
            Ok(expected) => judged_difference(&expected, stdout)?,
            Err(error) => error.to_string(),
        };
        Some(format!("differs from {}: {difference}", answer.display()))
    };
    answers.iter().filter_map(against).collect()
}

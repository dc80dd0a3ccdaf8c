//! Holds a run to what is right: its answer files or else its snapshot, and the naive solver.

use super::cross_check::against_naive;
use super::difference::judged_difference;
use super::limits::{Program, Run};
use super::pairing::Answers;
use super::paths::{has_snapshot, job, read, snapshot_path};
use super::report::{end_of, tell, Fault, Tally, NO_GOLDEN_FILE};
use super::snapshots::against_snapshot;
use crate::support::{naive, Outcome};
use std::fs;
use std::path::{Path, PathBuf};

/// The binary exits with this status when it refuses a malformed input.
const REFUSED: i32 = 1;

/// A run of a program on one input.
pub struct Trial<'a> {
    pub program: &'a Program,
    pub input: &'a Path,
    pub answers: &'a Answers,
    pub run: Run,
}

impl Trial<'_> {
    /// Gives all the complaints as one fault, and adds the run to the tally. The input is added
    /// to `to_debug` unless it merely has no golden file, which says nothing against the program.
    pub fn fault(&self, tally: &mut Tally, to_debug: &mut Vec<PathBuf>) -> Option<Fault> {
        tally.slowest = tally.slowest.clone().max((self.run.time, self.input.into()));
        let mut lines = match self.outcome() {
            Ok(outcome) => self.differences(&outcome, tally),
            Err(failure) => {
                // Each endless run takes the whole time limit, so the final list can be far off.
                tell(&format!("{}: {failure}", self.input.display()));
                // A file that is no test at all is likely to end here.
                let may_be_no_test = self.answers.files.is_empty() && !has_snapshot(self.input);
                [failure].into_iter().chain(may_be_no_test.then(|| NO_GOLDEN_FILE.into())).collect()
            }
        };
        if lines.is_empty() {
            return None;
        }
        tally.failed += 1;
        if lines != [NO_GOLDEN_FILE] {
            to_debug.push(self.input.into());
        }
        lines.extend(end_of(&self.run.stderr));
        // An answer that has a snapshot was once run as an input, and may still be meant as one.
        let differs = |answer: &Path| against_answer(answer, &self.run.stdout).is_some();
        let is_in_doubt = |it: &Path| self.answers.are_guessed || has_snapshot(it) && differs(it);
        for answer in self.answers.files.iter().filter(|answer| is_in_doubt(answer)) {
            lines.push(format!("if {} is not its answer, rename one of the two", answer.display()));
        }
        Some((self.input.into(), lines.join("\n")))
    }

    /// What a snapshot would hold, or else why the run has failed whatever it printed.
    fn outcome(&self) -> Result<Outcome, String> {
        let may_refuse = self.program.is_the_binary && self.answers.files.is_empty();
        let exit = self.run.status.clone()?;
        let status = exit.code().filter(|&code| code == 0 || code == REFUSED && may_refuse);
        let status = status.ok_or(format!("failed with {exit}"))?;
        let stderr = if self.program.is_the_binary { &self.run.stderr[..] } else { b"" };
        Ok(Outcome { status, stdout: as_text(&self.run.stdout), stderr: as_text(stderr) })
    }

    fn differences(&self, outcome: &Outcome, tally: &mut Tally) -> Vec<String> {
        let Trial { program, input, answers, run } = self;
        let mut lines = Vec::new();
        if answers.files.is_empty() {
            // Insta does not return whether it wrote the snapshot, so the file has to show that.
            let snapshot = snapshot_path(input);
            let stored = fs::read(&snapshot).ok();
            lines.extend(against_snapshot(input, outcome));
            if fs::read(&snapshot).ok() != stored {
                tell(&format!("recorded, so read it: {}", snapshot.display()));
                tally.recorded += 1;
            } else if stored.is_some() {
                tally.with_snapshots += 1;
            }
        } else {
            lines.extend(answers.files.iter().flat_map(|file| against_answer(file, &run.stdout)));
            tally.with_answers += 1;
        }
        let is_small = input.metadata().is_ok_and(|file| file.len() <= naive::MAX_SAMPLE_LEN);
        if program.is_the_binary && is_small {
            lines.extend(against_naive(&job(input), &read(input), outcome));
        }
        lines
    }
}

/// A snapshot can hold only UTF-8, so any other output is escaped.
fn as_text(bytes: &[u8]) -> String {
    String::from_utf8(bytes.into()).unwrap_or_else(|_| format!("{}\n", bytes.escape_ascii()))
}

fn against_answer(answer: &Path, stdout: &[u8]) -> Option<String> {
    let difference = match fs::read(answer) {
        Ok(expected) => judged_difference(&expected, stdout)?,
        Err(error) => error.to_string(),
    };
    Some(format!("differs from {}: {difference}", answer.display()))
}

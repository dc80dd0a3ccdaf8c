//! Holds a run to what is right: its answer files or else its snapshot, and the naive solver.

use super::checker::rejections;
use super::cross_check::against_naive;
use super::difference::judged_difference;
use super::paths::{job, read, snapshot_path};
use super::program::{Program, Run};
use super::recording::steps_before_recording;
use super::report::{end_of, tell, Fault, Tally, NO_GOLDEN_FILE};
use super::snapshots::{against_snapshot, as_text};
use crate::support::{naive, Outcome};
use std::fs;
use std::path::{Path, PathBuf};

/// The binary exits with this status when it refuses a malformed input.
const REFUSED: i32 = 1;

/// A run of a program on one input.
pub struct Trial<'a> {
    pub program: &'a Program,
    pub checker: Option<&'a Program>,
    pub input: &'a Path,
    pub answers: &'a [PathBuf],
    pub run: Run,
}

impl Trial<'_> {
    /// Gives all the complaints as one fault, and adds the run to the tally. The input is added
    /// to `to_debug` unless it merely has no golden file, which says nothing against the program.
    pub fn fault(&self, tally: &mut Tally, to_debug: &mut Vec<PathBuf>) -> Option<Fault> {
        tally.slowest = tally.slowest.clone().max((self.run.time, self.input.into()));
        tally.note_any_time_out(self.input, &self.run);
        let mut lines = match self.outcome() {
            Ok(outcome) => self.differences(&outcome, tally),
            Err(failure) => {
                // A slow run can hold up the final list, so a failed one is told at once.
                tell(&format!("{}: {failure}", self.input.display()));
                // A file that is no test at all is likely to end here.
                let hint = self.lacks_a_golden_file().then(|| NO_GOLDEN_FILE.into());
                [failure].into_iter().chain(hint).collect()
            }
        };
        if lines.is_empty() {
            return None;
        }
        tally.failed += 1;
        if lines != [NO_GOLDEN_FILE] {
            to_debug.push(self.input.into());
        }
        let steps = self.steps_before_recording().join(", and ");
        if !steps.is_empty() {
            lines.push("it is not recorded, since it might be an answer".into());
            lines.push("if it is an answer, name it NAME.out, beside its input NAME.in".into());
            lines.push(format!("if it is an input, {steps}"));
        }
        lines.extend(end_of("stderr", &self.run.stderr));
        Some((self.input.into(), lines.join("\n")))
    }

    /// What a snapshot would hold, or else why the run has failed whatever it printed.
    fn outcome(&self) -> Result<Outcome, String> {
        let may_refuse = self.program.is_the_binary() && self.answers.is_empty();
        let exit = self.run.status.clone()?;
        let status = exit.code().filter(|&code| code == 0 || code == REFUSED && may_refuse);
        let status = status.ok_or(format!("failed with {exit}"))?;
        let stderr = if self.program.is_the_binary() { &self.run.stderr[..] } else { b"" };
        Ok(Outcome { status, stdout: as_text(&self.run.stdout), stderr: as_text(stderr) })
    }

    fn lacks_a_golden_file(&self) -> bool {
        self.answers.is_empty() && !snapshot_path(self.input).exists()
    }

    /// What must change before an input that has no golden file may be recorded. An answer that was
    /// recorded as an input would let a wrong solution pass. The binary's inputs need no change,
    /// since the naive solver guards those.
    fn steps_before_recording(&self) -> Vec<String> {
        let source = self.program.source.as_ref().filter(|_| self.lacks_a_golden_file());
        let Some(source) = source else { return Vec::new() };
        steps_before_recording(self.input.strip_prefix(source.parent().unwrap()).unwrap())
    }

    fn differences(&self, outcome: &Outcome, tally: &mut Tally) -> Vec<String> {
        let Trial { program, input, answers, .. } = self;
        let mut lines = match self.checker {
            Some(checker) => rejections(checker, input, answers, &self.run.stdout, tally),
            None => answers.iter().flat_map(|it| self.against_answer(it)).collect(),
        };
        tally.with_answers += usize::from(!answers.is_empty());
        let is_small = input.metadata().is_ok_and(|file| file.len() <= naive::MAX_SAMPLE_LEN);
        if program.is_the_binary() && is_small {
            lines.extend(against_naive(&job(input), &read(input), outcome));
        }
        if !self.steps_before_recording().is_empty() {
            lines.push(NO_GOLDEN_FILE.into());
        }
        if !answers.is_empty() {
            return lines;
        }
        let snapshot = snapshot_path(input);
        let stored = fs::read(&snapshot).ok();
        let checker_has_used_it = self.checker.is_some() && stored.is_some();
        // A run that has failed already must not be recorded.
        if lines.is_empty() && !checker_has_used_it {
            lines.extend(against_snapshot(input, outcome));
        }
        // Insta does not return whether it wrote the snapshot, so the file has to show that.
        if fs::read(&snapshot).ok() != stored {
            tell(&format!("recorded, so read it: {}", snapshot.display()));
            tally.recorded += 1;
        } else if stored.is_some() {
            tally.with_snapshots += 1;
        }
        lines
    }

    fn against_answer(&self, answer: &Path) -> Option<String> {
        let difference = match fs::read(answer) {
            Ok(expected) => judged_difference(&expected, &self.run.stdout)?,
            Err(error) => error.to_string(),
        };
        Some(format!("differs from {}: {difference}", answer.display()))
    }
}

//! Runs a solver on its inputs, and pays for each hang only once.

use super::paths::job;
use super::program::{Program, Run};
use super::report::tell;
use std::path::{Path, PathBuf};

pub struct Runner<'a> {
    program: &'a Program,
    has_started: bool,
    /// A run of `preview` that timed out. It is kept until `run` is asked for the same input.
    hang: Option<(PathBuf, Run)>,
}

impl<'a> Runner<'a> {
    pub fn new(program: &'a Program) -> Self {
        Runner { program, has_started: false, hang: None }
    }

    pub fn run(&mut self, input: &Path) -> Run {
        if let Some((_, run)) = self.hang.take_if(|(hung_on, _)| hung_on == input) {
            return run;
        }
        let program = self.program;
        let arguments = Vec::from_iter(program.is_the_binary().then(|| job(input)));
        let mut run = program.run(&arguments, input, program.limits);
        if !self.has_started && program.limits.may_be_a_slow_first_start(run.time) {
            tell(&format!("{}: is run again, as a first start can be slow", input.display()));
            run = program.run(&arguments, input, program.limits);
        }
        self.has_started = true;
        run
    }

    /// The output for an input that is to be `run` later. From a time-out on, outputs are empty.
    pub fn preview(&mut self, input: &Path) -> Vec<u8> {
        if self.hang.is_none() {
            let run = self.run(input);
            if !run.timed_out {
                return run.stdout;
            }
            self.hang = Some((input.into(), run));
        }
        Vec::new()
    }
}

//! Runs a program on an input, and collects what it printed.

use super::limits::Limits;
use super::paths::read;
use super::scratch::Scratch;
use std::ffi::OsStr;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

/// A command that runs on an input within its limits.
pub struct Program {
    /// The binary has none. It is given the input's job as its argument, and is held to a naive
    /// solver. Its snapshots hold its errors. Any other program must exit with 0.
    pub source: Option<PathBuf>,
    pub file: PathBuf,
    pub limits: Limits,
    /// It runs in this folder, and prints to files there, since a full pipe would block it.
    pub folder: Scratch,
}

pub struct Run {
    /// An error says why the run was stopped, or why it could not start.
    pub status: Result<ExitStatus, String>,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub time: Duration,
    pub timed_out: bool,
}

impl Program {
    pub fn is_the_binary(&self) -> bool {
        self.source.is_none()
    }

    pub fn name(&self) -> String {
        self.source.as_ref().map_or("the binary".into(), |source| source.display().to_string())
    }

    pub fn run(&self, arguments: &[impl AsRef<OsStr>], input: &Path, limits: Limits) -> Run {
        let [stdout, stderr] = ["stdout", "stderr"].map(|name| self.folder.0.join(name));
        let mut command = Command::new(&self.file);
        command.args(arguments).current_dir(&self.folder.0);
        // A backtrace would push a panic's message out of what is shown.
        command.env_remove("RUST_BACKTRACE");
        command.stdout(File::create(&stdout).unwrap()).stderr(File::create(&stderr).unwrap());
        let child = File::open(input).and_then(|input| command.stdin(input).spawn());
        let start = Instant::now();
        let status = match child {
            Ok(child) => limits.wait(child, start, [&stdout, &stderr]),
            Err(error) => Err(format!("cannot be run: {error}")),
        };
        let time = start.elapsed();
        let timed_out = status.is_err() && time > limits.time;
        Run { status, time, timed_out, stdout: read(&stdout), stderr: read(&stderr) }
    }
}

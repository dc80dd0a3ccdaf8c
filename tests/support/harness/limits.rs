//! Runs a program that may crash, never end, or print without end.

use super::paths::read;
use std::fs::File;
use std::io;
use std::path::Path;
use std::process::{Child, Command};
use std::time::{Duration, Instant};

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// This holds for standard output and for standard error, each on its own.
    pub mebibytes: u64,
}

impl Limits {
    /// These are well above what judges allow, so a busy machine does not fail a right solution.
    pub const STATED: Limits = Limits { time: Duration::from_secs(10), mebibytes: 256 };

    /// The limit that a run has broken, if it has taken this long and printed this much.
    pub fn broken_by(self, time: Duration, bytes: u64) -> Option<String> {
        if time > self.time {
            Some(format!("{:?}", self.time))
        } else if bytes > self.mebibytes << 20 {
            Some(format!("printing {} MiB", self.mebibytes))
        } else {
            None
        }
    }
}

/// Looking this often adds little to a short run, and stops a flood of output soon enough.
const POLL_INTERVAL: Duration = Duration::from_millis(2);

/// This much of the end of standard error holds a panic's message and the last debug prints.
const SHOWN_BYTES: usize = 600;

/// Rust ends a panic with this advice. It cannot be followed here, so it is not shown.
const BACKTRACE_ADVICE: &str = "note: run with `RUST_BACKTRACE=1`";

pub struct Run {
    /// The standard output of a run that succeeds, or else how it failed.
    pub stdout: Result<Vec<u8>, String>,
    /// The last lines of standard error, ready to be shown.
    pub end_of_stderr: Vec<String>,
    pub time: Duration,
}

/// The program runs in its own folder, and prints to files there, since a full pipe would block it.
pub fn run_within(limits: Limits, program: &Path, input: &Path) -> io::Result<Run> {
    let [stdout, stderr] = ["stdout", "stderr"].map(|stream| program.with_extension(stream));
    let mut child = Command::new(program)
        .current_dir(program.parent().unwrap())
        // A backtrace would push a panic's message out of what is shown.
        .env_remove("RUST_BACKTRACE")
        .stdin(File::open(input)?)
        .stdout(File::create(&stdout)?)
        .stderr(File::create(&stderr)?)
        .spawn()?;
    let start = Instant::now();
    let ending = wait_within(limits, start, &mut child, [&stdout, &stderr]);
    let time = start.elapsed();
    Ok(Run { stdout: ending.map(|()| read(&stdout)), end_of_stderr: end_of(&read(&stderr)), time })
}

fn wait_within(
    limits: Limits,
    start: Instant,
    child: &mut Child,
    streams: [&Path; 2],
) -> Result<(), String> {
    loop {
        let status = child.try_wait().unwrap();
        // An ended run is measured too, so that the verdict does not depend on when we looked.
        let [stdout_len, stderr_len] = streams.map(|stream| stream.metadata().unwrap().len());
        if let Some(limit) = limits.broken_by(start.elapsed(), stdout_len.max(stderr_len)) {
            child.kill().unwrap();
            child.wait().unwrap();
            return Err(format!("was stopped after {limit}"));
        }
        match status {
            Some(status) if status.success() => return Ok(()),
            Some(status) => return Err(format!("failed with {status}")),
            None => std::thread::sleep(POLL_INTERVAL),
        }
    }
}

fn end_of(stderr: &[u8]) -> Vec<String> {
    let start = stderr.len().saturating_sub(SHOWN_BYTES);
    let dots = if start > 0 { "..." } else { "" };
    let end = format!("{dots}{}", String::from_utf8_lossy(&stderr[start..]));
    let lines = end.lines().filter(|line| !line.is_empty() && !line.starts_with(BACKTRACE_ADVICE));
    lines.map(|line| format!("stderr: {line}")).collect()
}

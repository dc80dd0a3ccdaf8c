//! Stops a program that never ends, or that prints without end.

use std::env;
use std::path::Path;
use std::process::{Child, ExitStatus};
use std::time::{Duration, Instant};

/// Looking this often adds little to a short run, and stops a flood of output soon enough.
const POLL_INTERVAL: Duration = Duration::from_millis(2);

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// This holds for standard output and for standard error, each on its own.
    pub mebibytes: u64,
}

impl Limits {
    /// These are well above what judges allow, so a busy machine does not fail a right solution.
    pub const STATED: Limits = Limits { time: Duration::from_secs(10), mebibytes: 256 };

    /// These limits, with the seconds of the variable `TIME_LIMIT` if that is set. The binary keeps
    /// the stated time, since it is a slow test build.
    pub fn for_solutions(self) -> Limits {
        let Some(value) = env::var_os("TIME_LIMIT").filter(|it| !it.is_empty()) else {
            return self;
        };
        let seconds = value.to_string_lossy().trim().parse().ok();
        match seconds.map(Duration::try_from_secs_f64) {
            Some(Ok(time)) if !time.is_zero() => Limits { time, ..self },
            _ => panic!("TIME_LIMIT cannot be {value:?}: give seconds above 0, such as 2 or 0.5"),
        }
    }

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

    /// macOS checks a new program when it first starts, which alone can break a low time limit.
    pub fn may_be_a_slow_first_start(self, time: Duration) -> bool {
        time > self.time && self.time < Limits::STATED.time
    }

    pub fn wait(
        self,
        mut run: Child,
        start: Instant,
        files: [&Path; 2],
    ) -> Result<ExitStatus, String> {
        loop {
            let status = run.try_wait().unwrap();
            // An ended run is measured too, so that the verdict does not depend on when we looked.
            let [stdout_len, stderr_len] = files.map(|file| file.metadata().unwrap().len());
            if let Some(limit) = self.broken_by(start.elapsed(), stdout_len.max(stderr_len)) {
                run.kill().unwrap();
                run.wait().unwrap();
                return Err(format!("was stopped after {limit}"));
            }
            match status {
                Some(status) => return Ok(status),
                None => std::thread::sleep(POLL_INTERVAL),
            }
        }
    }
}

//! Pipes, devices and a person at the other end.

#![cfg(unix)]

mod support;

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use support::{Outcome, BINARY};

fn command(job: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.arg(job).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn feed(mut child: Child, input: &str) -> Outcome {
    // The binary may rightly stop before it has read everything.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child.wait_with_output().unwrap().into()
}

#[test]
fn each_case_is_answered_before_the_next_is_typed() {
    let mut child = command("search").spawn().unwrap();
    let (mut keys, screen) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, answers) = mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(screen).lines().try_for_each(|line| sender.send(line.unwrap()))
    });
    for (typed, answer) in [("2\nabab\nab\n", "0 2"), ("cd\nx\n", "-1")] {
        keys.write_all(typed.as_bytes()).unwrap();
        assert_eq!(answers.recv_timeout(Duration::from_secs(60)).unwrap(), answer);
    }
    drop(keys);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let text = "a".repeat(1_000_000);
    for (job, pattern) in [("search", "a"), ("explain", "a"), ("multi", "2\na\naa")] {
        let mut child = command(job).spawn().unwrap();
        drop(child.stdout.take());
        let outcome = feed(child, &format!("1\n{text}\n{pattern}\n"));
        assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""), "{job}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for job in ["search", "bundle", "--help"] {
        let full = File::options().write(true).open("/dev/full").unwrap();
        let outcome = feed(command(job).stdout(full).spawn().unwrap(), "1\naa\na\n");
        assert_eq!(outcome.status, 1);
        assert!(outcome.stderr.starts_with("error: cannot write the output: "), "{outcome:?}");
    }
}

fn reading(path: &str) -> Outcome {
    command("search").stdin(File::open(path).unwrap()).output().unwrap().into()
}

#[test]
fn a_failed_read_is_an_error() {
    let outcome = reading(env!("CARGO_MANIFEST_DIR"));
    assert_eq!(outcome.status, 1);
    assert!(outcome.stderr.starts_with("error: line 1: cannot read the input: "), "{outcome:?}");
}

#[test]
fn an_endless_line_is_refused() {
    let outcome = reading("/dev/zero");
    assert_eq!(outcome.status, 1);
    assert!(outcome.stderr.starts_with("error: line 1: expected a line of at most 1 GiB"));
}

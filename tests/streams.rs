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
    for (typed, answer) in [("3\nabab\nab\n", "0 2"), ("a b\n \n", "1"), ("cd\nx\n", "-1")] {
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
    let outcome = reading(".");
    assert_eq!(outcome.status, 1);
    assert!(outcome.stderr.starts_with("error: line 1: cannot read the input: "), "{outcome:?}");
}

/// A pseudo-terminal: the side that is typed into, and the side that a program reads.
#[cfg(target_os = "linux")]
fn terminal() -> (File, File) {
    use std::ffi::{c_char, c_int, CStr};
    use std::os::fd::AsRawFd;
    extern "C" {
        fn unlockpt(descriptor: c_int) -> c_int;
        fn ptsname_r(descriptor: c_int, name: *mut c_char, len: usize) -> c_int;
    }
    let keys = File::options().read(true).write(true).open("/dev/ptmx").unwrap();
    let mut name = [0u8; 128];
    // SAFETY: the descriptor is open, and the length is the buffer's.
    unsafe {
        assert_eq!(unlockpt(keys.as_raw_fd()), 0);
        assert_eq!(ptsname_r(keys.as_raw_fd(), name.as_mut_ptr().cast(), name.len()), 0);
    }
    let path = CStr::from_bytes_until_nul(&name).unwrap().to_str().unwrap();
    (keys, File::open(path).unwrap())
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_is_told_what_to_type_and_how_to_end() {
    for (job, typed, answer, asked) in [
        ("search", "1\nabab\nab\n", "0 2\n", "the number of cases, then a text line"),
        ("kattis-stringmatching", "ab\nabab\n\x04", "0 2\n", "a pattern line and a text line"),
    ] {
        let (mut keys, input) = terminal();
        keys.write_all(typed.as_bytes()).unwrap();
        let Outcome { status, stdout, stderr } = command(job).stdin(input).output().unwrap().into();
        assert_eq!((status, &stdout[..], stderr.lines().count()), (0, answer, 1));
        assert!([asked, "Ctrl-D", "Ctrl-Z"].iter().all(|part| stderr.contains(part)), "{stderr}");
    }
    let (_keys, input) = terminal();
    assert_eq!(command("template").stdin(input).output().unwrap().stderr, b"");
    let (_keys, input) = terminal();
    assert_eq!(command("samples/input.txt").stdin(input).output().unwrap().stderr, b"");
}

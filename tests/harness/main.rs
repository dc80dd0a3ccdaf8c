//! The golden-file harness passes and fails when it should, on samples that each test sets up.

mod answers;
mod snapshots;
#[path = "../support/mod.rs"]
mod support;

use std::process::Command;
use support::scratch::Scratch;
use support::Outcome;

#[test]
#[ignore = "the other tests run this one in their own folders"]
fn harness() {
    support::golden::assert_samples_match();
}

/// Runs the harness with this value of `INSTA_UPDATE`, and gives the faults that it lists.
fn faults(package: &Scratch, update: &str) -> Vec<String> {
    package.write("tests/snapshots/.keep", "");
    let mut test = Command::new(std::env::current_exe().unwrap());
    test.args(["--exact", "harness", "--ignored", "--nocapture"]).current_dir(&package.0);
    // `cargo insta test` sets these for the real samples.
    test.env_remove("INSTA_FORCE_PASS").env_remove("INSTA_FORCE_UPDATE");
    let Outcome { status, stderr, .. } = test.env("INSTA_UPDATE", update).output().unwrap().into();
    let list = stderr.lines().skip_while(|line| !line.contains("do not match:")).skip(1);
    let faults = Vec::from_iter(list.take_while(|line| !line.is_empty()));
    assert_eq!(status == 0, faults.is_empty(), "{stderr}");
    faults.iter().map(|fault| fault.replace('\\', "/")).collect()
}

const NONE: [&str; 0] = [];

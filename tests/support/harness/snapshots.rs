//! Compares an outcome with its snapshot, and finds the snapshots that have lost their sample.

use super::difference::first_difference;
use super::paths::{files, is_special, name, read, snapshot_path, SNAPSHOTS};
use super::report::{tell, Fault, NO_GOLDEN_FILE};
use crate::support::Outcome;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

pub fn against_snapshot(sample: &Path, outcome: &Outcome) -> Option<String> {
    let snapshot = snapshot_path(sample);
    let Outcome { status, stdout, stderr } = outcome;
    let found = format!("status {status}\n--- stdout\n{stdout}--- stderr\n{stderr}");
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(std::path::absolute(snapshot.parent().unwrap()).unwrap());
    settings.set_omit_expression(true);
    settings.set_prepend_module_to_snapshot(false);
    let _bound = settings.bind_to_scope();
    // If the two differ, insta writes the `.snap.new` and panics. The other samples must still run.
    let stem = name(&snapshot.with_extension(""));
    let has_passed = std::panic::catch_unwind(|| insta::assert_snapshot!(stem, found)).is_ok();
    // `cargo insta test` sets this, and then insta lets every snapshot pass without a word.
    let is_forced = std::env::var("INSTA_FORCE_PASS").is_ok_and(|value| value == "1");
    if has_passed && !is_forced {
        return None;
    }
    let difference = match fs::read_to_string(&snapshot).map(|it| differing_parts(&it, &found)) {
        Ok(Some(places)) if has_passed && places.is_empty() => return None,
        Ok(places) => format!("differs from {}{}", snapshot.display(), places.unwrap_or_default()),
        Err(_) => NO_GOLDEN_FILE.into(),
    };
    if is_forced {
        tell(&format!("passed only by INSTA_FORCE_PASS: {}: {difference}", sample.display()));
    }
    (!has_passed).then_some(difference)
}

/// Gives a line for each part that differs, or `None` if the stored snapshot lacks a part.
fn differing_parts(stored: &str, found: &str) -> Option<String> {
    // Insta ignores the kind of line end, and whitespace at the end of a snapshot.
    let [stored, found] = [stored, found].map(|text| text.trim_end().replace("\r\n", "\n"));
    let (old, new) = (parts(&stored)?, parts(&found)?);
    let lines = [
        (old[0] != new[0]).then(|| format!("\nexit status: expected {}, found {}", old[0], new[0])),
        first_difference(old[1], new[1]).map(|place| format!("\nstandard output: {place}")),
        first_difference(old[2], new[2]).map(|place| format!("\nstandard error: {place}")),
    ];
    Some(lines.into_iter().flatten().collect())
}

/// The exit status, standard output and standard error, from below insta's header if there is one.
fn parts(snapshot: &str) -> Option<[&str; 3]> {
    let (head, streams) = snapshot.split_once("\n--- stdout\n")?;
    let status = head.rsplit("\n---\n").next()?.strip_prefix("status ")?;
    let (stdout, stderr) = streams.rsplit_once("--- stderr")?;
    Some([status, stdout, stderr.trim_start_matches('\n')])
}

/// Insta panics on a value that it does not know, which would look as if every snapshot differed.
pub fn assert_update_mode_is_known() {
    let mode = std::env::var("INSTA_UPDATE").unwrap_or_default();
    assert!(
        ["", "auto", "always", "1", "new", "unseen", "no", "force"].contains(&mode.as_str()),
        "INSTA_UPDATE cannot be {mode:?}: `unseen` records new snapshots, and `always` also \
        overwrites those that differ"
    );
}

/// A snapshot of a file that has an answer, or is one, is not used. It is no fault, since people
/// may have stored such snapshots.
pub fn without_a_sample() -> impl Iterator<Item = Fault> {
    let samples = files("samples").into_iter().filter(|file| !is_special(file));
    let of_samples = BTreeSet::from_iter(samples.map(|file| snapshot_path(&file)));
    let snapshots = if Path::new(SNAPSHOTS).exists() { files(SNAPSHOTS) } else { Vec::new() };
    let orphans = snapshots.into_iter().filter(move |file| {
        name(file).ends_with(".snap") && !of_samples.contains(file) && !is_of_another_test(file)
    });
    orphans.map(|snapshot| (snapshot, "its sample is gone, so delete it too".into()))
}

/// Every release has given a sample's snapshot the same three parts. An empty file is of no test.
fn is_of_another_test(snapshot: &Path) -> bool {
    let stored = String::from_utf8_lossy(&read(snapshot)).replace("\r\n", "\n");
    !stored.is_empty() && parts(&stored).is_none()
}

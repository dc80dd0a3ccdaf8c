//! Compares an outcome with its snapshot, and finds the snapshots that have lost their sample.

use super::difference::first_difference;
use super::paths::{files, name, read, snapshot_path, SNAPSHOTS};
use super::report::{Fault, NO_GOLDEN_FILE};
use crate::support::Outcome;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

pub fn against_snapshot(sample: &Path, outcome: &Outcome) -> Option<String> {
    let snapshot = snapshot_path(sample);
    let Outcome { status, stdout, stderr } = outcome;
    let found = without_crs_before_lfs(&format!(
        "status {status}\n--- stdout\n{stdout}--- stderr\n{stderr}"
    ));
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(std::path::absolute(snapshot.parent().unwrap()).unwrap());
    settings.set_omit_expression(true);
    settings.set_prepend_module_to_snapshot(false);
    let _bound = settings.bind_to_scope();
    // If the two differ, insta writes the `.snap.new` and panics. The other samples must still run.
    let stem = name(&snapshot.with_extension(""));
    std::panic::catch_unwind(|| insta::assert_snapshot!(stem, found)).err()?;
    let Ok(stored) = fs::read_to_string(&snapshot) else { return Some(NO_GOLDEN_FILE.into()) };
    let places = differing_parts(&stored, &found).unwrap_or_default();
    Some(format!("differs from {}{places}", snapshot.display()))
}

/// Insta drops one CR from a line end on saving and more on loading, so it is given none. Any other
/// CR is data to insta, and stays.
fn without_crs_before_lfs(text: &str) -> String {
    // Most outputs have no CR, and going through millions of lines takes seconds in a test build.
    if !text.contains('\r') {
        return text.into();
    }
    let mut clean = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        match line.strip_suffix('\n') {
            Some(line) => clean.extend([line.trim_end_matches('\r'), "\n"]),
            None => clean.push_str(line),
        }
    }
    clean
}

/// A snapshot can hold only UTF-8, so any other output is escaped.
pub fn as_text(bytes: &[u8]) -> String {
    String::from_utf8(bytes.into()).unwrap_or_else(|_| format!("{}\n", bytes.escape_ascii()))
}

pub fn recorded_output(snapshot: &Path) -> Result<Vec<u8>, String> {
    let stored = fs::read_to_string(snapshot).map_err(|error| error.to_string())?;
    let stored = without_crs_before_lfs(&stored);
    let [_, stdout, _] = parts(&stored).ok_or("it holds no recorded output")?;
    Ok(stdout.into())
}

/// Gives a line for each part that differs, or `None` if the stored snapshot lacks a part. `found`
/// must have no CR before an LF.
fn differing_parts(stored: &str, found: &str) -> Option<String> {
    // Insta ignores the kind of line end, and whitespace at the end of a snapshot.
    let stored = without_crs_before_lfs(stored.trim_end());
    let (old, new) = (parts(&stored)?, parts(found.trim_end())?);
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

pub fn set_up_insta() {
    // `cargo insta test` sets this to 1, which would let every snapshot pass without a word.
    std::env::set_var("INSTA_FORCE_PASS", "0");
    // Insta panics on a value that it does not know, which would look as if every snapshot differed.
    let mode = std::env::var("INSTA_UPDATE").unwrap_or_default();
    assert!(
        ["", "auto", "always", "1", "new", "unseen", "no", "force"].contains(&mode.as_str()),
        "INSTA_UPDATE cannot be {mode:?}: `unseen` records new snapshots, and `always` also \
        overwrites those that differ"
    );
}

/// A snapshot of a file that has an answer, or is one, is not used. It is no fault, so that an
/// answer can be added after its input was recorded.
pub fn without_a_sample() -> impl Iterator<Item = Fault> {
    let of_samples = BTreeSet::from_iter(files("samples").iter().map(|file| snapshot_path(file)));
    let snapshots = if Path::new(SNAPSHOTS).exists() { files(SNAPSHOTS) } else { Vec::new() };
    let orphans = snapshots.into_iter().filter(move |file| {
        name(file).ends_with(".snap") && !of_samples.contains(file) && !is_of_another_test(file)
    });
    orphans.map(|snapshot| (snapshot, "its sample is gone, so delete it too".into()))
}

/// A sample's snapshot always has the three `parts`. An empty file belongs to no test.
fn is_of_another_test(snapshot: &Path) -> bool {
    let stored = without_crs_before_lfs(&String::from_utf8_lossy(&read(snapshot)));
    !stored.is_empty() && parts(&stored).is_none()
}

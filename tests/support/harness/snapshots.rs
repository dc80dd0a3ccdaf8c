//! Compares an outcome with its snapshot, and finds the snapshots that have lost their sample.

use super::paths::{files, name, read, sample_files, snapshot_path};
use super::report::{Fault, NO_GOLDEN_FILE};
use crate::support::Outcome;
use std::path::Path;

pub fn against_snapshot(sample: &Path, outcome: &Outcome) -> Option<String> {
    let snapshot = snapshot_path(sample);
    let Outcome { status, stdout, stderr } = outcome;
    let shown = format!("status {status}\n--- stdout\n{stdout}--- stderr\n{stderr}");
    let mut settings = insta::Settings::clone_current();
    settings.set_omit_expression(true);
    settings.set_prepend_module_to_snapshot(false);
    settings.set_snapshot_path(std::env::current_dir().unwrap().join(snapshot.parent().unwrap()));
    let _bound = settings.bind_to_scope();
    // Insta prints the diff, writes the `.snap.new` and panics. The other samples must still run.
    let stem = name(&snapshot.with_extension(""));
    let panic = std::panic::catch_unwind(|| insta::assert_snapshot!(stem, shown)).err();
    let differs = format!("differs from {}", snapshot.display());
    panic.map(|_| if snapshot.exists() { differs } else { NO_GOLDEN_FILE.into() })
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
    let of_samples: Vec<_> = sample_files().iter().map(|file| snapshot_path(file)).collect();
    let orphans = files("tests/snapshots").into_iter().filter(move |file| {
        name(file).ends_with(".snap") && !of_samples.contains(file) && !is_of_a_dry_run_test(file)
    });
    orphans.map(|snapshot| (snapshot, "its sample is gone, so delete it too".into()))
}

/// The tests in tests/explain.rs have snapshots but no samples. Insta's header names that file.
fn is_of_a_dry_run_test(snapshot: &Path) -> bool {
    String::from_utf8_lossy(&read(snapshot)).lines().nth(1) == Some("source: tests/explain.rs")
}

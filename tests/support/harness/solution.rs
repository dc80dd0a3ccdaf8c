//! Builds a user's own solution as a judge would, and keeps the program for later runs.
//!
//! Several runs may do this at once, with no lock. Each builds and runs in a folder of its own.
//! They share only the kept programs, which are named by the hash of their source and never change.

use super::paths::{files, is_solution, read, sample_files};
use super::report::Fault;
use super::scratch::Scratch;
use std::collections::hash_map::DefaultHasher;
use std::fs;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

const RUSTC_FLAGS: [&str; 3] = ["-O", "--edition", "2021"];

/// Gives a program in `folder`, or rustc's message. It builds only what `builds` does not have.
pub fn build(source: &Path, builds: &Path, folder: &Scratch) -> Result<PathBuf, Fault> {
    // The source is read once, since an editor may save it again at any time.
    let text = read(source);
    let kept = kept_program(source, &text, builds);
    // Windows needs this extension, and other systems do not mind it.
    let program = folder.0.join("main.exe");
    // A hard link appears whole or not at all, and stays if another run deletes the kept program.
    if fs::hard_link(&kept, &program).is_ok() {
        return Ok(program);
    }

    // Like a judge, rustc gets the one file alone. The copy has the same relative path as the
    // source, so messages name the file that the user edits.
    folder.write(source, text);
    let mut rustc = Command::new("rustc");
    rustc.current_dir(&folder.0).args(RUSTC_FLAGS).arg(source);
    let output = rustc.arg("-o").arg(&program).output().expect("rustc is installed");
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err((source.into(), format!("does not build:\n{message}")));
    }
    // This fails if another run was first. Without hard links, as on FAT, every run builds anew.
    let _ = fs::hard_link(&program, kept);
    Ok(program)
}

/// Deletes each kept program that belongs to none of the solutions as they are now.
pub fn delete_old_builds(builds: &Path) {
    let sources = sample_files().into_iter().filter(|file| is_solution(file));
    let program_of =
        |source: PathBuf| Some(kept_program(&source, &fs::read(&source).ok()?, builds));
    let current = Vec::from_iter(sources.filter_map(program_of));
    for old in files(builds).iter().filter(|kept| !current.contains(kept)) {
        // Another run may have deleted it first, or may still run it on Windows.
        let _ = fs::remove_file(old);
    }
}

/// The path of the source counts too, because the program names it when it panics.
fn kept_program(source: &Path, text: &[u8], builds: &Path) -> PathBuf {
    let mut hasher = DefaultHasher::new();
    (source, text, RUSTC_FLAGS).hash(&mut hasher);
    builds.join(format!("{:016x}", hasher.finish()))
}

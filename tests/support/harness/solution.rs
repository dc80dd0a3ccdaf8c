//! Builds a user's own solution or checker as a judge would, and keeps the program for later runs.
//!
//! Several runs may do this at once, with no lock. Each builds and runs in a folder of its own.
//! They share only the kept programs, each named by a hash of its source, flags and compiler.

use super::paths::read;
use super::report::Fault;
use super::scratch::Scratch;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

pub const SOLUTION_FLAGS: &[&str] = &["-O"];
/// In a checker, a `debug_assert!` or an overflow must reject the output.
pub const CHECKER_FLAGS: &[&str] = &["-O", "-Cdebug-assertions"];

/// Rustc lists the files that it read in this one, as a Makefile.
const FILES_READ: &str = "main.d";

/// Without this, rustc's advice on `mod util;` would be to create a file that exists.
const BUILT_ALONE: &str = "it is built alone, as on a judge, with no other file or package";

static RUSTC_VERSION: LazyLock<Vec<u8>> =
    LazyLock::new(|| Command::new("rustc").arg("-vV").output().expect("rustc is installed").stdout);

/// Gives a program in `folder`, or rustc's message. It builds only what `builds` does not have.
pub fn build(
    source: &Path,
    flags: &[&str],
    builds: &Path,
    folder: &Scratch,
) -> Result<PathBuf, Fault> {
    let emit = format!("--emit=link,dep-info={FILES_READ}");
    let flags = [flags, &["--edition", "2021", &emit]].concat();
    // The source is read once, since an editor may save it again at any time.
    let text = read(source);
    let mut hasher = DefaultHasher::new();
    (&text, &flags, &*RUSTC_VERSION).hash(&mut hasher);
    let kept_folder = builds.join(source);
    let kept = kept_folder.join(hasher.finish().to_string());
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
    rustc.current_dir(&folder.0).args(flags).arg(source);
    let output = rustc.arg("-o").arg(&program).output().unwrap();
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err((source.into(), format!("does not build:\n{message}{BUILT_ALONE}")));
    }
    // An absolute path reaches past the copy, and a kept program would miss a change to that file.
    if let Some(other) = files_read(folder).iter().find(|&file| file != source) {
        return Err((source.into(), format!("needs {} to build\n{BUILT_ALONE}", other.display())));
    }
    // It replaces the source's older program. Any step may fail, if another run is at it too or the
    // disk has no hard links, and that only costs the next run a build.
    let _ = fs::remove_dir_all(&kept_folder);
    let _ = fs::create_dir_all(&kept_folder).and_then(|()| fs::hard_link(&program, kept));
    Ok(program)
}

/// Each file has a rule of its own, which is its path and a colon. Comments start with `#`.
fn files_read(folder: &Scratch) -> Vec<PathBuf> {
    let makefile = folder.read(FILES_READ).expect("rustc lists the files that it read");
    let rules = makefile.lines().filter(|line| !line.starts_with('#'));
    rules.filter_map(|rule| Some(rule.strip_suffix(':')?.replace("\\ ", " ").into())).collect()
}

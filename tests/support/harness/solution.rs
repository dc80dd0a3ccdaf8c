//! Builds a user's own solution or checker as a judge would, and keeps the program for later runs.
//!
//! Several runs may do this at once, with no lock. Each builds and runs in a folder of its own.
//! They share only the kept programs, each named by a hash of its source and compiler version.

use super::paths::read;
use super::report::Fault;
use super::scratch::Scratch;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

const RUSTC_FLAGS: [&str; 3] = ["-O", "--edition", "2021"];

/// Without this, rustc's advice on `mod util;` would be to create a file that exists.
const BUILT_ALONE: &str = "it is built alone, as on a judge, with no other file or package";

static RUSTC_VERSION: LazyLock<Vec<u8>> =
    LazyLock::new(|| Command::new("rustc").arg("-vV").output().expect("rustc is installed").stdout);

/// Gives a program in `folder`, or rustc's message. It builds only what `builds` does not have.
pub fn build(source: &Path, builds: &Path, folder: &Scratch) -> Result<PathBuf, Fault> {
    // The source is read once, since an editor may save it again at any time.
    let text = read(source);
    let mut hasher = DefaultHasher::new();
    (&text, RUSTC_FLAGS, &*RUSTC_VERSION).hash(&mut hasher);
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
    rustc.current_dir(&folder.0).args(RUSTC_FLAGS).arg(source);
    let output = rustc.arg("-o").arg(&program).output().unwrap();
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err((source.into(), format!("does not build:\n{message}{BUILT_ALONE}")));
    }
    // It replaces the source's older program. Any step may fail, if another run is at it too or the
    // disk has no hard links, and that only costs the next run a build.
    let _ = fs::remove_dir_all(&kept_folder);
    let _ = fs::create_dir_all(&kept_folder).and_then(|()| fs::hard_link(&program, kept));
    Ok(program)
}

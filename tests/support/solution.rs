//! Builds a user's own solution as a judge would.

use super::paths::read;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Gives the program, or rustc's message. Below `builds`, the program is kept beside a copy of its
/// source, and is built again only when the source differs from that copy.
pub fn build(source: &Path, builds: &Path) -> Result<PathBuf, String> {
    let text = read(source);
    let copy = builds.join(source);
    // Windows needs this extension, and other systems do not mind it.
    let program = copy.with_extension("exe");
    if program.exists() {
        if read(&copy) == text {
            return Ok(program);
        }
        // If the build fails or is interrupted, the old program must not pass for the new one.
        fs::remove_file(&program).unwrap();
    }
    fs::create_dir_all(copy.parent().unwrap()).unwrap();
    fs::write(&copy, text).unwrap();

    // Like a judge, rustc gets the one file alone. The copy has the same relative path as the
    // source, so messages name the file that the user edits.
    let unfinished = copy.with_extension("part");
    let mut rustc = Command::new("rustc");
    rustc.current_dir(builds).args(["-O", "--edition", "2021"]).arg(source);
    let output = rustc.arg("-o").arg(&unfinished).output().expect("rustc is installed");
    if !output.status.success() {
        return Err(format!("does not build:\n{}", String::from_utf8_lossy(&output.stderr)));
    }
    fs::rename(unfinished, &program).unwrap();
    Ok(program)
}

//! Keeps a file that might be an answer from being recorded as a solution's input.

use super::paths::extension;
use super::words::{meaning, words, Meaning};
use std::path::Path;

/// What must change before a solution's output for this file may be recorded. The path starts below
/// the solution's folder. Any name but `NAME.in` might be an answer's, as `input1.key` is. No new
/// name is proposed, since another file may have it.
pub fn steps_before_recording(path: &Path) -> Vec<String> {
    let marks_answers =
        |folder: &&Path| words(folder).iter().any(|word| meaning(word) >= Meaning::Ambiguous);
    let folders = path.parent().unwrap().iter().map(Path::new).filter(marks_answers);
    let rename = |it: &Path| format!("rename the folder {}, which marks answers", it.display());
    let new_name = (extension(path) != "in").then(|| "give it a new name that ends in .in".into());
    folders.map(rename).chain(new_name).collect()
}
